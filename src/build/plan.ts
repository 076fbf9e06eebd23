import { type LinkTargets, linkTargetsOf } from '../documents/links.ts';
import { mayHaveParagraphs, proseDocPaths } from '../documents/read-documents.ts';
import { checkExports } from '../exports/check-exports.ts';
import type { Run } from '../input/run.ts';
import { erasuresOf } from '../ledger/erasures/erasures.ts';
import { eraseInMetadata } from '../ledger/erasures/in-metadata.ts';
import { guardReleases } from '../ledger/guards/index.ts';
import { type LedgerEntry, type LedgerPlan, openLedger } from '../ledger/index.ts';
import { hashNewReleases } from '../ledger/new-releases.ts';
import { hasText } from '../ledger/record.ts';
import { refuseUnpublishable } from '../lifecycle/catalog-files.ts';
import { planLifecycle } from '../lifecycle/index.ts';
import { withdrawnTargets } from '../lifecycle/withdrawn-files.ts';
import { readAppearance } from '../metadata/appearance.ts';
import { readFeedback } from '../metadata/feedback.ts';
import { checkOutVersions } from '../metadata/git/versions.ts';
import { inspectFiles } from '../metadata/inspect-files.ts';
import { linkDatasets } from '../metadata/link-datasets.ts';
import { readCatalog } from '../metadata/read-catalog.ts';
import { blankDataset } from '../model/blank.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import { markOverdue } from '../practices/overdue.ts';
import { readSchemas } from '../schema/read-schemas.ts';
import { findOverrides } from './overrides.ts';
import { reportSharedPointers } from './pointer-files.ts';
import { showPlanFindings } from './quick-look.ts';

/** What is settled of one dataset before any of its tables or documents is read. */
export interface DatasetPlan {
  dataset: Dataset;
  /** The source paths of its prose docs. */
  docs: string[];
  /** The source paths of its files that are withdrawn, and that no other version or dataset publishes. */
  unpublished: string[];
  /** Changes with the words that are erased. */
  erased: string[];
  ledger: LedgerEntry;
}

export interface Plan {
  /** The settings, the schemas, and the datasets as their metadata describes them. */
  catalog: Catalog;
  /** In the catalogue's order. */
  datasets: DatasetPlan[];
  ledger: LedgerPlan;
  links: LinkTargets;
}

/** The first step: all that needs a view of the whole source. Every stage runs, even after errors, so that one run reports them all. */
export async function makePlan(run: Run): Promise<Plan> {
  run.progress('Reading metadata');
  const catalog = await readCatalog(run);
  await readAppearance(catalog, run);
  findOverrides(catalog, run);
  await readFeedback(catalog, run);
  await checkOutVersions(catalog, run);
  await inspectFiles(catalog, run);
  eraseInMetadata(catalog.datasets, run);
  const { entries, ...ledger } = await openLedger(catalog, run, blankDataset);
  hashNewReleases(catalog, run);
  linkDatasets(catalog, run);

  run.progress('Reading schemas');
  await readSchemas(catalog, run);

  const docs = new Map(catalog.datasets.map((dataset) => [dataset, proseDocPaths(dataset, run)]));
  // Paragraphs keep their pages, whatever `reading` says today and whichever docs are left.
  catalog.citable =
    ledger.stored.some(({ record }) => hasText(record)) ||
    [...docs].some(([dataset, paths]) => paths.length > 0 || mayHaveParagraphs(dataset));
  const unpublished = planLifecycle(catalog, docs, run);
  const [targets, withdrawn] = [linkTargetsOf(catalog, docs), withdrawnTargets(catalog, docs, entries, run)];
  const links: LinkTargets = { get: (key) => withdrawn.get(key) ?? targets.get(key) };
  await refuseUnpublishable(catalog, links, run);
  guardReleases(catalog, ledger.records, run);
  reportSharedPointers(catalog, run);
  for (const dataset of catalog.datasets) markOverdue(dataset, run.now);
  checkExports(catalog, run);
  if (run.quickLook) showPlanFindings(catalog, run);

  const erased = erasuresOf(run).key;
  const datasets = Array.from(docs, ([dataset, paths]) => ({
    dataset,
    docs: paths,
    unpublished: unpublished.get(dataset) ?? [],
    erased,
    ledger: entries.get(dataset) ?? {},
  }));
  return { catalog, datasets, ledger, links };
}
