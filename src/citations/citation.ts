import type { Catalog } from '../model/catalog.ts';
import { CURRENT, type Dataset, type Version } from '../model/dataset.ts';
import { datasetAt } from '../model/editions.ts';
import type { Text } from '../model/text.ts';

/** What a reference to a dataset, a version or a paragraph says. */
export interface Citation {
  /** For reference managers. */
  key: string;
  /** The dataset's title. */
  title: string;
  /** For a paragraph: its document and its place there, in words. */
  passage?: string;
  /** Names as the publisher wrote them: most are bodies, so none is split into given name and surname. */
  authors: string[];
  publisher?: string;
  version?: string;
  /** `2024`, `2024-06` or `2024-06-30`. */
  date?: string;
  doi?: string;
  handle?: string;
  url: string;
}

/** Cites a version at `url`, as it was released. A version's own DOI or Handle comes before its dataset's. */
export function citeVersion(
  catalog: Catalog,
  dataset: Dataset,
  version: Version,
  url: string,
  words: (text: Text | undefined) => string,
): Citation {
  const numbered = version.version === CURRENT ? undefined : version.version;
  const shown = datasetAt(dataset, version);
  const publisher = words(version.released?.publisher ?? (dataset.publisher ?? catalog.publisher)?.name) || undefined;
  const creators = shown.creators.map(({ name }) => words(name)).filter(Boolean);
  const { doi, handle } = (version.doi ?? version.handle) ? version : dataset;
  const stated = numbered ? version.issued : (version.issued ?? dataset.modified ?? dataset.issued);
  return {
    key: numbered ? `${dataset.id}-${version.slug}` : dataset.id,
    title: words(shown.title),
    authors: creators.length > 0 || !publisher ? creators : [publisher],
    publisher,
    version: numbered,
    date: (stated?.iso ?? version.recorded)?.slice(0, 10),
    doi,
    handle,
    url,
  };
}

/** The address of the DOI, else of the Handle. */
export function persistentLink({ doi, handle }: Pick<Citation, 'doi' | 'handle'>): string | undefined {
  const name = doi ?? handle;
  if (!name) return undefined;
  const path = encodeURI(name.toWellFormed()).replace(/[#?]/g, encodeURIComponent);
  return `${doi ? 'https://doi.org' : 'https://hdl.handle.net'}/${path}`;
}

/** A persistent identifier names the whole work, so a paragraph keeps its own address beside it. */
export function preferredLink(citation: Citation): string {
  return citation.passage ? citation.url : (persistentLink(citation) ?? citation.url);
}
