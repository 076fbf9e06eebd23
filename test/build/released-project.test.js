import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCatalog } from '../../src/index.ts';
import { CHECKOUT, folderWith } from '../support/project.js';

test('a project of the first release builds with the same ids and addresses', async () => {
  const site = folderWith();
  fs.cpSync(join(CHECKOUT, 'test/fixtures/released'), site.root, { recursive: true });
  // What the ledger remembers must not depend on what the ids were first made from.
  site.write({ 'content/data.json': site.read('content/data.json').replace('"Benches"', '"Seats"') });
  expect((await site.build()).ok).toBe(true);
  const { api, pages } = site.json('published.json');
  for (const [path, content] of Object.entries(api)) expect(site.json(`dist/${path}`), path).toMatchObject(content);
  for (const [path, anchors] of Object.entries(pages)) {
    const page = site.read(`dist/${path}index.html`);
    expect(
      anchors.filter((anchor) => !page.includes(`id="${anchor}"`)),
      path,
    ).toEqual([]);
  }
});

test('a program is still told where in its file a released paragraph is', async () => {
  const root = join(CHECKOUT, 'test/fixtures/released');
  const { versions } = (await readCatalog(root)).datasets.find(({ id }) => id === 'park-rules');
  const { path, blocks } = versions[0].distributions.find(({ document }) => document).document;
  const lines = fs.readFileSync(join(root, path), 'utf8').split('\n');
  const paragraphs = blocks.filter(({ text }) => text);
  expect(paragraphs.length).toBeGreaterThan(1);
  for (const { line, text } of paragraphs) expect(lines[line - 1]).toContain(text.slice(0, 12));
});
