// The two ways in which a publisher changes what the ledger has sealed.

import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import { CURRENT } from '../model/dataset.ts';
import type { Amendment } from '../model/history.ts';
import type { Account } from './account.ts';
import type { Correction } from './corrections.ts';
import { erasuresOf } from './erasures/erasures.ts';
import { addForgotten, erasureName } from './forgotten.ts';
import { ledgerPath } from './format.ts';
import { filesOfRecord, readHeads, readWholeRecord } from './read.ts';
import { type DatasetRecord, releaseOf } from './record.ts';
import type { LedgerWrites } from './store.ts';
import { dropUnshown } from './text/documents.ts';
import { blocksOf, type DatasetText } from './text/stored.ts';
import { deletions, writesOfRecord } from './writes.ts';

/**
 * Records what `correction` has changed of one release, or gives undefined where that is nothing.
 * All else in the record stays as it is on disk, so nothing new is sealed.
 */
export function amendRelease(
  { dataset, record, text, stored, changed, corrected }: Account,
  { version, reread }: Correction,
  reason: string,
  run: Run,
): { writes: LedgerWrites; amendment: Amendment } | undefined {
  if (!stored) throw notInLedger(dataset.id);
  positionOf(stored.record, version);
  const files = changed.get(version);
  const changes = {
    ...(files && { files }),
    ...(reread && corrected.files && { reread: true as const }),
    ...(corrected.docs && { docs: true as const }),
    ...(corrected.keys.length > 0 && { keys: corrected.keys }),
  };
  if (Object.keys(changes).length === 0) return undefined;
  const amendment = { date: run.now.toISOString().slice(0, 10), reason, ...changes };
  const releases = stored.record.releases.map((release) => {
    const now = releaseOf(record, release) ?? release;
    if (release.version !== version) return { ...release, description: now.description };
    return { ...now, amendments: [...now.amendments, amendment] };
  });
  const head = { ...stored.record, releases, goneDocuments: record.goneDocuments };
  return { writes: new Map(writesOfRecord(head, text, stored.path, run)), amendment };
}

/**
 * Takes a version, or without one a whole dataset, a former id or an erasure, out of the ledger, and notes that this was
 * meant. `wasPublished` tells whether something outside the ledger remembers what the ledger itself lacks.
 */
export async function forgetRecord(
  id: string,
  version: string | undefined,
  wasPublished: () => boolean,
  run: Run,
): Promise<LedgerWrites> {
  const erasure = [...erasuresOf(run).stored.keys()].find((path) => erasureName(path) === id);
  if (erasure) return new Map([addForgotten([id], undefined, run), ...deletions([erasure])]);
  const records = (await readHeads(run)).stored;
  const own = records.find(({ record }) => record.id.toLowerCase() === id.toLowerCase());
  const holder = version === undefined && !own ? records.find(({ record }) => record.former?.includes(id)) : undefined;
  const noted = addForgotten([id, ...(own?.record.former ?? [])], version, run);
  if (holder) {
    const { record, text } = readWholeRecord(run, holder.path);
    record.former = record.former?.filter((one) => one !== id);
    return new Map([noted, ...writesOfRecord(record, text, holder.path, run)]);
  }
  const isKnown = own && (version === undefined || version === CURRENT || releaseOf(own.record, { version }));
  const isDamaged = !own && run.source.has(ledgerPath(id));
  return new Map([noted, ...(isKnown || isDamaged || !wasPublished() ? takeOut(id, version, run) : [])]);
}

function takeOut(id: string, version: string | undefined, run: Run): LedgerWrites {
  const path = ledgerPath(id);
  if (/[/\\]/.test(id) || !run.source.has(path)) throw notInLedger(id);
  if (version === undefined) return new Map(deletions(filesOfRecord(run, path)));
  const { record, text } = readWholeRecord(run, path);
  if (version === CURRENT) forgetCurrent(text);
  else {
    record.releases.splice(positionOf(record, version), 1);
    forgetSnapshots(text, version);
  }
  return new Map(writesOfRecord(record, text, path, run));
}

function forgetSnapshots({ releases }: DatasetText, version: string): void {
  const gone = new Map(releases.get(version)?.map(({ name, base }) => [name, base]));
  releases.delete(version);
  const lists = [...releases.values()];
  const shown = lists.flatMap((snapshots) => snapshots.slice(-1)).flatMap(({ files, docs }) => [files, docs]);
  for (const snapshots of lists) {
    for (const snapshot of snapshots) {
      while (snapshot.base !== undefined && gone.has(snapshot.base)) snapshot.base = gone.get(snapshot.base);
      if (snapshot === snapshots.at(-1)) continue;
      for (const section of ['files', 'docs'] as const) snapshot[section] = dropUnshown(snapshot[section], shown);
    }
  }
}

function forgetCurrent(text: DatasetText): void {
  const removed = text.removed.filter(({ from }) => from === CURRENT);
  const ids = new Set([...removed, ...blocksOf(text.living.current)].map(({ id }) => id));
  for (const id of ids) text.wordings.delete(id);
  text.living.current.clear();
  text.removed = text.removed.filter(({ from }) => from !== CURRENT);
  text.lineage = text.lineage.filter(({ from }) => !ids.has(from));
}

function positionOf({ id, releases }: DatasetRecord, version: string): number {
  const position = releases.findIndex((release) => release.version === version);
  if (position >= 0) return position;
  const known = releases.map((release) => `"${release.version}"`).join(', ');
  throw new InputError({
    code: 'not-in-ledger',
    place: { file: ledgerPath(id) },
    cause: `The ledger has no version "${version}" of "${id}".`,
    fix: known
      ? `Name one of ${known}. A version that is not released may change freely.`
      : 'None is released, so its files may change freely.',
  });
}

export function notInLedger(id: string): InputError {
  return new InputError({
    code: 'not-in-ledger',
    place: { file: ledgerPath(id) },
    cause: `The ledger has no dataset "${id}".`,
    fix: "Use the id in the dataset's address, and run the command in the project's folder.",
  });
}
