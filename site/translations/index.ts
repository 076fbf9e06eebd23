import { filled, type MessageKey, type Say } from '../../src/model/message.ts';
import { createPhrasebook, createSay, englishPhrase, shippedFor, type Strings } from '../../src/model/phrasebook.ts';
import { remembering } from '../../src/model/remembering.ts';
import { directionOf, primaryLanguage } from '../../src/model/text.ts';
import { inEnglish, inPageLanguage, isolated } from './marks.ts';

export type { MessageKey };

/** Gives text. `{name}` stands for a value; `count` also chooses the plural form. */
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

/** Except in English, their text may hold the marks of `marks.ts`, which no finished page has. */
export interface Translator {
  t: Translate;
  /** For a sentence that the build composed. */
  say: Say;
  /** Whether some of the language's strings are missing, so that English stands in for them. */
  fallsBack: boolean;
}

const FILES = import.meta.glob<Strings>('../../src/translations/*.json', { eager: true, import: 'default' });

const NOT_THE_COUNT = /\{(?!count\})\w+\}/g;

/** The phrase is isolated too, since it may stand among left-to-right text, as in a citation. */
function withValuesIsolated(text: string): string {
  const marked = text.replace(NOT_THE_COUNT, isolated);
  return marked === text ? text : isolated(marked);
}

/** The publisher's `own` strings come first, then ours in that language, then English. */
export function createTranslator(language: string, own?: Strings): Translator {
  const shipped = shippedFor(language, (tag) => FILES[`../../src/translations/${tag}.json`]);
  const phrase = createPhrasebook(language, shipped, own);

  const isRightToLeft = directionOf(language) === 'rtl';
  const foreign = primaryLanguage(language) === 'en' ? String : inEnglish;
  const numbers = new Intl.NumberFormat([language, 'en']);
  const numberInWords = remembering((value: number) => numbers.format(value));
  const native = isRightToLeft ? remembering(withValuesIsolated) : String;
  const borrowed = remembering((text: string) => inEnglish(text.replace(NOT_THE_COUNT, inPageLanguage)));

  const textOf = (key: MessageKey, count?: string | number): string => {
    const found = phrase(key, count);
    const fallback = found === undefined && englishPhrase(key, count);
    return fallback ? borrowed(fallback) : native(found ?? key);
  };
  const plain = remembering((key: MessageKey) => textOf(key));

  const t: Translate = (key, values) => {
    if (!values) return plain(key);
    const text = values['count'] === undefined ? plain(key) : textOf(key, values['count']);
    return filled(text, (name) => {
      const value = values[name];
      return typeof value === 'number' ? numberInWords(value) : value;
    });
  };

  const say = createSay(language, phrase, { name: isRightToLeft ? isolated : String, untranslated: foreign });

  return { t, say, fallsBack: !shipped };
}
