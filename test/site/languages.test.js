import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { beforeAll, describe, expect, test } from 'vitest';
import { english } from '../../src/model/message.ts';
import { CHROMIUM, launchBrowser, plainHost } from '../support/browser.js';
import { filesBelow } from '../support/links.js';
import { project } from '../support/project.js';

const tableSchema = (...fields) => JSON.stringify({ fields: [{ name: 'id', type: 'integer' }, ...fields] });
const rows = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join('');

const FILES = {
  'schemas/trees/1.0/trees.json': tableSchema(),
  'schemas/trees/2.0/trees.json': tableSchema({ name: '<b>height', type: 'integer', constraints: { required: true } }),
  'schemas/note/1.0/note.xsd':
    '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="note" type="xs:int"/></xs:schema>',
  'content/datasets/trees/dataset.yaml': `title: Trees
frequency: annual
versions:
  - version: '1.0'
    issued: 2024-01-01
    distributions: [{ path: '1.0/trees.csv', schema: trees/1.0/trees.json }]
  - version: '2.0'
    issued: 2024-06-01
    distributions:
      - { path: '2.0/trees.csv', schema: trees/2.0/trees.json, knownFaults: Made up. }
      - { path: '2.0/note.xml', schema: note/1.0/note.xsd, knownFaults: Made up. }
      - { path: '2.0/rules.md' }
`,
  'content/datasets/trees/1.0/trees.csv': `id\n${rows(2, String)}`,
  'content/datasets/trees/2.0/trees.csv': `id,<b>height\n${rows(22, (id) => `${id},${id === 1 ? 'tall' : -3}`)}`,
  'content/datasets/trees/2.0/note.xml': '<note>many</note>',
  'content/datasets/trees/2.0/rules.md':
    '# Rules\n\n1. A tree is planted by:\n   1. the parks department;\n   2. its owner.\n',
};

let site;
const page = (path) => site.read(`dist/${path}/index.html`);
const textOf = (html) =>
  html
    .replace(/<[^>]+>/g, '')
    .replaceAll('&quot;', '"')
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>');

beforeAll(async () => {
  site = project({
    ...FILES,
    'content/catalog.yaml': 'title: Made up\nfeedback: data@example.org\nlanguages: [en, pl, ar, nl, he]\n',
    'content/translations/nl.yaml':
      'frame.datasets: Gegevens\nchange.the.code: de code {names}\nfault.isNot: is geen {expected}\n',
    'content/translations/pl.yaml': "tables.columns_one: '{count} rubryka'\ntables.columns_other: 'rubryk: {count}'\n",
  });
  expect((await site.build()).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
}, 120_000);

describe('sentences that the build composes', () => {
  test('are in the language of the page, and names in them stay text', () => {
    const changes = page('pl/datasets/trees/v/2.0/changes');
    expect(textOf(changes)).toContain('"trees/<b>height" – dodano jako kolumnę wymaganą.');
    expect(changes).not.toContain('<b>height');
    expect(textOf(page('pl/datasets/trees'))).toContain(
      'Wartość "tall" w kolumnie "<b>height" nie jest liczbą całkowitą.',
    );
    expect(page('pl/datasets/trees/practices')).toContain(
      '<b>Podawaj informacje o licencji danych</b>Nie podano licencji.',
    );
    expect(textOf(page('ar/datasets/trees'))).toContain('القيمة "tall" في العمود "<b>height" ليست عددًا صحيحًا.');
  });

  test('are in English in the catalogue, with their keys beside them as plain data', async () => {
    const { catalog } = await site.check();
    const [dataset] = catalog.datasets;
    const [change] = catalog.schemas.find(({ changes }) => changes).changes.changes;
    const [error] = dataset.versions[1].distributions[0].validation.errors;
    const said = ({ translatable }) => english(deserialize(serialize(translatable)));
    expect(change.sentence).toBe('"trees/<b>height" was added as a required column.');
    expect([change, error, dataset.practices[3]].map(said)).toEqual([
      change.sentence,
      error.message,
      'No licence is stated.',
    ]);
  });

  test('leave neither keys nor marks in the site or in what the commands print', async () => {
    const leak = /translatable|[\uFDD0-\uFDD5]|%EF%B7%9/;
    const files = filesBelow(site.out).filter((file) => /\.(html|json|xml)$/.test(file));
    expect(files.filter((file) => leak.test(site.read(join('dist', file))))).toEqual([]);
    for (const [args, expected] of [
      [['check'], 'No licence is stated.'],
      [['diff', 'trees@1.0', 'trees@2.0'], 'a required column'],
      [['diff', 'schemas/trees/1.0/trees.json', 'schemas/trees/2.0/trees.json'], 'a required column'],
    ]) {
      const { stdout } = await site.run(...args, '--json');
      expect(stdout).toContain(expected);
      expect(stdout).not.toMatch(leak);
    }
  }, 120_000);

  test('are in the first language in feeds', async () => {
    const polish = project({ ...FILES, 'content/catalog.yaml': 'title: Made up\nlanguages: [pl]\n' });
    await polish.build();
    const feed = polish.read('dist/feed.xml');
    expect(feed).toContain('<title>Trees, wersja 2.0</title>');
    expect(feed).toContain('1 zmiana schematu (dotyka zapisujących)');
  });
});

test("a count takes the form that its language needs, and the publisher's own word before ours", () => {
  expect(page('pl/datasets/trees')).toContain('22 wiersze');
  expect(page('pl/datasets/trees/v/2.0/changes')).toMatch(/Dodano 2\d wiersz/);
  expect(page('pl/datasets/trees')).toContain('rubryk: 2');
  expect(page('ar/datasets/trees')).toContain('22 صفًا');
  expect(page('ar/datasets/trees/v/1.0')).toContain('صفّان');
});

test('a well-known term is named in each shipped language', () => {
  expect(page('pl/datasets/trees')).toContain('Co roku');
});

describe('English on a page in another language', () => {
  test('has its language, and its direction among right-to-left text', () => {
    expect(page('nl/datasets/trees')).toContain('<bdi lang="en">Download</bdi>');
    expect(page('nl/datasets/trees')).toMatch(/>\s*Gegevens\s*<\/a>/);
    expect(page('he/datasets/trees')).toContain('<bdi lang="en" dir="ltr">Download</bdi>');
    expect(page('ar/datasets/trees')).toMatch(/<bdi lang="en" dir="ltr">Element &#39;note&#39;/);
    expect(page('pl/datasets/trees')).toMatch(/<bdi lang="en">Element &#39;note&#39;/);
  });

  test('is a whole sentence where only some of its strings are translated', () => {
    expect(page('nl/datasets/trees')).toMatch(
      /<bdi lang="en">&quot;tall&quot; in column [^<]* is not a whole number\.<\/bdi>/,
    );
  });

  test('reads as on the English page, paragraphs included', () => {
    const paragraphs = filesBelow(join(site.out, 'datasets/trees/p')).filter((file) => file.endsWith('index.html'));
    expect(paragraphs.length).toBeGreaterThan(2);
    const citation = (html) => textOf(/<p class="address">.*?<\/p>/.exec(html)[0]).replace('/nl/', '/');
    for (const file of paragraphs)
      expect(citation(site.read(`dist/nl/datasets/trees/p/${file}`))).toBe(
        citation(site.read(`dist/datasets/trees/p/${file}`)),
      );
  });
});

test.skipIf(!CHROMIUM)(
  'scripts mark the English that they show, and right-to-left pages keep signs in place',
  async () => {
    const [host, browser] = [await plainHost(site.out), await launchBrowser()];
    try {
      const tab = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
      await tab.goto(`${host.url}nl/datasets/trees/`);
      const button = tab.locator('.citation [data-copy]').first();
      await button.locator('[lang=en]', { hasText: 'Copy citation' }).click();
      await button.locator('[lang=en]', { hasText: 'Copied' }).waitFor();
      expect(await tab.evaluate(() => navigator.clipboard.readText())).toMatch(/^[ -~]*Version 2\.0[ -~]*$/);

      const offsets = (element, characters) => {
        const node = element.firstChild;
        return characters.map((character) => {
          const range = document.createRange();
          range.setStart(node, node.data.indexOf(character));
          range.setEnd(node, node.data.indexOf(character) + 1);
          return range.getBoundingClientRect().x;
        });
      };
      await tab.goto(`${host.url}ar/datasets/trees/`);
      const [minus, three] = await tab.locator('td', { hasText: /^-3$/ }).first().evaluate(offsets, ['-', '3']);
      expect(minus).toBeLessThan(three);
      expect(textOf(page('ar/datasets/trees/v/2.0/changes'))).toContain('2 \u200F←\u200F 22');
    } finally {
      await browser.close();
      host.close();
    }
  },
  120_000,
);
