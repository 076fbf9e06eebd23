import type { Run } from '../../input/run.ts';
import { type Dataset, isRelease } from '../../model/dataset.ts';
import { type DatasetRecord, releaseOf } from '../record.ts';

/**
 * Warns of a date that the ledger does not have yet, if it takes days from a release that the ledger has. A version
 * at the end of the list always does so, and that is what a reader who asks by date expects.
 */
export function checkDateLinks({ id, versions }: Dataset, record: DatasetRecord, run: Run): void {
  const lastSealed = versions.findLastIndex(({ sealed }) => sealed);
  for (const [position, version] of versions.slice(0, lastSealed + 1).entries()) {
    const issued = version.issued?.iso;
    if (!issued || !isRelease(version) || releaseOf(record, version)?.issued) continue;
    const held = record.releases.findLast((one) => Date.parse(one.issued ?? one.recorded) <= Date.parse(issued));
    if (!versions.slice(0, position).some((earlier) => earlier.version === held?.version)) continue;
    run.findings.add({
      code: 'date-links-moved',
      severity: 'warning',
      place: version.place,
      dataset: id,
      cause: `Links by a date from ${issued} on have led to version "${held?.version}", and will now lead to version "${version.version}" until the next one.`,
      fix: `If "${version.version}" was in force from that date, there is nothing to do, and the next build records it. Otherwise correct its "issued".`,
    });
  }
}
