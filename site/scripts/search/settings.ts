import type { CitedWords } from '../locating/cited-hits.ts';

/** What the search box tells its script, in `data-search`. */
export interface SearchSettings {
  index: string;
  base: string;
  home: string;
  /** The names of `HIT_KINDS`, in that order. */
  kinds: string[];
  none: string;
  failed: string;
  all: string;
  /** For one result and for more, with `{count}`. */
  count: [string, string];
  cited: CitedWords;
}

export function settingsOf(form: HTMLFormElement): SearchSettings {
  return JSON.parse(form.dataset['search'] ?? '') as SearchSettings;
}
