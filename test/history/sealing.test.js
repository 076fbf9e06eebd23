// A release shows for good what it showed.

import fs from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { amend, forget } from '../../src/build/amend.ts';
import { deadLinks, filesBelow } from '../support/links.js';
import { project } from '../support/project.js';
import { ledgerFiles, seal } from './seal.js';
import { codesOf } from './support.js';

const A = 'content/datasets/a';
const method = (share) => `# Method\n\nA ward is counted when ${share} of its streets have replied.\n`;
const metadata = (keys, ...versions) =>
  JSON.stringify({
    ...keys,
    versions: versions.map((own, index) => ({ version: `${index + 1}`, distributions: ['t.csv'], ...own })),
  });
const THEN = { title: 'Ward survey', creators: ['Ada Early'], spatial: 'Oldtown', temporal: '2001/2002' };
const NOW = { title: 'Street census', creators: ['Bo Later'], spatial: 'Newtown', temporal: '2011/2012' };
const WORDS = {
  then: ['Ward survey', 'Ada Early', 'Oldtown', '2001'],
  now: ['Street census', 'Bo Later', 'Newtown', '2011'],
};
const survey = () =>
  project({
    'content/catalog.yaml': 'title: Made-up catalogue\nurl: https://example.org/\npublisher: First Office\n',
    [`${A}/dataset.json`]: metadata(THEN, { doi: '10.1234/one' }),
    [`${A}/t.csv`]: 'id,n\n1,first\n',
    [`${A}/method.md`]: method('two thirds'),
    [`${A}/index.md`]: 'Read [the method](method.md) before you quote a figure.\n',
  });
const zipOf = (folder, version) => {
  const path = filesBelow(folder.out).find((file) => file.endsWith(`a-${version}.zip`));
  const entries = Object.entries(unzipSync(fs.readFileSync(join(folder.out, path))));
  return Object.fromEntries(entries.map(([name, bytes]) => [name.replace(/^[^/]*\//, ''), strFromU8(bytes)]));
};
const versionOf = ({ catalog }, index = 0) => catalog.datasets[0].versions[index];

describe('after the docs and the description are edited', () => {
  let folder;
  beforeAll(async () => {
    folder = survey();
    await folder.build();
    folder.write({
      'content/catalog.yaml': 'title: Made-up catalogue\nurl: https://example.org/\npublisher: Second Office\n',
      [`${A}/dataset.json`]: metadata(NOW, { doi: '10.1234/one' }, {}),
      [`${A}/method.md`]: method('one half'),
      [`${A}/limits.md`]: '# Limits\n\nNo street was asked twice.\n',
    });
    expect(codesOf(await folder.build())).toEqual([]);
  });
  const page = (path) => folder.read(`dist/datasets/a/${path}index.html`);

  it('the old version has its own prose, and the other addresses follow the edit', () => {
    expect(page('v/1/docs/method/')).toMatch(/two thirds/);
    expect(page('v/1/docs/method/')).toContain('href="/datasets/a/docs/method/"');
    for (const path of ['docs/method/', 'v/2/docs/method/']) expect(page(path)).toMatch(/one half/);
    expect(folder.has('dist/datasets/a/v/1/docs/limits')).toBe(false);
    expect(page('v/1/')).toContain('<a href="/datasets/a/v/1/docs/method/">the method</a>');
    expect(page('')).toContain('<a href="/datasets/a/docs/method/">the method</a>');
    const texts = folder.json('dist/api/v1/datasets/a/1/paragraphs.json').paragraphs.map(({ text }) => text);
    expect(texts).toEqual([expect.stringContaining('Read the method'), expect.stringContaining('two thirds')]);
    expect(deadLinks(folder.out, 'https://example.org/')).toEqual([]);
  });

  it('no file of the old version has the new title, creators or coverage', () => {
    const own = filesBelow(join(folder.out, 'datasets/a/v/1')).filter((path) =>
      /\.(html|json|jsonld|ttl|rdf)$/.test(path),
    );
    const texts = own.map((path) => folder.read(`dist/datasets/a/v/1/${path}`));
    for (const words of WORDS.now) expect(own.filter((_, index) => texts[index].includes(words))).toEqual([]);
    for (const words of WORDS.then) {
      expect(page('v/1/')).toContain(words);
      expect(texts[own.findIndex((path) => path.endsWith('.ttl'))]).toContain(words);
    }
    for (const words of WORDS.now)
      expect([page(''), page('v/2/')].map((html) => html.includes(words))).toEqual([true, true]);
  });

  it('it is cited as it was', () => {
    expect(page('v/1/')).toMatch(/Ada Early[^<]*Ward survey[^<]*First Office[^<]*10\.1234\/one/);
  });

  it('its zip holds its prose', () => {
    const [first, second] = [zipOf(folder, 1), zipOf(folder, 2)];
    expect(first['docs/method.html']).toContain('two thirds');
    expect(first['docs/index.html']).toContain('<a href="./method.html">the method</a>');
    expect(JSON.parse(first['metadata.json']).title).toBe('Ward survey');
    expect([second['docs/method.html'].includes('one half'), 'docs/limits.html' in first]).toEqual([true, false]);
  });

  it('a build straight after writes nothing', async () => {
    expect((await folder.build({ frozen: true })).site.ledgerFiles).toBe(0);
  });
});

describe('amending docs and description', () => {
  const edited = async (files) => {
    const folder = survey();
    await seal(folder);
    return folder.write(files);
  };
  const edits = { [`${A}/method.md`]: method('one half'), [`${A}/dataset.json`]: metadata(NOW, {}) };
  const shownBy = async (folder) => {
    const result = await seal(folder);
    const { released, docs } = versionOf(result);
    return [codesOf(result), released.title.und, /two thirds|one half/.exec(docs[1].blocks[0].text)[0]];
  };

  it('takes the keys that a version states, which may not change unnoticed', async () => {
    const folder = await edited({ [`${A}/dataset.json`]: metadata(THEN, { title: 'Wards', creators: [] }, NOW) });
    expect(codesOf(await seal(folder))).toEqual(['released-metadata-changed']);
    const { code, stderr } = await folder.run('amend', 'a@1', '--reason', 'Nobody asked to be named.');
    expect([code, stderr]).toEqual([0, expect.stringContaining('its title, its creators.')]);
    await folder.build();
    const [first, second] = [1, 2].map((version) => folder.read(`dist/datasets/a/v/${version}/index.html`));
    expect(first).toMatch(/Nobody asked to be named\..*Title and Created by.*<h1[^>]*>\s*Wards/s);
    expect(first + Object.values(ledgerFiles(folder)).join('')).not.toContain('Ada Early');
    for (const words of WORDS.now) expect(second).toContain(words);
  });

  it("takes today's docs and description where nothing else has changed", async () => {
    const folder = await edited(edits);
    const { amendment } = await amend('a', '1', 'Why', { source: folder.root });
    expect(amendment).toMatchObject({ docs: true, keys: ['title', 'creators', 'spatial', 'temporal'] });
    expect(await shownBy(folder)).toEqual([[], 'Street census', 'one half']);
  });

  it.each([
    [{ docs: true }, 'Ward survey', 'one half'],
    [{ metadata: true }, 'Street census', 'two thirds'],
  ])('takes only %o', async (options, title, share) => {
    const folder = await edited(edits);
    await amend('a', '1', 'Why', { source: folder.root, ...options });
    expect(await shownBy(folder)).toEqual([[], title, share]);
  });

  it('leaves them alone where it accepts a changed file', async () => {
    const folder = await edited({ ...edits, [`${A}/t.csv`]: 'id,n\n1,First\n' });
    expect((await amend('a', '1', 'Why', { source: folder.root })).files).toEqual(['t.csv']);
    expect(await shownBy(folder)).toEqual([[], 'Ward survey', 'two thirds']);
  });

  it('shows the new ones once a version is forgotten and released again', async () => {
    const folder = survey();
    await folder.build();
    await folder.write(edits).build();
    await forget('a', '1', { source: folder.root });
    await folder.build();
    expect(folder.read('dist/datasets/a/v/1/docs/index/index.html')).toContain('Street census');
  });
});

describe('the links of released text', () => {
  const GUIDE = `See [the stops](../b/), [this set](/datasets/a/), [the file](t.csv), [the rules](/schemas/s/1/),
[the notes](#notes), [the form](form.txt) and [home](/).

![A map](img/map.svg)

## Notes

None.
`;
  const svg = (colour) => `<svg xmlns="http://www.w3.org/2000/svg"><circle r="4" fill="${colour}"/></svg>`;
  const linked = () =>
    project({
      'content/catalog.yaml': 'title: Made-up catalogue\nurl: https://example.org/old/\n',
      [`${A}/dataset.json`]: metadata({ title: 'A' }, {}),
      [`${A}/t.csv`]: 'id\n1\n',
      [`${A}/guide.md`]: GUIDE,
      [`${A}/form.txt`]: 'Name:',
      [`${A}/img/map.svg`]: svg('red'),
      'content/datasets/b/dataset.yaml': 'title: B\n',
      'schemas/s/1/s.json': '{"$schema": "http://json-schema.org/draft-07/schema#", "type": "string"}',
    });
  const linksIn = (html) =>
    Array.from(/class="prose".*?<\/article>/s.exec(html)[0].matchAll(/<(?:a href|img src)="([^"#]+)/g), ([, to]) =>
      to.replace(/[\da-f]{8}-/, ''),
    );
  const move = (folder, from, to) => fs.renameSync(join(folder.root, from), join(folder.root, to));

  it('follow a new address of the site and new names, also once the old names have ended', async () => {
    const folder = linked();
    await seal(folder);
    move(folder, A, 'content/datasets/c');
    move(folder, 'content/datasets/b', 'content/datasets/d');
    folder.write({
      'content/catalog.yaml': 'title: Made-up catalogue\nurl: https://example.net/new/\n',
      'content/datasets/c/dataset.json': metadata({ title: 'A', aliases: ['a'] }, {}),
      'content/datasets/c/guide.md': 'Nothing.\n',
      'content/datasets/d/dataset.yaml': 'title: B\naliases: [b]\n',
    });
    await seal(folder);
    folder.write({ 'content/datasets/d/dataset.yaml': 'title: B\naliases: [{ id: b, until: 2020-01-01 }]\n' });
    expect(codesOf(await folder.build())).toEqual([]);
    expect(linksIn(folder.read('dist/datasets/c/v/1/docs/guide/index.html'))).toEqual([
      '/new/datasets/d/',
      '/new/datasets/c/',
      '/new/datasets/c/v/1/files/t.csv',
      '/new/schemas/s/1/',
      '/new/datasets/c/attachments/form.txt',
      '/new/',
      '/new/datasets/c/attachments/map.svg',
    ]);
    expect(deadLinks(folder.out, 'https://example.net/new/')).toEqual([]);
  });

  it('keep an image that is replaced, and never lead to a changed file', async () => {
    const folder = linked();
    await seal(folder);
    folder.write({ [`${A}/img/map.svg`]: svg('blue'), [`${A}/form.txt`]: 'Age:' });
    expect(codesOf(await folder.build(), 'warning')).toContain('released-attachment-changed');
    const imageOf = (path) =>
      folder.read(`dist${/<img src="\/old([^"]*map.svg)"/.exec(folder.read(`dist/datasets/a/${path}/index.html`))[1]}`);
    expect([imageOf('v/1/docs/guide'), imageOf('docs/guide')]).toEqual([svg('red'), svg('blue')]);
    expect(Object.values(zipOf(folder, 1))).toContain(svg('red'));
    expect(folder.read('dist/datasets/a/v/1/docs/guide/index.html')).not.toContain('form.txt');
    await amend('a', '1', 'The map was wrong.', { source: folder.root, docs: true });
    expect(Object.keys(ledgerFiles(folder)).filter((path) => path.includes('map.svg'))).toHaveLength(1);
  });

  it('embed the version of the schema that they were released with', async () => {
    const schema = (about) =>
      JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', description: about });
    const folder = linked().write({
      'schemas/s/1/s.json': schema('Old rule'),
      [`${A}/fields.mdx`]: '<Component schema="s" />\n',
    });
    await seal(folder);
    await folder.write({ 'schemas/s/2/s.json': schema('New rule') }).build();
    expect(folder.read('dist/datasets/a/v/1/docs/fields/index.html')).toContain('Old rule');
    expect(folder.read('dist/datasets/a/docs/fields/index.html')).toContain('New rule');
  });
});
