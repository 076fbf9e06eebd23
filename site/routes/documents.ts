import type { Dataset } from '../../src/model/dataset.ts';
import { datasetAt, docsOf, documentsOf, type Edition, latestEditions } from '../../src/model/editions.ts';
import type { OutputFile } from '../../src/model/output.ts';
import { partAddress } from '../components/documents/block-view.ts';
import { paragraphContext } from '../components/documents/paragraph/context.ts';
import { paragraphPage } from '../components/documents/paragraph/page.ts';
import { paragraphShards } from '../components/documents/paragraph/shards.ts';
import type { Site } from '../context.ts';
import { page, type Route } from '../page.ts';
import BookmarksPage from '../pages/BookmarksPage.astro';
import DocumentPage from '../pages/DocumentPage.astro';
import FormerDocumentPage from '../pages/FormerDocumentPage.astro';

export const documentsRoutes: Route[] = [
  {
    *catalog(site) {
      yield page(site, site.addresses.bookmarks(), BookmarksPage);
    },
    *dataset(dataset, site) {
      yield* formerPages(site, dataset);
      const latest = latestEditions(dataset);
      if (!dataset.paragraphs && latest.length === 0) return;
      const pinned = dataset.versions.flatMap((version) =>
        [...documentsOf(version), ...docsOf(dataset, version)].map((document) => ({ document, version, pinned: true })),
      );
      const editions = Map.groupBy([...latest, ...pinned], ({ document }) => document.id);
      const { compact } = site.catalog;
      const histories = Map.groupBy(compact ? [] : (dataset.paragraphs?.values() ?? []), ({ document }) => document);
      const pageOf = paragraphPage(paragraphContext(site, dataset));
      const name = `pages in ${site.language}`;
      for (const document of new Set([...editions.keys(), ...histories.keys()])) {
        const files = (): OutputFile[] =>
          interleaved(
            histories.get(document)?.map(pageOf) ?? [],
            editions.get(document)?.flatMap((edition) => readingPages(site, dataset, edition)) ?? [],
          );
        yield { name, document, files };
      }
      // A shard has paragraphs from all over the dataset.
      if (compact) yield { name, files: () => paragraphShards(site, dataset) };
    },
  },
];

/** Paragraph pages are quick to render and slow to write, and reading pages the reverse. Taken in turns, they keep two threads busy. */
function interleaved(...lists: OutputFile[][]): OutputFile[] {
  const spread = lists.flatMap((list) => list.map((file, index) => ({ file, at: index / list.length })));
  return spread.sort((a, b) => a.at - b.at).map(({ file }) => file);
}

function readingPages(site: Site, whole: Dataset, edition: Edition & { pinned?: boolean }): OutputFile[] {
  const { document, version, pinned = false } = edition;
  const dataset = pinned ? datasetAt(whole, version) : whole;
  const reading = { site, dataset, document, pinned: pinned ? version : undefined };
  return document.parts.map((part) =>
    page(site, partAddress(reading, part.slug), DocumentPage, { dataset, document, version, pinned, part }),
  );
}

function formerPages(site: Site, dataset: Dataset): OutputFile[] {
  const { id, versions, formerDocuments = [] } = dataset;
  return formerDocuments.map((former) => {
    const slug = former.pinned && versions.find(({ version }) => version === former.version)?.slug;
    const path = slug ? site.addresses.pinnedDocument(id, slug, former.id) : site.addresses.document(id, former.id);
    return page(site, path, FormerDocumentPage, { dataset, former });
  });
}
