// Finds erased words in the publisher's files.

import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { eachChunk } from '../input/chunks.ts';
import { decode, detectEncoding } from '../input/decode.ts';
import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import type { Erasures } from '../ledger/erasures/erasures.ts';
import { plainRunsOf } from '../ledger/erasures/letters.ts';
import type { Erasure } from '../model/lifecycle.ts';
import { textOfTables } from '../tables/cells.ts';

export interface FileSearch {
  erasure?: Erasure;
  /** Set where nothing was found, but the file may hold words in a form that was not read, as an image does. */
  isOpaque?: boolean;
}

/** Words that straddle two chunks lie whole within this many bytes. */
const OVERLAP = 16_384;
const CHUNK = 2 ** 20;
const DEEPEST_NESTING = 3;

/** Looks in a file's text, in what it unpacks to, and in the cells of a binary table. `encoding` is the one that its metadata states. */
export function searchFile(run: Run, path: string, erasures: Erasures, encoding?: string): Promise<FileSearch> {
  const { source } = run;
  if (erasures.isEmpty) return Promise.resolve({});
  return run.cache.value(
    ['erased words', source.digest(path).sha256, erasures.key, encoding, source.limits],
    async () => {
      const head = source.firstBytes(path);
      const location = source.location(path);
      const found = isPacked(head)
        ? source.size(path) <= source.limits.archiveSize
          ? await searchBytes(fs.readFileSync(location), erasures, { bytes: source.limits.archiveSize })
          : { isOpaque: true }
        : searchChunks(head, (use) => eachChunk(location, use), erasures, encoding);
      return found.isOpaque ? searchTables(run, path, erasures) : found;
    },
  );
}

function isPacked(head: Buffer): boolean {
  return /^(504b0304|1f8b08)/.test(head.toString('hex', 0, 4));
}

function searchChunks(
  head: Buffer,
  each: (use: (chunk: Buffer) => void) => void,
  erasures: Erasures,
  stated?: string,
): FileSearch {
  const encoding = detectEncoding(head, stated);
  const isWide = /^utf-(16|32)/.test(encoding.name);
  const isBinary = !isWide && (head.includes(0) || head.toString('latin1', 0, 5) === '%PDF-');
  let erasure: Erasure | undefined;
  let before = Buffer.alloc(0);
  each((chunk) => {
    if (erasure) return;
    const bytes = Buffer.concat([before, chunk]);
    before = bytes.subarray(-OVERLAP);
    if (isBinary) erasure = erasures.in(plainRunsOf(bytes));
    else if (isWide) erasure = erasures.in(decode(bytes, encoding));
    else {
      // A chunk may start or end within a character, so one that is not UTF-8 is read both ways.
      const other = encoding.name === 'utf-8' ? { name: 'windows-1252', guessed: true } : encoding;
      erasure =
        erasures.in(bytes.toString()) ?? (isUtf8(bytes) && !stated ? undefined : erasures.in(decode(bytes, other)));
    }
  });
  return erasure ? { erasure } : { isOpaque: isBinary };
}

async function searchBytes(bytes: Buffer, erasures: Erasures, left: { bytes: number }, depth = 0): Promise<FileSearch> {
  if (!isPacked(bytes)) {
    const each = (use: (chunk: Buffer) => void): void => {
      for (let at = 0; at < bytes.length; at += CHUNK) use(bytes.subarray(at, at + CHUNK));
    };
    return searchChunks(bytes.subarray(0, OVERLAP), each, erasures);
  }
  const members = depth < DEEPEST_NESTING ? await unpack(bytes, left) : undefined;
  let isOpaque = !members;
  for (const [name, member] of Object.entries(members ?? {})) {
    const erasure = erasures.in(name);
    const inner = Buffer.from(member.buffer, member.byteOffset, member.length);
    const found = erasure ? { erasure } : await searchBytes(inner, erasures, left, depth + 1);
    if (found.erasure) return found;
    isOpaque ||= found.isOpaque === true;
  }
  return { isOpaque };
}

/** Every member, also those that no reader shows, such as a hidden sheet. Undefined if it is damaged or too large. */
async function unpack(bytes: Buffer, left: { bytes: number }): Promise<Record<string, Uint8Array> | undefined> {
  const { unzipSync } = await import('fflate');
  try {
    const members =
      bytes[0] === 0x1f
        ? { '': gunzipSync(bytes, { maxOutputLength: left.bytes }) }
        : unzipSync(bytes, { filter: ({ originalSize }) => (left.bytes -= originalSize) >= 0 });
    left.bytes -= members['']?.length ?? 0;
    return left.bytes >= 0 ? members : undefined;
  } catch {
    return undefined;
  }
}

async function searchTables(run: Run, path: string, erasures: Erasures): Promise<FileSearch> {
  let isOpaque = true;
  try {
    for await (const text of textOfTables(run, path)) {
      const erasure = erasures.in(text);
      if (erasure) return { erasure };
      isOpaque = false;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { isOpaque: true };
  }
  return { isOpaque };
}
