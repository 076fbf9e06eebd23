import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { CHROMIUM, launchBrowser, plainHost } from '../support/browser.js';
import { harbour, later, MINUTE, paragraphsOf, REASON, TEXT } from './harbour.js';

const STORAGE = 'datafolio:bookmarks:/a/';
const LACKS = 'The version that this address asks for';

let browser;
beforeAll(async () => void (browser = CHROMIUM && (await launchBrowser())));
afterAll(() => browser?.close());

describe.skipIf(!CHROMIUM).each([
  ['with a file for each paragraph', ''],
  ['in compact mode', 'compact: true\n'],
])('a reader, %s', (_, catalogKeys) => {
  let host;
  let context;
  let page;
  /** Paragraphs by their text, and the bookmarks that a reader made before anything changed. */
  let rules, orders, guide, moorings, saved;
  const errors = [];

  const visit = (path) => page.goto(host.url + path, { waitUntil: 'commit' });
  const see = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
  const stored = () => page.evaluate((key) => JSON.parse(localStorage.getItem(key))?.bookmarks ?? [], STORAGE);
  const texts = (selector) => page.locator(selector).filter({ visible: true }).allTextContents();
  const poll = (read) => expect.poll(read, { timeout: 15_000 });

  async function star(text) {
    await page.waitForLoadState();
    await page.getByText(text).hover();
    await page.locator('.star').click();
  }

  beforeAll(async () => {
    const site = harbour(catalogKeys);
    await site.build();
    host = await plainHost(site.out, '/a/');
    context = await browser.newContext();
    context.setDefaultTimeout(15_000);
    context.on('weberror', (error) => errors.push(error.error().message));
    page = await context.newPage();
    orders = { ...paragraphsOf(site, 'orders', '1.0'), ...paragraphsOf(site, 'orders', '2.0') };
    moorings = paragraphsOf(site, 'moorings', '1.0');
    guide = paragraphsOf(site, 'guide', '1.0');
    const { scope, fee, dogs, fuel, flares, waste, swim, forms, secret, wrongBikes, ticket, tides } = TEXT;
    for (const [path, ...marked] of [
      ['rules/docs/rules', scope, fee, dogs, fuel, flares, waste, swim, forms],
      ['orders/docs/ferry', secret, wrongBikes, ticket],
      ['minutes/docs/minutes', MINUTE],
      ['guide/docs/guide', tides],
    ]) {
      await visit(`datasets/${path}/`);
      for (const text of marked) {
        await star(text);
        await page.locator('.star[aria-pressed=true]').waitFor();
      }
    }
    saved = await stored();
    await later(site);
    expect((await site.build({ search: true })).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    rules = { ...paragraphsOf(site, 'rules', '1.0'), ...paragraphsOf(site, 'rules', '2.0') };
    expect(site.has(`dist/${rules[fee].path}`)).toBe(!catalogKeys);
    return async () => {
      await context.close();
      host.close();
    };
  });

  beforeEach(async () => {
    // A file with no script, so that the next address is loaded afresh even where only its anchor differs.
    await page.goto(`${host.url}api/v1/datasets.json`);
    await page.evaluate(() => localStorage.clear());
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));

  describe('with bookmarks', () => {
    async function open(bookmarks, path = 'bookmarks/') {
      const text = JSON.stringify({ format: 1, bookmarks });
      await page.evaluate(([key, value]) => localStorage.setItem(key, value), [STORAGE, text]);
      await page.goto(host.url + path);
    }
    const entry = (text) => page.getByRole('listitem').filter({ hasText: text.slice(0, 70) });
    async function marksOf(text) {
      await entry(text).and(page.locator(':not([aria-busy])')).waitFor();
      return (await entry(text).locator('.badge:visible').allTextContents()).map((mark) => mark.trim());
    }
    /** As the first release stored them. */
    const released = ({ dataset, paragraph, wording, title, place, text }) => ({
      dataset,
      paragraph,
      wording,
      title,
      place,
      text,
    });

    it.each([
      ['today', (bookmark) => bookmark],
      ['by the first release', released],
    ])('that were saved %s is told of each new label, an amendment and withdrawn text', async (_, form) => {
      await open(saved.map(form));
      for (const text of [TEXT.fuel, TEXT.flares, TEXT.waste]) expect(await marksOf(text)).toEqual(['Renumbered']);
      expect(await entry(TEXT.waste).getByRole('link').textContent()).toMatch(/^Appendix A, .* → Appendix B, /);
      expect(await marksOf(TEXT.scope)).toEqual([]);
      expect(await marksOf(TEXT.fee)).toEqual(['Changed', 'Renumbered']);
      expect(await marksOf(MINUTE)).toEqual(['Changed']);
      expect(await marksOf(TEXT.dogs)).toEqual(['Removed']);
      for (const text of [TEXT.secret, TEXT.wrongBikes]) expect(await marksOf(text)).toEqual(['Withdrawn']);
      await entry(TEXT.wrongBikes).getByRole('link').click();
      await page.locator(':target').getByText(REASON).waitFor();
    });

    it('is told of a new heading and a link that leads elsewhere', async () => {
      await open(saved);
      expect(await marksOf(TEXT.swim)).toEqual(['New heading']);
      expect(await marksOf(TEXT.forms)).toEqual(['Changed']);
    });

    it('is told nothing where only the language of a bookmark differs', async () => {
      const bookmark = { ...saved.find(({ text }) => text === TEXT.scope), place: 'Abschnitt I, Absatz 1' };
      for (const form of [bookmark, released(bookmark)]) {
        await open([form]);
        expect(await marksOf(TEXT.scope)).toEqual([]);
      }
    });

    it('keeps them when their dataset is renamed', async () => {
      const { id } = guide[TEXT.tides];
      const old = saved.filter(({ dataset }) => dataset === 'guide').map(released);
      await open(old);
      await poll(() => entry(TEXT.tides).getByRole('link').getAttribute('href')).toBe(`/a/datasets/walks/p/${id}/`);
      expect(await marksOf(TEXT.tides)).toEqual([]);
      await open(old, `datasets/walks/p/${id}/`);
      await page.getByRole('button', { name: 'Bookmark', pressed: true }).waitFor();
      await open(old, 'datasets/walks/docs/guide/');
      await page.getByText(TEXT.tides).hover();
      await page.locator('.star[aria-pressed=true]').waitFor();
    });

    it('bookmarks the wording of the old version that is shown', async () => {
      const expected = [{ text: TEXT.fee, place: 'Section II, paragraph 1', wording: 1 }];
      await visit('datasets/rules/v/1.0/docs/rules/');
      await star(TEXT.fee);
      await poll(stored).toMatchObject(expected);
      await visit('bookmarks/');
      await entry(TEXT.fee).getByText('Changed', { exact: true }).waitFor();
      await entry(TEXT.fee).getByRole('link').click();
      await page.waitForURL(/#v-1\.0$/);
      await see('You bookmarked another wording');
      await page.getByRole('button', { name: 'Bookmark', pressed: true }).click();
      await page.getByRole('button', { name: 'Bookmark', pressed: false }).click();
      expect(await stored()).toMatchObject(expected);
    });

    it('is told, beside the star, when one cannot be saved', async () => {
      await page.route('**/p/**', (route) => route.abort());
      await visit('datasets/rules/docs/rules/');
      await star(TEXT.scope);
      await see('the bookmark was not saved');
      await page.unrouteAll();
      await page.evaluate(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException('Full', 'QuotaExceededError');
        };
      });
      await star(TEXT.waste);
      await page
        .locator(`[id="${rules[TEXT.waste].id}"] [role=alert], [id="${rules[TEXT.waste].id}"] + [role=alert]`)
        .waitFor();
      expect(await texts('[role=alert]')).toEqual([expect.stringContaining('bookmarks cannot be kept')]);
      expect([await stored(), await page.locator('.star').getAttribute('aria-pressed')]).toEqual([[], 'false']);
    });
  });

  describe('on the page of changes', () => {
    it('sees headings, link targets and attributes, and that a file changed in which none of them did', async () => {
      await page.goto(`${host.url}datasets/rules/v/2.0/changes/`);
      expect(await texts('#file-rules del')).toEqual(
        expect.arrayContaining(['Things you may do', 'https://example.org/old', 'valid']),
      );
      expect(await texts('#file-rules ins')).toEqual(
        expect.arrayContaining(['Things you must not do', 'https://example.org/new', 'repealed']),
      );
      expect(await page.locator('li:has(code:text("paragraph/@status")) a').textContent()).toBe('VII 3');
      expect(await page.locator('#file-notes').textContent()).toContain('The file has changed');
    });

    it('follows links that stay with the version', async () => {
      await page.goto(`${host.url}datasets/rules/v/2.0/changes/`);
      const links = await page
        .locator('#file-rules a[href*="/datasets/rules/"]:not([href*="/api/"])')
        .evaluateAll((all) => all.map(({ href }) => href));
      expect(links).toContain(`${host.url}${rules[TEXT.dogs].path}#v-1.0`);
      expect(links).toContain(`${host.url}${rules[TEXT.fuel].path}#v-2.0`);
      expect(links.filter((link) => !/#v-[12]\.0$|\/v\/2\.0\//.test(link))).toEqual([]);
    });
  });

  describe('with a printed citation', () => {
    /** The address and the words of each result that the citation itself gives. */
    async function found(citation) {
      await visit(`?q=${encodeURIComponent(citation)}`);
      await page.locator('[data-clear]').waitFor();
      const results = await page
        .locator('.results li')
        .evaluateAll((all) => all.map((item) => [item.querySelector('a').getAttribute('href'), item.textContent]));
      return results.filter(([url, words]) => url.includes('/p/') || words.includes('See why'));
    }
    const at = (text, anchor = '') => `/a/${rules[text].path}${anchor}`;

    it('is offered each paragraph that has had the label, with its dates', async () => {
      expect(await found('Harbour rules, Section II, paragraph 1')).toEqual([
        [at(TEXT.hours), expect.stringMatching(/The lock opens.*Version 2\.0 · Since 15 June 2022/)],
        [
          at(TEXT.fee, '#v-1.0'),
          expect.stringMatching(/two crowns.*From 1 March 2021 until 15 June 2022 · Renumbered/),
        ],
      ]);
      expect(await found('Harbour rules, Section II, paragraph 2')).toEqual([
        [at(TEXT.dogs, '#v-1.0'), expect.stringContaining('until 15 June 2022 · Removed')],
      ]);
    });

    it('finds a paragraph that only a release of a prose doc has', async () => {
      expect(await found('Survey method, Soundings, paragraph 2')).toEqual([
        [expect.stringMatching(/#v-1\.0$/), expect.stringMatching(/friends of the harbour.*Removed/)],
      ]);
    });

    it('may put a date or a year after it', async () => {
      const urls = async (date) => (await found(`Harbour rules, Section II, paragraph 1${date}`)).map(([url]) => url);
      expect(await urls(' (2021)')).toEqual([at(TEXT.fee, '#v-1.0')]);
      expect(await urls(', as of 15 June 2022')).toEqual([at(TEXT.hours, '#v-2.0')]);
    });

    it('is led to the reason where it names a withdrawn version', async () => {
      for (const end of ['version 2.0', '2023'])
        expect(await found(`Ferry orders, Section II, paragraph 2, ${end}`)).toEqual([
          ['/a/datasets/orders/v/2.0/', expect.stringContaining('Version 2.0 is not available')],
        ]);
    });

    it('chooses among the paragraphs that a label in an address fits', async () => {
      await visit('datasets/rules/v/1.0/at/1/');
      await page.getByRole('heading', { name: 'Which paragraph do you mean?' }).waitFor();
      expect(await page.locator('main li').count()).toBe(5);
      await page.getByRole('listitem').filter({ hasText: TEXT.fee }).getByRole('link').click();
      await page.waitForURL(`${host.url}${rules[TEXT.fee].path}#v-1.0`);
    });
  });

  describe("on a paragraph's page", () => {
    const cited = () => page.locator('.citation .address').textContent();
    const pinned = () =>
      page.locator('[data-pinned]:visible').evaluateAll((all) => all.map(({ dataset }) => dataset.copyLink));

    it('cites and pins the wording that is shown', async () => {
      const { path } = rules[TEXT.fee];
      for (const [anchor, text, citation, pins] of [
        ['#r-1', TEXT.fee, /\(2021\).*Section II, .*Version 1\.0\..*#v-1\.0$/, ['#v-1.0']],
        ['#v-3.0', TEXT.draftFee, /Section III, .*Version 3\.0\..*#v-3\.0$/, []],
        ['#r-2', TEXT.newFee, /\(2022\).*Section III, .*Version 2\.0\..*#v-2\.0$/, ['#v-2.0']],
      ]) {
        await visit(path + anchor);
        await page.locator(':target').getByText(text, { exact: true }).waitFor();
        await poll(cited).toMatch(citation);
        await poll(pinned).toEqual(pins.map((pin) => `/a/${path}${pin}`));
      }
    });

    it('sees where the links of an old version led', async () => {
      await visit(`${rules[TEXT.forms].path}#v-1.0`);
      await page.locator(':target [data-version="1.0"] a[href="https://example.org/old"]').waitFor();
    });

    it.each([
      ['its anchor', ({ path }) => `${path}#v-1.0`],
      ['?version=', ({ path }) => `${path}?version=1.0`],
      ['a date', ({ path }) => `${path}?version=2021-12-31`],
      ['a date before the first', ({ path }) => `${path}?version=1999`],
      ['a date in the path', ({ id }) => `datasets/rules/2021/p/${id}/`],
      ["the version's document", ({ id }) => `datasets/rules/v/1.0/docs/rules/#${id}`],
      ['?version= on the document', ({ id }) => `datasets/rules/docs/rules/?version=1.0#${id}`],
    ])('is told that a version lacks it, when asked by %s', async (_, address) => {
      await visit(address(rules[TEXT.hours]));
      await see(LACKS);
      await see(TEXT.hours);
    });

    it("sees and cites a prose doc's paragraph as a release had it", async () => {
      await visit('datasets/rules/v/1.0/at/method/Soundings/1/');
      await page.locator(':target').getByText(TEXT.method, { exact: true }).waitFor();
      await poll(cited).toMatch(/Soundings, paragraph 1.*Version 1\.0\..*#v-1\.0$/);
      await visit('datasets/rules/v/1.0/at/method/Soundings/2/');
      await page.getByRole('heading', { name: 'Soundings, paragraph 2' }).waitFor();
      await page.goto(page.url().replace('#v-1.0', '#v-2.0'));
      await see(LACKS);
    });

    it('is led to the words of a paragraph whose version was read anew', async () => {
      for (const text of [TEXT.rope, TEXT.fenders]) {
        await visit(`${moorings[text].path}#v-1.0`);
        const notice = page.locator(':target .notice', { hasText: 'Version 1.0 was divided into paragraphs anew' });
        await notice.waitFor();
        expect(await page.locator('main').innerText()).not.toMatch(/removed/);
        await poll(cited).toMatch(/Version 1\.0\..*#v-1\.0$/);
        await notice.getByRole('listitem').getByRole('link').click();
        await page.locator(':target [data-text]', { hasText: `${TEXT.rope} ${TEXT.fenders}` }).waitFor();
      }
    });

    it('asks for the version of a date', async () => {
      const { path } = rules[TEXT.fee];
      await visit(`${path}?version=2021-12-31`);
      await page.waitForURL(`${host.url}${path}#v-1.0`);
      await page.locator(':target').getByText(TEXT.fee, { exact: true }).waitFor();
      await poll(cited).toContain('Version 1.0');
      expect(await page.getByText(LACKS).isVisible()).toBe(false);
    });
  });

  describe('after the latest version is withdrawn', () => {
    it.each([
      ['a pinned link to its own words', () => `${orders[TEXT.secret].path}#v-2.0`],
      ['a pinned link to a wording of its own', () => `${orders[TEXT.bikes].path}#v-2.0`],
      ['a pinned link to words that it shared', () => `${orders[TEXT.ticket].path}#v-2.0`],
      ['?version= with a date', () => `${orders[TEXT.ticket].path}?version=2023`],
    ])('gets the reason, and no citation, from %s', async (_, address) => {
      await visit(address());
      await page.locator(':target').getByText(REASON).waitFor();
      await poll(() => texts('.citation')).toEqual([]);
    });

    it.each([
      'v/2.0/at/I/1/',
      '2023/',
      '2023/at/II/2/',
      '2023/docs/ferry/',
      'v/2.0/docs/ferry/',
      'docs/ferry/?version=2.0',
      'v/2.0/rows/berths/?key=F1',
      'v/2.0/changes/',
    ])('gets the reason from %s', async (address) => {
      await visit(`datasets/orders/${address}`);
      await see(REASON);
    });

    it.each([
      ['kept', TEXT.ticket, 1],
      ['reworded', TEXT.bikes, 2],
      ['removed', TEXT.prams, 3],
    ])('reads and cites, as the earlier one has it, a paragraph that it %s', async (_, text, number) => {
      await visit(orders[text].path);
      await page.getByRole('heading', { name: `Section I, paragraph ${number}`, level: 1 }).waitFor();
      expect(await texts('[data-text]')).toEqual([text]);
      expect(await page.locator('.wording').first().getByText(REASON).filter({ visible: true }).count()).toBe(0);
      expect(await page.locator('.citation .address').textContent()).toMatch(/Version 1\.0\..*#v-1\.0$/);
      expect(await page.locator('main').innerText()).not.toMatch(/removed|not yet released|upper deck/);
      await see('This is the text of version 1.0');
    });

    it('is told why the document is that of the earlier one', async () => {
      await visit('datasets/orders/docs/ferry/');
      await page.getByRole('link', { name: 'Version 2.0, the latest, is not available' }).click();
      await see(REASON);
    });
  });

  it('is told that a row of an old version is superseded, and led to the present row', async () => {
    await visit('datasets/rules/v/1.0/rows/berths/?key=A2');
    await see('A newer version exists.');
    await see('Version 2.0, the latest, has no row with this key.');
    await visit('datasets/rules/v/1.0/rows/berths/?key=A1');
    await page.getByRole('link', { name: 'Go to this row in version 2.0' }).click();
    await page.waitForURL(/\/v\/2\.0\/rows\/berths\/\?key=A1$/);
    await poll(() => texts('#row dd')).toEqual(['A1', '4']);
    expect(await page.getByText('A newer version exists.').count()).toBe(0);
  });
});
