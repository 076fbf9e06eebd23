import { type Dataset, latestVersion, type Version } from './dataset.ts';
import type { Block, Document } from './document.ts';
import { withdrawalOf } from './lifecycle.ts';
import type { DatasetMetadata } from './metadata.ts';
import type { Text } from './text.ts';

/** The keys of a dataset that each release keeps as they were, and that a version may state itself. */
export const VERSION_KEYS = ['title', 'creators', 'spatial', 'temporal'] as const;

export type VersionKey = (typeof VERSION_KEYS)[number];

export interface VersionDescription extends Pick<DatasetMetadata, VersionKey> {
  /** The name of the publisher, for its citation. */
  publisher?: Text;
}

/** What belongs to one version. Read it through `datasetAt`. */
export interface VersionOwn {
  /** What its metadata states beside `title`. */
  stated?: Partial<Pick<DatasetMetadata, Exclude<VersionKey, 'title'>>>;
  /** For a release: as the ledger has it. */
  released?: VersionDescription;
  /** The prose docs that a release was released with. A withdrawn version has none. */
  docs?: Document[];
}

/** The title, creators and coverage that the metadata gives a version today. */
export function statedDescription(dataset: Dataset, version: Version): VersionDescription {
  const { creators, spatial, temporal } = { ...dataset, ...version.stated };
  return { title: version.title ?? dataset.title, creators, spatial, temporal };
}

/** The dataset as a version shows it at its own addresses. Other addresses show the dataset itself. */
export function datasetAt(dataset: Dataset, version: Version): Dataset {
  const present = dataset.present ?? dataset;
  if (!version.released && !version.stated && !version.title && !version.docs) return present;
  const { title, creators, spatial, temporal } = version.released ?? statedDescription(present, version);
  return { ...present, present, title, creators, spatial, temporal, docs: docsOf(present, version) };
}

/** The prose docs at a version's own addresses. */
export function docsOf(dataset: Dataset, version: Version): Document[] {
  return version.docs ?? (dataset.present ?? dataset).docs ?? [];
}

/** A document as one version has it. */
export interface Edition {
  document: Document;
  version: Version;
}

/** The documents among a version's files, without the dataset's prose docs. */
export function documentsOf(version: Version): Document[] {
  return version.distributions.flatMap(({ document }) => document ?? []);
}

/** The documents of every version, and the prose docs. */
export function allDocuments({ versions, docs = [] }: Dataset): Document[] {
  return [...versions.flatMap((version) => [...documentsOf(version), ...(version.docs ?? [])]), ...docs];
}

/**
 * What each document's own address shows: the latest version's text, or for a document that it
 * lacks, that of the last release to have it, else of a draft.
 */
export function latestEditions(dataset: Dataset): Edition[] {
  const latest = latestVersion(dataset);
  const { versions, docs = [] } = dataset;
  const editions = new Map<string, Edition>();
  for (const version of [...versions.filter(({ draft }) => draft), ...versions.filter(({ draft }) => !draft), latest])
    for (const document of documentsOf(version)) editions.set(document.id, { document, version });
  for (const document of docs) editions.set(document.id, { document, version: latest });
  return [...editions.values()];
}

export function versionBefore({ versions }: Dataset, version: Version): Version | undefined {
  return versions[versions.indexOf(version) - 1];
}

/** Whether the site has a mapping from the paragraphs of the version before to those of this one. */
export function hasMapping(dataset: Dataset, version: Version): boolean {
  const before = dataset.paragraphs && versionBefore(dataset, version);
  if (!before || withdrawalOf(dataset, before) || withdrawalOf(dataset, version)) return false;
  return documentsOf(before).length + documentsOf(version).length > 0;
}

/** Whether two editions of a document read the same. */
export function hasSameText(a: Document, b: Document): boolean {
  const isSame = ({ label, heading, text, html }: Block, index: number): boolean => {
    const other = b.blocks[index];
    return other?.text === text && other.html === html && other.heading === heading && other.label === label;
  };
  const attachments = ({ links }: Document): string =>
    Array.from(links?.values() ?? [], (target) => (target.kind === 'attachment' ? target.name : '')).join('');
  const isAlike = a.title === b.title && attachments(a) === attachments(b) && a.blocks.length === b.blocks.length;
  return isAlike && a.blocks.every(isSame);
}
