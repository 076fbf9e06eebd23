import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import iconv from 'iconv-lite';
import { detectEncoding } from '../../input/decode.ts';
import type { Source } from '../../input/source.ts';
import type { TableInput } from './grid.ts';

const CHUNK_BYTES = 2 ** 20;

/** The file in pieces. All but the last end on an ASCII byte where they have one, so no UTF-8 letter is cut in two. */
export function* byteChunks(source: Source, path: string): Generator<Buffer> {
  // Gives the finding for a file that cannot be opened.
  source.head(path);
  const descriptor = fs.openSync(source.location(path), 'r');
  const size = Math.min(CHUNK_BYTES, fs.fstatSync(descriptor).size + 1);
  try {
    for (let position = 0; ;) {
      const buffer = Buffer.allocUnsafe(size);
      const read = fs.readSync(descriptor, buffer, 0, size, position);
      if (read === 0) return;
      const length = (read === size && buffer.findLastIndex((byte) => byte < 0x80) + 1) || read;
      position += length;
      yield buffer.subarray(0, length);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The encoding of a file of any size. One that had to be guessed is reported. */
export function encodingOf({ run, path, dialect, remark }: TableInput): string {
  const [head = Buffer.alloc(0)] = byteChunks(run.source, path);
  const { name, guessed } = detectEncoding(head, dialect.encoding);
  if (name !== 'utf-8' && !guessed) return name;
  if ([...validity(run.source, path)].every(Boolean)) return 'utf-8';
  const marked = !guessed && head[0] === 0xef;
  remark({
    code: 'encoding-guessed',
    severity: 'warning',
    line: lineOfFirstBadByte(run.source, path),
    cause: marked
      ? 'The file is marked as UTF-8 but has bytes that are not, which are shown as "\uFFFD".'
      : 'The file is not UTF-8 and names no other encoding, so it was read as Windows-1252.',
    fix: 'Save it as UTF-8, or name its encoding in dataset.yaml, as in "dialect: { encoding: windows-1252 }".',
  });
  return marked ? 'utf-8' : 'windows-1252';
}

function* validity(source: Source, path: string): Generator<boolean> {
  for (const chunk of byteChunks(source, path)) yield isUtf8(chunk);
}

function lineOfFirstBadByte(source: Source, path: string): number {
  let line = 1;
  for (const chunk of byteChunks(source, path)) {
    const valid = isUtf8(chunk);
    const text = chunk.toString();
    line += (valid ? text : text.slice(0, text.indexOf('\uFFFD'))).split('\n').length - 1;
    if (!valid) break;
  }
  return line;
}

/** The text in pieces, without its byte-order mark and with every line end as `\n`. */
export function* textChunks(source: Source, path: string, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  let afterReturn = false;
  for (const chunk of byteChunks(source, path)) {
    const decoded = decoder.write(chunk);
    const text: string = afterReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded;
    afterReturn = text.endsWith('\r');
    yield text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }
  yield decoder.end() ?? '';
}
