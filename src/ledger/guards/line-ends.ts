// Git and editors change line ends unasked. Where that is all that differs, the released bytes are made again.

import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { eachChunk } from '../../input/chunks.ts';
import type { Digest } from '../../input/digests.ts';
import type { Run } from '../../input/run.ts';

/** A file, and the checksum that it was released with. */
export type ReleasedFile = [file: Digest & { path: string }, sha256: string];

const NAMES_SHOWN = 3;

/** From now on the source gives the released bytes. It returns their digests, by source path. */
export function restoreLineEnds(released: ReleasedFile[], run: Run): Map<string, Digest> {
  const restored = new Map<string, Digest>();
  // A path has one content for all versions, so one that is right for some release is left alone.
  const right = new Set(released.flatMap(([file, sha256]) => (file.sha256 === sha256 ? file.path : [])));
  for (const [{ path }, sha256] of released) {
    const digest = right.has(path) || restored.has(path) ? undefined : restore(path, sha256, run);
    if (digest) restored.set(path, digest);
  }
  const [file, ...others] = restored.keys();
  if (file === undefined) return restored;
  const more = others.length > NAMES_SHOWN ? ` and ${others.length - NAMES_SHOWN} more` : '';
  const rest = others.length > 0 ? `, as have those of ${others.slice(0, NAMES_SHOWN).join(', ')}${more}` : '';
  run.findings.add({
    code: 'line-ends-changed',
    severity: 'warning',
    place: { file },
    cause: `The line ends of this released file have changed${rest}. The site has the bytes that were released.`,
    fix: 'Put the line ends back. If git changed them (core.autocrlf), add the line "* -text" to .gitattributes, and check the files out again.',
  });
  return restored;
}

function restore(path: string, sha256: string, { source, scratch }: Run): Digest | undefined {
  const original = source.location(path);
  const lineEnd = ['\n', '\r\n'].find((end) => {
    const hash = createHash('sha256');
    convert(original, end, (bytes) => hash.update(bytes));
    return hash.digest('hex') === sha256;
  });
  if (!lineEnd) return undefined;
  const location = join(scratch, randomUUID());
  convert(original, lineEnd, (bytes) => fs.appendFileSync(location, bytes));
  const digest = { sha256, size: fs.statSync(location).size };
  source.mount(path, location);
  source.digests.replace(path, digest);
  return digest;
}

function convert(location: string, lineEnd: string, use: (bytes: Buffer) => void): void {
  // A chunk may end between the two characters.
  let held = '';
  eachChunk(location, (chunk) => {
    const text = held + chunk.toString('latin1');
    held = text.endsWith('\r') ? '\r' : '';
    use(Buffer.from(text.slice(0, text.length - held.length).replace(/\r?\n/g, lineEnd), 'latin1'));
  });
  use(Buffer.from(held));
}
