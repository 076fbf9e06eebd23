import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../input/findings.ts';
import { makeTemporary, uninterrupted } from '../input/interrupts.ts';
import { isRunning } from '../input/processes.ts';
import type { Run } from '../input/run.ts';
import { isWithin, LEDGER_FOLDER } from '../input/source.ts';

/** New contents by source path. Null deletes the file. */
export type LedgerWrites = Map<string, string | null>;

const LOCK = 'content/.ledger.lock';
const TEMPORARY = /^\..*\.writing$/;
/** Two branches that each add a release, or a doc, add their lines at the same place, and both must stay. */
const ATTRIBUTES = { name: '.gitattributes', text: '*.ledger merge=union\nforgotten.txt merge=union\n' };
const WAIT_MS = 60_000;
/** A lock whose process cannot be asked after, as on another machine, is stale at this age. */
const STALE_MS = 3_600_000;
/** A lock that is still empty at this age was left by a process that died while it made it. */
const UNWRITTEN_MS = 2000;

/** The locks of this process. In a container, a process that was killed may have had the same id. */
const held = new Set<string>();

/** Holds the ledger for this run, until it ends. Call it before the ledger is read. It waits a minute for another run. */
export async function lockLedger(run: Run, waitMs = WAIT_MS): Promise<void> {
  if (run.quickLook) return;
  const location = join(run.source.root, LOCK);
  const mine = `${process.pid} ${hostname()} ${randomUUID()}`;
  for (let waited = 0; ; waited += 100) {
    try {
      const { release } = makeTemporary(() => {
        fs.writeFileSync(location, mine, { flag: 'wx' });
        return location;
      });
      held.add(mine);
      return run.defer(() => {
        held.delete(mine);
        uninterrupted(() => {
          removeLock(location, mine);
          release();
        });
      });
    } catch (error) {
      // Where no lock can be made, no ledger can be written either: a build that changes nothing still works.
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return void removeLock(location, '');
    }
    const holder = readLock(location);
    if (holder && isStale(holder) && removeLock(location, holder.text)) continue;
    if (waited >= waitMs) {
      throw new InputError({
        code: 'ledger-locked',
        place: { file: LOCK },
        cause: 'Another Datafolio command is working on this ledger.',
        fix: `Wait for it to end. If none is running, delete ${LOCK}.`,
      });
    }
    if (waited === 1000) run.progress('Waiting for another command to finish with the ledger');
    await sleep(100);
  }
}

function readLock(location: string): { text: string; age: number } | undefined {
  try {
    return { text: fs.readFileSync(location, 'utf8'), age: Date.now() - fs.statSync(location).mtimeMs };
  } catch {
    return undefined;
  }
}

function isStale({ text, age }: { text: string; age: number }): boolean {
  const [pid, host] = text.split(' ');
  if (!host) return age > UNWRITTEN_MS;
  if (host !== hostname()) return age > STALE_MS;
  if (Number(pid) === process.pid) return !held.has(text);
  return age > STALE_MS || !isRunning(Number(pid));
}

/** Only while it is still the lock that was read. One that cannot be removed is found stale later. */
function removeLock(location: string, text: string): boolean {
  try {
    if (readLock(location)?.text !== text) return false;
    fs.rmSync(location);
    return true;
  } catch {
    return false;
  }
}

/**
 * Replaces ledger files, in their order. All are written under temporary names before any is renamed, so a full
 * disk changes none, and a kill leaves each file whole, old or new.
 */
export function writeLedger(run: Run, writes: LedgerWrites): void {
  if (writes.size > 0) uninterrupted(() => replaceFiles(run, writes));
}

function replaceFiles(run: Run, writes: LedgerWrites): void {
  const folder = join(run.source.root, LEDGER_FOLDER);
  const steps = Array.from(writes, ([path, text], index) => ({
    text,
    location: join(run.source.root, path),
    temporary: join(folder, `.${index}.writing`),
  }));
  const sweep = (): void => {
    for (const name of fs.readdirSync(folder)) if (TEMPORARY.test(name)) fs.rmSync(join(folder, name));
  };
  const textFolders = (ofSteps: typeof steps): Set<string> =>
    new Set(ofSteps.map(({ location }) => dirname(location)).filter((parent) => parent !== folder));
  let isOurs = false;
  try {
    const isNew = fs.mkdirSync(folder, { recursive: true }) !== undefined;
    isOurs = isWithin(run.source.root, fs.realpathSync(folder));
    if (!isOurs) throw new Error('it leads outside the source folder');
    sweep();
    for (const { text, location, temporary } of steps) {
      // Flushing is slow, and only a file that replaces another has anything to lose in a power cut.
      if (text !== null) fs.writeFileSync(temporary, text, { flag: 'wx', flush: !isNew && fs.existsSync(location) });
    }
    for (const parent of textFolders(steps)) {
      fs.mkdirSync(parent, { recursive: true });
      if (!isWithin(run.source.root, fs.realpathSync(parent)))
        throw new Error(`${basename(parent)} leads outside the source folder`);
    }
    if (!fs.lstatSync(join(folder, ATTRIBUTES.name), { throwIfNoEntry: false })) {
      fs.writeFileSync(join(folder, '.git.writing'), ATTRIBUTES.text, { flag: 'wx' });
      fs.renameSync(join(folder, '.git.writing'), join(folder, ATTRIBUTES.name));
    }
    for (const { text, location, temporary } of steps) if (text !== null) fs.renameSync(temporary, location);
    const deleted = steps.filter(({ text }) => text === null);
    for (const { location } of deleted) fs.rmSync(location, { force: true });
    for (const parent of textFolders(deleted)) if (fs.readdirSync(parent).length === 0) fs.rmdirSync(parent);
  } catch (error) {
    try {
      if (isOurs) sweep();
    } catch {
      // The next write sweeps again.
    }
    throw new InputError({
      code: 'ledger-unwritable',
      place: { file: LEDGER_FOLDER },
      cause: `The ledger cannot be written (${(error as NodeJS.ErrnoException).code ?? (error as Error).message}).`,
      fix: 'Free some disk space, or make this a writable folder inside the project, and run the command again.',
    });
  }
}
