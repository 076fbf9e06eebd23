import { versionAnchor } from '../../../src/addresses/documents.ts';
import { withAnchor } from '../../../src/addresses/root.ts';
import type { BlockView } from '../../../src/markup/blocks.ts';
import { type Inline, markup } from '../../../src/markup/template.ts';
import type { Dataset, Version } from '../../../src/model/dataset.ts';
import { type Document, INDEX_DOC, type LinkTarget, partOf } from '../../../src/model/document.ts';
import { documentsOf } from '../../../src/model/editions.ts';
import type { Erasure } from '../../../src/model/lifecycle.ts';
import type { SitePath } from '../../../src/model/output.ts';
import type { Site } from '../../context.ts';

/** Where a document is read: at its own address, or with `pinned` below a version. */
export interface DocumentContext {
  site: Site;
  dataset: Dataset;
  document: Document;
  pinned?: Version;
}

export function partAddress({ site: { addresses }, dataset, document, pinned }: DocumentContext, slug = ''): SitePath {
  return pinned
    ? addresses.pinnedDocument(dataset.id, pinned.slug, document.id, slug)
    : addresses.document(dataset.id, document.id, slug);
}

/** The address of a block in the reading view. */
export function blockAddress(reading: DocumentContext, index: number): SitePath {
  const page = partAddress(reading, partOf(reading.document, index).slug);
  const id = reading.document.blocks[index]?.id;
  return id ? withAnchor(page, id) : page;
}

/** A document's title. The dataset's own text may have none. */
export function titleOf({ site, dataset, document }: DocumentContext): string {
  if (!document.untitled) return document.title;
  return document.id === INDEX_DOC
    ? site.t('documents.about')
    : dataset.docs?.includes(document)
      ? document.title
      : site.text(dataset.title);
}

/** When and why some words were taken down. */
export function erasureInWords(site: Site, { date, reason }: Erasure): Inline {
  return markup`${site.t('documents.erased', { date: site.format.date(date) })} <bdi>${reason}</bdi>`;
}

/** How blocks show on a page. Links to the blocks in `range` stay on that page. */
export function blockView(reading: DocumentContext, headingLevel: number, range = { start: 0, end: 0 }): BlockView {
  const { site, dataset, document, pinned } = reading;
  const cite = markup`${site.t('documents.citeParagraph')}`;
  // Only a release has prose docs of its own.
  const isOwn = pinned && (pinned.docs !== undefined || !dataset.docs?.includes(document));
  const pin = isOwn ? withAnchor('' as SitePath, versionAnchor(pinned.slug)) : '';
  return {
    headingLevel,
    words: { table: site.t('documents.table'), contents: site.t('documents.printedContents') },
    noticeOf: (erasure) => markup`<span class="erased" lang="${site.language}">${erasureInWords(site, erasure)}</span>`,
    idOf: ({ id }) => id,
    addressOf(reference) {
      const target = document.links?.get(reference);
      const here =
        target?.kind === 'document' && (target.document ?? document.id) === document.id ? target.block : undefined;
      if (here !== undefined && here >= range.start && here < range.end) return `#${document.blocks[here]?.id}`;
      return target && targetAddress(reading, target);
    },
    marginOf({ id, text, kind }) {
      if (!id || (!text && kind !== 'section')) return '';
      if (!text) return markup`<a class="pilcrow" href="#${id}" aria-label="${site.t('documents.sectionLink')}"></a>`;
      return markup`<a class="pilcrow" href="${site.addresses.paragraph(dataset.id, id)}${pin}" aria-label="${cite}"></a>`;
    },
  };
}

/** The prose doc that a link means. The text of a release links to the docs that it was released with, wherever it is shown. */
function proseDocOf(reading: DocumentContext, id: string): DocumentContext | undefined {
  const { dataset, document: from } = reading;
  const release = dataset.versions.find(
    (version) => version.docs && [...documentsOf(version), ...version.docs].includes(from),
  );
  const document = (release?.docs ?? (dataset.present ?? dataset).docs)?.find((doc) => doc.id === id);
  return document && { ...reading, document, pinned: release ?? reading.pinned };
}

function targetAddress(reading: DocumentContext, target: LinkTarget): SitePath | undefined {
  const { site, dataset } = reading;
  const { addresses } = site;
  switch (target.kind) {
    case 'document': {
      const there = target.document ? proseDocOf(reading, target.document) : reading;
      if (!there) return undefined;
      return target.block === undefined ? partAddress(there) : blockAddress(there, target.block);
    }
    case 'file': {
      const { distributions = [] } = dataset.versions.find(({ slug }) => slug === target.version) ?? {};
      // The page of a withdrawn version says why its file is gone.
      return distributions.some(({ file }) => file?.name === target.name)
        ? addresses.dataFile(dataset.id, target.version, target.name)
        : addresses.version(dataset.id, target.version);
    }
    case 'attachment':
      return addresses.attachment(dataset.id, target.name);
    case 'dataset':
      return addresses.dataset(target.dataset);
    case 'schema':
      return target.file
        ? addresses.schemaFile(target.name, target.version, target.file)
        : addresses.schema(target.name, target.version);
    case 'home':
      return addresses.home();
  }
}
