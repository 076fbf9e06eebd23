// Follows `?version=` on a page that exists, and any locator on the 404 page.

import { parseParagraphPath } from '../../src/addresses/documents.ts';
import { sayVersionLacks } from './locating/notice.ts';

const { locator: base = '/', notFound } = document.querySelector<HTMLElement>('[data-locator]')?.dataset ?? {};
const asksForVersion = Boolean(new URLSearchParams(location.search).get('version'));

async function follow(): Promise<void> {
  const [{ locate }, { fetchJson }] = await Promise.all([
    import('../../src/locators/resolve.ts'),
    import('../../src/locators/fetch-json.ts'),
  ]);
  const target = await locate(location.pathname + location.search + location.hash, base, fetchJson);
  if (Array.isArray(target)) (await import('./locating/choices.ts')).showChoices(target);
  else if (target) location.replace(target);
  else if (notFound === undefined) sayVersionLacks();
}

// A paragraph's page, which in compact mode is the 404 page too, has a script of its own.
const isParagraph = parseParagraphPath(location.pathname.replace(/index\.html$/, '')) !== undefined;
if (!isParagraph && (notFound === undefined ? asksForVersion : location.pathname.includes('/datasets/'))) void follow();
