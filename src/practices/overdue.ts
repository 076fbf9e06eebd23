import { endOfPeriod } from '../addresses/periods.ts';
import { type Dataset, lastUpdated, latestVersion } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';

export const DAY = 86_400_000;

const UNITS: Record<string, number> = {
  Y: 366 * DAY,
  M: 31 * DAY,
  W: 7 * DAY,
  D: DAY,
  TH: 3_600_000,
  TM: 60_000,
  TS: 1000,
};

/** An update is late only after a tenth of its period, and at least a day. */
const GRACE = 0.1;

/** The most milliseconds that lie between two updates, for a regular frequency. */
export function updatePeriod({ frequency }: Dataset): number | undefined {
  const duration = frequency?.duration;
  if (!duration) return undefined;
  let total = 0;
  for (const { 1: amount, 2: unit, index } of duration.matchAll(/([\d.]+)([YMWDHS])/g))
    total += Number(amount) * (UNITS[`${duration.slice(0, index).includes('T') ? 'T' : ''}${unit}`] ?? 0);
  return total || undefined;
}

/** Notes that an update of a dataset with published data is late. */
export function markOverdue(dataset: Dataset, now: Date): void {
  const version = latestVersion(dataset);
  const overdue = version.distributions.length > 0 && !withdrawalOf(dataset, version) && overdueSince(dataset, now);
  if (overdue) dataset.overdueSince = overdue;
}

/** The day by which an update was due, where it is late. */
export function overdueSince(dataset: Dataset, now: Date): string | undefined {
  const period = updatePeriod(dataset);
  const updated = period && endOfPeriod(lastUpdated(dataset)?.iso?.slice(0, 10) ?? '');
  if (!period || !updated) return undefined;
  const due = updated - 1 + period;
  return now.getTime() > due + Math.max(DAY, period * GRACE) ? new Date(due).toISOString().slice(0, 10) : undefined;
}
