/** Text by BCP 47 language tag, in the order the source gave. Untagged text is under `und`. */
export type Text = Record<string, string>;

/** Markup that is already escaped or sanitised, and may be written into a page as it is. */
export type SafeHtml = string & { readonly brand: 'SafeHtml' };

export const UNTAGGED = 'und';

export function untagged(value: string): Text {
  return { [UNTAGGED]: value };
}

/**
 * The best translation for a reader. The fallback order is fixed: the wanted language (its exact
 * tag, then any region), untagged text, the other `languages` in order, then the first there is.
 */
export function pickText(text: Text, languages: readonly string[]): { value: string; language: string } {
  const tags = Object.keys(text);
  const first = tags[0] ?? UNTAGGED;
  if (tags.length > 1) {
    for (const wanted of [...languages.slice(0, 1), UNTAGGED, ...languages.slice(1)]) {
      const language =
        tags.find((tag) => tag.toLowerCase() === wanted.toLowerCase()) ??
        tags.find((tag) => primaryLanguage(tag) === primaryLanguage(wanted));
      if (language) return { value: text[language] ?? '', language };
    }
  }
  return { value: text[first] ?? '', language: first };
}

/** `pickText` where the language of the result does not matter. */
export function plainText(text: Text | undefined, languages: readonly string[] = []): string {
  return text ? pickText(text, languages).value : '';
}

export function primaryLanguage(tag: string): string {
  return (tag.length > 2 ? tag.replace(/[-_].*/, '') : tag).toLowerCase();
}

const RIGHT_TO_LEFT = new Set(['ar', 'ckb', 'dv', 'fa', 'he', 'ps', 'sd', 'ug', 'ur', 'yi']);

export function directionOf(language: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.has(primaryLanguage(language)) || /-(arab|hebr)\b/i.test(language) ? 'rtl' : 'ltr';
}

/** Orders by UTF-16 code unit, so that the result does not depend on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Orders as `compareText`, but runs of digits by their value: `v2` before `v10`. */
export function compareNaturally(a: string, b: string): number {
  return compareText(padded(a), padded(b)) || compareText(a, b);
}

/** In the order of `compareNaturally`, and quicker for a long list. */
export function sortedNaturally<Item>(items: readonly Item[], textOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, text: textOf(item), key: padded(textOf(item)) }))
    .sort((a, b) => compareText(a.key, b.key) || compareText(a.text, b.text))
    .map(({ item }) => item);
}

function padded(text: string): string {
  return text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}
