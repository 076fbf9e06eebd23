import { keepingComparisons } from '../documents/matching/comparisons.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import { findSchema, type Schema } from '../model/schema.ts';
import { describeDataset, settleDatasetIds } from './dataset-ids.ts';
import { formatRecord, ledgerPath } from './format.ts';
import { joinFiles } from './joining.ts';
import { type BlankDataset, missingDataset, restoreMissingVersions } from './missing.ts';
import { Overrules } from './paragraphs/overrules.ts';
import { recordParagraphs } from './paragraphs/record-paragraphs.ts';
import { readHeads, readRecord, type StoredRecord } from './read.ts';
import { type DatasetRecord, emptyRecord, releaseOf } from './record.ts';
import { markSealed, recordReleases } from './releases.ts';
import type { LedgerWrites } from './store.ts';

/** One dataset's record, brought up to date in memory. */
export interface Account {
  dataset: Dataset;
  record: DatasetRecord;
  /** Its file, if it has one. */
  stored?: Pick<StoredRecord, 'path' | 'text'>;
  /** The names of the released files that have changed, by version. */
  changed: Map<string, string[]>;
  /** For the stub of a vanished record, whose description in the ledger stays as it was. */
  isStub?: boolean;
}

type OpenAccount = Omit<Account, 'changed'>;

export interface Ledger {
  accounts: readonly Account[];
  /** The ledger files that differ from those on disk. Write them only if the run has no errors. */
  pendingWrites(): LedgerWrites;
}

/** Where the plan found a dataset's record. */
export interface LedgerEntry {
  path?: string;
  isStub?: boolean;
}

export interface LedgerPlan {
  /** False in a quick look, and where a ledger file cannot be read. */
  isWritable: boolean;
  /** The files that a renamed dataset has left behind. */
  superseded: string[];
}

/** For the plan: settles the ids of datasets and distributions, and marks the versions that the ledger has as `sealed`. It reads no paragraphs. */
export async function openLedger(
  catalog: Catalog,
  run: Run,
  blank: BlankDataset,
): Promise<LedgerPlan & { entries: Map<Dataset, LedgerEntry> }> {
  const { stored, isWhole } = await readHeads(run);
  const files = new Map(stored.map((file) => [file.record, file]));
  const found = settleDatasetIds(catalog.datasets, [...files.keys()], run);
  const accounts = catalog.datasets.map((dataset): OpenAccount => {
    const record = found.get(dataset) ?? emptyRecord(dataset.id);
    return { dataset, record, stored: files.get(record) };
  });
  for (const record of found.values()) files.delete(record);
  // Metadata that could not be read has its own error, and its datasets are not gone.
  const unread = run.findings.all.flatMap(({ severity, place }) => (severity === 'error' ? place.file : []));
  const renamed = accounts.filter(({ dataset }) => dataset.aliases);
  const superseded: string[] = [];
  for (const [record, file] of files) {
    if (renamed.some((account) => supersedes(account, record))) {
      superseded.push(file.path);
      continue;
    }
    if (unread.some((path) => path.startsWith(`content/datasets/${record.folder ?? record.id}/`))) continue;
    const dataset = missingDataset(record, blank, run);
    if (!dataset) continue;
    catalog.datasets.push(dataset);
    accounts.push({ dataset, record, stored: file, isStub: true });
  }
  for (const { dataset, record } of accounts) {
    restoreMissingVersions(dataset, record, run);
    markSealed(dataset, record);
    if (dataset.versions.length > 1 || record.releases.length > 0) joinFiles(dataset, record, run);
  }

  const entries = new Map(accounts.map(({ dataset, stored, isStub }) => [dataset, { path: stored?.path, isStub }]));
  return { entries, superseded, isWritable: isWhole && !run.quickLook };
}

/** For one dataset: seals its released files and schemas, and gives every block its id. Changes nothing on disk. */
export async function recordDataset(
  dataset: Dataset,
  { path, isStub }: LedgerEntry,
  schemas: Schema[],
  run: Run,
): Promise<Account> {
  const stored = path === undefined ? undefined : await run.findings.attempt(() => readRecord(run, path));
  const record = stored?.record ?? emptyRecord(dataset.id);
  if (!isStub) describeDataset(record, dataset);
  const changed = recordReleases(dataset, record, (link) => findSchema(schemas, link), run);
  const overrules = new Overrules(dataset, run);
  if (!dataset.imported) await run.findings.attempt(() => overrules.read(), { dataset: dataset.id });
  recordParagraphs(dataset, record, run.now.toISOString().slice(0, 10), overrules, keepingComparisons(run.cache));
  return { dataset, record, stored, changed, isStub };
}

/** All that a run has to write, given the writes of its datasets. */
export function ledgerWrites({ isWritable, superseded }: LedgerPlan, writes: [string, string | null][]): LedgerWrites {
  return new Map(isWritable ? [...writes, ...superseded.map((path): [string, null] => [path, null])] : []);
}

/** A renamed dataset has both files if a build was killed between writing the new one and deleting the old. */
function supersedes({ dataset, record, stored }: OpenAccount, old: DatasetRecord): boolean {
  const isAlias = stored !== undefined && dataset.aliases?.some(({ id }) => id === old.id) === true;
  return isAlias && old.releases.every((release) => releaseOf(record, release)?.recorded === release.recorded);
}

/** The files of one dataset that differ from those on disk. */
export function writesOf({ dataset, record, stored }: Account): [string, string | null][] {
  // A dataset that has nothing but drafts is still an experiment, and leaves no trace.
  if (!stored && dataset.versions.every(({ draft }) => draft)) return [];
  const [path, text] = [ledgerPath(record.id), formatRecord(record)];
  if (!stored) return [[path, text]];
  if (stored.path.normalize('NFC') !== path.normalize('NFC'))
    return [
      [path, text],
      [stored.path, null],
    ];
  return text.trimEnd() === stored.text.trimEnd() ? [] : [[stored.path, text]];
}

export function reportFrozen(writes: LedgerWrites, run: Run): void {
  const [file] = writes.keys();
  if (!file) return;
  run.findings.add({
    code: 'ledger-frozen',
    severity: 'error',
    place: { file },
    cause: `This ledger file${writes.size > 1 ? ` and ${writes.size - 1} more` : ''} would change, which --frozen forbids.`,
    fix: 'Run "datafolio build" without --frozen, and commit content/ledger/.',
  });
}
