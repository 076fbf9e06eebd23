// The files in an output folder that we did not write. None is ever deleted or replaced.

import fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { sha256Of } from '../../input/digests.ts';
import { SITE_MARKER } from '../../input/source.ts';
import { wroteFirstSite } from './first-sites.ts';
import { listedIn, readMarker } from './marker.ts';

/** A publisher who deploys from a branch keeps its repository in the output folder. */
const REPOSITORY = '.git';

/** All that a site's folder holds, by path. */
export interface Inventory {
  ours: string[];
  /** Those that hold a file of ours, each after the folders in it. */
  folders: string[];
  /** Other files, and the outermost folders that hold none of ours. */
  foreign: string[];
}

function wroteIn(folder: string): (path: string) => boolean {
  const marker = readMarker(folder);
  if (!marker) return () => false;
  return marker.files.length > 0 ? listedIn(marker) : wroteFirstSite(folder);
}

export function takeInventory(site: string): Inventory {
  const inventory: Inventory = { ours: [], folders: [], foreign: [] };
  const { ours, folders, foreign } = inventory;
  const wrote = wroteIn(site);
  const walk = (folder: string): void => {
    for (const entry of entriesOf(site + sep + folder)) {
      const path = folder + entry.name;
      if (path === SITE_MARKER) continue;
      if (!entry.isDirectory() || entry.name === REPOSITORY) {
        (wrote(path) ? ours : foreign).push(path);
        continue;
      }
      const [oursBefore, foreignBefore] = [ours.length, foreign.length];
      walk(`${path}/`);
      if (ours.length > oursBefore) folders.push(path);
      else foreign.splice(foreignBefore, Infinity, path);
    }
  };
  walk('');
  return inventory;
}

/** A folder that we may not read, such as `lost+found`, is not ours. */
function entriesOf(location: string): fs.Dirent[] {
  try {
    return fs.readdirSync(location, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The foreign files and folders in `out` that stand where a staged file must go. One with the very same bytes is in nobody's way. */
export function findClashes(out: string, staging: string, staged: string[]): string[] {
  if (!fs.existsSync(out)) return [];
  let wrote: ReturnType<typeof wroteIn> | undefined;
  const isOurs = (path: string): boolean => (wrote ??= wroteIn(out))(path);
  const clashes: string[] = [];
  const folders = new Map([['', true]]);
  const isFolder = (path: string): boolean => {
    let known = folders.get(path);
    if (known !== undefined) return known;
    const stats = statsOf(path);
    folders.set(path, (known = stats?.isDirectory() === true));
    if (stats && !known && !isOurs(path)) clashes.push(path);
    return known;
  };
  const statsOf = (path: string): fs.Stats | undefined =>
    isFolder(path.slice(0, Math.max(0, path.lastIndexOf('/'))))
      ? fs.lstatSync(out + sep + path, { throwIfNoEntry: false })
      : undefined;
  const holdsOnlyOurs = (path: string): boolean =>
    entriesOf(join(out, path)).every((entry) =>
      (entry.isDirectory() ? holdsOnlyOurs : isOurs)(`${path}/${entry.name}`),
    );
  for (const path of staged) {
    const stats = statsOf(path);
    if (!stats) continue;
    if (stats.isDirectory() ? holdsOnlyOurs(path) : isOurs(path)) continue;
    if (!areAlike(join(out, path), join(staging, path))) clashes.push(path);
  }
  return clashes;
}

/**
 * Moves the foreign files of a replaced site into `out`, and deletes ours one by one. The marker goes
 * last, so that the next build can finish this. What cannot be moved stays where it is.
 */
export function discard(old: string, out: string, inventory = takeInventory(old)): void {
  for (const path of inventory.foreign) moveInto(join(old, path), join(out, path));
  for (const path of inventory.ours) removeFile(old + sep + path);
  for (const path of inventory.folders) removeIfEmpty(old + sep + path);
  // Such as a file that was added since the inventory.
  for (const name of fs.readdirSync(old)) if (name !== SITE_MARKER) moveInto(join(old, name), join(out, name));
  if (fs.readdirSync(old).some((name) => name !== SITE_MARKER)) return;
  fs.rmSync(join(old, SITE_MARKER), { force: true });
  removeIfEmpty(old);
}

function moveInto(from: string, to: string): void {
  try {
    const there = fs.lstatSync(to, { throwIfNoEntry: false });
    if (!there) {
      fs.mkdirSync(dirname(to), { recursive: true });
      fs.renameSync(from, to);
    } else if (fs.lstatSync(from).isDirectory()) {
      for (const name of fs.readdirSync(from)) moveInto(join(from, name), join(to, name));
      removeIfEmpty(from);
    } else if (areAlike(from, to)) fs.rmSync(from);
  } catch {
    // The next build tries again.
  }
}

function removeFile(location: string): void {
  try {
    fs.unlinkSync(location);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // It is not empty.
  }
}

function areAlike(one: string, other: string): boolean {
  const [a, b] = [fs.lstatSync(one), fs.lstatSync(other)];
  return a.isFile() && b.isFile() && a.size === b.size && sha256Of(one) === sha256Of(other);
}
