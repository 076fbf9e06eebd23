import type { Dataset, Distribution, Version } from './dataset.ts';
import type { Document } from './document.ts';

/** What stays in memory of a finished dataset: its metadata, its practices, and the titles and parts of its documents. */
export function summaryOf({ paragraphs, docs, versions, ...dataset }: Dataset): Dataset {
  return { ...dataset, ...(docs && { docs: docs.map(documentSummary) }), versions: versions.map(versionSummary) };
}

function versionSummary({ changes, archive, docs, distributions, ...version }: Version): Version {
  return { ...version, distributions: distributions.map(distributionSummary) };
}

function distributionSummary({ tables, validation, document, ...distribution }: Distribution): Distribution {
  return document ? { ...distribution, document: documentSummary(document) } : distribution;
}

function documentSummary({ prints, links, ...document }: Document): Document {
  // A title may be a slice of the file's whole text, which would then stay in memory with it.
  return structuredClone({ ...document, blocks: [] });
}
