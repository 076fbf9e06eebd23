import { inForceFrom } from '../../locators/dates.ts';
import type { IndexedDocuments, LocatorIndex, TermIndex } from '../../locators/indexes.ts';
import { labelShards, shardCount } from '../../locators/label-shards.ts';
import { termShardCount, termShards, termsOf } from '../../locators/term-shards.ts';
import { CURRENT, type Dataset, latestVersion } from '../../model/dataset.ts';
import type { Document } from '../../model/document.ts';
import { documentsOf } from '../../model/editions.ts';
import type { OutputFile, Piece, SitePath } from '../../model/output.ts';
import { plainText } from '../../model/text.ts';
import { type Exporter, jsonFile } from '../context.ts';

const TERMS: Piece<string[]> = { name: 'terms', make: (dataset) => termsOf(dataset, citableDocuments(dataset)) };

function citableDocuments(dataset: Dataset): Document[] {
  return [...documentsOf(latestVersion(dataset)), ...(dataset.docs ?? [])];
}

/** The indexes that locators and printed citations are resolved from. */
export const locatorIndexes: Exporter = {
  pieces: [TERMS],

  *catalog({ catalog, addresses, piecesOf }) {
    const citable = catalog.datasets.filter((dataset) => citableDocuments(dataset).length > 0);
    const shards = termShardCount(citable.map(citableDocuments));
    yield jsonFile(addresses.termIndex(), (): TermIndex => ({ shards }));
    yield* shardFiles(shards, addresses.termShard, async () => termShards(citable, await piecesOf(TERMS), shards));
  },

  *dataset(dataset, { catalog, addresses }) {
    const { id, versions, docs = [] } = dataset;
    const latest = latestVersion(dataset);
    if (!dataset.paragraphs && versions.every(({ version }) => version === CURRENT)) return;
    const index = (): LocatorIndex => ({
      id,
      titles: [...new Set([plainText(dataset.title, catalog.languages), ...Object.values(dataset.title)])],
      latest: latest.slug,
      versions: versions.map((version) => ({
        version: version.version,
        slug: version.slug,
        from: inForceFrom(version),
        ...indexed(documentsOf(version)),
      })),
      docs: indexed(docs),
    });
    for (const name of [id, ...(dataset.aliases ?? []).map((alias) => alias.id)])
      yield jsonFile(addresses.locatorIndex(name), index);
    for (const version of [...versions, undefined]) {
      const documents = version ? documentsOf(version) : docs;
      if (documents.length === 0) continue;
      const newest = version ? documentsOf(latest) : [];
      const pathOf = (shard: number): SitePath => addresses.labelShard(id, version?.slug, shard);
      yield {
        name: pathOf(0),
        files: () => shardFiles(shardCount(documents), pathOf, () => labelShards(documents, newest)),
      };
    }
  },
};

function indexed(documents: Document[]): IndexedDocuments {
  return { documents: documents.map(({ id, title }) => ({ id, title })), shards: shardCount(documents) };
}

/** The shards are made together, when the first of them is wanted. */
function shardFiles(
  count: number,
  pathOf: (shard: number) => SitePath,
  make: () => unknown[] | Promise<unknown[]>,
): OutputFile[] {
  let shards: unknown[] | undefined;
  return Array.from({ length: count }, (_, shard) => ({
    path: pathOf(shard),
    content: async () => `${JSON.stringify((shards ??= await make())[shard])}\n`,
  }));
}
