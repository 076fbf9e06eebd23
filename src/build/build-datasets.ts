import fs from 'node:fs';
import type { CacheUse } from '../input/cache.ts';
import type { Run } from '../input/run.ts';
import { ledgerPath } from '../ledger/format.ts';
import { writesOf } from '../ledger/index.ts';
import { type Dataset, hasLocalFiles, localFiles } from '../model/dataset.ts';
import { allDocuments } from '../model/editions.ts';
import type { DocumentFiles } from '../model/output.ts';
import { summaryOf } from '../model/summary.ts';
import { analyseDataset, type DatasetAnalysis } from './analyse-dataset.ts';
import { documentKeys, embeddedSchemas } from './kept/document-keys.ts';
import type { DatasetKey, Keys } from './kept/keys.ts';
import { question } from './kept/lookups.ts';
import type { DatasetResult, Results } from './kept/results.ts';
import { hasFailed } from './open-run.ts';
import type { Lister } from './output/lister.ts';
import type { StagedSite } from './output/staged-site.ts';
import type { DatasetPlan, Plan } from './plan.ts';

/**
 * So many datasets that are only metadata are written together, one kind of file after another. The code for a
 * kind then stays in the processor's cache, which the code for all kinds does not fit.
 */
const BATCH = 32;

/** What the second and third steps work with. */
export interface Build {
  run: Run;
  plan: Plan;
  keys: Keys;
  lister: Lister;
  site: StagedSite;
  results: Results;
}

type FinishedDataset = Pick<DatasetResult, 'usage'> & Partial<DatasetResult>;

export interface BuiltDatasets {
  /** By id. After an error, datasets are only read, and have no pieces. */
  results: Map<string, FinishedDataset>;
  /** The ids of those that were not kept. */
  made: string[];
  ledgerWrites: [string, string | null][];
}

/** A dataset that has been read, with what the reading asked of the source and the cache. */
interface ReadDataset extends DatasetAnalysis {
  questions: Set<string>;
  cacheUse: CacheUse;
}

/**
 * The second step. Each dataset is taken from the last build, or else is read and written. Then its summary
 * takes its place in the catalogue, and its plan is dropped, so that only one with data or text is ever whole in memory.
 */
export async function buildDatasets(build: Build): Promise<BuiltDatasets> {
  const { run, plan, keys, site, results } = build;
  const { catalog } = plan;
  const keyOf = ({ dataset }: DatasetPlan): DatasetKey => keys.datasets.get(dataset.id) as DatasetKey;
  const isKept = (key: DatasetKey): boolean => site.has(key.whole) && results.holds(key);

  // A publisher's own component may show anything of any dataset, so all are read first and stay whole.
  const needsWhole = Boolean(catalog.overrides?.length);
  const readAhead = new Map<DatasetPlan, ReadDataset>();
  if (needsWhole) {
    if (!plan.datasets.map(keyOf).every(isKept)) site.keepNothing();
    for (const planned of plan.datasets) readAhead.set(planned, await readDataset(planned, build));
  }

  const built: BuiltDatasets = { results: new Map(), made: [], ledgerWrites: [] };
  const finish = (dataset: Dataset, result: FinishedDataset): void => {
    if (!needsWhole) catalog.datasets[built.results.size] = result.summary ?? summaryOf(dataset);
    built.results.set(dataset.id, result);
  };
  const batch: ReadDataset[] = [];
  let failed = hasFailed(run);
  const finishBatch = async (): Promise<void> => {
    const written = failed ? [] : await writeDatasets(batch, build);
    for (const [index, { account, usage, cacheUse }] of batch.splice(0).entries()) {
      finish(account.dataset, written[index] ?? { usage });
      for (const location of cacheUse.files) fs.rmSync(location, { force: true });
    }
  };

  const waiting = plan.datasets.splice(0).reverse();
  for (let planned; (planned = waiting.pop());) {
    const { dataset } = planned;
    const key = keyOf(planned);
    const kept = isKept(key) && results.reuse(key);
    if (kept) {
      await finishBatch();
      site.keep(key.whole);
      finish(dataset, kept);
      continue;
    }
    const read = readAhead.get(planned) ?? (await readDataset(planned, build));
    built.made.push(dataset.id);
    built.ledgerWrites.push(...writesOf(read.account));
    failed ||= hasFailed(run, read.findings);
    const hasContent = dataset.paragraphs ?? hasLocalFiles(dataset);
    if (batch.push(read) === BATCH || hasContent) await finishBatch();
  }
  await finishBatch();
  return built;
}

async function readDataset(planned: DatasetPlan, { plan, run }: Build): Promise<ReadDataset> {
  const { dataset } = planned;
  const questions = new Set(run.quickLook ? [] : [question('file', planned.ledger.path ?? ledgerPath(dataset.id))]);
  const cacheUse: CacheUse = { names: new Set(), files: [] };
  const inPlan = Array.from(localFiles([dataset]), ({ file }) => question('file', file.path));
  if (dataset.versions.some(({ distributions }) => distributions.some(({ aliases }) => aliases)))
    questions.add(question('today'));
  const links: Plan['links'] = {
    get(path) {
      questions.add(question('link', path));
      return plan.links.get(path);
    },
  };
  run.source.onRead = (kind, path) => questions.add(question(kind, path));
  try {
    const analysis = await run.cache.noting(cacheUse, () => analyseDataset(planned, { ...plan, links }, run));
    for (const asked of inPlan) questions.delete(asked);
    for (const name of allDocuments(dataset).flatMap(embeddedSchemas)) questions.add(question('schema', name));
    return { ...analysis, questions, cacheUse };
  } finally {
    run.source.onRead = undefined;
  }
}

async function writeDatasets(batch: ReadDataset[], build: Build): Promise<DatasetResult[]> {
  if (batch.length === 0) return [];
  const { keys, lister, site, results } = build;
  const open = batch.map((read) => {
    const { dataset } = read.account;
    const key = keys.datasets.get(dataset.id) as DatasetKey;
    return {
      read,
      dataset,
      key,
      write: site.open(key.whole, lazyDocumentKeys(dataset, key, keys)),
      pieces: [] as unknown[],
    };
  });
  for (const step of lister.steps) {
    for (const { dataset, write, pieces } of open) {
      await write(step.files(dataset));
      pieces.push(...(await step.pieces(dataset)));
    }
  }
  return open.map(({ read, dataset, key, pieces }) => {
    const result = { summary: summaryOf(dataset), usage: read.usage, pieces: results.pieces.add(pieces) };
    keepResult(read, key, result, build);
    return result;
  });
}

function keepResult(
  { account, findings, questions, cacheUse, hasLedgerFindings }: ReadDataset,
  key: DatasetKey,
  result: DatasetResult,
  { plan, results }: Build,
): void {
  const { dataset } = account;
  const writes = writesOf(account);
  const isWritten = plan.ledger.isWritable && writes.length > 0;
  for (const [path] of isWritten ? writes : []) questions.add(question('file', path));
  // Text that no ledger dates counts as first seen today.
  if (dataset.paragraphs && !isWritten && !account.stored) questions.add(question('today'));
  // What the ledger reports of a change, it does not report again once the change is written.
  if (!(isWritten && hasLedgerFindings)) results.add(key, result, { questions, findings, cacheNames: cacheUse.names });
}

/** Most datasets have no documents. */
function lazyDocumentKeys(dataset: Dataset, key: DatasetKey, keys: Keys): (files: DocumentFiles) => string {
  let keyOf: ReturnType<typeof documentKeys> | undefined;
  return (files) => (keyOf ??= documentKeys(dataset, key.forDocuments, keys))(files);
}
