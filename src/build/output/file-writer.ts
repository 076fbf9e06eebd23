import { createHash, hash } from 'node:crypto';
import fs from 'node:fs';
import { outputPath } from '../../addresses/index.ts';
import { eachChunk } from '../../input/chunks.ts';
import { haltIfInterrupted } from '../../input/interrupts.ts';
import type { Content, OutputFile } from '../../model/output.ts';
import { folderMaker } from './folder-maker.ts';

export interface WrittenFile {
  /** Below the output folder, with `/`. */
  path: string;
  hash: string;
  size: number;
}

export interface WriterSettings {
  staging: string;
  base: string;
  /** The hashes of the files that the old site has, by path. One that is the same is not written again. */
  existing: Map<string, string>;
}

export type FileWriter = (file: OutputFile) => Promise<WrittenFile>;

type Measures = Pick<WrittenFile, 'hash' | 'size'>;

/**
 * Writes are synchronous: for small files that is several times as fast as the thread pool.
 * `handOver` may take a file off this thread's hands, and must then copy its bytes and in the end give it its `hash`.
 */
export function createFileWriter(
  { staging, base, existing }: WriterSettings,
  handOver?: (file: WrittenFile, bytes: Uint8Array) => boolean,
): FileWriter {
  const locate = folderMaker(staging);
  const place = (path: string): string => {
    haltIfInterrupted();
    return locate(path);
  };
  return async (file) => {
    const path = outputPath(file.path, base);
    if (/(^|[/\\])\.\.([/\\]|$)/.test(path)) throw new Error(`The address ${file.path} leads out of the site`);
    if ('copyOf' in file) {
      const { measures } = file;
      const written = { path, ...(measures ? { hash: measures.sha256, size: measures.size } : hashFile(file.copyOf)) };
      if (existing.get(path) !== written.hash) copy(file.copyOf, place(path));
      return written;
    }
    const pieces = 'pieces' in file ? await file.pieces() : [await file.content()];
    let large: ReturnType<typeof openLarge> | undefined;
    let written: WrittenFile;
    try {
      const rest = gather(pieces, (bytes) => (large ??= openLarge(place(path))).write(bytes));
      if (!large) {
        const had = existing.get(path);
        written = { path, hash: had === undefined ? '' : hashOf(rest), size: rest.length };
        if (had === written.hash || handOver?.(written, rest)) return written;
        written.hash ||= hashOf(rest);
        fs.writeFileSync(place(path), rest);
        return written;
      }
      large.write(rest);
      written = { path, ...large.measures() };
    } finally {
      large?.close();
    }
    if (existing.get(path) === written.hash) fs.rmSync(place(path));
    return written;
  };
}

export function hashOf(bytes: Uint8Array): string {
  return hash('sha1', bytes, 'base64');
}

function copy(original: string, location: string): void {
  fs.copyFileSync(original, location, fs.constants.COPYFILE_FICLONE);
  // A copy keeps its original's permissions, which may shut out the web server.
  fs.chmodSync(location, 0o644);
}

const gathered = Buffer.allocUnsafe(2 ** 20);

/**
 * Encodes pieces into one buffer that serves every file, which saves measuring each text and collecting
 * it. What does not fit goes to `spill`. The rest is returned, and is good only until the next call.
 */
function gather(pieces: Iterable<Content>, spill: (bytes: Uint8Array) => void): Buffer {
  let used = 0;
  for (const piece of pieces) {
    const most = typeof piece === 'string' ? piece.length * 3 : piece.length;
    if (used + most > gathered.length) {
      spill(gathered.subarray(0, used));
      used = 0;
    }
    if (most > gathered.length) spill(typeof piece === 'string' ? Buffer.from(piece) : piece);
    else if (typeof piece === 'string') used += gathered.write(piece, used);
    else {
      gathered.set(piece, used);
      used += piece.length;
    }
  }
  return gathered.subarray(0, used);
}

/** A large file is written before its hash is known. */
function openLarge(location: string): { write(bytes: Uint8Array): void; measures(): Measures; close(): void } {
  const digest = createHash('sha1');
  const descriptor = fs.openSync(location, 'w');
  let size = 0;
  return {
    write(bytes) {
      digest.update(bytes);
      fs.writeFileSync(descriptor, bytes);
      size += bytes.length;
    },
    measures: () => ({ hash: digest.digest('base64'), size }),
    close: () => fs.closeSync(descriptor),
  };
}

function hashFile(location: string): Measures {
  const digest = createHash('sha1');
  const size = eachChunk(location, (chunk) => digest.update(chunk));
  return { hash: digest.digest('base64'), size };
}
