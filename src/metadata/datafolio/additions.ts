import { posix } from 'node:path';
import type { Run } from '../../input/run.ts';
import { CURRENT, type Dataset, type Distribution, type Version } from '../../model/dataset.ts';
import { blankDataset } from '../../model/blank.ts';
import type { StatedDataset } from './dataset.ts';

/**
 * The datasets of our own files, then the imported ones. A file adds to the imported record that
 * has its identifier; else to the only one in its folder; else, if it lists no files, to the one
 * that has its folder's name.
 */
export function combineDatasets(stated: StatedDataset[], imported: Dataset[], run: Run): Dataset[] {
  const byIdentifier = Map.groupBy(imported, ({ identifier, iri }) => identifier ?? iri);
  const byFolder = Map.groupBy(imported, ({ place }) => posix.dirname(place.file));
  const byId = Map.groupBy(imported, ({ id }) => id.toLowerCase());
  const remaining = new Set(imported);
  const own = stated.flatMap((file) => {
    const candidates = [
      file.identifier ? byIdentifier.get(file.identifier)?.slice(0, 1) : undefined,
      byFolder.get(file.folder ?? ''),
      file.title && listsFiles(file) ? undefined : byId.get(file.id.toLowerCase()),
    ];
    const record = candidates.find((records) => records?.length === 1)?.[0];
    if (record && remaining.delete(record)) return [addTo(record, file)];
    if (file.title) return [{ ...blankDataset(file.id, file.title, file.place, false), ...file }];
    run.findings.add({
      code: 'missing-key',
      severity: 'error',
      place: file.place,
      cause: `"title" is required here${file.identifier ? `, as no imported record has the identifier "${file.identifier}"` : ''}.`,
      fix: 'Add a line such as "title: …".',
    });
    return [];
  });
  return [...own, ...remaining];
}

function listsFiles({ versions }: StatedDataset): boolean {
  return versions.some(({ distributions }) => distributions.length > 0);
}

/** Each key replaces the record's, but for `more` and the files, which add to them. */
function addTo(record: Dataset, { versions, more = [], ...keys }: StatedDataset): Dataset {
  const [first] = versions;
  const latest = record.versions.at(-1);
  const unversioned = versions.length === 1 && first?.version === CURRENT;
  return {
    ...record,
    ...keys,
    more: [...(record.more ?? []), ...more],
    versions:
      unversioned && latest
        ? record.versions.with(-1, { ...latest, distributions: addFiles(latest, first) })
        : addVersions(record.versions, versions),
  };
}

/** The record's unversioned files go to the newest listed version, if that lists none. */
function addVersions(imported: Version[], stated: Version[]): Version[] {
  const unclaimed = new Map(imported.map((version) => [version.version, version]));
  const merged = stated.map((version) => {
    const takesCurrent = version === stated.at(-1) && version.distributions.length === 0;
    const twin = unclaimed.get(version.version) ?? (takesCurrent ? unclaimed.get(CURRENT) : undefined);
    if (!twin) return version;
    unclaimed.delete(twin.version);
    return { ...twin, ...version, distributions: addFiles(twin, version) };
  });
  const current = unclaimed.get(CURRENT);
  unclaimed.delete(CURRENT);
  const listed = new Set(merged.flatMap(({ distributions }) => distributions.map(addressOf)));
  const rest = current?.distributions.some((file) => !listed.has(addressOf(file))) ? [current] : [];
  return [...unclaimed.values(), ...merged, ...rest];
}

/** A listed file that the record already has adds its keys to it. */
function addFiles(imported: Version, stated: Version): Distribution[] {
  const files = [...imported.distributions];
  for (const file of stated.distributions) {
    const index = files.findIndex((other) => addressOf(other) === addressOf(file));
    const { id, idStated, ...keys } = file;
    const given = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));
    if (files[index]) files[index] = { ...files[index], ...given, ...(idStated && { id, idStated }) };
    else files.push(file);
  }
  return files;
}

function addressOf({ path, url, accessUrl }: Distribution): string | undefined {
  return path ?? url ?? accessUrl;
}
