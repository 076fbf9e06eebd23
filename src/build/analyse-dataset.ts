import { compareVersions } from '../changes/compare-versions.ts';
import { readDocuments } from '../documents/read-documents.ts';
import { checkDatasetProfile } from '../exports/check-exports.ts';
import { reportActiveFiles } from '../hosting/check-host.ts';
import type { Run } from '../input/run.ts';
import { type Account, openAccount } from '../ledger/account.ts';
import { applyLifecycle } from '../lifecycle/index.ts';
import { withholdAttachments } from '../lifecycle/publishable.ts';
import { hasLocalFiles } from '../model/dataset.ts';
import type { Finding } from '../model/finding.ts';
import { adviseDataset } from '../practices/advise.ts';
import { assessPractices } from '../practices/assess.ts';
import { type SchemaUsage, schemaUsageOf } from '../practices/schema-usage.ts';
import { beginArchives } from '../tables/archives.ts';
import { keepUnrecordedWhole } from './unrecorded-documents.ts';
import type { DatasetPlan, Plan } from './plan.ts';
import { reportPointers } from './pointer-files.ts';
import { showDatasetFindings } from './quick-look.ts';

export interface DatasetAnalysis {
  account: Account;
  /** They are added to the run's too. */
  findings: Finding[];
  hasLedgerFindings: boolean;
  usage: SchemaUsage[];
}

/** Reads and judges one dataset, and completes `planned.dataset`. It sees no other dataset, but for where links to them lead. */
export async function analyseDataset(
  planned: DatasetPlan,
  { catalog, links }: Pick<Plan, 'catalog' | 'links'>,
  run: Run,
): Promise<DatasetAnalysis> {
  const { dataset } = planned;
  const [analysis, findings] = await run.findings.apart(async () => {
    const packArchives = beginArchives(dataset, catalog, run);
    // A catalogue of links never loads the code for files.
    const hasFiles = hasLocalFiles(dataset);
    if (hasFiles) await (await import('../tables/read-tables.ts')).readTables(dataset, catalog, run);
    const ledger = await openAccount(dataset, planned.ledger, { catalog, links }, run);
    await keepUnrecordedWhole(dataset, ledger, run);
    await readDocuments(dataset, planned.docs, { catalog, links, sealed: ledger.sealed }, run);
    // Before a release is sealed, so that the ledger stores no image that may not be published.
    await withholdAttachments(dataset, links, run);
    if (hasFiles) await (await import('../validation/validate-files.ts')).validateFiles(dataset, catalog, run);

    const before = run.findings.all.length;
    const account = await ledger.record();
    const hasLedgerFindings = run.findings.all.length > before;
    await applyLifecycle(dataset, planned.unpublished, links, run);
    reportPointers(account, planned.docs, run);
    await compareVersions(dataset, catalog, run);
    await packArchives();

    await adviseDataset(dataset, catalog, run);
    assessPractices(dataset, catalog, run);
    checkDatasetProfile(dataset, catalog, run);
    reportActiveFiles(dataset, catalog, run);
    return { account, hasLedgerFindings, usage: await schemaUsageOf(dataset, run) };
  });
  if (run.quickLook) showDatasetFindings(dataset, findings);
  return { ...analysis, findings };
}
