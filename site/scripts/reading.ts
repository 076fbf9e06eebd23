import { versionAnchor } from '../../src/addresses/documents.ts';
import { decodePath } from '../../src/addresses/root.ts';
import { bookmarkOf } from './documents/bookmark-state.ts';
import { findBookmark, followRenames, replaceBookmark, settings, showFailure } from './documents/bookmark-store.ts';
import { fetchParagraph, paragraphPath } from './documents/paragraph-source.ts';
import { sayVersionLacks } from './locating/notice.ts';

const reading = document.querySelector<HTMLElement>('[data-reading]')?.dataset ?? {};
const { start = '', parts, home = '', dataset = '', version } = reading;
/** Pins the version that the page shows, unless the page follows the latest. */
const pin = version && versionAnchor(version);
const compact = 'compact' in settings;

/** An anchor that is not on this page is in another part, or is a block that this version lacks. */
async function findAnchor(): Promise<void> {
  const [, paragraph] = /^#([a-z\d]+)(?:-s\d+)?$/.exec(location.hash) ?? [];
  const element = document.getElementById(paragraph ?? '');
  if (!paragraph || (element && !element.closest('.contents'))) return;
  const index = parts ? ((await (await fetch(parts)).json()) as { slug: string; ids: string[] }[]) : [];
  const part = index.find(({ ids }) => ids.includes(paragraph));
  const name = { home, dataset, paragraph };
  if (part)
    location.replace(`${start}${part.slug && `${encodeURIComponent(part.slug)}/`}${location.search}${location.hash}`);
  else if (await fetchParagraph(name, compact))
    location.replace(paragraphPath(name) + location.search + (pin ? `#${encodeURIComponent(pin)}` : ''));
  else if (pin && !element) sayVersionLacks();
}

/** One button serves every paragraph: it moves to the one under the pointer or the focus. */
function offerBookmarks(prose: Element): void {
  const button = Object.assign(document.createElement('button'), { className: 'star', ariaLabel: settings['add'] });
  let paragraph = '';
  let anchor: string | undefined;
  const showState = (): void => void (button.ariaPressed = String(findBookmark({ dataset, paragraph }) !== undefined));
  const follow = ({ target }: Event): void => {
    const link = (target as Element).closest('p, .whole')?.querySelector<HTMLAnchorElement>(':scope > .pilcrow');
    if (!link || link.nextSibling === button) return;
    paragraph = link.closest('[id]')?.id ?? '';
    anchor = decodePath(link.hash.slice(1)) || pin;
    showState();
    link.after(button);
  };
  prose.addEventListener('pointerover', follow);
  prose.addEventListener('focusin', follow);
  button.onclick = async () => {
    // The button may move on while the paragraph loads.
    const [name, shown, beside] = [{ home, dataset, paragraph }, anchor, button.parentElement];
    const adds = !findBookmark(name);
    const page = adds ? await fetchParagraph(name, compact) : undefined;
    const bookmark = page && bookmarkOf(page, name, shown);
    if (adds && !bookmark) return showFailure(beside, settings['failed']);
    showFailure(beside, replaceBookmark(name, bookmark) ? undefined : settings['blocked']);
    showState();
  };
  void followRenames((other) => other.dataset !== dataset && document.getElementById(other.paragraph) !== null).then(
    showState,
  );
}

/** Marks, in the table of contents, the last section that has begun. */
function followReader(links: HTMLAnchorElement[]): void {
  const sections = links.map(({ hash }) => document.getElementById(hash.slice(1)));
  const mark = (): void => {
    const current = sections.findLastIndex((section) => (section?.getBoundingClientRect().top ?? 0) < innerHeight / 4);
    for (const [index, link] of links.entries()) link.ariaCurrent = index === current ? 'location' : null;
  };
  addEventListener('scroll', mark, { passive: true });
  mark();
}

for (const link of document.querySelectorAll<HTMLAnchorElement>('[data-keep-anchor]'))
  link.addEventListener('click', () => (link.hash = location.hash));
for (const line of document.querySelectorAll<HTMLElement>('[data-address]'))
  if (line.textContent.trim().startsWith('/'))
    line.textContent = new URL(line.dataset['address'] ?? '', location.href).href;

const prose = document.querySelector('.prose');
if (prose) offerBookmarks(prose);
followReader([...document.querySelectorAll<HTMLAnchorElement>('.contents a[href^="#"]')]);
addEventListener('hashchange', () => void findAnchor());
await findAnchor();
