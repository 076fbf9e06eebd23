import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join, relative, sep } from 'node:path';
import { createAddresses } from '../addresses/index.ts';
import type { Run } from '../input/run.ts';
import { type Catalog, fallbackOrder } from '../model/catalog.ts';
import type { OutputFile, Piece, PiecesOf } from '../model/output.ts';
import { datasetRecords } from './dataset-records.ts';
import { ordersOf } from './orders.ts';
import { type IndexedPage, inStableOrder, recordIds, runPagefind } from './pagefind.ts';
import { recordHtml, type SearchContext, type SearchRecord } from './record.ts';
import { schemaRecords } from './schema-records.ts';
import { pageRecords, textRecords } from './text-records.ts';

/** Pagefind's ready-made interfaces and its worker, which our own search box does not use. */
const UNUSED = /^pagefind-(.*ui|highlight|worker)\./;

export interface SearchIndexPlan {
  /** Changes when the index would. */
  fingerprint(): string;
  files(run: Pick<Run, 'scratch'>): Promise<OutputFile[]>;
}

/** The index of one of the site's languages, and the pieces that each dataset gives to it. */
interface LanguageIndex {
  context: SearchContext;
  pagesOf(records: Iterable<SearchRecord>): IndexedPage[];
  datasets: Piece<IndexedPage[]>;
  texts: Piece<IndexedPage[]>;
}

function indexesOf(catalog: Catalog): LanguageIndex[] {
  return catalog.languages.map((language) => {
    const context = {
      catalog,
      addresses: createAddresses(catalog, language),
      languages: fallbackOrder(catalog, language),
    };
    const pagesOf: LanguageIndex['pagesOf'] = (records) =>
      Array.from(records, (record) => ({ url: record.path, content: recordHtml(record, language) }));
    return {
      context,
      pagesOf,
      datasets: { name: `search ${language}`, make: (dataset) => pagesOf(datasetRecords(dataset, context)) },
      texts: { name: `search ${language} texts`, make: (dataset) => pagesOf(textRecords(dataset, context)) },
    };
  });
}

export function searchPieces(catalog: Catalog): Piece<unknown>[] {
  return catalog.searchable ? indexesOf(catalog).flatMap(({ datasets, texts }) => [datasets, texts]) : [];
}

export async function planSearchIndex(catalog: Catalog, piecesOf: PiecesOf): Promise<SearchIndexPlan> {
  const indexes = await Array.fromAsync(indexesOf(catalog), async ({ context, pagesOf, datasets, texts }) => ({
    context,
    datasetPages: await piecesOf(datasets),
    schemaPages: pagesOf(schemaRecords(context)),
    textPages: await piecesOf(texts),
    freePages: pagesOf(pageRecords(context)),
  }));
  function* pages(): Generator<IndexedPage> {
    for (const { datasetPages, schemaPages, textPages, freePages } of indexes) {
      const distinct = distinctAddresses();
      const ofDatasets = (pagesOf: typeof textPages): Iterable<IndexedPage> =>
        catalog.datasets.values().flatMap(pagesOf);
      for (const some of [ofDatasets(datasetPages), schemaPages, ofDatasets(textPages), freePages])
        for (const { url, content } of some) yield { url: distinct(url), content };
    }
  }
  const orders = indexes.flatMap(({ context }) => ordersOf(context));
  const addresses = createAddresses(catalog);
  return {
    fingerprint() {
      const digest = createHash('sha1');
      for (const { url, content } of pages()) digest.update(url).update(content);
      return digest.update(JSON.stringify(orders)).digest('base64');
    },
    async files({ scratch }) {
      const folder = fs.mkdtempSync(join(scratch, 'search-'));
      await runPagefind(pages(), folder);
      const ids = recordIds(folder);
      const own = fs
        .readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile() && !UNUSED.test(entry.name))
        .map((entry) => join(entry.parentPath, entry.name))
        .map((location) => ({
          path: addresses.searchIndex(relative(folder, location).replaceAll(sep, '/')),
          content: () => (location.endsWith('.json') ? inStableOrder(location) : fs.readFileSync(location)),
        }));
      return [
        ...own,
        ...orders.map(([path, urls]) => ({ path, content: () => JSON.stringify(urls.map((url) => ids.get(url))) })),
      ];
    },
  };
}

/**
 * Pagefind keeps only the last record of an address, and a page may have many. Each after the first
 * gets a numbered query, which the search script takes off again.
 */
function distinctAddresses(): (path: string) => string {
  const counts = new Map<string, number>();
  return (path) => {
    const count = counts.get(path) ?? 0;
    counts.set(path, count + 1);
    return count === 0 ? path : path.replace(/#|$/, `?record=${count}$&`);
  };
}
