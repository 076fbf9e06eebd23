import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { deadLinks } from '../support/links.js';
import { CHECKOUT, folderWith } from '../support/project.js';

const METADATA = 'content/datasets/ferry-rules/dataset.yaml';

test.each([
  ['as it is', (text) => text],
  // Stands in for readers that have changed.
  ['with its files read in another way', (text) => text.replace(/^reading: .*/m, 'reading: { prose: false }')],
])('a project with a ledger of format 2 shows what it published, %s', async (_, edit) => {
  const site = folderWith();
  fs.cpSync(join(CHECKOUT, 'test/fixtures/format-2'), site.root, { recursive: true });
  site.write({ [METADATA]: edit(site.read(METADATA)) });
  const { findings } = await site.build({ frozen: true });
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);

  const { api, pages } = site.json('published.json');
  for (const [path, content] of Object.entries(api)) expect(site.json(`dist/${path}`), path).toMatchObject(content);
  for (const [path, parts] of Object.entries(pages)) {
    const page = site.read(`dist/${path}index.html`);
    expect(
      parts.filter((part) => !page.includes(part)),
      path,
    ).toEqual([]);
  }
  expect(deadLinks(site.out, 'https://harbour.example.org/data/')).toEqual([]);
});
