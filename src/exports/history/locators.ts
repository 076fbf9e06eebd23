import { docsFolder, type TermIndex } from '../../locators/indexes.ts';
import { labelShards, shardCount } from '../../locators/label-shards.ts';
import { locatorIndex } from '../../locators/locator-index.ts';
import { citableVersions, ownDocuments, tenureShards } from '../../locators/tenure-shards.ts';
import { termShardCount, termShards, termsOf } from '../../locators/term-shards.ts';
import { CURRENT, type Dataset, latestVersion } from '../../model/dataset.ts';
import type { Document } from '../../model/document.ts';
import { documentsOf, latestEditions } from '../../model/editions.ts';
import type { OutputFile, Piece, SitePath } from '../../model/output.ts';
import { type Exporter, jsonFile } from '../context.ts';

/** Documents whose labels are filed together, and what their unpinned addresses show. */
interface Labelled {
  folder?: string;
  documents: Document[];
  newest: Document[];
}

const TERMS: Piece<string[]> = { name: 'terms', make: (dataset) => termsOf(dataset, citableDocuments(dataset)) };

function citableDocuments(dataset: Dataset): Document[] {
  return [...citableVersions(dataset).flatMap(ownDocuments), ...(dataset.docs ?? [])];
}

/** The indexes that locators and printed citations are resolved from. */
export const locatorIndexes: Exporter = {
  pieces: [TERMS],

  *catalog({ catalog, addresses, piecesOf }) {
    const citable = catalog.datasets.filter((dataset) => citableDocuments(dataset).length > 0);
    // The versions of a document have mostly the same terms.
    const shards = termShardCount(citable.map((dataset) => latestEditions(dataset).map(({ document }) => document)));
    yield jsonFile(addresses.termIndex(), (): TermIndex => ({ shards }));
    yield* shardFiles(shards, addresses.termShard, async () => termShards(citable, await piecesOf(TERMS), shards));
  },

  *dataset(dataset, { catalog, addresses }) {
    const { id, versions, docs = [] } = dataset;
    const latest = latestVersion(dataset);
    if (!dataset.paragraphs && versions.every(({ version }) => version === CURRENT)) return;
    const index = locatorIndex(dataset, catalog.languages);
    for (const name of [id, ...(dataset.aliases ?? []).map((alias) => alias.id)])
      yield jsonFile(addresses.locatorIndex(name), () => index);
    const { all } = index;
    const tenurePath = (shard: number): SitePath => addresses.tenureShard(id, shard);
    if (all)
      yield { name: tenurePath(0), files: () => shardFiles(all.shards, tenurePath, () => tenureShards(dataset, all)) };
    const holders = versions.flatMap((version): Labelled[] => [
      { folder: version.slug, documents: documentsOf(version), newest: documentsOf(latest) },
      { folder: docsFolder(version.slug), documents: version.docs ?? [], newest: docs },
    ]);
    for (const { folder, documents, newest } of holders.concat({ documents: docs, newest: [] })) {
      if (documents.length === 0) continue;
      const pathOf = (shard: number): SitePath => addresses.labelShard(id, folder, shard);
      yield {
        name: pathOf(0),
        files: () => shardFiles(shardCount(documents), pathOf, () => labelShards(documents, newest)),
      };
    }
  },
};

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
