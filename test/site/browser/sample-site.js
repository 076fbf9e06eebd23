import { createServer } from 'node:http';
import { listen } from '../../../src/cli/listen.ts';
import { serveFolder } from '../../../src/hosting/serve-folder.ts';
import { exampleProject } from '../../support/example.js';

const NOTICES = 'datasets/transit-notices/';

/** Addresses for each component of site/pages/. `{paragraph}` stands for the id of a reworded paragraph. */
export const PAGES = {
  ApiPage: ['api/'],
  BookmarksPage: ['bookmarks/'],
  CatalogPage: ['', 'ar/'],
  CatalogPracticesPage: ['practices/'],
  ChangesPage: [`${NOTICES}v/2.0/changes/`, 'datasets/air-quality/v/2025.2/changes/'],
  CodeListPage: ['schemas/stops/1.0/simpleType/Stop/2/'],
  ComponentKindPage: ['schemas/notices/2.0/element/'],
  ComponentPage: ['schemas/notices/2.0/element/notice/'],
  DatasetPage: [NOTICES, 'datasets/parking-sensors/', 'ar/datasets/long/'],
  DatasetPracticesPage: ['datasets/air-quality/practices/'],
  DocumentPage: [`${NOTICES}v/1.1/docs/notices/`, `${NOTICES}docs/guide/`],
  FormerDocumentPage: ['datasets/long/docs/method/'],
  FreePage: ['about/'],
  GroupPage: ['themes/transport/'],
  GroupsPage: ['publishers/'],
  HarvestingPage: ['catalog-metadata/'],
  MovedPage: ['former/'],
  NotFoundPage: ['404.html'],
  ParagraphPage: [`${NOTICES}p/{paragraph}/`],
  RowPage: [`${NOTICES}v/2.0/rows/fares/`],
  SchemaHistoryPage: ['schemas/notices/'],
  SchemaPage: ['schemas/notices/2.0/'],
  SchemaSourcePage: ['schemas/notices/2.0/source/types.xsd/'],
  SchemasPage: ['schemas/'],
  VersionsPage: [`${NOTICES}versions/`],
};

const LONG_WORD = 'Unbroken'.repeat(12);

/** Codes whose documentation fills one page and spills over. */
const CODES = Array.from(
  { length: 102 },
  (_, index) =>
    `<enumeration value="S${index}"><annotation><documentation>${'A stop. '.repeat(250)}</documentation></annotation></enumeration>`,
);

/** Sends a page as a slow network might, with a pause just after its footer opens. */
function stall(response, html) {
  const at = html.indexOf('>', html.indexOf('<footer')) + 1;
  response.writeHead(200, { 'content-type': 'text/html' }).write(html.slice(0, at));
  setTimeout(() => response.end(html.slice(at)), 1000);
}

/**
 * The example, with what it lacks for every kind of page, a right-to-left language and awkward
 * text. It is served as by `datafolio serve`, with the same headers.
 */
export async function serveSampleSite() {
  const site = exampleProject();
  const catalog = site
    .read('content/catalog.yaml')
    .replace('languages: [en, fr]', 'languages: [en, ar]')
    .replace('host: nginx', 'redirects: [{ from: /former/, to: /about/ }]');
  site.remove('content/pages/about.fr.md');
  site.write({
    'content/catalog.yaml': catalog,
    'content/datasets/long/dataset.yaml': JSON.stringify({
      title: `${LONG_WORD} <b>`,
      description: `If a < b, see https://example.org/${LONG_WORD}.`,
      publisher: { name: LONG_WORD },
      keyword: [LONG_WORD],
      versions: [{ version: '1.0', issued: '2024-01-01', distributions: [{ path: `${LONG_WORD}.csv` }] }],
    }),
    [`content/datasets/long/${LONG_WORD}.csv`]: `${LONG_WORD},المحطة\n${LONG_WORD},الشمال\n`,
    'content/datasets/long/method.md': '# Method\n\nThis made-up doc is released, and then deleted.\n',
    'schemas/stops/1.0/stops.xsd': `<schema xmlns="http://www.w3.org/2001/XMLSchema"><simpleType name="Stop"><restriction base="token">${CODES.join('\n')}</restriction></simpleType></schema>`,
  });
  await site.build();
  site.remove('content/datasets/long/method.md');
  const { findings } = await site.build({ search: true });
  if (!site.has('dist/index.html')) throw new Error(JSON.stringify(findings));
  const changes = site.read(`dist/${NOTICES}v/2.0/changes/index.html`);
  const [, paragraph] = /"badge">Reworded<.*?\/p\/(\w+)\//s.exec(changes);
  const serve = serveFolder(site.out);
  const server = createServer((request, response) =>
    request.url === '/stalling/' ? stall(response, site.read('dist/about/index.html')) : serve(request, response),
  );
  const origin = await listen(server, '0');
  return {
    origin,
    urlOf: (path) => `${origin}/${path.replace('{paragraph}', paragraph)}`,
    read: (path) => site.read(`dist/${path}`),
    close: () => server.close().closeAllConnections(),
  };
}
