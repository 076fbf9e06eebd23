import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../../input/findings.ts';
import { linkOrCopy } from '../../input/link-or-copy.ts';
import { isRunning } from '../../input/processes.ts';
import { isWithin, SITE_MARKER } from '../../input/source.ts';
import { folderMaker } from './folder-maker.ts';
import type { Update } from './update-in-place.ts';

/** A publisher who deploys from a branch keeps its repository in the output folder. */
const REPOSITORY = '.git';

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
  if (!names.includes(SITE_MARKER) && names.some((name) => name !== REPOSITORY))
    refuse('The output folder has files that Datafolio did not write, and a build would remove them.');
  return out;
}

function realLocation(location: string): string {
  return fs.existsSync(location)
    ? fs.realpathSync(location)
    : join(realLocation(dirname(location)), basename(location));
}

/** A hidden folder beside `out` for the new site. What killed builds left there is put back or removed. */
export function openStaging(out: string): string {
  const parent = dirname(out);
  const prefix = `.${basename(out)}.datafolio-`;
  fs.mkdirSync(parent, { recursive: true });
  for (const name of fs.readdirSync(parent)) {
    if (!name.startsWith(prefix) || isRunning(Number.parseInt(name.slice(prefix.length)))) continue;
    const left = join(parent, name);
    if (name.endsWith('.old') && !fs.existsSync(out)) fs.renameSync(left, out);
    else discard(left, out);
  }
  const staging = fs.mkdtempSync(join(parent, `${prefix}${process.pid}-`));
  fs.chmodSync(staging, 0o755);
  return staging;
}

function discard(old: string, out: string): void {
  if (fs.existsSync(join(old, REPOSITORY))) fs.renameSync(join(old, REPOSITORY), join(out, REPOSITORY));
  fs.rmSync(old, { recursive: true, force: true });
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
  try {
    if (fs.existsSync(out)) fs.renameSync(out, old);
  } catch {
    // A mount point cannot be renamed, nor on Windows a folder that is open in some program.
    fs.rmSync(join(staging, SITE_MARKER));
    const all = new Set([...staged, ...kept]);
    return updateInPlace({
      staging,
      out,
      staged: [...all],
      removed: filesOf(out).filter((path) => !all.has(path)),
      marker,
    });
  }
  try {
    fs.renameSync(staging, out);
  } catch (error) {
    if (fs.existsSync(old) && !fs.existsSync(out)) fs.renameSync(old, out);
    throw error;
  }
  discard(old, out);
}

function filesOf(out: string): string[] {
  return fs
    .readdirSync(out, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(out, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((path) => path !== SITE_MARKER && path.split('/', 1)[0] !== REPOSITORY);
}

/** A process of its own does the work, so that it is finished even if the build is killed meanwhile. */
function updateInPlace(update: Omit<Update, 'markerName'>): void {
  const script = join(import.meta.dirname, `update-in-place${extname(import.meta.filename)}`);
  const options = { input: JSON.stringify({ ...update, markerName: SITE_MARKER }), detached: true, windowsHide: true };
  const { status, stdout, error } = spawnSync(process.execPath, [script], options);
  if (status !== 0)
    throw error ?? Object.assign(new Error('The site could not be updated'), JSON.parse(String(stdout) || '{}'));
}
