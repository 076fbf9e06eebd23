import { htmlToText } from '../markup/description.ts';
import { type Dataset, latestVersion } from '../model/dataset.ts';
import { captionOf, type Document, INDEX_DOC, labelsOf, lineageOf, partOf } from '../model/document.ts';
import type { SitePath } from '../model/output.ts';
import { plainText, type SafeHtml } from '../model/text.ts';
import type { SearchContext, SearchRecord } from './record.ts';

/** Fewer make more files; more make a record match words that no one paragraph has together. */
const PARAGRAPHS_A_RECORD = 12;

/** The paragraphs of prose docs and of the latest version. */
export function* textRecords(dataset: Dataset, { addresses, languages }: SearchContext): Generator<SearchRecord> {
  const context = plainText(dataset.title, languages);
  const documents = latestVersion(dataset).distributions.flatMap(({ document }) => document ?? []);
  for (const document of [...(dataset.docs ?? []), ...documents]) {
    const onDatasetPage = document.id === INDEX_DOC && !documents.includes(document);
    yield* sections(document, context, (part) =>
      onDatasetPage ? addresses.dataset(dataset.id) : addresses.document(dataset.id, document.id, part),
    );
  }
}

/** The publisher's own pages. */
export function* pageRecords({ catalog, addresses, languages }: SearchContext): Generator<SearchRecord> {
  for (const { slug, title, html } of catalog.pages ?? []) {
    yield {
      kind: 'page',
      path: addresses.freePage(slug),
      title: plainText(title, languages),
      text: htmlToText(plainText(html, languages) as SafeHtml),
    };
  }
}

function sections(document: Document, context: string, address: (part: string) => SitePath): SearchRecord[] {
  const records: SearchRecord[] = [];
  for (const [index, block] of document.blocks.entries()) {
    if (!block.id || !block.text || block.kind === 'contents') continue;
    const section = lineageOf(document, index).findLast(({ heading, kind }) => heading && kind === 'section');
    const title = section ? captionOf(section) : document.title;
    const path = address(partOf(document, index).slug);
    const spot = {
      anchor: block.id,
      title: labelsOf(document, index).slice(-3).join(' ') || '¶',
      text: block === section ? block.text : [block.heading, block.text].filter(Boolean).join(' '),
    };
    const open = records.at(-1);
    if (open?.title === title && open.path === path && open.spots && open.spots.length < PARAGRAPHS_A_RECORD)
      open.spots.push(spot);
    else records.push({ kind: 'paragraph', path, title, context, spots: [spot] });
  }
  return records;
}
