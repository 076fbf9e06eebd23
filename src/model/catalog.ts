import type { Appearance } from './appearance.ts';
import type { Dataset } from './dataset.ts';
import type { CatalogDocuments } from './document.ts';
import type { Finding } from './finding.ts';
import type { CatalogLifecycle } from './lifecycle.ts';
import type { CatalogMetadata } from './metadata.ts';
import type { CatalogPractices } from './practices.ts';
import { rememberingWeakly } from './remembering.ts';
import type { Schema } from './schema.ts';
import type { CatalogTables } from './table.ts';

/**
 * All that a site is written from. It is plain data, without functions or cycles, so that it can
 * be hashed and cached: records name each other by id.
 */
export interface Catalog
  extends CatalogMetadata, CatalogDocuments, CatalogLifecycle, CatalogPractices, CatalogTables, Appearance {
  /** The site's full address, ending in `/`. */
  url?: string;
  /** The path of `url`, or `/`. */
  base: string;
  /** The languages of the pages. The first has no prefix in addresses. */
  languages: [string, ...string[]];
  datasets: Dataset[];
  /** By name, then oldest first. */
  schemas: Schema[];
  /** Whether the site has a search index. */
  searchable: boolean;
  /** Whether any dataset may have paragraphs to cite and bookmark, as far as the kinds of its files tell. */
  citable?: boolean;
  /** Present in a quick look, whose pages show the findings. */
  quickLook?: { findings: Finding[] };
}

/** For the join alone: until then, datasets are still giving way to their summaries. */
export const datasetsById = rememberingWeakly(
  ({ datasets }: Catalog) => new Map(datasets.map((dataset) => [dataset.id, dataset])),
);

/** The languages in which to look for a text, for a reader of one of them. */
export function fallbackOrder({ languages }: Pick<Catalog, 'languages'>, language: string): string[] {
  return [language, ...languages.filter((other) => other !== language)];
}
