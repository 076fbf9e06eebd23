import { expect, test } from 'vitest';
import { deadLinks, filesBelow } from '../support/links.js';
import { project } from '../support/project.js';

const LINKED = { 'content/datasets/a/dataset.yaml': 'title: A\n' };
const DOCUMENT = { 'content/datasets/b/dataset.yaml': 'title: B\n', 'content/datasets/b/guide.md': '# G\n\nWords.\n' };
const SCHEMA = {
  'schemas/s/1/s.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="string"/></schema>',
};

/** A script and a rule that only that feature needs. */
const MARKS = {
  search: ['suggestions', '.suggestions'],
  documents: ['reading', '.pilcrow'],
  schemas: ['filter', '.members'],
};

function assetsOf(site) {
  const names = filesBelow(`${site.out}/_datafolio`);
  const read = (name) => site.read(`dist/_datafolio/${name}`);
  const css = names.map((name) => (name.endsWith('.css') ? read(name) : '')).join('');
  const loaded = names.flatMap((name) =>
    name.endsWith('.js') ? Array.from(read(name).matchAll(/["`]\.\/([\w-]+\.js)["`]/g), ([, other]) => other) : [],
  );
  return { names, css, loaded };
}

test.each([
  ['nothing', {}],
  ['search', {}],
  ['documents', DOCUMENT],
  ['schemas', SCHEMA],
])('a site with %s has the scripts and rules of that alone', async (feature, files) => {
  const site = project({ ...LINKED, ...files });
  await site.build({ search: feature === 'search' });
  const { names, css, loaded } = assetsOf(site);
  const has = (script) => names.some((name) => name.startsWith(`${script}-`));
  for (const [name, [script, rule]] of Object.entries(MARKS))
    expect([name, has(script), css.includes(rule)]).toEqual([name, name === feature, name === feature]);
  expect(has('bookmarks')).toBe(feature === 'documents');
  expect(loaded.length).toBeGreaterThan(0);
  expect(names).toEqual(expect.arrayContaining(loaded));
  expect(deadLinks(site.out)).toEqual([]);
});

test('a rebuild keeps the assets of kept pages, and drops those that no page loads any more', async () => {
  const site = project({ ...LINKED, ...DOCUMENT });
  await site.build();
  const { names } = assetsOf(site);
  await site.write({ 'content/datasets/a/dataset.yaml': 'title: Another\n' }).build();
  expect(assetsOf(site).names).toEqual(names);
  await site.write(SCHEMA).build();
  expect(assetsOf(site).names).not.toEqual(names);
  site.remove('schemas');
  await site.build();
  expect(assetsOf(site).names).toEqual(names);
});

test('our classes are styled in MDX and in a replaced component, on a site that has no other use for them', async () => {
  const site = project({
    'content/catalog.yaml': 'title: T\ncomponents: { Footer: parts/Footer.astro }\n',
    'content/parts/Footer.astro': `<p set:html={"<b class='small members'>Ours</b>"} />`,
    'content/datasets/b/dataset.yaml': 'title: B\n',
    'content/datasets/b/guide.mdx': '# G\n\n<div class="cells">Some words.</div>\n',
  });
  await site.build();
  const pages = filesBelow(site.out).filter((file) => file.endsWith('.html'));
  const showing = pages.filter((file) => site.read(`dist/${file}`).includes('class="cells"'));
  expect(showing.some((file) => file.includes('/p/'))).toBe(true);
  for (const file of pages) {
    const css = site.read(`dist${/rel="stylesheet" href="([^"]+)"/.exec(site.read(`dist/${file}`))[1]}`);
    expect([file, css.includes('.members'), css.includes('.cells')]).toEqual([file, true, showing.includes(file)]);
  }
});
