import { beforeAll, describe, expect, it } from 'vitest';
import { deadLinks } from '../support/links.js';
import { DATASET, DOGS, FARE, FIRST, NEW_FARE, noticesProject, paragraphWith, SECOND, versions } from './notices.js';

const SITE = 'https://data.example.org/a/b/';
const pageOf = (site, { id }, language = '') => site.read(`dist/${language}datasets/notices/p/${id}/index.html`);

describe('a dataset with two releases and prose docs', () => {
  let site;
  let findings;
  beforeAll(async () => {
    site = noticesProject(
      {
        ...versions([FIRST, SECOND], { 2: 'doi: 10.1234/ferry.2' }),
        [`${DATASET}/index.md`]: 'Start with the [method](method.md#how-we-count) or the [file](1/notices.xml).',
        [`${DATASET}/method.md`]:
          '# Method\n\n## How we count\n\nBy hand & _slot_id_ $& eye. ![Tally](img/tally%20sheet.png) [Gone](gone.md) [Up](../../../../x.md)',
        [`${DATASET}/img/tally sheet.png`]: 'not really a picture',
      },
      'languages: [en, fr]\nfeedback: data@example.org\n',
    );
    ({ findings } = await site.build());
  });

  it('has no dead link, and reports those that the docs ask for', () => {
    expect(deadLinks(site.out, SITE)).toEqual([]);
    expect(findings.filter(({ code }) => code === 'link-dead').map(({ cause, place }) => [cause, place.line])).toEqual([
      ['"gone.md" leads to no file.', 5],
      ['"../../../../x.md" leads to no file.', 5],
    ]);
  });

  it('lists paragraphs in reading order, with their own words only', () => {
    const { paragraphs } = site.json('dist/api/v1/datasets/notices/1.0/paragraphs.json');
    expect(paragraphs.map(({ document, label }) => `${document}: ${label}`)).toEqual([
      'notices: 2982 I 1',
      'notices: 2982 II 1',
      'notices: 2982 II 2',
      'index: ¶1',
      'method: ¶1',
    ]);
    expect(paragraphs[1]).toMatchObject({ text: FARE, url: `/a/b/datasets/notices/p/${paragraphs[1].id}/` });
  });

  it('shows the index doc on the dataset page, and links between docs', () => {
    const page = site.read('dist/datasets/notices/index.html');
    expect(page).toMatch(/<a href="\/a\/b\/datasets\/notices\/docs\/method\/#\w+">method<\/a>/);
    expect(page).toContain('<a href="/a/b/datasets/notices/v/1.0/files/notices.xml">file</a>');
    expect(site.read('dist/datasets/notices/docs/method/index.html')).toMatch(
      /<img src="[^"]+-tally-sheet.png" alt="Tally"/,
    );
  });

  it('anchors a paragraph in the latest and the pinned reading view', () => {
    const { id } = paragraphWith(site, '1.0', FARE);
    expect(site.read('dist/datasets/notices/docs/notices/index.html')).toMatch(new RegExp(`id="${id}".*${NEW_FARE}`));
    const pinned = site.read('dist/datasets/notices/v/1.0/docs/notices/index.html');
    expect(pinned).toContain(`${FARE}<a class="pilcrow" href="/a/b/datasets/notices/p/${id}/#v-1.0"`);
    expect(pinned).toContain('A newer version exists.');
  });

  it('gives a reworded paragraph each wording under its anchors, and the words that changed', () => {
    const fare = paragraphWith(site, '1.0', FARE);
    const page = pageOf(site, fare);
    expect(page).toContain('>Notice 2982, Section III, paragraph 1</h1>');
    expect(page).toMatch(
      new RegExp(`<div id="v-2.0"><div [^>]*id="r-2">.*${NEW_FARE}.*<div id="v-1.0"><div [^>]*id="r-1">.*${FARE}`),
    );
    expect(page).toContain('<del>two</del> <ins>three</ins>');
    expect(page).toContain(`https://doi.org/10.1234/ferry.2 ${SITE}datasets/notices/p/${fare.id}/#v-2.0`);
    expect(page).toContain('href="mailto:data@example.org?subject=');
    expect(pageOf(site, fare, 'fr/')).toContain(
      `<link rel="canonical" href="${SITE}fr/datasets/notices/p/${fare.id}/">`,
    );
  });

  it('keeps the page of a removed paragraph', () => {
    const page = pageOf(site, paragraphWith(site, '1.0', DOGS));
    expect(page).toContain('This paragraph was removed in version 2.0.');
    expect(page).toContain(DOGS);
  });

  it('pins a prose doc by its wording, and fills the shell with its words as they are', () => {
    const { paragraphs } = site.json('dist/api/v1/datasets/notices/2.0/paragraphs.json');
    const page = pageOf(site, paragraphs.at(-1));
    expect(page).toContain(`data-copy-link="/a/b/datasets/notices/p/${paragraphs.at(-1).id}/#r-1"`);
    expect(page).toContain('By hand &amp; <em>slot_id</em> $&amp; eye.');
  });

  it('cites a version by its DOI, else by its pinned address', () => {
    expect(site.read('dist/datasets/notices/index.html')).toContain(
      'Made-up City (2031). Ferry notices. Version 2.0. https://doi.org/10.1234/ferry.2</p>',
    );
    expect(site.read('dist/datasets/notices/v/1.0/index.html')).toContain(
      `Version 1.0. ${SITE}datasets/notices/v/1.0/</p>`,
    );
  });
});

it('offers no pinned link to a draft', async () => {
  const site = noticesProject(versions([FIRST], { 1: 'draft: true' }));
  await site.build();
  const page = pageOf(site, paragraphWith(site, '1.0', FARE));
  expect(page).toContain('This version is a draft');
  expect(page).not.toContain('data-pinned');
});

it('keeps the anchors of a withdrawn version, but not its words', async () => {
  const site = noticesProject(versions([FIRST, SECOND]));
  await site.build();
  const paragraphs = [FARE, DOGS].map((text) => paragraphWith(site, '1.0', text));
  await site.write(versions([FIRST, SECOND], { 1: 'withdrawn: { reason: Published by mistake. }' })).build();
  for (const paragraph of paragraphs) {
    expect(pageOf(site, paragraph)).toMatch(/id="v-1.0".*This data has been withdrawn/);
    expect(pageOf(site, paragraph)).not.toMatch(/\btwo\b|Dogs/);
  }
  expect(deadLinks(site.out, SITE)).toEqual([]);
});

it('points from a split paragraph to its successors', async () => {
  const [tickets, cycles] = [
    'Tickets are sold at the jetty from six in the morning until the last boat leaves.',
    'Bicycles travel free on every crossing provided that their owners carry them aboard.',
  ];
  const text = (...paragraphs) =>
    `<rules><p>${DOGS}</p>${paragraphs.map((words) => `<p>${words}</p>`).join('')}</rules>`;
  const site = noticesProject(versions([text(`${tickets} ${cycles}`), text(tickets, cycles)]));
  await site.build();
  const whole = paragraphWith(site, '1.0', `${tickets} ${cycles}`);
  const others = [tickets, cycles]
    .map((words) => paragraphWith(site, '2.0', words))
    .filter(({ id }) => id !== whole.id);
  expect(others).not.toEqual([]);
  for (const { url } of others) expect(pageOf(site, whole)).toMatch(new RegExp(`words went.*<li><a href="${url}"`));
});

it('cites a PDF whole, and gives records no paragraphs', async () => {
  const site = noticesProject({
    [`${DATASET}/dataset.yaml`]: 'title: Ferry notices\ndistributions: [rules.pdf, stops.xml]\n',
    [`${DATASET}/rules.pdf`]: '%PDF-1.4',
    [`${DATASET}/stops.xml`]: '<stops><stop><id>1</id><name>North bank</name></stop></stops>',
  });
  await site.build();
  expect(site.json('dist/api/v1/datasets/notices/current/paragraphs.json')).toEqual({ paragraphs: [] });
  expect(site.read('dist/datasets/notices/index.html')).toContain(
    `A PDF is cited whole: Made-up City. rules.pdf. Ferry notices. ${SITE}datasets/notices/v/current/files/rules.pdf`,
  );
});

it('reports XML that is not well formed once', async () => {
  const { findings } = await noticesProject(versions(['<a><p>Unclosed words here.</a>'])).check();
  expect(findings.filter(({ severity }) => severity === 'error').map(({ code }) => code)).toEqual(['xml-syntax']);
});
