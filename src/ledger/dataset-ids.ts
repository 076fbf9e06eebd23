import { posix } from 'node:path';
import { splitDateSuffix } from '../addresses/periods.ts';
import { Segments } from '../addresses/segments.ts';
import { fingerprint } from '../documents/matching/words.ts';
import type { Run } from '../input/run.ts';
import { type Dataset, isRelease } from '../model/dataset.ts';
import { plainText, sortedNaturally } from '../model/text.ts';
import type { DatasetRecord } from './record.ts';

/** What a dataset and a record must agree on to be the same. Undefined where the rule does not apply. */
type Rule = [
  ofDataset: (dataset: Dataset) => string | undefined,
  ofRecord: (record: DatasetRecord) => string | undefined,
];

function byKey(...parts: ('title' | 'trace')[]): Rule {
  const join = (key: string | undefined, title: string, trace: () => string | undefined): string | undefined =>
    key === undefined ? undefined : [key, ...parts.map((part) => (part === 'title' ? title : trace()))].join('\n');
  return [
    (dataset) => join(dataset.importKey, plainText(dataset.title), () => traceOf(dataset)),
    (record) => join(record.key, plainText(record.title), () => record.trace),
  ];
}

const BY_NAME: Rule[] = [
  [folderOf, (record) => (record.key === undefined ? (record.folder ?? record.id) : undefined)],
  // Real catalogues repeat identifiers, so titles and addresses break ties, and then the order.
  byKey('title', 'trace'),
  byKey('title'),
  byKey('trace'),
  byKey(),
];

const BY_LIKENESS: Rule[] = [
  // A record without an identifier that has a new title.
  [(dataset) => (dataset.imported ? traceOf(dataset) : undefined), (record) => record.anonymous && record.trace],
  // A dataset that has moved from an imported catalogue to a `dataset.yaml`, or the other way.
  [(dataset) => `${dataset.imported} ${dataset.id}`, (record) => `${record.key === undefined} ${record.id}`],
];

function folderOf({ imported, folder, id }: Dataset): string | undefined {
  return imported ? undefined : folder ? posix.basename(folder).normalize('NFC') : id;
}

/** A fingerprint of what tells an imported record from a namesake. */
function traceOf({ versions, landingPage, description }: Dataset): string | undefined {
  const first = versions[0]?.distributions[0];
  const sign = first?.url ?? first?.path ?? first?.accessUrl ?? landingPage ?? plainText(description);
  return sign ? fingerprint(sign).key.toString(36) : undefined;
}

/** Finds each dataset's record, and gives it an id that no other dataset has or has had, even where case is ignored. */
export function settleDatasetIds(datasets: Dataset[], records: DatasetRecord[], run: Run): Map<Dataset, DatasetRecord> {
  const found = new Map<Dataset, DatasetRecord>();
  const free = new Map(sortedNaturally(records, ({ id }) => id).map((record) => [record.id, record]));
  const take = (dataset: Dataset, record: DatasetRecord | undefined): boolean =>
    record !== undefined && found.set(dataset, record) && free.delete(record.id);
  const apply = ([ofDataset, ofRecord]: Rule): void => {
    if (free.size === 0) return;
    const waiting = Map.groupBy([...free.values()].reverse(), ofRecord);
    waiting.delete(undefined);
    for (const dataset of datasets) if (!found.has(dataset)) take(dataset, waiting.get(ofDataset(dataset))?.pop());
  };
  BY_NAME.forEach(apply);
  const renamed = new Set(
    datasets.filter((dataset) => !found.has(dataset) && dataset.aliases?.some(({ id }) => take(dataset, free.get(id)))),
  );
  BY_LIKENESS.forEach(apply);

  const vacated = new Set(Array.from(renamed, (dataset) => found.get(dataset)));
  const ids = new Segments(records.filter((record) => !vacated.has(record)).map(({ id }) => id));
  const unsettled = datasets.filter((dataset) => !found.has(dataset) || renamed.has(dataset));
  for (const [dataset, { id }] of found) if (!renamed.has(dataset)) dataset.id = id;
  for (const dataset of unsettled.filter(({ imported }) => !imported)) claimOwnId(dataset, ids, run);
  for (const { id } of datasets.flatMap(({ aliases = [] }) => aliases)) if (!ids.has(id)) ids.claim(id);
  for (const id of records.flatMap(({ former = [] }) => former)) if (!ids.has(id)) ids.claim(id);
  for (const dataset of unsettled.filter(({ imported }) => imported)) dataset.id = ids.claim(dataset.id);
  reportShadows(datasets, new Set(unsettled), run);
  return found;
}

function claimOwnId(dataset: Dataset, ids: Segments, run: Run): void {
  const wanted = dataset.id;
  dataset.id = ids.claim(wanted);
  if (dataset.id === wanted || run.quickLook) return;
  run.findings.add({
    code: 'dataset-id-taken',
    severity: 'warning',
    place: dataset.place,
    dataset: dataset.id,
    cause: `Another dataset has the id "${wanted}", or one that differs only in case, so this one gets "${dataset.id}".`,
    fix: 'To choose its address yourself, rename its folder before you publish.',
  });
}

/** `/datasets/<id>-<date>/` is a date locator, unless a dataset has that very id. */
function reportShadows(datasets: Dataset[], newcomers: Set<Dataset>, run: Run): void {
  const byId = new Map(datasets.map((dataset) => [dataset.id, dataset]));
  for (const dataset of datasets) {
    const shadowed = byId.get(splitDateSuffix(dataset.id)?.id ?? '');
    if (!shadowed || !(newcomers.has(dataset) || newcomers.has(shadowed))) continue;
    if (shadowed.imported && !shadowed.versions.some(isRelease)) continue;
    run.findings.add({
      code: 'id-shadows-date',
      severity: newcomers.has(dataset) && !dataset.imported ? 'error' : 'warning',
      place: dataset.place,
      dataset: dataset.id,
      cause: `The id "${dataset.id}" is also the address of "${shadowed.id}" at that date.`,
      fix: `Give it an id that does not end in a date, or make it a version of "${shadowed.id}".`,
    });
  }
}

/** Notes in a record what its dataset is known by now, and what its tombstone would say. */
export function describeDataset(record: DatasetRecord, dataset: Dataset): void {
  const folder = folderOf(dataset);
  const ids = new Set([record.id, ...(record.former ?? []), ...(dataset.aliases ?? []).map(({ id }) => id)]);
  record.former = [...ids].filter((id) => id.toLowerCase() !== dataset.id.toLowerCase());
  record.id = dataset.id;
  record.folder = folder === dataset.id ? undefined : folder;
  record.key = dataset.imported ? (dataset.importKey ?? dataset.id) : undefined;
  record.anonymous = (dataset.imported && !dataset.identifier) || undefined;
  // Where there is an identifier the trace only breaks ties, so a new download address need not change the ledger.
  record.trace = dataset.imported ? ((record.anonymous ? undefined : record.trace) ?? traceOf(dataset)) : undefined;
  record.title = dataset.title;
  record.publisher = dataset.publisher?.name;
}
