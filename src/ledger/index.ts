import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import type { Account, LedgerEntry } from './account.ts';
import { settleDatasetIds } from './dataset-ids.ts';
import { checkDateLinks } from './guards/date-links.ts';
import { checkFormerIds } from './guards/former-ids.ts';
import { orderNamesakes } from './guards/namesakes.ts';
import { checkOrder, restoreOrder } from './guards/version-order.ts';
import { joinFiles } from './joining.ts';
import { type BlankDataset, missingDataset, restoreMissingVersions } from './missing.ts';
import { filesOfRecord, readHeads, type StoredRecord } from './read.ts';
import { type DatasetRecord, emptyRecord, releaseOf } from './record.ts';
import { markSealed } from './releases.ts';
import type { LedgerWrites } from './store.ts';
import { deletions, type LedgerWrite } from './writes.ts';

export type { Account, LedgerEntry };

/** A dataset with the head of its record. */
interface Pairing {
  dataset: Dataset;
  record: DatasetRecord;
  stored?: StoredRecord;
  isStub?: boolean;
}

export interface Ledger {
  accounts: readonly Account[];
  /** The ledger files that differ from those on disk. Write them only if the run has no errors. */
  pendingWrites(): LedgerWrites;
}

export interface LedgerPlan {
  /** False in a quick look, and where a ledger file cannot be read. */
  isWritable: boolean;
  /** The files that a renamed dataset has left behind. */
  superseded: string[];
  /** The heads, as they are on disk. */
  stored: StoredRecord[];
  /** That of each dataset that has one. */
  records: Map<Dataset, DatasetRecord>;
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
  checkFormerIds(catalog.datasets, found, run);
  const accounts = catalog.datasets.map((dataset): Pairing => {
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
      superseded.push(...filesOfRecord(run, file.path));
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
    restoreOrder(dataset, record);
    if (checkOrder(dataset, record, run)) checkDateLinks(dataset, record, run);
    orderNamesakes(dataset, record);
    if (dataset.versions.length > 1 || record.releases.length > 0) joinFiles(dataset, record, run);
  }

  const entries = new Map(accounts.map(({ dataset, stored, isStub }) => [dataset, { path: stored?.path, isStub }]));
  return { entries, superseded, stored, records: found, isWritable: isWhole && !run.quickLook };
}

/** All that a run has to write, given the writes of its datasets. */
export function ledgerWrites({ isWritable, superseded }: LedgerPlan, writes: LedgerWrite[]): LedgerWrites {
  return new Map(isWritable ? [...writes, ...deletions(superseded)] : []);
}

/** A renamed dataset has both files if a build was killed between writing the new one and deleting the old. */
function supersedes({ dataset, record, stored }: Pairing, old: DatasetRecord): boolean {
  const isAlias = stored !== undefined && dataset.aliases?.some(({ id }) => id === old.id) === true;
  return isAlias && old.releases.every((release) => releaseOf(record, release)?.recorded === release.recorded);
}

/** The files of one dataset that differ from those on disk. */
export function writesOf({ writes }: Account): LedgerWrite[] {
  return writes;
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
