import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createAddresses } from '../../src/addresses/index.ts';
import { dateRedirects } from '../../src/locators/dates.ts';
import { findByCitation } from '../../src/locators/find-by-citation.ts';
import { locate, resolveLocator } from '../../src/locators/resolve.ts';
import { csvRow } from '../../src/markup/csv.ts';
import { CHROMIUM, launchBrowser, plainHost } from '../support/browser.js';
import { project } from '../support/project.js';
import { DOGS, FARES, FOLDER, idsByText, noticeFiles, sentence, TERMS, V1, V2 } from './support.js';

const BASE = '/open/';
const NOTICES = `${BASE}datasets/notices/`;

/** Long enough for several parts and shards: § 1003.1 to § 1003.n, each with (a) to (c), each with (1) to (3). */
function regulation(first, last) {
  const item = (label, text, inner = '') => `<paragraph><num>(${label})</num><p>${text}</p>${inner}</paragraph>`;
  const sections = Array.from({ length: last - first + 1 }, (_, index) => {
    const seed = (first + index) * 100;
    const inner = (row) => [1, 2, 3].map((number) => item(number, sentence(seed + row * 10 + number, 30))).join('');
    const items = [...'abc'].map((letter, row) => item(letter, sentence(seed + row * 10, 30), inner(row)));
    return `<section><num>§ 1003.${index + 1}</num><heading>${sentence(seed + 99, 3)}</heading>${items.join('')}</section>`;
  });
  return `<regulation><title>Loan rules</title>${sections.join('\n')}</regulation>`;
}

let folder;
let built;
let ids;
const read = [];

function readJson(path) {
  const file = join(folder.out, decodeURIComponent(path.slice(BASE.length)));
  read.push(path);
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

const resolve = (address) => resolveLocator(address, BASE, readJson);
const find = async (citation) => (await findByCitation(citation, BASE, readJson)).map(({ url }) => url);

beforeAll(async () => {
  const draft = { ...V2, version: '2.0', issued: '2025-01-01', draft: true };
  folder = project({
    'content/catalog.yaml': `title: Made up\nurl: https://example.org${BASE}\npublisher: { name: Office 4 }\ncompact: false\n`,
    ...noticeFiles([V1, { ...V2, issued: '2024-09-15T12:00:30Z' }, draft], {
      title: 'Notices of 2024',
      aliases: ['orders'],
    }),
    [`${FOLDER}/guide.md`]: `# Rider guide\n\n## Paying\n\n${sentence(1)}\n\n## Pets\n\n${sentence(2)}\n`,
    'content/datasets/loans/dataset.yaml':
      'title: Loans\nversions:\n  - { version: 1, distributions: [1/rules.xml] }\n  - { version: 2, distributions: [2/rules.xml] }\n',
    'content/datasets/loans/1/rules.xml': regulation(3, 40),
    'content/datasets/loans/2/rules.xml': regulation(1, 40),
  });
  await folder.build();
  built = await folder.check();
  ids = {
    ...idsByText(built, '1.0'),
    ...idsByText(built, '1.1'),
    ...idsByText(built),
    ...idsByText(built, '2', 'loans'),
  };
}, 120_000);

describe('locators by date', () => {
  it.each([
    ['notices/2024/', '1.1'],
    ['notices/2024-06', '1.0'],
    ['notices/202409/', '1.1'],
    ['notices/2024-03-01/', '1.0'],
    ['notices/20240914/', '1.0'],
    ['notices/2024-09-15T11:59Z/', '1.0'],
    ['notices/2024-09-15T12%3A00Z/', '1.1'],
    ['notices/20240915T120029Z/', '1.0'],
    ['notices/2024-09-15T13:30+02:00/', '1.0'],
    ['notices/2030/', '1.1'],
    ['notices-2024-06-30/', '1.0'],
    ['notices-20241231', '1.1'],
    ['notices-2024-06-30T12:00Z/', '1.0'],
    ['orders/2024-06/', '1.0'],
  ])('lead from %s to version %s', async (address, version) => {
    expect(await resolve(`${BASE}datasets/${address}`)).toBe(`${NOTICES}v/${version}/`);
  });

  it.each([
    'notices/2023/',
    'notices/2024-02-30/',
    'notices/2024-13/',
    'notices/2024-182/',
    'notices/2024182/',
    'notices-2024/',
    'notices-2024-06/',
    'other/2024/',
    'notices/',
  ])('lead nowhere from %s', async (address) => expect(await resolve(`${BASE}datasets/${address}`)).toBeUndefined());

  it('keep the language and what follows the date', async () => {
    expect(await resolve(`${BASE}fr/datasets/notices/2024-06/`)).toBe(`${BASE}fr/datasets/notices/v/1.0/`);
    expect(await resolve(`${NOTICES}2024-06/files/notice.xml`)).toBe(`${NOTICES}v/1.0/files/notice.xml`);
  });

  it('agree with the redirects that are listed for hosts', async () => {
    const redirects = dateRedirects(
      built.catalog.datasets.find(({ id }) => id === 'notices'),
      createAddresses(built.catalog),
    );
    expect(redirects).toHaveLength(7);
    for (const { from, to } of redirects) expect(await resolve(from)).toBe(to);
  });
});

describe('?version=', () => {
  it('pins a dataset, a document and a paragraph', async () => {
    expect(await resolve(`${NOTICES}?version=1.0`)).toBe(`${NOTICES}v/1.0/`);
    expect(await resolve(`${NOTICES}v/1.0/index.html?version=1.1`)).toBe(`${NOTICES}v/1.1/`);
    expect(await resolve(`${NOTICES}docs/notice/?version=1.0#${ids[FARES]}`)).toBe(
      `${NOTICES}v/1.0/docs/notice/#${ids[FARES]}`,
    );
    expect(await resolve(`${NOTICES}docs/guide/?version=1.0`)).toBe(`${NOTICES}v/1.0/docs/guide/`);
    expect(await resolve(`${NOTICES}p/${ids[FARES]}/?version=1.0`)).toBe(`${NOTICES}p/${ids[FARES]}/#v-1.0`);
    expect(await resolve(`${NOTICES}?version=9`)).toBeUndefined();
  });

  it('finds a part of a long document that has been renumbered', async () => {
    const { blocks, parts } = built.catalog.datasets[0].versions[1].distributions[0].document;
    const target = await resolve(`${BASE}datasets/loans/docs/rules/${parts.at(-1).slug}/?version=1`);
    expect(parts.length).toBeGreaterThan(1);
    expect(folder.read(`dist/${target.slice(BASE.length)}index.html`)).toContain(
      `id="${blocks[parts.at(-1).start].id}"`,
    );
  });
});

describe('locators by label', () => {
  it('lead to the paragraph that had the labels in that version', async () => {
    expect(await resolve(`${NOTICES}v/1.0/at/II/1/`)).toBe(`${NOTICES}p/${ids[FARES]}/#v-1.0`);
    expect(await resolve(`${NOTICES}v/1.1/at/ii/1`)).toBe(`${NOTICES}p/${ids[TERMS]}/#v-1.1`);
    expect(await resolve(`${NOTICES}v/1.1/at/notice/Section%20III/(2)/`)).toBe(`${NOTICES}p/${ids[DOGS]}/#v-1.1`);
    expect(await resolve(`${NOTICES}v/1.1/at/guide/Pets/1/`)).toBe(`${NOTICES}p/${ids[sentence(2)]}/#v-1.1`);
    expect(await resolve(`${NOTICES}v/1.0/at/II/`)).toMatch(/v\/1\.0\/docs\/notice\/#\w+$/);
  });

  it('find every paragraph by the labels in paragraphs.json', async () => {
    const { paragraphs } = folder.json('dist/api/v1/datasets/loans/1/paragraphs.json');
    for (const { labels, url } of paragraphs.filter((_, index) => index % 7 === 0))
      expect(await resolve(`${BASE}datasets/loans/v/1/at/${labels.map(encodeURIComponent).join('/')}/`)).toBe(
        `${url}#v-1`,
      );
  });

  it.each(['II/7', 'IX/1', 'II/1/4', ''])('lead nowhere from "%s"', async (labels) => {
    expect(await resolve(`${NOTICES}v/1.0/at/${labels}/`)).toBeUndefined();
  });

  it('give choices where they fit several paragraphs, from all over a long document', async () => {
    const choices = await locate(`${BASE}datasets/loans/v/2/at/b/3/`, BASE, readJson);
    expect(choices.map(({ label }) => label)).toEqual(
      Array.from({ length: 40 }, (_, at) => `§ 1003.${at + 1}, (b), (3)`),
    );
  });

  it('never throw or leave the site, whatever the address', async () => {
    const segment = fc.oneof(
      fc.constantFrom(
        ...'v 1.0 at II 1 p docs notice files 2024 .. %2e%2e %2F % __proto__ constructor ?version=1.0 # 9999-12-31T23:59Z'.split(
          ' ',
        ),
      ),
      fc.string({ unit: 'binary', maxLength: 6 }),
    );
    const check = async (segments) => {
      const target = await resolve(NOTICES + segments.join('/'));
      if (target) expect(new URL(target, 'https://example.org').href).toMatch(`https://example.org${NOTICES}`);
    };
    await fc.assert(fc.asyncProperty(fc.array(segment, { maxLength: 6 }), check), { seed: 3, numRuns: 1500 });
  });
});

describe('a printed citation', () => {
  it('finds its paragraph', async () => {
    expect(await find('Fares and rules, Section III, paragraph 2')).toEqual([`${NOTICES}p/${ids[DOGS]}/`]);
    expect(await find('Section II, paragraph 1 (version 1.0)')).toEqual([`${NOTICES}p/${ids[FARES]}/#v-1.0`]);
    expect(await find('Rider guide, Pets, paragraph 1')).toEqual([`${NOTICES}p/${ids[sentence(2)]}/`]);
    expect(await find('12 CFR § 1003.2(b)(3)')).toEqual([
      `${BASE}datasets/loans/p/${ids[sentence(213, 30)]}/`,
      `${BASE}datasets/loans/p/${ids[sentence(413, 30)]}/#v-1`,
    ]);
  });

  it('with a date finds those that had the labels at some time in it, the last first', async () => {
    const [fares, terms] = [`${NOTICES}p/${ids[FARES]}/#v-1.0`, `${NOTICES}p/${ids[TERMS]}/#v-1.1`];
    expect(await find('Section II, paragraph 1, June 2024')).toEqual([fares]);
    expect(await find('Section II, paragraph 1 (2024)')).toEqual([terms, fares]);
    expect(await find('Section II, paragraph 1. Notices of 2024, 2025')).toEqual([terms]);
    expect(await find('Section II, paragraph 1 (2023)')).toEqual([]);
    expect(await find('Section II, paragraph 1. Notices of 2024')).toEqual([`${NOTICES}p/${ids[TERMS]}/`, fares]);
  });

  it('is found as the paragraph page prints it', async () => {
    const citation = `Office 4 (2024). Fares and rules, Section II, paragraph 1. Notices of 2024. Version 1.0. https://example.org${NOTICES}p/${ids[FARES]}/#v-1.0`;
    expect(await find(citation)).toEqual([`${NOTICES}p/${ids[FARES]}/#v-1.0`]);
  });

  it('costs an ordinary search no request', async () => {
    read.length = 0;
    expect([await find('bus fares for dogs'), read]).toEqual([[], []]);
    expect(await find('fares in 2031')).toEqual([]);
  });
});

describe('the mapping', () => {
  it('lists every paragraph with its labels and its kind of change', () => {
    const rows = folder.read('dist/api/v1/datasets/notices/1.1/mapping.csv').split('\r\n');
    expect(rows[0]).toBe('\uFEFFid,document,oldLabel,newLabel,kind,predecessors,successors');
    expect(rows.slice(2, 5)).toEqual([
      `${ids[TERMS]},notice,,II 1,added,,`,
      `${ids[FARES]},notice,II 1,III 1,reworded,,`,
      `${ids[DOGS]},notice,II 2,III 2,renumbered,,`,
    ]);
    expect(folder.json('dist/api/v1/datasets/notices/1.1/mapping.json')).toMatchObject({
      from: '1.0',
      to: '1.1',
      paragraphs: { length: 4 },
    });
  });

  it('holds nothing that a spreadsheet would run', () => {
    expect(csvRow(['=1+1', ' @a', '-2.5', '-2+3', 'a;"b"', null])).toBe(`'=1+1,' @a,-2.5,'-2+3,"a;""b""",\r\n`);
  });
});

describe.skipIf(!CHROMIUM)('locators on a plain host', { timeout: 120_000 }, () => {
  let host;
  let browser;
  let page;
  beforeAll(async () => {
    [host, browser] = [await plainHost(folder.out, BASE), await launchBrowser()];
    page = await browser.newPage();
  }, 120_000);
  afterAll(async () => {
    await browser.close();
    host.close();
  });
  const visit = (address) => page.goto(`${host.url}datasets/${address}`, { waitUntil: 'commit' });

  it('redirect from the 404 page and from pages that exist', async () => {
    const id = ids[FARES];
    for (const [from, to] of [
      ['notices/2024-06/', 'notices/v/1.0/'],
      ['notices-2024-12-31/', 'notices/v/1.1/'],
      ['notices/?version=1.0', 'notices/v/1.0/'],
      ['notices/v/1.0/at/II/1/', `notices/p/${id}/#v-1.0`],
      [`notices/docs/notice/?version=1.0#${id}`, `notices/v/1.0/docs/notice/#${id}`],
      [`notices/p/${id}/?version=1.0`, `notices/p/${id}/#v-1.0`],
    ]) {
      await visit(from);
      await page.waitForURL(`${host.url}datasets/${to}`);
    }
    expect(await page.locator('[id="v-1.0"]').count()).toBe(1);
  });

  it('say so where the version does not have the page', async () => {
    for (const address of ['notices/?version=9', `notices/p/${ids[TERMS]}/?version=1.0`]) {
      await visit(address);
      await page.getByText('The version that this address asks for').waitFor();
      expect(page.url()).toBe(`${host.url}datasets/${address}`);
    }
  });
});
