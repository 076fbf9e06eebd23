import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { compileStyles } from '../../../src/build/compile-styles.ts';
import { CHROMIUM, launchBrowser } from '../../support/browser.js';
import { CHECKOUT } from '../../support/project.js';
import { PAGES, serveSampleSite } from './sample-site.js';

/** At the commas that are in no brackets. */
function splitList(list) {
  let depth = 0;
  const marked = list.replace(/[(),]/g, (mark) => {
    if (mark !== ',') depth += mark === '(' ? 1 : -1;
    return mark === ',' && depth === 0 ? '\n' : mark;
  });
  return marked.split('\n ');
}

describe.skipIf(!CHROMIUM)('the parts of the styles', () => {
  let browser;
  let styles;
  beforeAll(async () => {
    styles = await compileStyles(join(CHECKOUT, 'site/styles'));
    browser = await launchBrowser();
    return () => browser.close();
  });

  /** Each selector of some CSS by itself, as the browser spells it. */
  async function selectorsOf(page, css) {
    const lists = await page.evaluate((text) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      const within = ({ cssRules }) => [...cssRules].flatMap((rule) => rule.selectorText ?? within(rule));
      return within(sheet);
    }, css);
    return new Set(lists.flatMap(splitList));
  }

  test('every optional rule needs a class that calls for its part', async () => {
    const page = await browser.newPage();
    const always = await selectorsOf(page, styles.sheets[0]);
    for (const [part, classes] of styles.classes.entries()) {
      const own = [...(await selectorsOf(page, styles.sheets[2 ** part])).difference(always)];
      const calls = (selector) => selector.match(/(?<=\.)[\w-]+/g)?.some((name) => classes.includes(name));
      // A class inside `:not()` is not needed, and one inside `:is()` only if each alternative has one.
      const needed = (selector) =>
        selector
          .replace(/:not\([^)]*\)/g, '')
          .replace(/:is\(([^)]*)\)/g, (all, list) => (list.split(',').every(calls) ? all : ''));
      expect(own.length).toBeGreaterThan(0);
      expect(own.filter((selector) => !calls(needed(selector)))).toEqual([]);
    }
  });

  test('once its scripts have run, no page lacks a rule that would apply to it', async () => {
    const site = await serveSampleSite();
    onTestFinished(site.close);
    const page = await browser.newPage();
    const all = await selectorsOf(page, styles.sheets.at(-1));
    const { MovedPage, ...staying } = PAGES;
    const sheets = new Set();
    for (const path of [...Object.values(staying).flat(), '?q=notice']) {
      await page.goto(site.urlOf(path), { waitUntil: 'networkidle' });
      const href = await page.locator('link[rel=stylesheet][href*="/site-"]').getAttribute('href');
      sheets.add(href);
      const absent = [...all.difference(await selectorsOf(page, site.read(href.slice(1))))];
      const applying = await page.evaluate(
        (selectors) => selectors.filter((selector) => document.querySelector(selector.replace(/::[\w-]+/, ':is(*)'))),
        absent,
      );
      expect.soft(applying, path).toEqual([]);
    }
    expect(sheets.size).toBeGreaterThan(1);
  });
});
