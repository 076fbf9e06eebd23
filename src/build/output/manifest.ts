import { hash } from 'node:crypto';
import type { Cache } from '../../input/cache.ts';
import type { WrittenFile } from './file-writer.ts';

/** Files that are kept together. `inner` has the keys of the bundles that go with them. */
export interface Bundle {
  files: WrittenFile[];
  inner: string[];
  /** What its pages load. */
  assets: string[];
  /** Of its paths and their hashes, once `hashSite` has seen it. */
  hash?: string;
  /** Its paths as the marker lists them, once it has. */
  marks?: string;
}

/** What the last build wrote. It is kept in the cache, and trusted only as far as the folder bears it out. */
export interface Manifest {
  /** The same as the site's marker file has. */
  siteHash: string;
  /** When the build had written its last file. */
  ended: number;
  /** By key. */
  bundles: Map<string, Bundle>;
}

/** Some files, in a form that is quick to store and to send to a thread. */
export interface PackedFiles {
  paths: string;
  hashes: string;
  sizes: Float64Array;
}

export interface PackedManifest extends Omit<Manifest, 'bundles'> {
  files: PackedFiles;
  bundles: [key: string, files: number, rest: Omit<Bundle, 'files'>][];
}

/** No path has it. */
export const BETWEEN_PATHS = '\0';

export function readManifest(cache: Cache, out: string): PackedManifest | undefined {
  return cache.read(['manifest', out]);
}

export function unpackBundles({ files, bundles }: PackedManifest): Manifest['bundles'] {
  const [paths, hashes] = [files.paths.split(BETWEEN_PATHS), files.hashes.split(' ')];
  let next = 0;
  const nextFile = (): WrittenFile => {
    const index = next++;
    const [path = '', hash = '', size = 0] = [paths[index], hashes[index], files.sizes[index]];
    return { path, hash, size };
  };
  return new Map(bundles.map(([name, length, rest]) => [name, { files: Array.from({ length }, nextFile), ...rest }]));
}

export function keepManifest(cache: Cache, out: string, { bundles, ...rest }: Manifest): void {
  const all = filesIn(bundles);
  const packed: PackedManifest = {
    ...rest,
    files: {
      paths: all.map(({ path }) => path).join(BETWEEN_PATHS),
      hashes: all.map(({ hash }) => hash).join(' '),
      sizes: new Float64Array(all.map(({ size }) => size)),
    },
    bundles: Array.from(bundles, ([name, { files, ...rest }]) => [name, files.length, rest]),
  };
  cache.write(['manifest', out], packed);
}

export function filesIn(bundles: Manifest['bundles']): WrittenFile[] {
  const all: WrittenFile[] = [];
  for (const { files } of bundles.values()) for (const file of files) all.push(file);
  return all;
}

/** A hash of a whole site, whatever the order of its files. Two new ones at one path, even in different cases, are a fault of ours. */
export function hashSite(bundles: Manifest['bundles']): string {
  const seen = new Set<string>();
  const lineOf = ({ path, hash }: WrittenFile): string => {
    if (seen.size === seen.add(path.toLowerCase()).size) throw new Error(`Two files of the site have the path ${path}`);
    return `${hash} ${path}`;
  };
  const hashes = Array.from(
    bundles.values(),
    (bundle) => (bundle.hash ??= hash('sha256', bundle.files.map(lineOf).sort().join('\n'), 'base64')),
  );
  return `${hash('sha256', hashes.sort().join())}\n`;
}
