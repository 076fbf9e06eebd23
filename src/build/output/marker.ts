// The marker file of a site. It tells which files are ours and what they publish, so neither depends on the cache.

import { hash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { SITE_MARKER } from '../../input/source.ts';

export interface Marker {
  /** With its line end. */
  siteHash: string;
  /** JSON. Absent for a quick look. */
  published?: string;
  /** Runs of `marksOf`. The first release of Datafolio wrote none. */
  files: string[];
}

const MARK_LENGTH = 10;

/** Paths are kept as hashes, since the marker is uploaded with the site, and must not list files that nothing links to. */
function markOf(path: string): string {
  return hash('sha1', path.normalize('NFC'), 'base64url').slice(0, MARK_LENGTH);
}

export function marksOf(paths: string[]): string {
  return paths.map(markOf).sort().join('');
}

export function formatMarker({ siteHash, published, files }: Marker): string {
  const lines = files.filter(Boolean).map((marks) => `files ${marks}\n`);
  return siteHash + (published ? `published ${published}\n` : '') + lines.sort().join('');
}

/** Undefined where the folder holds no site. */
export function readMarker(folder: string): Marker | undefined {
  const location = join(folder, SITE_MARKER);
  if (!fs.existsSync(location)) return undefined;
  // Git may have changed the line ends of a site that is deployed from a branch.
  const [first, ...lines] = fs.readFileSync(location, 'utf8').split(/\r?\n/);
  const valuesOf = (start: string): string[] =>
    lines.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length));
  return { siteHash: `${first}\n`, published: valuesOf('published ')[0], files: valuesOf('files ') };
}

/** What stands in a site while it is updated: it matches no manifest, and has the files of both sites. */
export function markerDuringUpdate(marker: string, removed: string[]): string {
  return `${marker.replace(/^.*/, '')}files ${marksOf(removed)}\n`;
}

export function listedIn({ files }: Marker): (path: string) => boolean {
  const marks = new Set<string>();
  for (const run of files)
    for (let at = 0; at < run.length; at += MARK_LENGTH) marks.add(run.slice(at, at + MARK_LENGTH));
  return (path) => marks.has(markOf(path));
}
