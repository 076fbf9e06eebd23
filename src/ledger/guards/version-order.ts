// The last version in the list is "latest" and has the first claim on a date, so the order is part of what links mean.

import { endOfPeriod } from '../../addresses/periods.ts';
import type { Run } from '../../input/run.ts';
import { CURRENT, type Dataset, isRelease, type Version } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import { compareNaturally } from '../../model/text.ts';
import { type DatasetRecord, releaseOf } from '../record.ts';

interface Disorder {
  /** As they are listed. */
  pair: [Version, Version];
  why: string;
  isDoubtful?: boolean;
}

/** Names whose numbers tell their order: `2`, `v1.10`, `2024-06`, `2024-Q3`, but not `31.12.2024`. */
const NUMBERED = /^v?(?:(\d{4}(?:[.-]?[qhw]?\d+)*)|(\d{1,3}(?:\.\d{1,3})*))$/i;

/** Gives releases the date and place that the source no longer tells, as when a tag is deleted or made again. */
export function restoreOrder(dataset: Dataset, record: DatasetRecord): void {
  const { versions } = dataset;
  const sealed = record.releases.flatMap((release) => {
    const version = versions.find((one) => one.version === release.version && one.sealed);
    if (version && release.issued && withdrawalOf(dataset, version))
      version.issued ??= { typed: release.issued, iso: release.issued };
    return version ?? [];
  });
  if (!dataset.gitTags) return;
  for (const [index, version] of sealed.entries()) {
    const before = sealed[index - 1];
    if (version.ref || !before || versions.indexOf(version) > versions.indexOf(before)) continue;
    versions.splice(versions.indexOf(version), 1);
    versions.splice(versions.indexOf(before) + 1, 0, version);
  }
  // With no tag left, `current` stood in for the versions.
  const listed = sealed.length > 0 ? versions.filter(({ version }) => version !== CURRENT) : versions;
  dataset.versions = listed.map((version) => (version.sealed && sealed.shift()) || version);
}

/** Whether the versions are in order. */
export function checkOrder(dataset: Dataset, record: DatasetRecord, run: Run): boolean {
  if (dataset.versions.length < 2) return true;
  const positionOf = ({ version }: Version): number => record.releases.findIndex((one) => one.version === version);
  const isAsSealed = (version: Version): boolean =>
    version.sealed === true && releaseOf(record, version)?.issued === version.issued?.iso;
  const isInLedger = ({ pair: [a, b] }: Disorder): boolean =>
    isAsSealed(a) && isAsSealed(b) && positionOf(a) < positionOf(b);
  const all = [...disordersOf(dataset, positionOf)];
  const fresh = all.find((disorder) => !disorder.isDoubtful && !isInLedger(disorder));
  const { pair, why } = fresh ?? all[0] ?? {};
  if (!pair) return true;
  const [first, second] = pair;
  const isListed = !dataset.imported && !dataset.gitTags;
  run.findings.add({
    code: 'version-order',
    severity: fresh && isListed && !run.quickLook ? 'error' : 'warning',
    place: second.place,
    dataset: dataset.id,
    cause: `Version "${second.version}" comes after "${first.version}", but ${why}. It would take that version's place in links to the latest version and links by date.`,
    fix: isListed
      ? `List the versions oldest first, with "${second.version}" before "${first.version}". If it really is the newer, give both an "issued" that says so, with a time if the day is the same.`
      : 'Correct the dates of the two versions.',
  });
  return false;
}

function* disordersOf({ versions, gitTags }: Dataset, positionOf: (version: Version) => number): Generator<Disorder> {
  let [previous, dated, sealed]: (Version | undefined)[] = [];
  for (const version of versions.filter(isRelease)) {
    const issued = version.issued?.iso;
    const before = dated?.issued?.iso;
    if (dated && before && issued && Date.parse(issued) < Date.parse(before.slice(0, 10))) {
      const why = `its date, ${issued}, ${endOf(issued) > Date.parse(before) ? 'starts' : 'is'} before ${before}`;
      yield { pair: [dated, version], why, isDoubtful: endOf(issued) > Date.parse(before) };
    } else if (dated && before && issued && endOf(issued) <= Date.parse(before))
      yield { pair: [dated, version], why: `its time, ${issued}, is before ${before}` };
    else if (issued) dated = version;

    if (previous && !gitTags && !isDatedLater(previous, version)) {
      const step = compareNumbers(previous, version);
      const { recorded } = previous;
      if (step > 0) yield { pair: [previous, version], why: 'its number is lower' };
      else if (
        step === 0 &&
        !version.sealed &&
        issued &&
        !previous.issued &&
        recorded &&
        endOf(issued) <= Date.parse(recorded)
      )
        yield {
          pair: [previous, version],
          why: `its date, ${issued}, is before ${recorded}, when that one was released`,
        };
    }
    previous = version;

    if (!version.sealed) continue;
    if (
      sealed &&
      positionOf(sealed) > positionOf(version) &&
      !isDatedLater(sealed, version) &&
      compareNumbers(sealed, version) >= 0
    )
      yield { pair: [sealed, version], why: 'it was released before it' };
    sealed = version;
  }
}

function endOf(iso: string): number {
  return endOfPeriod(iso) ?? Date.parse(iso) + 1;
}

function isDatedLater({ issued: before }: Version, { issued }: Version): boolean {
  return Date.parse(issued?.iso ?? '') > Date.parse(before?.iso ?? '');
}

/** 0 where the names do not tell, as when one is a year and the other is not. */
function compareNumbers(a: Version, b: Version): number {
  const [, dateA, numberA] = NUMBERED.exec(a.version) ?? [];
  const [, dateB, numberB] = NUMBERED.exec(b.version) ?? [];
  if (numberA && numberB) return compareNaturally(numberA, numberB);
  const shape = (name: string): string => name.replace(/(?<=\D)\d+/g, '0').replace(/\d/g, '0');
  return dateA && dateB && shape(dateA) === shape(dateB) ? compareNaturally(dateA, dateB) : 0;
}
