import { checkHost } from '../hosting/check-host.ts';
import type { Run } from '../input/run.ts';
import { reportFrozen } from '../ledger/index.ts';
import type { LedgerWrites } from '../ledger/store.ts';
import type { Catalog } from '../model/catalog.ts';
import { adviseSchemas } from '../practices/advise.ts';
import type { SchemaUsage } from '../practices/schema-usage.ts';
import { showFindings } from './quick-look.ts';

/** The findings of the join: what can be judged only once every dataset is finished. Summaries of them are enough. */
export function checkCatalog(catalog: Catalog, usage: SchemaUsage[], writes: LedgerWrites, run: Run): void {
  if (run.options.frozen && !run.findings.hasErrors) reportFrozen(writes, run);
  adviseSchemas(catalog, usage, run);
  checkHost(catalog, run);
  if (run.quickLook) showFindings(catalog, run);
}
