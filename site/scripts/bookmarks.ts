import { anchorOf, bookmarkOf, changesSince } from './documents/bookmark-state.ts';
import {
  type Bookmark,
  followRenames,
  isSame,
  loadBookmarks,
  parseBookmarks,
  replaceBookmark,
  saveBookmarks,
  serialiseBookmarks,
  settings,
} from './documents/bookmark-store.ts';
import { fetchParagraph, paragraphPath, presentId } from './documents/paragraph-source.ts';
import { saveFile } from './documents/save-file.ts';

function find<Found extends HTMLElement>(selector: string, within: ParentNode = document): Found {
  const element = within.querySelector<Found>(selector);
  if (!element) throw new Error(`The bookmarks page has no ${selector}`);
  return element;
}

const page = find('.bookmarks');
const { home = '', imported = '', unreadable = '' } = page.dataset;
const list = find('ul', page);
const picker = find<HTMLInputElement>('input', page);

function announce(words = '', tone = 'warn'): void {
  Object.assign(find('[role=status]', page), { textContent: words, className: `notice ${tone}` });
}

function showBookmarks(): void {
  const bookmarks = loadBookmarks();
  if (!bookmarks) announce(settings['blocked']);
  list.replaceChildren(...(bookmarks ?? []).map(createEntry));
  find('[data-empty]', page).hidden = bookmarks?.length !== 0;
  find('[data-export]', page).hidden = !bookmarks?.length;
}

function createEntry(bookmark: Bookmark): HTMLElement {
  const entry = find('li', document.importNode(find<HTMLTemplateElement>('template', page).content, true));
  find('.eyebrow', entry).textContent = bookmark.title;
  find('[data-text]', entry).textContent = bookmark.text;
  Object.assign(find('a', entry), { textContent: bookmark.place, href: paragraphPath({ home, ...bookmark }) });
  find('button', entry).onclick = () => {
    if (!replaceBookmark(bookmark)) announce(settings['blocked']);
    showBookmarks();
    find('[data-import]', page).focus();
  };
  void markChanges(bookmark, entry);
  return entry;
}

/** Compares a bookmark with its paragraph's page as it is now. */
async function markChanges(bookmark: Bookmark, entry: HTMLElement): Promise<void> {
  const mark = (state: string): void => void (find(`[data-state=${state}]`, entry).hidden = false);
  entry.ariaBusy = 'true';
  const name = { home, ...bookmark, dataset: await presentId(settings['base'] ?? '/', bookmark.dataset) };
  const paragraph = await fetchParagraph(name, 'compact' in settings);
  entry.ariaBusy = null;
  if (!paragraph) return mark('unknown');
  const changes = changesSince(bookmark, paragraph);
  const link = find<HTMLAnchorElement>('a', entry);
  if (changes.includes('renumbered')) link.textContent += ` → ${bookmarkOf(paragraph, name)?.place}`;
  if (bookmark.pin || changes.includes('reworded') || changes.includes('withdrawn'))
    link.hash = anchorOf(bookmark, paragraph);
  for (const change of changes) mark(change);
}

async function importFile(file: File): Promise<void> {
  const found = parseBookmarks(await file.text());
  if (!found) return announce(unreadable);
  const all = loadBookmarks() ?? [];
  const before = all.length;
  for (const bookmark of found) if (!all.some((other) => isSame(other, bookmark))) all.push(bookmark);
  if (!saveBookmarks(all)) return announce(settings['blocked']);
  announce(imported.replace('{count}', String(all.length - before)), 'good');
  await showUpToDate();
}

async function showUpToDate(): Promise<void> {
  showBookmarks();
  if (await followRenames(() => true)) showBookmarks();
}

find('[data-export]', page).onclick = () =>
  saveFile('bookmarks.json', 'application/json', serialiseBookmarks(loadBookmarks() ?? []));
find('[data-import]', page).onclick = () => picker.click();
picker.onchange = async () => {
  for (const file of picker.files ?? []) await importFile(file);
  picker.value = '';
};
addEventListener('storage', showBookmarks);
void showUpToDate();
