import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { InputError } from '../../input/findings.ts';
import { temporaryFolder } from '../../input/interrupts.ts';
import { linkOrCopy } from '../../input/link-or-copy.ts';
import { isRunning } from '../../input/processes.ts';
import { isWithin, SITE_MARKER } from '../../input/source.ts';
import { folderMaker } from './folder-maker.ts';
import { discard, takeInventory } from './foreign-files.ts';
import { markerDuringUpdate } from './marker.ts';
import type { Update } from './update-in-place.ts';

/** What a folder that is about to get its first site may hold, as a branch to deploy from does. */
const AWAITS_SITE = /^(\.git\w*|\.keep|\.nojekyll|\.well-known|\.DS_Store|CNAME|lost\+found)$/;

/** The real location of the output folder. One that we may not replace is an `InputError`. */
export function claimOutFolder(given: string, sourceRoot: string): string {
  const out = realLocation(resolve(given));
  const refuse = (cause: string): never => {
    throw new InputError({
      code: 'out-refused',
      place: { file: given },
      cause,
      fix: 'Give --out a new or empty folder outside content/ and schemas/.',
    });
  };
  if (isWithin(out, sourceRoot)) refuse('The output folder is the source, or holds it.');
  if (['content', 'schemas'].some((folder) => isWithin(join(sourceRoot, folder), out)))
    refuse('The output folder is among the source files.');
  if (!fs.existsSync(out)) return out;
  if (!fs.statSync(out).isDirectory()) refuse('The output folder is a file.');
  const names = fs.readdirSync(out);
  if (!names.includes(SITE_MARKER) && names.some((name) => !AWAITS_SITE.test(name)))
    refuse('The output folder holds no site of ours, but other files, which would be published with the site.');
  return out;
}

function realLocation(location: string): string {
  return fs.existsSync(location)
    ? fs.realpathSync(location)
    : join(realLocation(dirname(location)), basename(location));
}

function stagingPrefix(out: string): string {
  return `.${basename(out)}.datafolio-`;
}

/** What killed builds left beside `out` is put back or removed. */
export function recoverSite(out: string): void {
  const [parent, prefix] = [dirname(out), stagingPrefix(out)];
  for (const name of fs.existsSync(parent) ? fs.readdirSync(parent) : []) {
    if (!name.startsWith(prefix) || isRunning(Number.parseInt(name.slice(prefix.length)))) continue;
    const left = join(parent, name);
    if (!name.endsWith('.old')) fs.rmSync(left, { recursive: true, force: true });
    else if (fs.existsSync(out)) discard(left, out);
    else fs.renameSync(left, out);
  }
}

/** A hidden folder beside `out` for the new site. */
export function openStaging(out: string): ReturnType<typeof temporaryFolder> {
  fs.mkdirSync(dirname(out), { recursive: true });
  const staging = temporaryFolder(join(dirname(out), `${stagingPrefix(out)}${process.pid}-`));
  fs.chmodSync(staging.location, 0o755);
  return staging;
}

/** Paths of the new site: those in staging, those that the old site has as they should be, and the old site's that go. */
export interface Changes {
  staged: string[];
  kept: string[];
  removed: string[];
}

/** With fewer files kept than this, linking them all into the new site takes no time worth saving. */
const FEWEST_KEPT_IN_PLACE = 5000;

/**
 * Puts the staged site in the place of the old one, by swapping the folders. Where a small part of
 * a large site has changed, only those files are moved in, each by a rename.
 */
export function publish(staging: string, out: string, { staged, kept, removed }: Changes, marker: string): void {
  if (kept.length >= Math.max(FEWEST_KEPT_IN_PLACE, staged.length * 4))
    return updateInPlace({ staging, out, staged, removed, marker });
  const place = folderMaker(staging);
  for (const path of kept) linkOrCopy(join(out, path), place(path));
  fs.writeFileSync(join(staging, SITE_MARKER), marker);
  const old = `${staging}.old`;
  const inventory = fs.existsSync(out) ? takeInventory(out) : undefined;
  try {
    if (inventory) fs.renameSync(out, old);
  } catch {
    // A mount point cannot be renamed, nor on Windows a folder that is open in some program.
    fs.rmSync(join(staging, SITE_MARKER));
    const all = new Set([...staged, ...kept]);
    const gone = inventory?.ours.filter((path) => !all.has(path)) ?? [];
    return updateInPlace({ staging, out, staged: [...all], removed: gone, marker });
  }
  try {
    fs.renameSync(staging, out);
  } catch (error) {
    if (fs.existsSync(old) && !fs.existsSync(out)) fs.renameSync(old, out);
    throw error;
  }
  if (inventory) discard(old, out, inventory);
}

/** A process of its own does the work, so that it is finished even if the build is killed meanwhile. */
function updateInPlace(update: Omit<Update, 'markerName' | 'markerMeanwhile'>): void {
  const script = join(import.meta.dirname, `update-in-place${extname(import.meta.filename)}`);
  const markers = { markerName: SITE_MARKER, markerMeanwhile: markerDuringUpdate(update.marker, update.removed) };
  const options = { input: JSON.stringify({ ...update, ...markers }), detached: true, windowsHide: true };
  const { status, stdout, error } = spawnSync(process.execPath, [script], options);
  if (status !== 0)
    throw error ?? Object.assign(new Error('The site could not be updated'), JSON.parse(String(stdout) || '{}'));
}
