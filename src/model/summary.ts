import type { Dataset, Distribution, Version } from './dataset.ts';
import type { Document } from './document.ts';
import type { Table } from './table.ts';

/**
 * What stays in memory of a finished dataset: its metadata and practices. It still tells which documents,
 * tables, changes and paragraphs there are, but each of those is emptied.
 */
export function summaryOf(dataset: Dataset): Dataset {
  const { paragraphs, docs, versions } = dataset;
  return {
    ...dataset,
    paragraphs: paragraphs && new Map(),
    docs: docs?.map(documentSummary),
    versions: versions.map(versionSummary),
  };
}

function versionSummary({ changes, archive, distributions, ...version }: Version): Version {
  return {
    ...version,
    changes: changes && { ...changes, metadata: [], distributions: [] },
    docs: version.docs?.map(documentSummary),
    distributions: distributions.map(distributionSummary),
  };
}

function distributionSummary({ tables, validation, document, ...distribution }: Distribution): Distribution {
  return (tables ?? document)
    ? { ...distribution, tables: tables?.map(tableSummary), document: document && documentSummary(document) }
    : distribution;
}

function tableSummary({ slug, rows, pages }: Table): Table {
  const lines = { location: '', offsets: [], firsts: [] };
  return {
    slug,
    rows,
    columns: [],
    preview: [],
    notes: [],
    pages: pages && { rows: lines, keys: pages.keys && lines },
  };
}

function documentSummary({ prints, links, ...document }: Document): Document {
  // A title may be a slice of the file's whole text, which would then stay in memory with it.
  return structuredClone({ ...document, blocks: [] });
}
