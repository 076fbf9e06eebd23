// A row's address has the values of its key and not the columns, so another key would lead it to another row.

import type { Run } from '../../input/run.ts';
import type { Dataset, Distribution, Version } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import type { Correction } from '../corrections.ts';
import { erasuresOf } from '../erasures/erasures.ts';
import { type DatasetRecord, releaseOf, type RowKeyRecord } from '../record.ts';

/** Gives each release the keys by which its rows have addresses. Returns whether `correction` changes one. */
export function recordRowKeys(
  dataset: Dataset,
  record: DatasetRecord,
  { before, correction }: { before?: DatasetRecord; correction?: Correction },
  run: Run,
): boolean {
  let isCorrected = false;
  for (const version of dataset.versions) {
    const release = releaseOf(record, version);
    if (!release) continue;
    const sealed = (before && releaseOf(before, version))?.rowKeys ?? [];
    const distributions = withdrawalOf(dataset, version) ? [] : version.distributions;
    release.rowKeys = distributions.flatMap((distribution): RowKeyRecord | [] => {
      const { id, tables, primaryKey: columns = [] } = distribution;
      const was = sealed.find((key) => key.id === id);
      // A table that could not be read has a finding of its own.
      if (was && (!tables || JSON.stringify(was.columns) === JSON.stringify(columns))) return was;
      if (was && correction?.version === version.version) isCorrected = true;
      else if (was) reportChanged(dataset, version, distribution, was, run);
      return tables?.some(({ key }) => key) && !erasuresOf(run).within(columns) ? { id, columns } : [];
    });
  }
  return isCorrected;
}

function reportChanged(
  { id, imported }: Dataset,
  { version }: Version,
  { file, place, primaryKey }: Distribution,
  { columns }: RowKeyRecord,
  run: Run,
): void {
  const named = (key: string[]): string => key.map((column) => `"${column}"`).join(' + ');
  const now = primaryKey?.length
    ? `With the key ${named(primaryKey)}, links to them would lead to other rows or to none.`
    : 'Without a key, links to them would break.';
  run.findings.add({
    code: 'released-key-changed',
    severity: imported ? 'warning' : 'error',
    place,
    dataset: id,
    cause: `The rows of "${file?.name}" were released in version "${version}" under the key ${named(columns)}. ${now}`,
    fix: imported
      ? 'Put the key back, or give the record a new version. Otherwise the ledger takes the change.'
      : `Give this version's file "primaryKey: ${JSON.stringify(columns).replaceAll('"', "'")}" again; a new version may have another. Or run "datafolio amend ${id}@${version} --reason '…'", which says so on the version's page.`,
  });
}
