// A version's prose docs, as pages of its zip that need neither the site nor a style sheet.

import { createAddresses } from '../addresses/index.ts';
import { IMAGE } from '../formats/served.ts';
import { renderBlocks } from '../markup/blocks.ts';
import { markup, toHtml, trusted } from '../markup/template.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset, Version } from '../model/dataset.ts';
import type { Document, LinkTarget } from '../model/document.ts';
import { datasetAt, docsOf } from '../model/editions.ts';
import type { SitePath } from '../model/output.ts';
import { plainText, primaryLanguage } from '../model/text.ts';
import { SHIPPED } from '../translations/shipped.ts';
import type { ArchiveEntry } from './archive-entries.ts';

const FOLDER = 'docs';

export function proseEntries(catalog: Catalog, dataset: Dataset, version: Version): ArchiveEntry[] {
  const docs = docsOf(dataset, version);
  if (docs.length === 0) return [];
  const addresses = createAddresses(catalog);
  const images = new Map<string, string>();
  const onSite = (path: SitePath): string | undefined => catalog.url && addresses.absolute(path);
  const inZip = (path: string): string => path.split('/').map(encodeURIComponent).join('/');

  const addressOf = (target: LinkTarget | undefined, from: Document): string | undefined => {
    switch (target?.kind) {
      case 'document': {
        const document = target.document ? docs.find(({ id }) => id === target.document) : from;
        const block = document?.blocks[target.block ?? -1]?.id;
        return document && `./${inZip(document.id)}.html${block ? `#${block}` : ''}`;
      }
      case 'file':
        return target.version === version.slug
          ? `../data/${inZip(target.name)}`
          : onSite(addresses.version(dataset.id, target.version));
      case 'attachment':
        if (!IMAGE.test(target.name)) return onSite(addresses.attachment(dataset.id, target.name));
        images.set(target.name, target.path);
        return `images/${inZip(target.name)}`;
      case 'dataset':
        return onSite(addresses.dataset(target.dataset));
      case 'schema':
        return onSite(addresses.schema(target.name, target.version));
      case 'home':
        return onSite(addresses.home());
      case undefined:
        return undefined;
    }
  };

  const pages = docs.map((document): ArchiveEntry => {
    const language = document.language ?? catalog.languages[0] ?? 'en';
    const say = (key: string): string => SHIPPED[primaryLanguage(language)]?.[key] ?? SHIPPED['en']?.[key] ?? '';
    const title = document.untitled ? plainText(datasetAt(dataset, version).title, catalog.languages) : document.title;
    const body = renderBlocks(document, 0, document.blocks.length, {
      headingLevel: 2,
      words: { table: say('documents.table'), contents: say('documents.printedContents') },
      idOf: ({ id }) => id,
      addressOf: (reference) => addressOf(document.links?.get(reference), document),
      noticeOf: ({ date, reason }) => markup`<em>${say('documents.erased').replace('{date}', date)} ${reason}</em>`,
      embedOf(index) {
        const { schema, component } = document.blocks[index]?.embed ?? {};
        return markup`<p><code>${[schema, component].filter(Boolean).join(' ')}</code></p>`;
      },
    });
    const page = markup`<!doctype html>
<html lang="${language}" dir="auto">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>body{max-width:42rem;margin:auto;padding:1rem;font:1rem/1.5 system-ui}ol{list-style:none}img{max-width:100%}</style>
<h1>${title}</h1>
${trusted(body)}
</html>
`;
    return { name: `${FOLDER}/${document.id}.html`, text: toHtml(page) };
  });
  return [...pages, ...Array.from(images, ([name, path]) => ({ name: `${FOLDER}/images/${name}`, path }))];
}
