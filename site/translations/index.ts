import { compose, english, ENGLISH_STRINGS, type MessageKey, type Words } from '../../src/model/message.ts';
import { createPhrasebook, type Strings } from '../../src/model/phrasebook.ts';
import { remembering } from '../../src/model/remembering.ts';
import { primaryLanguage } from '../../src/model/text.ts';
import { directionOf } from '../languages.ts';
import { inEnglish, inPageLanguage, isolated } from './marks.ts';

export type { MessageKey };

/** Gives text. `{name}` stands for a value; `count` also chooses the plural form. */
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

/** Except in English, their text may hold the marks of `marks.ts`, which no finished page has. */
export interface Translator {
  t: Translate;
  /** A sentence that the build composed. Its numbers come from the data, and are written as they are there. */
  say(words: Words): string;
  /** Whether some of the language's strings are missing, so that English stands in for them. */
  fallsBack: boolean;
}

const FILES = import.meta.glob<Strings>('../../src/translations/*.json', { eager: true, import: 'default' });

const PLACEHOLDER = /\{(\w+)\}/g;
const NOT_THE_COUNT = /\{(?!count\})\w+\}/g;

/** The publisher's `own` strings come first, then ours in that language, then English. */
export function createTranslator(language: string, own?: Strings): Translator {
  const [exact, primary] = [language, primaryLanguage(language)].map(
    (tag) => FILES[`../../src/translations/${tag}.json`],
  );
  const shipped = exact && exact !== primary ? { ...primary, ...exact } : primary;
  const phrase = createPhrasebook(language, shipped, own);
  const englishPhrase = createPhrasebook('en', ENGLISH_STRINGS);
  const isRightToLeft = directionOf(language) === 'rtl';
  const foreign = primaryLanguage(language) === 'en' ? String : inEnglish;
  const numbers = new Intl.NumberFormat([language, 'en']);
  const numberInWords = remembering((value: number) => numbers.format(value));
  const native = isRightToLeft ? remembering((text: string) => text.replace(NOT_THE_COUNT, isolated)) : String;
  const borrowed = remembering((text: string) => inEnglish(text.replace(NOT_THE_COUNT, inPageLanguage)));

  const t: Translate = (key, values) => {
    const found = phrase(key, values?.['count']);
    const fallback = found === undefined && englishPhrase(key, values?.['count']);
    const text = fallback ? borrowed(fallback) : native(found ?? key);
    if (!values) return text;
    return text.replace(PLACEHOLDER, (placeholder, name: string) => {
      const value = values[name];
      return typeof value === 'number' ? numberInWords(value) : (value ?? placeholder);
    });
  };

  const say = (words: Words): string => {
    let isWhole = true;
    const said = compose(words, {
      text(key, count) {
        const found = phrase(key, count);
        const text = found ?? englishPhrase(key, count) ?? key;
        if (found === undefined && /\p{L}/u.test(text.replace(PLACEHOLDER, ''))) isWhole = false;
        return text;
      },
      name: isRightToLeft ? isolated : String,
      untranslated: foreign,
    });
    // Half a sentence in each language would be read in neither.
    return isWhole ? said : foreign(english(words));
  };

  return { t, say, fallsBack: !shipped };
}
