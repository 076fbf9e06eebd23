import { parseParagraphPath, versionAnchor } from '../../src/addresses/documents.ts';
import { decodePath } from '../../src/addresses/root.ts';
import type { Citation } from '../../src/citations/citation.ts';
import { fetchJson } from '../../src/locators/fetch-json.ts';
import { anchorOf, bookmarkOf, changesSince } from './documents/bookmark-state.ts';
import {
  createNotice,
  findBookmark,
  followRenames,
  replaceBookmark,
  settings,
  showFailure,
} from './documents/bookmark-store.ts';
import { showCitation } from './documents/citation-box.ts';
import { fetchParagraph, type ParagraphName } from './documents/paragraph-source.ts';
import { shownWording } from './documents/shown-wording.ts';
import { sayVersionLacks } from './locating/notice.ts';

const path = location.pathname.replace(/index\.html$/, '');
const name = parseParagraphPath(path);
if (name && (document.querySelector('.paragraph') ?? (await showFromShard(name)))) {
  followPin();
  await Promise.all([followVersion(), offerBookmark(name)]);
}

function anchor(): string {
  return decodePath(location.hash.slice(1));
}

/** In compact mode this is the 404 page, which becomes the paragraph's. */
async function showFromShard(name: ParagraphName): Promise<boolean> {
  const page = await fetchParagraph(name, true);
  if (!page) return false;
  document.title = page.title;
  const notice = document.querySelector('[data-locator]') ?? '';
  document.querySelector('main')?.replaceChildren(notice, ...page.body.children);
  // Going to the anchor again makes it the page's target, now that it exists.
  if (location.hash) location.replace(location.hash);
  return true;
}

/** Turns `?version=` into the anchor of that version. */
async function followVersion(): Promise<void> {
  if (!new URLSearchParams(location.search).get('version')) return;
  const { resolveLocator } = await import('../../src/locators/resolve.ts');
  const target = await resolveLocator(path + location.search, settings['base'] ?? '/', fetchJson);
  const pin = decodePath(target?.split('#')[1] ?? '');
  if (target && document.getElementById(pin)) location.replace(target);
  else sayVersionLacks();
}

/** Keeps the citation and the pinned link to the wording that the address pins. */
function followPin(): void {
  const side = document.querySelector<HTMLElement>('.paragraph .side');
  const button = side?.querySelector<HTMLElement>('[data-pinned]');
  const present = button?.dataset['copyLink'];
  const update = (): void => {
    const shown = shownWording(document, anchor());
    sayVersionLacks(!shown);
    if (side) side.hidden = shown?.isWithheld ?? false;
    const { pin = '{}', version, draft } = shown?.holder?.dataset ?? {};
    const changes = Object.entries(JSON.parse(pin) as object).map(([key, value]) => [key, value ?? undefined]);
    showCitation(Object.fromEntries(changes) as Partial<Citation>);
    if (!button) return;
    const link = shown?.holder ? `${path}#${version ? versionAnchor(version) : shown.card.id}` : present;
    button.dataset['copyLink'] = link;
    button.hidden = !link || draft !== undefined;
  };
  addEventListener('hashchange', update);
  update();
}

async function offerBookmark(name: ParagraphName): Promise<void> {
  const button = document.querySelector<HTMLButtonElement>('.paragraph [aria-pressed]');
  if (!button) return;
  const notice = createNotice();
  const showState = (): void => {
    const kept = findBookmark(name);
    button.ariaPressed = String(kept !== undefined);
    const changes = kept ? changesSince(kept, document) : [];
    if (!kept || !changes.some((change) => change === 'reworded' || change === 'withdrawn')) return notice.remove();
    const [href, textContent] = [`#${anchorOf(kept, document)}`, settings[kept.pin ? 'other' : 'changed']];
    notice.replaceChildren(Object.assign(document.createElement('a'), { href, textContent }));
    document.querySelector('h1')?.after(notice);
  };
  button.onclick = () => {
    const shown = bookmarkOf(document, name, anchor()) ?? bookmarkOf(document, name);
    const isKept = replaceBookmark(name, findBookmark(name) ? undefined : shown);
    showFailure(button.parentElement, isKept ? undefined : settings['blocked']);
    showState();
  };
  showState();
  // Until now a click would have been lost.
  button.disabled = false;
  if (await followRenames(({ dataset, paragraph }) => paragraph === name.paragraph && dataset !== name.dataset))
    showState();
}
