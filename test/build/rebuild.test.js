import { Store } from 'n3';
import { expect, test } from 'vitest';
import { createWriter } from '../../bench/inputs/words.js';
import { EXTENSIONS, triples } from '../metadata/graphs.js';
import { project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import { expectSameAsCold } from './cold.js';

function replaceIn(site, path, old, next) {
  expect(site.read(path)).toContain(old);
  site.write({ [path]: site.read(path).replace(old, next) });
}

const writer = createWriter(5);
const words = Array.from({ length: 2400 }, () => writer.sentence(60));

/** Of over a dozen pages. Its last paragraph links to its first section. */
function law() {
  const sections = Array.from({ length: words.length / 10 }, (_, index) => {
    const paragraphs = words.slice(index * 10, index * 10 + 10).map((text) => `<p>${text}</p>`);
    return `<section id="s${index + 1}"><num>§ ${index + 1}</num><heading>Rule</heading>\n${paragraphs.join('\n')}\n</section>`;
  });
  const part = (number, some) => `<part><num>Part ${number}</num><heading>Rules</heading>\n${some.join('\n')}</part>`;
  const text = `<code><title>Made-up code</title>${part(1, sections.slice(0, 10))}${part(2, sections.slice(10))}</code>`;
  return text.replace(words.at(-1), `$& See <a href="#s1">the first rule</a>.`);
}

const DATASET = 'content/datasets/code/dataset.yaml';
const DRAFT = 'content/datasets/code/2/code.xml';

function lawProject(settings = '') {
  return project({
    'content/catalog.yaml': `title: Made-up laws\n${settings}`,
    [DATASET]: `title: Code
description: Long.
versions:
  - { version: '1', issued: 2024-01-01, distributions: [1/code.xml] }
  - { version: '2', issued: 2025-01-01, draft: true, distributions: [2/code.xml] }
`,
    'content/datasets/code/1/code.xml': law(),
    [DRAFT]: law().replace(words[700], `Now: ${words[700]}`),
    'content/datasets/code/guide.md': '# Guide\n\nRead [the code](1/code.xml) with care.\n',
  });
}

test('in a dataset of several documents, only the files of the edited one are made again', async () => {
  const site = lawProject();
  const cold = await site.build();
  expect(cold.made.files).toBeGreaterThan(2400);
  replaceIn(site, DATASET, 'Long.', 'Very long.');
  expect((await expectSameAsCold(site)).made.files).toBeLessThan(150);
  replaceIn(site, 'content/datasets/code/guide.md', 'with care', 'with great care');
  expect((await expectSameAsCold(site)).made.files).toBeLessThan(200);
  replaceIn(site, DRAFT, `<p>${words[100]}</p>`, '');
  expect((await expectSameAsCold(site)).made.files).toBeGreaterThan(2400);
});

test('a rebuild of a long text equals a cold build', async () => {
  const site = lawProject('compact: true\n');
  await site.build();
  const edits = {
    'a description': [DATASET, 'Long.', 'Very long.'],
    'a new paragraph': [DRAFT, `<p>${words[3]}`, `<p>This made-up rule is new here.</p><p>${words[3]}`],
    'a release': [DATASET, ' draft: true,', ''],
    'a withdrawal': [DATASET, "'1',", "'1', withdrawn: { reason: Wrong. },"],
  };
  for (const [name, edit] of Object.entries(edits)) {
    replaceIn(site, ...edit);
    await expectSameAsCold(site, name);
  }
});

function portal(count, change = (record) => record) {
  const dataset = Array.from({ length: count }, (_, index) => ({
    identifier: `d${index}`,
    title: `Made-up dataset ${index}`,
    description: `About ${index}.`,
    keyword: [`word${index % 7}`],
    publisher: { name: `Office ${index % 3}` },
    isPartOf: index === count - 1 ? 'd0' : undefined,
    license: 'https://creativecommons.org/publicdomain/zero/1.0/',
  })).flatMap(change);
  return { 'content/data.json': JSON.stringify({ dataset }) };
}

test('a rebuild of a catalogue equals a cold build, and its RDF says each thing once', async () => {
  const site = project(portal(300));
  await site.build();
  replaceIn(site, 'content/data.json', 'About 150.', 'Edited.');
  expect((await expectSameAsCold(site, 'a description')).made.datasets).toEqual(['d150']);
  site.write(
    portal(300, (record, index) => (index === 9 ? [record, { identifier: 'new', title: 'A new one' }] : record)),
  );
  expect((await expectSameAsCold(site, 'a new record, and the edit undone')).made.datasets).toEqual(['new', 'd150']);

  const graphs = await Promise.all(EXTENSIONS.map((ending) => triples(site.read(`dist/catalog.${ending}`), ending)));
  const licensed = graphs[0].filter(({ object }) => object.value.endsWith('LicenseDocument'));
  expect(licensed).toHaveLength(1);
  expect(new Set(graphs.map((graph) => new Store(graph).size)).size).toBe(1);
});

const SCHEMA = JSON.stringify({ fields: [{ name: 'id', type: 'integer' }, { name: 'name' }] });
const version = (number) =>
  `  - { version: '${number}', distributions: [{ path: ${number}/t.csv, schema: stops/1/schema.json }] }\n`;

function sharingProject(settings = '') {
  const files = ['a', 'b', 'c'].flatMap((id) => [
    [`content/datasets/${id}/dataset.yaml`, `title: ${id}\nversions:\n${version(1)}`],
    [`content/datasets/${id}/1/t.csv`, `id,name\n1,${id}\n`],
  ]);
  return project({
    'content/catalog.yaml': `title: Made up\n${settings}`,
    'schemas/stops/1/schema.json': SCHEMA,
    ...Object.fromEntries(files),
  });
}

test('a new version that uses a shared schema leaves the other datasets as they are', async () => {
  const site = sharingProject();
  expect((await site.build()).made.datasets).toEqual(['a', 'b', 'c']);
  expect((await site.build()).made.datasets).toEqual([]);
  site.write({
    'content/datasets/b/dataset.yaml': site.read('content/datasets/b/dataset.yaml') + version(2),
    'content/datasets/b/2/t.csv': 'id,name\n1,b\n2,new\n',
  });
  expect((await expectSameAsCold(site)).made.datasets).toEqual(['b']);
  expect(site.json('dist/api/v1/schemas/stops/1.json').usedBy).toHaveLength(4);
});

test('a dataset is built again if one of its files in the site is damaged or gone', async () => {
  const site = sharingProject();
  await site.build();
  const before = checksums(site.out);
  site.remove('dist/datasets/a/v/1/files/t.csv');
  site.write({ 'dist/datasets/c/index.html': 'Damaged.' });
  expect((await site.build()).made.datasets).toEqual(['a', 'c']);
  expect(checksums(site.out)).toEqual(before);
});

test('a kept dataset reports its findings again, at the lines where they now are', async () => {
  const records = (first) =>
    JSON.stringify({ dataset: [first, { identifier: 'r1', title: 'Two', accessLevel: 'public' }] }, null, 1);
  const site = project({
    'content/catalog.yaml': 'title: Made up\n',
    'content/data.json': records({ identifier: 'r0', title: 'One' }),
  });
  // A practice that is attested but not met is reported by the dataset's own step, at its place in the metadata.
  site.write({ 'content/datasets/r1/dataset.yaml': 'attest: { 4: It has one. }\n' });
  await site.build();
  site.write({ 'content/datasets/r1/dataset.yaml': '# A comment.\n\nattest: { 4: It has one. }\n' });
  site.write({ 'content/data.json': records({ identifier: 'r0', title: 'One', keyword: ['a', 'b'] }) });
  const { made, findings } = await expectSameAsCold(site);
  expect(made.datasets).toEqual(['r0']);
  expect(findings.filter(({ code }) => code === 'practice-unmet')).toHaveLength(1);
});

test('an overridden component gets every dataset whole, also after an edit to another', async () => {
  const footer = `---
import Default from 'datafolio/components/Footer.astro';
const cells = Astro.props.site.catalog.datasets.map(({ versions }) => versions.at(-1).distributions[0].tables[0].preview[0][1]);
---
<Default {...Astro.props} /><i id="cells">{cells.join()}</i>`;
  const site = sharingProject('components: { Footer: parts/Footer.astro }\n');
  site.write({ 'content/parts/Footer.astro': footer });
  replaceIn(site, 'content/datasets/c/dataset.yaml', "'1',", "'1', draft: true,");
  expect((await site.build()).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(site.read('dist/datasets/a/index.html')).toContain('>a,b,c</i>');
  expect((await site.build()).made.datasets).toEqual([]);
  replaceIn(site, 'content/datasets/c/1/t.csv', '1,c', '1,edited');
  await site.build();
  expect(site.read('dist/datasets/a/index.html')).toContain('>a,b,edited</i>');
});
