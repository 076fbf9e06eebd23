import fs from 'node:fs';
import { crc32 } from 'node:zlib';

/** Where one dataset's pieces are in the file: each ends that many bytes after `start`. */
export interface Span {
  start: number;
  ends: number[];
  crc: number;
}

const BYTES = 0;
const JSON_TEXT = 1;

/** The pieces of every dataset, one after another. They wait for the join on disk, and are kept for the next build. */
export class PieceFile {
  readonly location: string;
  readonly #descriptor: number;
  #size = 0;

  constructor(location: string) {
    this.location = location;
    this.#descriptor = fs.openSync(location, 'w+');
  }

  add(values: unknown[]): Span {
    const parts = values.map((value) =>
      value instanceof Uint8Array
        ? Buffer.concat([Buffer.of(BYTES), value])
        : Buffer.from(String.fromCharCode(JSON_TEXT) + (JSON.stringify(value) ?? '')),
    );
    let end = 0;
    const ends = parts.map(({ length }) => (end += length));
    const bytes = Buffer.concat(parts);
    return { start: this.#append(bytes), ends, crc: crc32(bytes) };
  }

  /** Takes a dataset's pieces over from an earlier file, unless they are damaged. */
  copy(from: number, span: Span): Span | undefined {
    const bytes = readAt(from, span.start, span.ends.at(-1) ?? 0);
    return crc32(bytes) === span.crc ? { ...span, start: this.#append(bytes) } : undefined;
  }

  read({ start, ends }: Span, index: number): unknown {
    const from = ends[index - 1] ?? 0;
    const bytes = readAt(this.#descriptor, start + from, (ends[index] ?? from) - from);
    if (bytes[0] === BYTES) return bytes.subarray(1);
    return bytes.length > 1 ? JSON.parse(bytes.toString('utf8', 1)) : undefined;
  }

  close(): void {
    fs.closeSync(this.#descriptor);
  }

  #append(bytes: Uint8Array): number {
    fs.writeFileSync(this.#descriptor, bytes);
    return (this.#size += bytes.length) - bytes.length;
  }
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, position));
}
