import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { heedInterrupts } from '../../input/interrupts.ts';
import type { Run } from '../../input/run.ts';
import type { DocumentFiles, Output, OutputFile } from '../../model/output.ts';
import { createFileWriter, type FileWriter, type WrittenFile } from './file-writer.ts';
import { findClashes } from './foreign-files.ts';
import { type Bundle, filesIn, hashSite, keepManifest, type Manifest } from './manifest.ts';
import { formatMarker, marksOf } from './marker.ts';
import type { OldSite } from './old-site.ts';
import { type Changes, openStaging, publish } from './out-folder.ts';
import { createWriteThread, type WriteThread } from './write-thread.ts';

export interface FinishedSite {
  files: WrittenFile[];
  siteHash: string;
  /** Puts it in the place of the old site. */
  publish(): void;
}

const PROGRESS_MS = 3000;

/** The new site, in a folder beside `out`. Its files come in bundles, each under the key of what it is made from. */
export class StagedSite {
  readonly #run: Run;
  readonly #out: string;
  readonly #old: OldSite;
  readonly #staging: string;
  readonly #thread: WriteThread | undefined;
  readonly #writeFile: FileWriter;
  readonly #bundles: Manifest['bundles'] = new Map();
  #written = 0;
  #told = performance.now();

  constructor(run: Run, out: string, old: OldSite, base: string) {
    this.#run = run;
    this.#out = out;
    this.#old = old;
    const { location: staging, remove } = openStaging(out);
    this.#staging = staging;
    run.defer(remove);
    this.#thread = availableParallelism() > 1 ? createWriteThread(staging, run) : undefined;
    this.#writeFile = createFileWriter({ staging, base, existing: old.intact }, this.#thread?.take);
  }

  /** How many files have been made so far. */
  get written(): number {
    return this.#written;
  }

  /** Whether the old site has all of a bundle, as it was written. */
  has(key: string): boolean {
    return this.#old.bundles.has(key);
  }

  keepNothing(): void {
    this.#old.bundles.clear();
  }

  /** Takes over a bundle that the old site `has`. */
  keep(key: string): void {
    const bundle = this.#old.bundles.get(key) as Bundle;
    this.#bundles.set(key, bundle);
    for (const inner of bundle.inner) this.keep(inner);
  }

  async keepOrWrite(key: string, list: () => Iterable<OutputFile> | Promise<Iterable<OutputFile>>): Promise<void> {
    if (this.has(key)) this.keep(key);
    else await this.write(key, await list());
  }

  write(key: string, outputs: Iterable<OutputFile>): Promise<void> {
    return this.open(key)(outputs);
  }

  /** Starts a bundle, and gives the means to add to it. The files of each document are a bundle within it, under the key that `keyOf` gives. */
  open(key: string, keyOf?: (files: DocumentFiles) => string): (outputs: Iterable<Output>) => Promise<void> {
    if (this.#bundles.has(key)) throw new Error(`Two bundles of the site have the key ${key}`);
    const bundle: Bundle = { files: [], inner: [], assets: [] };
    this.#bundles.set(key, bundle);
    return async (outputs) => {
      for (const output of outputs) {
        if ('files' in output) {
          if (!keyOf) throw new Error(`The files "${output.name}" belong to no dataset`);
          const inner = keyOf(output);
          bundle.inner.push(inner);
          await this.keepOrWrite(inner, output.files);
        } else {
          bundle.files.push(await this.#writeFile(output));
          for (const asset of output.assets ?? []) if (!bundle.assets.includes(asset)) bundle.assets.push(asset);
          if (++this.#written % 64 === 0) await this.#tell();
        }
      }
    };
  }

  /** What the pages so far load, whether they were written or kept. */
  usedAssets(): Set<string> {
    return new Set(this.#bundles.values().flatMap(({ assets }) => assets));
  }

  /** Of the files so far. */
  *paths(): Generator<string> {
    for (const { files } of this.#bundles.values()) for (const { path } of files) yield path;
  }

  /** `published` goes into the marker. A foreign file that is in the way is an error among the findings. */
  async finish(published?: string): Promise<FinishedSite> {
    await this.#thread?.finish();
    const bundles = this.#bundles;
    const [files, siteHash] = [filesIn(bundles), hashSite(bundles)];
    const changes = changesFrom(this.#old, files);
    this.#reportClashes(changes.staged);
    const marks = Array.from(
      bundles.values(),
      (bundle) => (bundle.marks ??= marksOf(bundle.files.map(({ path }) => path))),
    );
    return {
      files,
      siteHash,
      publish: () => {
        publish(this.#staging, this.#out, changes, formatMarker({ siteHash, published, files: marks }));
        keepManifest(this.#run.cache, this.#out, { siteHash, ended: Date.now() + 1, bundles });
      },
    };
  }

  #reportClashes(staged: string[]): void {
    const unknown = staged.filter((path) => !this.#old.intact.has(path));
    for (const path of findClashes(this.#out, this.#staging, unknown)) {
      this.#run.findings.add({
        code: 'out-clash',
        severity: 'error',
        place: { file: relative(this.#run.source.root, join(this.#out, path)).replaceAll('\\', '/') },
        cause: `Datafolio did not write "${path}" in the output folder, and the site now needs its place.`,
        fix: 'Move it away, or delete it. Files that belong in the site are best kept in public/.',
      });
    }
  }

  async #tell(): Promise<void> {
    await heedInterrupts();
    if (performance.now() - this.#told < PROGRESS_MS) return;
    this.#told = performance.now();
    this.#run.progress(`Writing pages: ${this.#written.toLocaleString('en')} files so far`);
  }
}

function changesFrom(old: OldSite, files: WrittenFile[]): Changes {
  const changes: Changes = { staged: [], kept: [], removed: [] };
  let met = 0;
  for (const { path, hash } of files) {
    const had = old.intact.get(path);
    if (had !== undefined) met++;
    changes[had === hash ? 'kept' : 'staged'].push(path);
  }
  if (met === old.paths.length) return changes;
  const present = new Set(files.map(({ path }) => path));
  return { ...changes, removed: old.paths.filter((path) => !present.has(path)) };
}
