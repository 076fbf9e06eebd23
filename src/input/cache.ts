import { hash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { crcOfFile } from './chunks.ts';
import { linkOrCopy } from './link-or-copy.ts';
import { readRecords, writeRecords } from './sealed-records.ts';

/** What a result depends on: a name for the work, checksums of its files, and its options. */
export type CacheKey = readonly unknown[];

const NAME_LENGTH = 40;
const SPARE_BYTES = 250e6;
const DISK_BLOCK = 4096;

/** What some work asked of the cache. */
export interface CacheUse {
  names: Set<string>;
  /** The locations that `file` gave it. */
  files: string[];
}

/** Results by the hash of what they depend on. An entry that is damaged or gone, even during a run, is made again. */
export class Cache {
  readonly #folder: string;
  readonly #salt: string;
  readonly #scratch: string;
  readonly #used = new Set<string>();
  #noted?: CacheUse;
  readonly #opened = Date.now();
  #buffer = Buffer.alloc(0);

  /** `salt` identifies our own code, so that another version's results are never used. `scratch` holds the files that are given out. */
  constructor(folder: string, salt: string, scratch = folder) {
    this.#scratch = scratch;
    this.#folder = folder;
    this.#salt = salt;
  }

  /** Does some work, and adds what it asks for to `use`. */
  async noting<T>(use: CacheUse, work: () => Promise<T>): Promise<T> {
    this.#noted = use;
    try {
      return await work();
    } finally {
      this.#noted = undefined;
    }
  }

  /** Keeps from pruning what skipped work would have used. */
  markUsed(names: Iterable<string>): void {
    for (const name of names) this.#used.add(name);
  }

  /** Plain data only. Findings are not replayed, so make them part of the result. */
  async value<T>(key: CacheKey, compute: () => T | Promise<T>): Promise<T> {
    const kept = this.read<{ value: T }>(key);
    if (kept) return kept.value;
    const value = await compute();
    this.write(key, { value });
    return value;
  }

  /** The same, for work that does not wait. */
  valueNow<T>(key: CacheKey, compute: () => T): T {
    const kept = this.read<{ value: T }>(key);
    if (kept) return kept.value;
    const value = compute();
    this.write(key, { value });
    return value;
  }

  read<T>(key: CacheKey): T | undefined {
    let value: T | undefined;
    return readRecords(this.#locate(key), (record) => (value = deserialize(record) as T)) ? value : undefined;
  }

  write(key: CacheKey, value: object): void {
    this.writeEach(key, [value]);
  }

  /** Whether the entry was whole. Its items must hold no typed arrays, since one buffer serves for reading them all. */
  readEach<Item>(key: CacheKey, use: (item: Item) => void): boolean {
    return readRecords(this.#locate(key), (record) => use(deserialize(record) as Item), this.#room);
  }

  writeEach(key: CacheKey, items: Iterable<object>): void {
    unlessRefused(() => writeRecords(this.#locate(key), Iterator.from(items).map(serialize)));
  }

  /** The location of a file that `produce` writes to the location it is given. It is the run's own, outside the cache. */
  async file(key: CacheKey, produce: (location: string) => void | Promise<void>): Promise<string> {
    const location = join(this.#scratch, randomUUID());
    this.#noted?.files.push(location);
    const crc = this.read<{ crc: number }>(key)?.crc;
    if (crc !== undefined && unlessRefused(() => linkOrCopy(`${this.#locate(key)}.file`, location))) {
      if (crc === crcOfFile(location)) return location;
      fs.rmSync(location);
    }
    await produce(location);
    this.keepFile(key, location);
    this.write(key, { crc: crcOfFile(location) });
    return location;
  }

  /** Keeps a file that will not be changed again. */
  keepFile(key: CacheKey, original: string): void {
    const location = `${this.#locate(key)}.file`;
    const temporary = `${location}.${randomUUID()}`;
    const isKept = unlessRefused(() => {
      linkOrCopy(original, temporary);
      fs.renameSync(temporary, location);
    });
    if (!isKept) unlessRefused(() => fs.rmSync(temporary, { force: true }));
  }

  /** A descriptor of what `keepFile` kept. The caller must check what it reads, and close it. */
  openFile(key: CacheKey): number | undefined {
    let descriptor: number | undefined;
    unlessRefused(() => (descriptor = fs.openSync(`${this.#locate(key)}.file`, 'r')));
    return descriptor;
  }

  /** Of the entries that this run did not use, keeps the newest that fit in `spareBytes`: an edit is often undone. */
  prune(spareBytes = SPARE_BYTES): void {
    try {
      const unused = fs
        .readdirSync(this.#folder)
        .filter((name) => !this.#used.has(name.slice(0, NAME_LENGTH)))
        .map((name) => join(this.#folder, name))
        .map((location) => ({ location, stats: fs.statSync(location) }))
        // What is newer than this run belongs to another that may still need it.
        .filter(({ stats }) => stats.mtimeMs < this.#opened)
        .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
      let bytes = 0;
      for (const { location, stats } of unused) {
        bytes += Math.max(stats.size, DISK_BLOCK);
        if (bytes > spareBytes) fs.rmSync(location, { force: true });
      }
    } catch {
      // There is no cache yet, or another run is pruning it.
    }
  }

  /** Fresh memory costs more than reading into it does. */
  readonly #room = (length: number): Buffer =>
    (this.#buffer.length < length ? (this.#buffer = Buffer.allocUnsafe(length)) : this.#buffer).subarray(0, length);

  #locate(key: CacheKey): string {
    if (this.#used.size === 0) unlessRefused(() => fs.mkdirSync(this.#folder, { recursive: true }));
    const name = hash('sha256', JSON.stringify([this.#salt, key])).slice(0, NAME_LENGTH);
    this.#used.add(name);
    this.#noted?.names.add(name);
    return join(this.#folder, name);
  }
}

/** Whether the work was done. A cache that the system will not let us read or write only costs time. */
export function unlessRefused(work: () => unknown): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code) throw error;
    return false;
  }
}
