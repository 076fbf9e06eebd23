import { heedInterrupts } from '../input/interrupts.ts';
import type { Run } from '../input/run.ts';
import { type Ledger, ledgerWrites, writesOf } from '../ledger/index.ts';
import type { Catalog } from '../model/catalog.ts';
import { analyseDataset, type DatasetAnalysis } from './analyse-dataset.ts';
import { checkCatalog } from './check-catalog.ts';
import { makePlan, type Plan } from './plan.ts';

export interface Analysis {
  catalog: Catalog;
  ledger: Ledger;
}

/** The three steps without writing a site. It gives one `Catalog`, with every dataset whole. */
export async function analyse(run: Run, given?: Plan): Promise<Analysis> {
  const plan = given ?? (await makePlan(run));
  run.progress('Reading and validating data');
  const analyses: DatasetAnalysis[] = [];
  for (const planned of plan.datasets) {
    await heedInterrupts();
    analyses.push(await analyseDataset(planned, plan, run));
  }
  const accounts = analyses.map(({ account }) => account);
  const writes = ledgerWrites(plan.ledger, accounts.flatMap(writesOf));
  checkCatalog(
    plan.catalog,
    analyses.flatMap(({ usage }) => usage),
    writes,
    run,
  );
  return { catalog: plan.catalog, ledger: { accounts, pendingWrites: () => writes } };
}
