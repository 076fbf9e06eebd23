import ENGLISH from '../translations/en.json' with { type: 'json' };
import { remembering } from './remembering.ts';

/** A key whose text depends on a number has forms such as `_one` and `_other`, and is asked for without them. */
export type MessageKey = keyof typeof ENGLISH extends infer Key
  ? Key extends `${infer Stem}_${Intl.LDMLPluralRule}`
    ? Stem
    : Key
  : never;

/** A sentence or a part of one, in no language yet. `{name}` in its text stands for a value; `count` also chooses the plural form. */
export interface Message {
  key: MessageKey;
  values?: Record<string, Words>;
}

/** Text that we have only in English, such as an engine's. */
export interface Untranslated {
  english: string;
}

/** A count of our own, whose digits are grouped. A plain number comes from the data, and is written as it is there. */
export interface Amount {
  amount: number;
}

/** Plain data. A string is the same in every language, as a name is; the items of an array follow one another. */
export type Words = string | number | Amount | Message | Untranslated | readonly Words[];

/** A record with a sentence in English that pages show in their own language. */
export interface Translatable {
  /** The same sentence before it was put into English. It is not for publishing: see `published`. */
  translatable?: Words;
}

/** Puts words into one language. */
export type Say = (words: Words) => string;

export function message(key: MessageKey, values?: Record<string, Words>): Message {
  return values ? { key, values } : { key };
}

export function published<Item extends Translatable>({ translatable, ...item }: Item): Omit<Item, 'translatable'> {
  return item;
}

export function separated(items: readonly Words[], by: 'comma' | 'semicolon' | 'and' | 'or' = 'comma'): Words {
  return items.flatMap((item, index) => (index > 0 ? [message(`list.${by}`), item] : [item]));
}

/** The first few, and how many more there are. */
export function some(items: readonly Words[], most = 3): Words {
  const names = separated(items.slice(0, most));
  return items.length > most ? message('list.more', { names, count: items.length - most }) : names;
}

/** How one language says each kind of `Words`. */
export interface Speaker {
  text(key: string, count: number | undefined): string;
  amount(amount: number): string;
  name(name: string): string;
  untranslated(english: string): string;
}

const piecesOf = remembering((text: string) => text.split(/\{(\w+)\}/));

/** A text with a value in the place of each `{name}` that has one. */
export function filled(text: string, valueOf: (name: string) => string | undefined): string {
  let result = '';
  piecesOf(text).forEach((piece, index) => (result += index % 2 === 0 ? piece : (valueOf(piece) ?? `{${piece}}`)));
  return result;
}

export function compose(words: Words, speaker: Speaker): string {
  if (typeof words === 'string') return speaker.name(words);
  if (typeof words === 'number') return String(words);
  if ('amount' in words) return speaker.amount(words.amount);
  if ('english' in words) return speaker.untranslated(words.english);
  if (!('key' in words)) return words.map((part) => compose(part, speaker)).join('');
  const { key, values } = words;
  const count = values?.['count'] as number | Amount | undefined;
  const text = speaker.text(key, typeof count === 'object' ? count.amount : count);
  if (!values) return text;
  return filled(text, (name) => (Object.hasOwn(values, name) ? compose(values[name] ?? '', speaker) : undefined));
}

export const ENGLISH_STRINGS: Record<string, string> = ENGLISH;

const IN_ENGLISH: Speaker = {
  text: (key, count) => ENGLISH_STRINGS[key] ?? ENGLISH_STRINGS[`${key}_${count === 1 ? 'one' : 'other'}`] ?? key,
  amount: (amount) => amount.toLocaleString('en'),
  name: String,
  untranslated: String,
};

/** As the JSON files and the terminal have it. */
export function english(words: Words): string {
  return compose(words, IN_ENGLISH);
}
