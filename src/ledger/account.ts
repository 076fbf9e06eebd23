// The ledger's part in the step for one dataset. It changes nothing on disk.

import { isDeepStrictEqual } from 'node:util';
import type { LinkTargets } from '../documents/links.ts';
import { keepingComparisons } from '../documents/matching/comparisons.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset, Distribution } from '../model/dataset.ts';
import { findSchema } from '../model/schema.ts';
import type { Correction } from './corrections.ts';
import { describeDataset } from './dataset-ids.ts';
import { describeReleases } from './descriptions.ts';
import { erasuresOf } from './erasures/erasures.ts';
import { firstFormatFacts } from './first-format.ts';
import { formerDocumentsOf, livingDocuments, noteGoneDocuments } from './former-documents.ts';
import { FORMAT } from './format.ts';
import { recordRowKeys } from './guards/row-keys.ts';
import { Overrules } from './paragraphs/overrules.ts';
import { type CorrectedText, recordParagraphs } from './paragraphs/record-paragraphs.ts';
import { ReleasesText } from './paragraphs/releases-text.ts';
import { dropAlike, dropWithdrawnImages } from './paragraphs/withdrawn-text.ts';
import { readWholeRecord, type StoredRecord } from './read.ts';
import { type DatasetRecord, emptyRecord } from './record.ts';
import { recordReleases } from './releases.ts';
import { StoredLinks } from './text/links.ts';
import { type DatasetText, emptyText } from './text/stored.ts';
import { formatFiles, type LedgerWrite, writesOfRecord } from './writes.ts';

/** Where the plan found a dataset's record. */
export interface LedgerEntry {
  path?: string;
  /** For the stub of a vanished record, whose description in the ledger stays as it was. */
  isStub?: boolean;
  /** Set by `amend`. */
  correction?: Correction;
}

/** One dataset's record, brought up to date in memory. */
export interface Account {
  dataset: Dataset;
  record: DatasetRecord;
  text: DatasetText;
  /** Its head as it was read, if it has one. */
  stored?: StoredRecord;
  /** The names of the released files that have changed, by version. */
  changed: Map<string, string[]>;
  /** What a correction has changed, beyond files. */
  corrected: Partial<CorrectedText> & { keys: string[] };
  /** The files that differ from those on disk. */
  writes: LedgerWrite[];
}

export interface OpenAccount {
  /** The released files that have their documents from the ledger, or have none. They are not to be read. */
  sealed: ReadonlySet<Distribution>;
  /** The ids of the documents that `current` had when it was last built. Absent where the dataset has no record. */
  current?: string[];
  /** Once the other documents are read: seals new releases, and gives every block its id. */
  record(): Promise<Account>;
}

/** Reads a dataset's record. One that is damaged is an error among the findings, and is not written. */
export async function openAccount(
  dataset: Dataset,
  { path, isStub, correction }: LedgerEntry,
  { catalog, links }: { catalog: Catalog; links: LinkTargets },
  run: Run,
): Promise<OpenAccount> {
  const about = { dataset: dataset.id };
  const whole = path === undefined ? undefined : await run.findings.attempt(() => readWholeRecord(run, path), about);
  const { text = emptyText(), record: before } = whole ?? {};
  const stored = whole && { path: whole.path, format: whole.format, record: whole.record };
  const record = before ? { ...before } : emptyRecord(dataset.id);
  dropWithdrawnImages(text, links);
  const releases = new ReleasesText(dataset, record, text, new StoredLinks(dataset, links, run, text.images), run);
  const sealed = releases.showSealed(
    ({ version }, isUnchanged) => version === correction?.version && (correction.reread === true || !isUnchanged),
  );
  return {
    sealed,
    current: stored && [...text.living.current.keys()],
    async record() {
      for (const doc of dataset.docs ?? []) doc.id = erasuresOf(run).name(doc.id);
      if (!isStub) describeDataset(record, dataset);
      const changed = recordReleases(dataset, record, (link) => findSchema(catalog.schemas, link), run);
      const publisher = (dataset.publisher ?? catalog.publisher)?.name;
      const keys = run.quickLook ? [] : describeReleases(dataset, record, { publisher, before, correction }, run);
      if (!run.quickLook && recordRowKeys(dataset, record, { before, correction }, run)) keys.push('primaryKey');
      const overrules = new Overrules(dataset, run);
      if (!dataset.imported) await run.findings.attempt(() => overrules.read(), about);
      const livedBefore = livingDocuments(text);
      const correctedText = recordParagraphs({
        dataset,
        text,
        releases,
        overrules,
        correction,
        today: run.now.toISOString().slice(0, 10),
        comparer: keepingComparisons(run.cache),
        keepsReleases: !run.quickLook,
      });
      noteGoneDocuments(record, livedBefore, livingDocuments(text));
      const formerDocuments = formerDocumentsOf(dataset, record, text);
      if (formerDocuments.length > 0) dataset.formerDocuments = formerDocuments;
      const account = { dataset, record, text, stored, changed, corrected: { ...correctedText, keys } };
      const mayWrite = !run.quickLook && !correction && (path === undefined || stored !== undefined);
      return { ...account, writes: mayWrite ? writesOf(account, run) : [] };
    },
  };
}

function writesOf({ dataset, record, text, stored }: Omit<Account, 'writes'>, run: Run): LedgerWrite[] {
  // A dataset that has nothing but drafts is still an experiment, and leaves no trace.
  if (!stored && dataset.versions.every(({ draft }) => draft)) return [];
  const writes = writesOfRecord(record, text, stored?.path, run);
  if (!stored || !run.options.frozen || writes.length === 0) return writes;
  // An older format, or lines that a merge has left in another order, are no reason to fail.
  const before = readWholeRecord(run, stored.path);
  if (before.erased > 0) return writes;
  if (stored.format !== FORMAT) dropAlike(before.text, text);
  const factsOf = stored.format === FORMAT ? formatFiles : firstFormatFacts;
  return isDeepStrictEqual(factsOf(before.record, before.text), factsOf(record, text)) ? [] : writes;
}
