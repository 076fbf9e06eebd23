import { compose, english, ENGLISH_STRINGS, type Say, type Speaker } from './message.ts';
import { remembering } from './remembering.ts';
import { primaryLanguage } from './text.ts';

export type Strings = Partial<Record<string, string>>;

/** The text of a key in one language, in the plural form that `count` needs. */
export type Phrasebook = (key: string, count?: unknown) => string | undefined;

/** The publisher's `own` strings come before those that we ship. */
export function createPhrasebook(language: string, shipped: Strings = {}, own: Strings = {}): Phrasebook {
  let plurals: Intl.PluralRules | undefined;
  const formOf = remembering((count: number) => (plurals ??= new Intl.PluralRules([language, 'en'])).select(count));
  const inForm = (key: string, form: string): string | undefined =>
    own[`${key}_${form}`] ??
    // A publisher who gave only two forms still gets their own word for every number but one.
    (form === 'one' ? undefined : own[`${key}_other`]) ??
    shipped[key] ??
    shipped[`${key}_${form}`] ??
    shipped[`${key}_other`];
  return (key, count) =>
    own[key] ?? (count === undefined ? (shipped[key] ?? inForm(key, 'other')) : inForm(key, formOf(Number(count))));
}

/** Our strings for a language tag: those of its own file, else those of its primary language. */
export function shippedFor(language: string, fileOf: (tag: string) => Strings | undefined): Strings | undefined {
  return fileOf(language) ?? fileOf(primaryLanguage(language));
}

export const englishPhrase = createPhrasebook('en', ENGLISH_STRINGS);

/** A sentence that lacks any of its words is all in English, since half in each language would be read in neither. */
export function createSay(language: string, phrase: Phrasebook, marks: Pick<Speaker, 'name' | 'untranslated'>): Say {
  let numbers: Intl.NumberFormat | undefined;
  return (words) => {
    let isWhole = true;
    const said = compose(words, {
      ...marks,
      amount: (amount) => (numbers ??= new Intl.NumberFormat([language, 'en'])).format(amount),
      text(key, count) {
        const found = phrase(key, count);
        const text = found ?? englishPhrase(key, count) ?? key;
        if (found === undefined && /\p{L}/u.test(text.replace(/\{\w+\}/g, ''))) isWhole = false;
        return text;
      },
    });
    return isWhole ? said : marks.untranslated(english(words));
  };
}
