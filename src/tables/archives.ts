import { createHash } from 'node:crypto';
import fs from 'node:fs';
import type { ZipInputFile } from 'fflate';
import { safeSegment } from '../addresses/segments.ts';
import { crcOfFile } from '../input/chunks.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { CURRENT, type Dataset, localFiles, type Version } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { type ArchiveEntry, archiveEntries } from './archive-entries.ts';
import { type Compressor, createCompressor, LARGE_FILE } from './compressor.ts';
import { cachedFile, derivedSizeLimit, leftOutFinding } from './derive/derivation.ts';
import { BEST_COMPRESSION } from './derive/formats.ts';

/** The zip format without its 64-bit extension holds no more than this, in a file or in all. */
const MOST_BYTES = 2 ** 32 - 1;
const MOST_ENTRIES = 2 ** 16 - 2;

/** The zip format's number for that method. */
const DEFLATED = 8;

/**
 * Begins to compress the large files, so that other stages run meanwhile. What it returns makes the
 * zip of each version that has files of its own.
 */
export function beginArchives(dataset: Dataset, catalog: Catalog, run: Run): () => Promise<void> {
  const limit = Math.min(derivedSizeLimit(catalog, run), MOST_BYTES);
  if (limit === 0) return () => Promise.resolve();
  const compress = createCompressor(run, limit);
  for (const { version, file } of localFiles([dataset]))
    if (file.size >= LARGE_FILE && mayFit(version, limit) && !withdrawalOf(dataset, version)) void compress(file.path);
  return () => packArchives(dataset, catalog, run, limit, compress);
}

function mayFit({ distributions }: Version, limit: number): boolean {
  const size = distributions.reduce((sum, { file }) => sum + (file?.size ?? 0), 0);
  return size <= Math.min(limit * BEST_COMPRESSION, MOST_BYTES);
}

async function packArchives(
  dataset: Dataset,
  catalog: Catalog,
  run: Run,
  limit: number,
  compress: Compressor,
): Promise<void> {
  for (const version of dataset.versions) {
    if (!version.distributions.some(({ file }) => file) || withdrawalOf(dataset, version)) continue;
    // A zip stands for the whole version.
    if (version.distributions.some(({ withheld }) => withheld)) continue;
    const folder = safeSegment(version.version === CURRENT ? dataset.id : `${dataset.id}-${version.slug}`);
    const entries = await archiveEntries(catalog, dataset, version, run);
    const sums = entries.map((entry) => `${checksumOf(entry, run)}  ${entry.name}\n`).join('');
    const fits = mayFit(version, limit);
    const write = (location: string): Promise<void> =>
      writeZip(location, folder, [...entries, { name: 'SHA256SUMS', text: sums }], limit, run, compress);
    const file = fits && entries.length <= MOST_ENTRIES && (await cachedFile(run, ['zip', folder, sums, limit], write));
    if (file && file.size <= limit) version.archive = { ...file, name: `${folder}.zip`, mediaType: 'application/zip' };
    else run.findings.add(leftOutFinding([`${folder}.zip`], limit, { place: version.place, dataset: dataset.id }));
  }
}

function checksumOf(entry: ArchiveEntry, { source }: Run): string {
  return 'text' in entry ? createHash('sha256').update(entry.text).digest('hex') : source.digest(entry.path).sha256;
}

/** Stops once the file is larger than `limit`. The bytes depend on nothing but the entries. */
async function writeZip(
  location: string,
  folder: string,
  entries: ArchiveEntry[],
  limit: number,
  run: Run,
  compress: Compressor,
): Promise<void> {
  const { Zip, ZipDeflate } = await import('fflate');
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  const flush = (): void => pieces.splice(0).forEach((piece) => fs.appendFileSync(location, piece));
  // A zip holds local times, so a local date gives the same bytes in every time zone.
  const mtime = new Date(2000, 0, 1, 12);
  for (const entry of entries) {
    const filename = `${folder}/${entry.name}`;
    if ('path' in entry && run.source.digest(entry.path).size >= LARGE_FILE) {
      const bytes = fs.readFileSync(await compress(entry.path));
      const { size } = run.source.digest(entry.path);
      const crc = crcOfFile(run.source.location(entry.path));
      const packed: ZipInputFile = { filename, size, crc, compression: DEFLATED, mtime };
      zip.add(packed);
      packed.ondata?.(null, bytes, true);
    } else {
      const packed = Object.assign(new ZipDeflate(filename, { level: 6 }), { mtime });
      zip.add(packed);
      packed.push('text' in entry ? Buffer.from(entry.text) : fs.readFileSync(run.source.location(entry.path)), true);
    }
    flush();
    if (fs.statSync(location).size > limit) return;
  }
  zip.end();
  flush();
}
