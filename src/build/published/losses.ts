// Finds what was published and is no longer in the ledger, before it is sealed afresh.

import type { Forgetting } from '../../ledger/forgotten.ts';
import { FORMAT } from '../../ledger/format.ts';
import type { StoredRecord } from '../../ledger/read.ts';
import { releaseOf } from '../../ledger/record.ts';
import { CURRENT, type Dataset, isRelease } from '../../model/dataset.ts';
import type { Plan } from '../plan.ts';
import { digestOfFiles, type Evidence, type PublishedRecord } from './evidence.ts';

export interface Loss {
  evidence: Evidence;
  /** What the dataset is called now. */
  id: string;
  /** Absent where the whole record is gone. */
  versions?: string[];
  what: string;
  isError: boolean;
}

/** What the ledger and the source have today under a published id. */
interface Present {
  stored?: StoredRecord;
  dataset?: Dataset;
}

/** The worst loss of each dataset, errors first. */
export function findLosses(all: Evidence[], plan: Plan, forgotten: Forgetting[]): Loss[] {
  if (all.length === 0) return [];
  const present = presentById(plan);
  const forgottenById = Map.groupBy(forgotten, ({ id }) => id.toLowerCase());
  const losses = new Map<string, Loss>();
  for (const evidence of all) {
    const key = evidence.record.id.toLowerCase();
    const now = present.get(key) ?? {};
    const ids = [key, ...(now.stored ? [now.stored.record.id, ...(now.stored.record.former ?? [])] : [])];
    const loss = lossOf(
      evidence,
      now,
      ids.flatMap((id) => forgottenById.get(id.toLowerCase()) ?? []),
    );
    if (loss && (!losses.has(loss.id) || (loss.isError && !losses.get(loss.id)?.isError))) losses.set(loss.id, loss);
  }
  return [...losses.values()].sort((a, b) => Number(b.isError) - Number(a.isError));
}

function presentById({ catalog, ledger }: Plan): Map<string, Present> {
  const present = new Map<string, Present>();
  const datasets = new Map(Array.from(ledger.records, ([dataset, record]) => [record, dataset]));
  const stored = ledger.stored.map((one) => ({ stored: one, dataset: datasets.get(one.record) }));
  // From the weakest claim to the strongest.
  for (const dataset of catalog.datasets)
    for (const { id } of [...(dataset.aliases ?? []), dataset]) present.set(id.toLowerCase(), { dataset });
  for (const one of stored) {
    const aliases = (one.dataset?.aliases ?? []).map(({ id }) => id);
    for (const id of [...aliases, ...(one.stored.record.former ?? [])]) present.set(id.toLowerCase(), one);
  }
  for (const one of stored) present.set(one.stored.record.id.toLowerCase(), one);
  return present;
}

function lossOf(evidence: Evidence, { stored, dataset }: Present, forgotten: Forgetting[]): Loss | undefined {
  const { record, isOld } = evidence;
  const isForgotten = (version: string): boolean =>
    forgotten.some((one) => (one.version ?? version) === version && !evidence.knew(one.token));
  const id = stored?.record.id ?? record.id;
  if (record.releases.length === 0)
    return stored || isForgotten(CURRENT) ? undefined : { evidence, id, what: 'has no record', isError: !isOld };

  const missing: PublishedRecord['releases'] = [];
  const altered: PublishedRecord['releases'] = [];
  for (const release of record.releases) {
    const now = stored && releaseOf(stored.record, release);
    if (!now) missing.push(release);
    else if (isOld && stored.format === FORMAT) continue;
    else {
      const lead = (release.amendments ?? 0) - now.amendments.length;
      const differs =
        release.files !== undefined && release.files !== digestOfFiles(now.files.map(({ sha256 }) => sha256));
      // A site shows no file that an import has lost.
      if (lead > 0 || (lead === 0 && differs && (evidence.git || !dataset?.imported))) altered.push(release);
    }
  }
  const lost = [...missing, ...altered].filter(({ version }) => !isForgotten(version));
  if (lost.length === 0) return undefined;

  // What the first release forgot or sealed afresh is done. Only what is about to be sealed can still be stopped.
  const isAboutToBeSealed = ({ version, files }: (typeof lost)[number]): boolean => {
    const listed = dataset?.versions.find((one) => one.version === version && isRelease(one) && !one.sealed);
    const checksums = listed?.distributions.flatMap(({ file }) => file?.sha256 ?? []);
    return (
      checksums !== undefined &&
      (evidence.git !== undefined || (files !== undefined && files !== digestOfFiles(checksums)))
    );
  };
  const names = lost.map(({ version }) => `"${version}"`).join(', ');
  const subject = `version${lost.length > 1 ? 's' : ''} ${names}`;
  return {
    evidence,
    id,
    versions: stored && lost.map(({ version }) => version),
    what: lost.some((one) => missing.includes(one)) ? `lacks ${subject}` : `has another state of ${subject}`,
    isError: !isOld || lost.some(isAboutToBeSealed),
  };
}
