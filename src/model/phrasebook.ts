import { remembering } from './remembering.ts';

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
