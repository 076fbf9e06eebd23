import { presentId } from './paragraph-source.ts';

/** A paragraph as it was when it was bookmarked. */
export interface Bookmark {
  dataset: string;
  paragraph: string;
  /** The number of its wording, as in `#r-<n>`. */
  wording: number;
  /** The title of its document. */
  title: string;
  place: string;
  text: string;
  /** Hashes of what it says and of the headings above it, and its labels. The first release stored none of these. */
  digest?: string;
  headings?: string;
  labels?: string;
  /** The anchor that pins it, where it was bookmarked in another version or wording than the present one. */
  pin?: string;
}

/** The page's words for bookmarks, and the site's base path. */
export const settings = document.getElementById('bookmark-words')?.dataset ?? {};

/** Several sites may share a host, and so its storage. */
const KEY = `datafolio:bookmarks:${settings['base']}`;

/** Undefined where the browser blocks storage. */
export function loadBookmarks(): Bookmark[] | undefined {
  try {
    return parseBookmarks(localStorage.getItem(KEY) ?? '') ?? [];
  } catch {
    return undefined;
  }
}

/** Says whether the browser kept them. */
export function saveBookmarks(bookmarks: Bookmark[]): boolean {
  try {
    localStorage.setItem(KEY, serialiseBookmarks(bookmarks));
    return true;
  } catch {
    return false;
  }
}

export function serialiseBookmarks(bookmarks: Bookmark[]): string {
  return JSON.stringify({ format: 1, bookmarks }, undefined, 1);
}

/** The well-formed bookmarks in a stored or imported text. Undefined where it is no list of bookmarks. */
export function parseBookmarks(text: string): Bookmark[] | undefined {
  try {
    const { bookmarks } = JSON.parse(text) as { bookmarks: Partial<Bookmark>[] };
    return bookmarks.filter(
      (entry): entry is Bookmark =>
        [entry.dataset, entry.paragraph].every((name) => typeof name === 'string' && /^[^./][^/]*$/.test(name)) &&
        [entry.title, entry.place, entry.text].every((words) => typeof words === 'string') &&
        [entry.digest, entry.headings, entry.labels, entry.pin].every((mark = '') => typeof mark === 'string') &&
        Number.isInteger(entry.wording),
    );
  } catch {
    return undefined;
  }
}

export type Key = Pick<Bookmark, 'dataset' | 'paragraph'>;

export function isSame(a: Key, b: Key): boolean {
  return a.dataset === b.dataset && a.paragraph === b.paragraph;
}

export function findBookmark(key: Key): Bookmark | undefined {
  return loadBookmarks()?.find((other) => isSame(other, key));
}

/** Says whether the browser kept the change. */
export function replaceBookmark(key: Key, bookmark?: Bookmark): boolean {
  const others = (loadBookmarks() ?? []).filter((other) => !isSame(other, key));
  return saveBookmarks(bookmark ? [bookmark, ...others] : others);
}

/** Gives the id that their dataset has today to those of the bookmarks that `among` picks. Says whether any changed. */
export async function followRenames(among: (bookmark: Bookmark) => boolean): Promise<boolean> {
  const former = new Set(loadBookmarks()?.flatMap((bookmark) => (among(bookmark) ? bookmark.dataset : [])));
  const ids = new Map(
    await Promise.all(Array.from(former, async (id) => [id, await presentId(settings['base'] ?? '/', id)] as const)),
  );
  if ([...ids].every(([was, is]) => was === is)) return false;
  const renamed = (loadBookmarks() ?? []).map((one) => ({ ...one, dataset: ids.get(one.dataset) ?? one.dataset }));
  return saveBookmarks(renamed.filter((one, index) => renamed.findIndex((other) => isSame(other, one)) === index));
}

/** Says beside a bookmark's button why it did nothing. Without `words`, takes the last such notice away. */
export function showFailure(beside: Element | null, words?: string): void {
  document.querySelector('[data-bookmark-failure]')?.remove();
  if (!words) return;
  const notice = createNotice(words);
  notice.dataset['bookmarkFailure'] = '';
  notice.role = 'alert';
  beside?.after(notice);
  notice.scrollIntoView({ block: 'nearest' });
}

export function createNotice(words = ''): HTMLElement {
  return Object.assign(document.createElement('p'), { className: 'notice warn', textContent: words });
}
