import { type Dataset, latestVersion, type Version } from './dataset.ts';
import type { Document } from './document.ts';
import { withdrawalOf } from './lifecycle.ts';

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
  return [...versions.flatMap(documentsOf), ...docs];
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
