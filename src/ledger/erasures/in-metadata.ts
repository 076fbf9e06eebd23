// Takes erased words out of metadata: the head of a record, and a dataset as its source describes it.

import type { Run } from '../../input/run.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { Place } from '../../model/finding.ts';
import type { Withdrawal } from '../../model/lifecycle.ts';
import { untagged } from '../../model/text.ts';
import type { DatasetRecord } from '../record.ts';
import { type Erasures, erasuresOf } from './erasures.ts';
import { NO_WORDS } from './in-text.ts';

/** These say what a record is and how its files are read, so it cannot do without them. */
const STRUCTURE = new Set(
  `id place path file folder versions distributions sharedDistributions version slug ref importKey aliases
  gitTags reading statedSchema schemaBase mediaType dialect primaryKey splitBy`.split(/\s+/),
);

/** Changes `record`, and gives the keys that held erased words. A list loses only the items that hold them. */
function eraseKeys(given: object, erasures: Erasures): string[] {
  const record = given as Record<string, unknown>;
  return Object.keys(record).filter((key) => {
    const value = record[key];
    const erasure = STRUCTURE.has(key) ? undefined : erasures.within(value);
    if (!erasure) return false;
    if (Array.isArray(value)) record[key] = value.filter((item) => !erasures.within(item));
    else if (key === 'title' || key === 'name') record[key] = typeof value === 'string' ? NO_WORDS : untagged(NO_WORDS);
    else if (key === 'reason') record[key] = untagged(erasure.reason);
    else if (NESTED.has(key)) eraseKeys((record[key] = { ...(value as Withdrawal) }), erasures);
    else record[key] = undefined;
    return true;
  });
}

/** Without these, a dataset would be published, or be credited or licensed as its catalogue is. */
const NESTED = new Set(['withdrawn', 'restricted', 'publisher', 'license', 'stated', 'publishedFeedback']);

/** Changes the head of a record, and gives the number of values that it changed. */
export function eraseInHead(record: DatasetRecord, erasures: Erasures): number {
  if (erasures.isEmpty) return 0;
  let count = 0;
  const name = (before: string): string => {
    const after = erasures.name(before);
    if (after !== before) count++;
    return after;
  };
  const eraseNames = (holder: Pick<DatasetRecord, 'title' | 'publisher'>): string[] => {
    const keys = (['title', 'publisher'] as const).filter((key) => erasures.within(holder[key]));
    for (const key of keys) holder[key] = untagged(NO_WORDS);
    return keys;
  };
  count += eraseNames(record).length;
  record.goneDocuments &&= record.goneDocuments.map(({ id, to }) => ({ id: name(id), to: to && name(to) }));
  for (const release of record.releases) {
    for (const file of release.files) Object.assign(file, { id: name(file.id), name: name(file.name) });
    const { remoteFiles = [] } = release;
    if (erasures.within(remoteFiles)) {
      count++;
      release.remoteFiles = remoteFiles.flatMap((file) =>
        erasures.in(file.url) ? [] : { ...file, id: name(file.id) },
      );
    }
    if (erasures.within(release.rowKeys)) {
      count++;
      release.rowKeys = release.rowKeys?.flatMap(({ id, columns }) =>
        erasures.within(columns) ? [] : { id: name(id), columns },
      );
    }
    for (const amendment of release.amendments) {
      amendment.files &&= amendment.files.map(name);
      const erasure = erasures.in(amendment.reason);
      if (erasure) count++;
      amendment.reason = erasure?.reason ?? amendment.reason;
    }
    const { description } = release;
    const erasure = erasures.within(description);
    if (!description || !erasure) continue;
    const keys = [...eraseNames(description), ...eraseKeys(description, erasures)];
    release.amendments.push({ ...erasure, keys });
    count += keys.length;
  }
  return count;
}

function nameOf(key: string): string {
  return key === 'publishedFeedback' ? "an entry of the dataset's feedback.yaml" : `"${key}"`;
}

/** For the plan, before the ledger is opened: a file whose name holds erased words gets the name that the ledger has for it. */
export function eraseInMetadata(datasets: Dataset[], run: Run): void {
  const erasures = erasuresOf(run);
  if (erasures.isEmpty) return;
  for (const dataset of datasets) {
    const report = (keys: string[], place: Place): void => {
      if (keys.length === 0) return;
      run.findings.add({
        code: 'erased-words-in-source',
        severity: 'warning',
        place,
        dataset: dataset.id,
        cause: `Erased words are in ${keys.map(nameOf).join(' and ')}, so that is left out of the site.`,
        fix: 'Write it without them.',
      });
    };
    report(eraseKeys(dataset, erasures), dataset.place);
    for (const version of dataset.versions) {
      report(eraseKeys(version, erasures), version.place);
      for (const distribution of version.distributions) {
        report(eraseKeys(distribution, erasures), distribution.place);
        const { id, file, aliases } = distribution;
        distribution.id = erasures.name(id);
        if (file) file.name = erasures.name(file.name);
        if (aliases) distribution.aliases = aliases.map((alias) => ({ ...alias, name: erasures.name(alias.name) }));
      }
    }
  }
}
