import { compareVersions } from '../changes/compare-versions.ts';
import { readDocuments } from '../documents/read-documents.ts';
import { checkExports } from '../exports/check-exports.ts';
import { checkHost } from '../hosting/check-host.ts';
import type { Run } from '../input/run.ts';
import { type Ledger, openLedger } from '../ledger/index.ts';
import { applyLifecycle } from '../lifecycle/index.ts';
import type { Catalog } from '../model/catalog.ts';
import { advise } from '../practices/advise.ts';
import { assessPractices } from '../practices/assess.ts';
import { readSchemas } from '../schema/read-schemas.ts';
import { readAppearance } from '../metadata/appearance.ts';
import { readFeedback } from '../metadata/feedback.ts';
import { blankDataset } from '../model/blank.ts';
import { checkOutVersions } from '../metadata/git/versions.ts';
import { inspectFiles } from '../metadata/inspect-files.ts';
import { linkDatasets } from '../metadata/link-datasets.ts';
import { readCatalog } from '../metadata/read-catalog.ts';
import { beginArchives } from '../tables/archives.ts';
import { readTables } from '../tables/read-tables.ts';
import { validateFiles } from '../validation/validate-files.ts';
import { findOverrides } from './overrides.ts';
import { showFindings } from './quick-look.ts';

export interface Analysis {
  catalog: Catalog;
  ledger: Ledger;
}

/** From the publisher's files to one `Catalog`. Every stage runs, even after errors, so that one run reports them all. */
export async function analyse(run: Run): Promise<Analysis> {
  run.progress('Reading metadata');
  const catalog = await readCatalog(run);
  await readAppearance(catalog, run);
  findOverrides(catalog, run);
  await readFeedback(catalog, run);
  await checkOutVersions(catalog, run);
  await inspectFiles(catalog, run);
  const ledger = await openLedger(catalog, run, blankDataset);
  linkDatasets(catalog, run);
  const packArchives = beginArchives(catalog, run);

  run.progress('Reading schemas');
  await readSchemas(catalog, run);
  run.progress('Reading and validating data');
  await readTables(catalog, run);
  await readDocuments(catalog, run);
  await validateFiles(catalog, run);

  run.progress('Comparing versions');
  await ledger.record(catalog);
  applyLifecycle(catalog, run);
  await compareVersions(catalog, run);
  await packArchives();

  run.progress('Checking practices');
  await advise(catalog, run);
  assessPractices(catalog, run);
  await checkExports(catalog, run);
  checkHost(catalog, run);

  if (run.quickLook) showFindings(catalog, run);
  return { catalog, ledger };
}
