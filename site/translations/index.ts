import { remembering } from '../../src/model/remembering.ts';
import { primaryLanguage } from '../../src/model/text.ts';
import { directionOf } from '../languages.ts';
import type english from '../../src/translations/en.json';

type English = typeof english;

/** A key whose text depends on a number has `_one` and `_other` forms, and is asked for without them. */
export type MessageKey = keyof English extends infer Key
  ? Key extends `${infer Stem}_${Intl.LDMLPluralRule}`
    ? Stem
    : Key
  : never;

/** Gives plain text. `{name}` stands for a value; `count` also chooses the plural form. */
export type Translate = (key: MessageKey, values?: Record<string, string | number>) => string;

type Messages = Record<string, string>;

const FILES = import.meta.glob<Messages>('../../src/translations/*.json', { eager: true, import: 'default' });

function shipped(language: string): Messages {
  return FILES[`../../src/translations/${language}.json`] ?? {};
}

/** Among right-to-left text, a number or a full stop at the edge of an English phrase would move to its other end. */
function isolated(messages: Messages): Messages {
  return Object.fromEntries(
    Object.entries(messages).map(([key, text]) => [key, /^\{|[.:?]$/.test(text) ? `\u2066${text}\u2069` : text]),
  );
}

/** The publisher's `own` strings come first, then ours in that language, then English. */
export function createTranslate(language: string, own: Messages = {}): Translate {
  const english = shipped('en');
  const messages = {
    ...(directionOf(language) === 'rtl' ? isolated(english) : english),
    ...shipped(primaryLanguage(language)),
    ...own,
  };
  const plurals = new Intl.PluralRules([language, 'en']);
  const numbers = new Intl.NumberFormat([language, 'en']);
  const formOf = remembering((count: number) => plurals.select(count));
  const numberInWords = remembering((value: number) => numbers.format(value));
  return (key, values) => {
    const message =
      messages[key] ?? messages[`${key}_${formOf(Number(values?.['count']))}`] ?? messages[`${key}_other`] ?? key;
    if (!values) return message;
    return message.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = values[name];
      return typeof value === 'number' ? numberInWords(value) : (value ?? placeholder);
    });
  };
}
