import { type Dataset, latestVersion } from '../model/dataset.ts';
import type { Document } from '../model/document.ts';
import { documentsOf } from '../model/editions.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { plainText } from '../model/text.ts';
import { inForceFrom } from './dates.ts';
import type { IndexedDocuments, LocatorIndex } from './indexes.ts';
import { shardCount } from './label-shards.ts';
import { indexedTenures } from './tenure-shards.ts';

export function locatorIndex(dataset: Dataset, languages: string[]): LocatorIndex {
  return {
    id: dataset.id,
    titles: [...new Set([plainText(dataset.title, languages), ...titlesOf(dataset)])],
    latest: latestVersion(dataset).slug,
    versions: dataset.versions.map((version) => ({
      version: version.version,
      slug: version.slug,
      from: inForceFrom(version),
      date: inForceFrom(version) && (version.issued?.iso ?? version.recorded),
      draft: version.draft || undefined,
      withdrawn: withdrawalOf(dataset, version) && true,
      ...indexed(documentsOf(version)),
      docs: version.docs && indexed(version.docs),
    })),
    docs: indexed(dataset.docs ?? []),
    all: indexedTenures(dataset),
  };
}

/** Its titles today and in each release, in every language. */
export function titlesOf({ title, versions }: Dataset): string[] {
  return [title, ...versions.map(({ released }) => released?.title ?? title)].flatMap((text) => Object.values(text));
}

function indexed(documents: Document[]): IndexedDocuments {
  return { documents: documents.map(({ id, title }) => ({ id, title })), shards: shardCount(documents) };
}
