import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, type Distribution, type LocalFile, localFiles } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';

/** All that is kept of a withdrawn file. Whatever a later reader adds to the model is left out by default. */
const METADATA_KEYS = [
  'id',
  'idStated',
  'place',
  'title',
  'description',
  'mediaType',
  'format',
  'license',
  'statedSchema',
  'schemaBase',
  'schema',
] as const satisfies (keyof Distribution)[];

/** The source paths that each dataset has withdrawn and that no version or dataset still publishes. */
export function planWithdrawals(catalog: Catalog, docs: Map<Dataset, string[]>, run: Run): Map<Dataset, string[]> {
  const affected = catalog.datasets.filter(hasWithdrawal);
  if (affected.length === 0) return new Map();
  const { withdrawn = [], published = [] } = Object.groupBy(localFiles(catalog.datasets), ({ dataset, version }) =>
    withdrawalOf(dataset, version) ? 'withdrawn' : 'published',
  );
  const kept = new Set(published.map(({ file }) => file.path));
  const pathsOf = (dataset: Dataset): string[] =>
    Array.from(localFiles([dataset]), ({ file }) => file.path)
      .concat(withdrawalOf(dataset) ? (docs.get(dataset) ?? []) : [])
      .filter((path) => !kept.has(path));
  const unpublished = new Map(affected.map((dataset) => [dataset, pathsOf(dataset)]));
  hideFindings(run, new Set([...unpublished.values()].flat()), new Set(affected.map(({ id }) => id)));
  reportCopies(run, withdrawn, published);
  return unpublished;
}

/** Takes the content of withdrawn and restricted data out of a dataset, so that no page or export can show it. */
export function applyWithdrawals(dataset: Dataset, unpublished: string[], run: Run): void {
  if (!hasWithdrawal(dataset)) return;
  for (const version of dataset.versions) {
    if (!withdrawalOf(dataset, version)) continue;
    version.distributions = version.distributions.map(metadataOf);
    version.docs = [];
  }
  if (withdrawalOf(dataset)) delete dataset.docs;
  dropLabels(dataset);
  fallBackToPublished(dataset);
  hideFindings(run, new Set(unpublished), new Set([dataset.id]));
}

export function hasWithdrawal(dataset: Dataset): boolean {
  return dataset.versions.some((version) => withdrawalOf(dataset, version));
}

export function metadataOf(distribution: Distribution): Distribution {
  const kept = METADATA_KEYS.filter((key) => distribution[key] !== undefined).map((key) => [key, distribution[key]]);
  return Object.fromEntries(kept) as Distribution;
}

/** The ledger has dropped the words. A paragraph that is still published does not tell where a withdrawn version had it. */
function dropLabels(dataset: Dataset): void {
  const gone = new Set(dataset.versions.filter((version) => withdrawalOf(dataset, version)).map((v) => v.version));
  for (const paragraph of dataset.paragraphs?.values() ?? [])
    for (const entry of paragraph.versions) if (gone.has(entry.version)) entry.labels = [];
}

/** Where the newest releases are withdrawn, a paragraph stands as the last published one has it: neither reworded nor removed. */
function fallBackToPublished(dataset: Dataset): void {
  const published = dataset.versions.filter((version) => !version.draft && !withdrawalOf(dataset, version));
  const names = new Set(published.map(({ version }) => version));
  for (const paragraph of dataset.paragraphs?.values() ?? []) {
    const use = paragraph.versions.findLast(({ version }) => names.has(version));
    if (!use) continue;
    paragraph.latest = use.wording;
    paragraph.document = use.document;
    const next = published[published.findIndex(({ version }) => version === use.version) + 1];
    paragraph.removed = next && (paragraph.removed ?? { version: next.version });
  }
}

/** Faults in data that is not published stop nothing, and the dataset's other findings may quote that data. */
function hideFindings({ findings }: Run, paths: Set<string>, datasets: Set<string>): void {
  findings.revise((finding) => {
    if (paths.has(finding.place.file)) return undefined;
    return datasets.has(finding.dataset ?? '') ? { ...finding, confidential: true } : finding;
  });
}

function reportCopies(run: Run, withdrawn: LocalFile[], published: LocalFile[]): void {
  const byChecksum = new Map(published.map((local) => [local.file.sha256, local]));
  for (const { dataset, distribution, file } of withdrawn) {
    const copy = byChecksum.get(file.sha256);
    if (!copy) continue;
    run.findings.add({
      code: 'withdrawn-copy',
      severity: 'note',
      place: distribution.place,
      dataset: dataset.id,
      confidential: true,
      cause: `"${file.name}" is withdrawn here, but ${copy.dataset.id}@${copy.version.version} publishes the same bytes.`,
      fix: 'If this file is why the data was withdrawn, withdraw that version too.',
    });
  }
}
