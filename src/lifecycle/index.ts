import type { LinkTargets } from '../documents/links.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import { settleAliases, settleFileAliases } from './aliases.ts';
import { postNotices } from './notices.ts';
import { keepPublishable } from './publishable.ts';
import { planWithdrawals } from './withdraw.ts';

/** For the plan: settles aliases and notices. It gives the source paths that each dataset no longer publishes. */
export function planLifecycle(catalog: Catalog, docs: Map<Dataset, string[]>, run: Run): Map<Dataset, string[]> {
  const settings = settingsPlace(run);
  const unpublished = planWithdrawals(catalog, docs, run);
  settleAliases(catalog, run, settings);
  postNotices(catalog, run, settings);
  return unpublished;
}

/** Brings a dataset to what may be shown today. It follows the ledger, which needs withdrawn text and the ended aliases of files. */
export async function applyLifecycle(
  dataset: Dataset,
  unpublished: string[],
  links: LinkTargets,
  run: Run,
): Promise<void> {
  await keepPublishable(dataset, unpublished, links, run);
  settleFileAliases(dataset, run);
}

/** The file with the catalogue's own keys, or where it would be. */
export function settingsPlace({ source }: Run): { file: string } {
  return {
    file: ['content/catalog.yml', 'content/catalog.json'].find((path) => source.has(path)) ?? 'content/catalog.yaml',
  };
}
