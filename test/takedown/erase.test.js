import fs from 'node:fs';
import { join } from 'node:path';
import { gzipSync, strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { amend } from '../../src/build/amend.ts';
import { erase } from '../../src/build/erase.ts';
import { Erasures, newErasure } from '../../src/ledger/erasures/erasures.ts';
import { ledgerFiles } from '../history/seal.js';
import { codesOf } from '../history/support.js';
import { deadLinks } from '../support/links.js';
import { CHECKOUT, folderWith, project } from '../support/project.js';
import { filesWith, Reader, wordsOf } from './reading.js';

const A = 'content/datasets/a';
const REASON = 'It named a person.';
const NAME = /zqjane|zqroe/;
const KEPT = 'Dogs travel free of charge when they are kept on a lead.';
const SAID = 'The complaint about the late buses came from Zqjane Zqroe of the mill.';

const metadata = (keys) => ({ [`${A}/dataset.json`]: JSON.stringify({ title: 'A', ...keys }) });
const release = (version, ...files) => ({ version, distributions: files.map((file) => `${version}/${file}`) });
const eraseName = (folder) => erase('Zqjane Zqroe', REASON, { source: folder.root });
const pageWords = (folder, path) => wordsOf(new Reader(folder).page(path));
const paragraphs = (folder, version) => folder.json(`dist/api/v1/datasets/a/${version}/paragraphs.json`).paragraphs;

async function built(folder, options) {
  const result = await folder.build(options);
  expect(codesOf(result)).toEqual([]);
  return result;
}

/** After a rebuild, and again once the ledger has settled. */
async function expectErased(folder, options) {
  const result = await built(folder, options);
  expect(filesWith(folder, NAME)).toEqual([]);
  expect(deadLinks(folder.out)).toEqual([]);
  await built(folder, { ...options, frozen: true });
  expect(filesWith(folder, NAME)).toEqual([]);
  return codesOf(result, 'warning');
}

describe('erased words are found', () => {
  const holds = (words, text) => {
    const erasures = new Erasures();
    erasures.stored.set(...newErasure(words, { date: '2025-01-01', reason: REASON }));
    return erasures.in(text) !== undefined;
  };

  test.each([
    ['Jane Roe', 'by JANE\u00a0 \nROE.'],
    ['Jane Roe', 'by Ja<b>ne</b> <a href="x">Roe</a>'],
    ['Jane Roe', 'by [Jane](jane.md) **Roe**'],
    ['Jane Roe', 'https://example.org/?q=Jane%20Roe'],
    ['Jane Roe', 'photoOfJaneRoe2.png'],
    ['Jane Roe', 'mailto:jane.roe@example.org'],
    ['Jane Roe', 'Ｊａ\u00adｎｅ R&#111;e'],
    ['Jürgen Weiß', 'Ju\u0308rgen WEISS'],
    ['Jürgen Weiß', '"J\\u00fcrgen Wei\\u00df"'],
    ['Jürgen Weiß', 'J%C3%BCrgen+Wei&szlig;'],
    ['Müller', 'Frau Mullers Brief'],
    ['Οδυσσέας', 'ΟΔΥΣΣΕΑΣ'],
    ['0171 555 0100', 'Call (0171) 555-0100'],
    ['山田', '報告は山田さんから'],
    ['محمد', 'قال ومُحَمَّد'],
  ])('%s in %s', (words, text) => expect(holds(words, text)).toBe(true));

  test.each([
    ['Ann', 'the annual planning of Joann'],
    ['Andrea', 'to write and read'],
    ['Jane Roe', 'Jane met Roe'],
    ['555', 'line 15551'],
  ])('but not %s in %s', (words, text) => expect(holds(words, text)).toBe(false));
});

test('a doc that still has them loses only what holds them, and keeps its ids when it is reworded', async () => {
  const doc = (who, file) =>
    `# Talk with ${who}\n\n## What ${who} said\n\n${SAID.replace('Zqjane Zqroe', `*${who.replace(' ', '* ')}`)}\n\n${KEPT}\n\nSee [the staff list](https://example.org/${file}) for more.\n\n![Portrait of ${who}](map.svg)\n`;
  const folder = project({
    ...metadata({ versions: [release('1', 't.csv')] }),
    [`${A}/1/t.csv`]: 'id\n1\n',
    [`${A}/map.svg`]: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    [`${A}/method.md`]: doc('Zqjane Zqroe', 'zqjane-zqroe'),
  });
  await built(folder, { search: true });
  expect(filesWith(folder, NAME).join()).toMatch(/\.zip.*pagefind.*ledger/);
  const [said, kept, linking] = paragraphs(folder, 1);

  const { holders, counts } = await eraseName(folder);
  expect([holders.map(({ path }) => path), [...counts.keys()]]).toEqual([[`${A}/method.md`], ['a']]);
  expect(Object.values(ledgerFiles(folder)).join().toLowerCase()).not.toMatch(NAME);
  expect(await expectErased(folder, { search: true })).toEqual(['erased-words-in-source']);
  expect(paragraphs(folder, 1).map(({ id, text }) => [id, text])).toEqual(
    expect.arrayContaining([kept, linking].map(({ id, text }) => [id, text])),
  );
  for (const path of [`p/${said.id}/`, 'docs/method/', 'v/1/docs/method/'])
    expect(pageWords(folder, `/datasets/a/${path}`)).toContain(REASON);

  folder.write({ [`${A}/method.md`]: doc('a clerk', 'staff') });
  expect(await expectErased(folder)).toEqual([]);
  const words = pageWords(folder, `/datasets/a/p/${said.id}/`);
  expect(words).toContain('a clerk of the mill');
  expect(words).toContain(REASON);
});

test('a released file that holds them leaves the site until it is amended, and its other paragraphs stay', async () => {
  const rules = (said) => `# Rules\n\n${said}\n\n${KEPT}\n`;
  const folder = project({
    ...metadata({ versions: [release('1', 'r.md', 't.csv', 'clean.csv'), release('2', 'r.md', 't.csv', 'clean.csv')] }),
    [`${A}/1/r.md`]: rules(SAID),
    [`${A}/1/t.csv`]: 'id,first,last\n1,Zqjane,Zqroe\n',
    [`${A}/1/clean.csv`]: 'id\n1\n',
    [`${A}/2/r.md`]: rules(SAID.replace('Zqjane Zqroe', 'a clerk')),
    [`${A}/2/t.csv`]: 'id,first,last\n1,A,Clerk\n',
    [`${A}/2/clean.csv`]: 'id\n1\n',
  });
  await built(folder);
  const [said] = paragraphs(folder, 1);
  const { code, stderr } = await folder.run('erase', '--text', 'zqjane zqroe', '--reason', REASON);
  expect([code, stderr.toLowerCase().match(NAME)]).toEqual([0, null]);
  for (const part of [`${A}/1/r.md`, `${A}/1/t.csv`, 'datafolio amend a@1', "Git's history"])
    expect(stderr).toContain(part);

  expect(await expectErased(folder)).toEqual(['erased-words-in-file', 'erased-words-in-file']);
  const reader = new Reader(folder);
  expect(['t.csv', 'clean.csv'].map((name) => reader.follow(`/datasets/a/v/1/files/${name}`))).toEqual([
    '/datasets/a/v/1/',
    '/datasets/a/v/1/files/clean.csv',
  ]);
  expect(pageWords(folder, '/datasets/a/v/1/')).toContain(REASON);
  expect(pageWords(folder, '/datasets/a/v/1/docs/r/')).toMatch(new RegExp(`${REASON}.*${KEPT}`));
  expect(paragraphs(folder, 1).map(({ text }) => text)).toEqual(['[…]', KEPT]);
  expect(pageWords(folder, '/datasets/a/v/2/changes/')).toMatch(/r\.md.*taken down.*Reworded.*t\.csv.*taken down/);

  folder.write({ [`${A}/1/r.md`]: folder.read(`${A}/2/r.md`), [`${A}/1/t.csv`]: folder.read(`${A}/2/t.csv`) });
  await amend('a', '1', 'A name is taken out.', { source: folder.root });
  expect(await expectErased(folder)).toEqual([]);
  expect(folder.read('dist/datasets/a/v/1/files/t.csv')).toContain('Clerk');
  expect(paragraphs(folder, 1)[0].id).toBe(said.id);
});

test('they are found in any encoding, in archives, in Parquet and in attachments', async () => {
  const table = 'id,name\n1,Zqjané Zqroe\n';
  const maker = project({ ...metadata({ distributions: ['t.csv'] }), [`${A}/t.csv`]: table });
  await built(maker);
  const [parquet] = fs.globSync(join(maker.out, '**/*.parquet'));
  const files = {
    'wide.csv': Buffer.from(`\ufeff${table}`, 'utf16le'),
    'old.csv': Buffer.from(table, 'latin1'),
    'long.csv': `id,name\n${'1,xxxxx\n'.repeat(2 ** 17 - 2)}2,Zqjane Zqroe\n`,
    'packed.bin': zipSync({ 'inner.gz': gzipSync(strToU8(table)) }),
    'columns.parquet': fs.readFileSync(parquet),
    'attribute.xml': '<list><row by="Zqjane&#32;Zqroe"/></list>',
  };
  const folder = project({
    ...metadata({ versions: [release('1', ...Object.keys(files))] }),
    ...Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${A}/1/${name}`, bytes])),
    [`${A}/index.md`]: 'See [the list](list.txt) and ![the map](map.svg).',
    [`${A}/list.txt`]: table,
    [`${A}/map.svg`]: '<svg xmlns="http://www.w3.org/2000/svg"><text>Zqjane Zqroe</text></svg>',
    [`${A}/photo.png`]: Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
  });
  await built(folder);
  const { holders, opaque } = await eraseName(folder);
  expect([holders.length, opaque]).toEqual([8, [`${A}/photo.png`]]);
  expect(Object.keys(ledgerFiles(folder)).join()).not.toContain('map.svg');
  await expectErased(folder);
  expect([folder.has('dist/datasets/a/v/1/files'), folder.has('dist/datasets/a/attachments')]).toEqual([false, false]);
  expect(Object.keys(ledgerFiles(folder)).join()).not.toContain('map.svg');
});

test('a table is searched in the encoding that its metadata states', async () => {
  const folder = project({
    ...metadata({ distributions: [{ path: 't.csv', dialect: { encoding: 'windows-1251' } }] }),
    [`${A}/t.csv`]: iconv.encode('id,name\n1,Иванова\n', 'windows-1251'),
  });
  await built(folder);
  expect(filesWith(folder, /иванова/)).not.toEqual([]);
  expect((await erase('Иванова', REASON, { source: folder.root })).holders).toHaveLength(1);
  await built(folder);
  expect(filesWith(folder, /иванова|t\.csv\nid/)).toEqual([]);
});

test('titles, creators, reasons and the names of files and docs lose them too', async () => {
  const keys = (who) => ({
    title: `Letters of ${who}`,
    description: `Collected by ${who}.`,
    creators: [who, 'Made-up Archive'],
    versions: [release('1', 'zqjane-zqroe.csv'), { version: '2', withdrawn: `It named ${who}.` }],
  });
  const folder = project({
    ...metadata(keys('Zqjane Zqroe')),
    [`${A}/1/zqjane-zqroe.csv`]: 'id\n1\n',
    [`${A}/about-zqjane-zqroe.md`]: `${KEPT}\n\nThe key is zqkey.`,
  });
  await built(folder);
  await amend('a', '1', 'Zqjane Zqroe saw a typo.', {
    source: folder.write({ [`${A}/1/zqjane-zqroe.csv`]: 'id\n2\n' }).root,
  });
  await erase('zqkey', 'Zqjane Zqroe asked.', { source: folder.root });
  await built(folder);
  const [{ id }] = paragraphs(folder, 1);

  expect((await eraseName(folder)).kept).toEqual([]);
  expect(await expectErased(folder)).toContain('erased-words-in-source');
  expect(pageWords(folder, '/datasets/a/v/1/')).toMatch(new RegExp(`${REASON}.*Made-up Archive`));
  expect(pageWords(folder, '/datasets/a/v/2/')).toContain(REASON);
  expect(pageWords(folder, `/datasets/a/p/${id}/`)).toContain(KEPT);

  folder.write(metadata(keys('a clerk')));
  await amend('a', '1', 'A new title.', { source: folder.root, metadata: true });
  await expectErased(folder);
  expect(pageWords(folder, '/datasets/a/v/1/')).toContain('Letters of a clerk');
});

test('they do not come back from a branch, in a later release, or when a withdrawal is lifted', async () => {
  const versions = [release('1', 'r.md')];
  const folder = project({ ...metadata({ versions }), [`${A}/1/r.md`]: SAID, [`${A}/index.md`]: SAID });
  await built(folder);
  const before = ledgerFiles(folder);
  await built(folder.write(metadata({ versions: [{ ...versions[0], withdrawn: 'Under review.' }] })));
  await eraseName(folder);
  await expectErased(folder.write(metadata({ versions })));

  expect(codesOf(await folder.write(before).build({ frozen: true }))).toEqual(['ledger-frozen']);
  await expectErased(folder);
  await expectErased(
    folder.write({ ...metadata({ versions: [...versions, release('2', 'r.md')] }), [`${A}/2/r.md`]: SAID }),
  );
  const { catalog } = await folder.check();
  expect(Array.from(catalog.datasets[0].paragraphs.values(), ({ wordings }) => wordings.length)).toEqual([1, 1]);
});

test('a ledger of format 1 loses them, although its releases have only fingerprints', async () => {
  const folder = folderWith();
  fs.cpSync(join(CHECKOUT, 'test/fixtures/released'), folder.root, { recursive: true });
  const { catalog } = await folder.check();
  const histories = catalog.datasets.flatMap(({ paragraphs = [] }) => [...paragraphs.values()]);
  const texts = [true, false].map(
    (isReleased) =>
      histories.find(({ versions, wordings }) => versions.length > 0 === isReleased && wordings[0].text.length > 40)
        .wordings[0].text,
  );
  for (const text of texts) await erase(text, REASON, { source: folder.root });
  const after = await built(folder);
  expect(after.ok).toBe(true);
  for (const text of texts)
    expect(filesWith(folder, { test: (content) => content.includes(text.toLowerCase()) })).toEqual([]);
  const ids = (await folder.check()).catalog.datasets.flatMap(({ paragraphs = [] }) => [...paragraphs.keys()]);
  expect(ids.sort()).toEqual(histories.map(({ id }) => id).sort());
});

test('in a free page they stop the build, and the command says so', async () => {
  const folder = project({ ...metadata(), 'content/pages/about.md': `# About\n\n${SAID}` });
  await built(folder);
  expect((await eraseName(folder)).holders).toEqual([
    { path: 'content/pages/about.md', advice: expect.stringContaining('build fails') },
  ]);
  expect(codesOf(await folder.build())).toEqual(['erased-words-in-source']);
  await expectErased(folder.write({ 'content/pages/about.md': `# About\n\n${KEPT}` }));
});

test('the command refuses bad input, tries without changing, and tells what it cannot erase', async () => {
  const folder = project({
    'content/datasets/roe/dataset.yaml': 'title: Letters\n',
    'content/datasets/roe/index.md': 'Roe wrote to Monroe.\n\nMonroe wrote back.',
  });
  await built(folder);
  const before = ledgerFiles(folder);
  const source = folder.root;
  expect((await folder.run('erase', '--text', 'Roe')).code).toBe(2);
  await expect(erase('R.', REASON, { source })).rejects.toThrow('fewer than three');
  await expect(erase('Roe', 'ROE asked.', { source })).rejects.toThrow('The reason holds');
  await expect(erase('Roe', REASON, { source: folderWith({ 't.csv': 'a\n1\n' }).root })).rejects.toThrow('no project');
  expect(await erase('Roe', REASON, { source, dryRun: true })).toMatchObject({
    counts: new Map([['roe', 1]]),
    kept: ['content/ledger/roe.ledger'],
    longerWords: ['Monroe'],
  });
  expect(ledgerFiles(folder)).toEqual(before);

  await erase('Roe', REASON, { source });
  const once = ledgerFiles(folder);
  expect((await erase('ROE', 'Another reason.', { source })).isRepeated).toBe(true);
  expect(ledgerFiles(folder)).toEqual(once);
  const path = Object.keys(once).find((one) => one.includes('/erased/'));
  await expect(folder.write({ [path]: 'erased {' }).build()).rejects.toThrow('damaged');
});
