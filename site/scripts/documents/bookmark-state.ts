import { versionAnchor, wordingAnchor } from '../../../src/addresses/documents.ts';
import { tokenise } from '../../../src/locators/labels.ts';
import type { Bookmark } from './bookmark-store.ts';
import type { ParagraphName } from './paragraph-source.ts';
import { shownWording } from './shown-wording.ts';

export type Change = 'withdrawn' | 'removed' | 'renumbered' | 'heading' | 'reworded';

const LONGEST_TEXT = 300;

/** A bookmark of the wording that `anchor` pins on a paragraph's page. Undefined where that shows no words. */
export function bookmarkOf(page: Document, name: Omit<ParagraphName, 'home'>, anchor?: string): Bookmark | undefined {
  const shown = shownWording(page, anchor);
  const article = page.querySelector<HTMLElement>('.paragraph');
  if (!shown || shown.isWithheld || !article) return undefined;
  const { card, holder = article } = shown;
  const words = (within: Element, selector: string): string => within.querySelector(selector)?.textContent.trim() ?? '';
  const { digest, labels, headings, version } = holder.dataset;
  return {
    dataset: name.dataset,
    paragraph: name.paragraph,
    wording: Number(card.id.replace(/\D/g, '')),
    title: words(article, '.eyebrow'),
    place: words(holder === card ? article : holder, 'h1, [data-place]').replace(/^./u, (first) => first.toUpperCase()),
    text: words(card, '[data-text], [data-plain]').slice(0, LONGEST_TEXT),
    digest,
    labels,
    headings,
    pin: holder === article ? undefined : version ? versionAnchor(version) : card.id,
  };
}

/** What has become of a bookmarked paragraph, whose page this is. */
export function changesSince(bookmark: Bookmark, page: Document): Change[] {
  const present = bookmarkOf(page, bookmark);
  const { card } = shownWording(page, wordingAnchor(bookmark.wording - 1)) ?? {};
  if (!present || card?.matches('[data-withheld]:has([data-withdrawn])')) return ['withdrawn'];
  if (page.querySelector('[data-removed]')) return ['removed'];
  // Its words are now in other paragraphs, which its page names.
  if (page.querySelector('[data-reread]')) return ['reworded'];
  const changes: Change[] = [];
  if (isRenumbered(bookmark, present)) changes.push('renumbered');
  if (bookmark.headings !== undefined && bookmark.headings !== present.headings) changes.push('heading');
  if (isReworded(bookmark, present)) changes.push('reworded');
  return changes;
}

/** The anchor of the wording that was bookmarked. */
export function anchorOf({ pin, wording }: Bookmark, page: Document): string {
  const own = wordingAnchor(wording - 1);
  return pin && shownWording(page, pin)?.card.id === own ? pin : own;
}

function isRenumbered(was: Bookmark, is: Bookmark): boolean {
  if (was.place === is.place) return false;
  if (was.labels !== undefined) return was.labels !== is.labels;
  // The words around the numbers follow the reader's language.
  const numbers = (place: string): string =>
    tokenise(place)
      .flatMap(({ text, counts }) => (counts ? text : []))
      .join();
  return numbers(was.place) !== numbers(is.place);
}

function isReworded(was: Bookmark, is: Bookmark): boolean {
  if (was.digest && is.digest) return was.digest !== is.digest;
  return was.wording !== is.wording || was.text !== is.text;
}
