import { createHash } from 'node:crypto';
import type fs from 'node:fs';
import { eachChunk } from './chunks.ts';

export interface Digest {
  size: number;
  sha256: string;
}

/** By source path: a file's size, times and inode, and the checksum that it had with them. */
export type Stamps = Map<string, { stamp: string; sha256: string }>;

/** A file that is changed twice within a tick of its file system's clock shows one time. Some clocks count in two seconds. */
const TICK_MS = { fine: 20, coarse: 2000 };

/** The checksums of a run's files. Each is taken once, and not at all where an earlier run saw the same file. */
export class Digests {
  /** For the next run. */
  readonly stamps: Stamps = new Map();
  readonly #known = new Map<string, Digest>();
  #earlier: Stamps = new Map();
  #trusted: string[] = [];

  trust(earlier: Stamps): void {
    this.#earlier = earlier;
  }

  /** From now on, every checksum that is given has been taken in this run. */
  distrust(): void {
    for (const path of this.#trusted.splice(0)) this.#known.delete(path);
    this.#earlier = new Map();
  }

  known(path: string): Digest | undefined {
    return this.#known.get(path);
  }

  /** For a file that this run has written or deleted. */
  replace(path: string, digest: Digest | undefined): void {
    this.stamps.delete(path);
    if (digest) this.#known.set(path, digest);
    else this.#known.delete(path);
  }

  /** Reads in chunks, so a file may be of any size. */
  take(path: string, location: string, { size, mtimeMs, ctimeMs, ino }: fs.Stats): Digest {
    const stamp = `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
    const isSettled = Date.now() - ctimeMs > TICK_MS[ctimeMs % 1000 === 0 ? 'coarse' : 'fine'];
    const earlier = this.#earlier.get(path);
    if (earlier?.stamp === stamp) this.#trusted.push(path);
    const sha256 = earlier?.stamp === stamp ? earlier.sha256 : sha256Of(location);
    if (isSettled) this.stamps.set(path, { stamp, sha256 });
    const digest = { size, sha256 };
    this.#known.set(path, digest);
    return digest;
  }
}

export function sha256Of(location: string): string {
  const hash = createHash('sha256');
  eachChunk(location, (chunk) => hash.update(chunk));
  return hash.digest('hex');
}
