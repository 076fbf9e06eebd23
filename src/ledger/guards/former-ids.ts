// An id that a dataset has had, or has answered to, stays its own.

import type { Run } from '../../input/run.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { DatasetRecord } from '../record.ts';

/** `found` has the record of each dataset that is in the ledger. Call it while the datasets still have their ended aliases. */
export function checkFormerIds(datasets: Dataset[], found: Map<Dataset, DatasetRecord>, run: Run): void {
  const holders = new Map<string, Dataset>();
  for (const [dataset, { former = [] }] of found) {
    const aliases = (dataset.aliases ?? []).map(({ id }) => id.toLowerCase());
    // A ledger of format 1 has no former ids, and an alias that has ended is all that tells of one.
    for (const id of aliases) if (!holders.has(id) && hasEnd(dataset, id)) holders.set(id, dataset);
    for (const id of former) {
      holders.set(id.toLowerCase(), dataset);
      if (![dataset.id.toLowerCase(), ...aliases].includes(id.toLowerCase())) reportDropped(dataset, id, run);
    }
  }
  if (holders.size === 0) return;
  for (const dataset of datasets) {
    const paths = (dataset.formerAddresses ?? []).flatMap(({ path }) => /^\/*datasets\/([^/]+)/.exec(path)?.[1] ?? []);
    const record = found.get(dataset);
    for (const id of new Set([dataset.id, ...(dataset.aliases ?? []).map((alias) => alias.id), ...paths])) {
      const holder = holders.get(id.toLowerCase());
      if (!holder || holder === dataset) continue;
      run.findings.add({
        code: 'former-id-taken',
        severity: record?.id === id ? 'warning' : 'error',
        place: dataset.place,
        dataset: dataset.id,
        cause: `"${id}" is a former id of the dataset "${holder.id}", so links that were published to that one would lead here.`,
        fix:
          record?.id === id
            ? `This dataset is published under it already, so take "${id}" out of the aliases of "${holder.id}".`
            : `${id === dataset.id ? 'Give this dataset another id' : 'Take it out here'}. If "${holder.id}" was never published as "${id}", take it out of its aliases and run "datafolio forget ${id}".`,
      });
    }
  }
}

function hasEnd({ aliases = [] }: Dataset, id: string): boolean {
  return aliases.some((alias) => alias.until && alias.id.toLowerCase() === id);
}

function reportDropped(dataset: Dataset, id: string, run: Run): void {
  run.findings.add({
    code: 'alias-dropped',
    severity: 'warning',
    place: dataset.place,
    dataset: dataset.id,
    cause: `The dataset was published as "${id}", and links to that id now lead nowhere.`,
    fix: `List "${id}" under "aliases", with an "until" if the redirect is to end. If it was never published, run "datafolio forget ${id}".`,
  });
}
