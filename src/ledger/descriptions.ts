// The title, creators and coverage that a release keeps.

import type { Run } from '../input/run.ts';
import type { Dataset, Version } from '../model/dataset.ts';
import { statedDescription, VERSION_KEYS, type VersionDescription, type VersionKey } from '../model/editions.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import type { Text } from '../model/text.ts';
import type { Correction } from './corrections.ts';
import { type DatasetRecord, releaseOf } from './record.ts';

/** What a reader sees of each key. A later Datafolio may read more from the same metadata, and that is no change. */
const SEEN: Record<VersionKey | 'publisher', (description: VersionDescription) => unknown> = {
  title: ({ title }) => title,
  publisher: ({ publisher }) => publisher,
  creators: ({ creators }) => creators.map(({ name, iri, url, email }) => [name, iri, url, email]),
  spatial: ({ spatial }) => spatial.map(({ label, iri }) => iri ?? label),
  temporal: ({ temporal }) => temporal.map(({ start, end }) => [start?.typed, end?.typed]),
};

export interface Describing {
  /** The name of the dataset's publisher, else of the catalogue's. */
  publisher?: Text;
  /** The record as it was read. A release of format 1 takes the title that its pages last showed. */
  before?: DatasetRecord;
  correction?: Correction;
}

/** Gives each release its description, in the record and on the version. Returns the keys that `correction` changes. */
export function describeReleases(
  dataset: Dataset,
  record: DatasetRecord,
  { publisher, before, correction }: Describing,
  run: Run,
): string[] {
  let corrected: string[] = [];
  for (const version of dataset.versions) {
    const release = releaseOf(record, version);
    if (!release) continue;
    const today = JSON.parse(
      JSON.stringify({ ...statedDescription(dataset, version), publisher }),
    ) as VersionDescription;
    const sealed = before && releaseOf(before, version);
    let description = sealed?.description;
    if (!withdrawalOf(dataset, version)) {
      description ??= sealed ? lastShown(today, before, version) : today;
      const isCorrected = correction?.version === version.version;
      const kept = description;
      const keys = (
        isCorrected && correction.metadata ? [...VERSION_KEYS, 'publisher' as const] : statedKeys(version)
      ).filter((key) => JSON.stringify(SEEN[key](kept)) !== JSON.stringify(SEEN[key](today)));
      if (isCorrected) {
        description = { ...kept, ...Object.fromEntries(keys.map((key) => [key, today[key]])) };
        corrected = keys;
      } else if (keys.length > 0) reportChanged(dataset, version, keys, run);
    }
    if (description) version.released = release.description = description;
  }
  return corrected;
}

function lastShown(today: VersionDescription, before: DatasetRecord, version: Version): VersionDescription {
  return { ...today, title: version.title ?? before.title, ...(before.publisher && { publisher: before.publisher }) };
}

function statedKeys({ title, stated }: Version): VersionKey[] {
  return VERSION_KEYS.filter((key) => (key === 'title' ? title : stated?.[key]) !== undefined);
}

function reportChanged({ id, imported }: Dataset, { version, place }: Version, keys: string[], run: Run): void {
  run.findings.add({
    code: 'released-metadata-changed',
    severity: imported ? 'warning' : 'error',
    place,
    dataset: id,
    cause: `Version "${version}" states its ${keys.map((key) => `"${key}"`).join(' and ')} otherwise than it was released and cited with.`,
    fix: `Undo the change, or run "datafolio amend ${id}@${version} --reason '…'", which says so on the version's page.`,
  });
}
