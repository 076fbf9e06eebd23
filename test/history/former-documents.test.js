import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { amend } from '../../src/build/amend.ts';
import { erase } from '../../src/build/erase.ts';
import { expectSameAsCold } from '../build/cold.js';
import { A, builds, listing, published } from '../guards/support.js';
import { CHROMIUM, launchBrowser, plainHost } from '../support/browser.js';
import { deadLinks } from '../support/links.js';
import { filesWith, find, Reader, wordsOf } from '../takedown/reading.js';
import { sentence } from './support.js';

const text = (title, seed) => `# ${title}\n\n${sentence(seed)}\n\n${sentence(seed + 1)}\n`;
const RELEASED = {
  [`${A}/dataset.yaml`]: listing([{ version: '1', distributions: ['1/rules.md'] }]),
  [`${A}/1/rules.md`]: text('Rules', 10),
  [`${A}/method.md`]: text('Method', 20),
};
const UNVERSIONED = { [`${A}/dataset.yaml`]: 'title: A\n', [`${A}/method.md`]: text('Method', 20) };

function rename(site, from, to) {
  fs.renameSync(...[from, to].map((name) => join(site.root, A, name)));
  return site;
}

/** The words of the page at a former address, and the documents that it links to. */
function former(site, path) {
  const page = new Reader(site).page(`/datasets/a/${path}/`);
  const links = find(page, ({ href }) => href?.includes('/docs/')).map(({ attribs }) => attribs.href);
  expect(wordsOf(page)).toContain('This document is no longer here');
  expect(deadLinks(site.out)).toEqual([]);
  return { words: wordsOf(page), links: links.map((href) => href.replace('/datasets/a/', '')) };
}

test('the address of a renamed doc leads to its new one, and to the release that has it', async () => {
  const site = rename(await published(RELEASED), 'method.md', 'how.md');
  await expectSameAsCold(site);
  expect(former(site, 'docs/method').links).toEqual(['docs/how/', 'v/1/docs/method/']);
  await builds(site, { frozen: true });
  await expectSameAsCold(site.write({ [`${A}/how.md`]: `${text('Method', 20)}\n${sentence(50)}\n` }));
  const [today] = find(new Reader(site).page('/datasets/a/v/1/docs/method/'), (link) => 'data-keep-anchor' in link);
  expect([wordsOf(today), today.attribs.href]).toEqual(['Read today’s text', '/datasets/a/docs/how/']);
});

test('a doc that no release has is followed through two names, and may return to the first', async () => {
  const site = await builds(rename(await published(UNVERSIONED), 'method.md', 'how.md'));
  await builds(rename(site, 'how.md', 'steps.md'));
  for (const name of ['method', 'how']) expect(former(site, `docs/${name}`).links).toEqual(['docs/steps/']);
  await builds(rename(site, 'steps.md', 'method.md'));
  expect(site.read('dist/datasets/a/docs/method/index.html')).toContain(sentence(20));
  for (const name of ['how', 'steps']) expect(former(site, `docs/${name}`).links).toEqual(['docs/method/']);
});

test('a deleted doc is not taken for one that was added in the same build', async () => {
  const site = await published(RELEASED);
  site.remove(`${A}/method.md`);
  await builds(site.write({ [`${A}/other.md`]: text('Other', 30) }));
  expect(former(site, 'docs/method').links).toEqual(['v/1/docs/method/']);
});

test('a document that only a withdrawn version had gives the reason', async () => {
  const versions = [
    { version: '1', distributions: ['1/rules.md', '1/names.md'] },
    { version: '2', distributions: ['1/rules.md'] },
  ];
  const site = await published({
    ...RELEASED,
    [`${A}/1/names.md`]: text('Names', 40),
    [`${A}/dataset.yaml`]: listing(versions),
  });
  site.write({ [`${A}/dataset.yaml`]: listing(versions.with(0, { ...versions[0], withdrawn: 'It named people.' })) });
  expect(former(await builds(site), 'docs/names')).toEqual({
    words: expect.stringContaining('It named people.'),
    links: [],
  });
});

test("a doc that an amendment takes out of a release gives the amendment's reason", async () => {
  const site = rename(await published(RELEASED), 'method.md', 'how.md');
  await amend('a', '1', 'The name misled.', { source: site.root, docs: true });
  await builds(site);
  for (const path of ['v/1/docs/method', 'docs/method'])
    expect(former(site, path)).toEqual({ words: expect.stringContaining('The name misled.'), links: ['docs/how/'] });
});

test('a former name that holds erased words is in neither the site nor the ledger', async () => {
  const site = await builds(rename(await published(UNVERSIONED), 'method.md', 'zqname.md'));
  await builds(rename(site, 'zqname.md', 'how.md'));
  expect(filesWith(site, /zqname/)).toContain('content/ledger/a.ledger');
  await erase('zqname', 'It named a person.', { source: site.root });
  expect(filesWith(await builds(site), /zqname/)).toEqual([]);
  expect(former(site, 'docs/method').links).toEqual(['docs/how/']);
});

describe.skipIf(!CHROMIUM).each([false, true])('in a browser, with compact: %s', (compact) => {
  test('a link to a paragraph leads to it from a document or a part that is gone', async ({ onTestFinished }) => {
    const site = await published({ ...RELEASED, 'content/catalog.yaml': `title: T\ncompact: ${compact}\n` });
    const { paragraphs } = site.json('dist/api/v1/datasets/a/1/paragraphs.json');
    const idOf = (seed) => paragraphs.find(({ text }) => text === sentence(seed)).id;
    site.remove(`${A}/method.md`);
    await builds(site);
    const [host, browser] = [await plainHost(site.out), await launchBrowser()];
    onTestFinished(() => Promise.all([host.close(), browser.close()]));
    const page = await browser.newPage();
    for (const [from, to, seed] of [
      [`docs/method/#${idOf(21)}`, `p/${idOf(21)}/`, 21],
      ['docs/method/?version=1', 'v/1/docs/method/', 20],
      [`docs/rules/part-9/#${idOf(11)}`, `docs/rules/#${idOf(11)}`, 11],
      [`v/1/docs/rules/part-9/#${idOf(11)}`, `v/1/docs/rules/#${idOf(11)}`, 11],
    ]) {
      await page.goto(`${host.url}datasets/a/${from}`, { waitUntil: 'commit' });
      await page.waitForURL(`${host.url}datasets/a/${to}`);
      await page.getByText(sentence(seed)).first().waitFor();
    }
  });
});
