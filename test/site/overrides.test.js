import { createComponent, renderTemplate } from '@astrojs/runtime/server';
import { expect, test } from 'vitest';
import { PageAddress, renderComponent } from '../../src/astro/render.ts';
import { filesBelow } from '../support/links.js';
import { project } from '../support/project.js';

const NAMES = ['Head', 'Header', 'Footer', 'DatasetHeading', 'DatasetEntry'];

/** Wraps our component, shows the address, and then spoils it for whoever might share it. */
const showingAddress = (name) => `---
import Default from 'datafolio/components/${name}.astro';
const { href } = Astro.url;
${name === 'Footer' ? "Astro.url.hash = 'changed';" : ''}
---
<meta name="${name}" content={href} data-length={href.length} /><Default {...Astro.props} />`;

test.each([
  ['url: https://example.org/data/', 'https://example.org/data/'],
  ['', 'http://localhost/'],
])('Astro.url is the address of each page, with "%s"', async (setting, home) => {
  const site = project({
    'content/catalog.yaml': `title: T\n${setting}\nlanguages: [en, de]\ncomponents: { ${NAMES.map((name) => `${name}: parts/${name}.astro`)} }\n`,
    ...Object.fromEntries(NAMES.map((name) => [`content/parts/${name}.astro`, showingAddress(name)])),
    'content/datasets/law/dataset.yaml': 'title: Law\nkeywords: [a]\n',
    'content/datasets/law/guide.md': '# Guide\n\nThe first paragraph.\n\nThe second paragraph.\n',
    'content/datasets/bare/dataset.yaml': 'title: Bare\n',
  });
  await site.build();
  const seen = new Set();
  const pages = filesBelow(site.out).filter((file) => file.endsWith('.html'));
  expect(pages.filter((file) => file.includes('/p/')).length).toBeGreaterThan(3);
  for (const file of pages) {
    const address = home + file.replace(/index\.html$/, '');
    const shown = [
      ...site.read(`dist/${file}`).matchAll(/<meta name="([A-Z]\w+)" content="([^"]*)" data-length="(\d+)"/g),
    ];
    expect(shown.length, file).toBeGreaterThanOrEqual(3);
    for (const [, name, href, length] of shown) {
      seen.add(name);
      expect([name, href, Number(length)]).toEqual([name, address, address.length]);
    }
  }
  expect(seen).toEqual(new Set(NAMES));
});

test('two renders share nothing that either may add to', async () => {
  const states = [];
  const component = createComponent((state) => {
    states.push(state);
    return renderTemplate``;
  });
  await Promise.all(['/a/', '/b/'].map((path) => renderComponent(component, {}, new PageAddress(path))));
  const collections = (state) =>
    Object.entries({ ...state, ...state._metadata }).filter(
      ([, value]) => value instanceof Set || value instanceof Map || Array.isArray(value),
    );
  const [first, second] = states.map((state) => new Map(collections(state)));
  expect(states[0]._metadata).not.toBe(states[1]._metadata);
  // These are the renderer's settings, which a render only reads.
  expect([...first.keys()].filter((name) => first.get(name) === second.get(name)).sort()).toEqual([
    'clientDirectives',
    'directives',
    'renderers',
  ]);
});
