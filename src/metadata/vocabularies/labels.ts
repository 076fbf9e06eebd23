import type { Text } from '../../model/text.ts';

/** The languages that well-known terms are named in. The translations are model-made. */
export const LABEL_LANGUAGES = ['en', 'fr', 'de', 'es'];

/** From `English|French|German|Spanish`. */
export function labels(row: string): Text {
  return Object.fromEntries(row.split('|').map((label, index) => [LABEL_LANGUAGES[index], label]));
}

/** What two spellings of a name have in common: its letters and digits, in lower case. */
export function spelling(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The code in an IRI of one of the EU's authority tables. */
export function authorityCode(iri: string, table: string): string | undefined {
  const [, found, code] =
    /^https?:\/\/publications\.europa\.eu\/(?:resource|mdr)\/authority\/([\w-]+)\/(\w+)$/.exec(iri) ?? [];
  return found === table ? code?.toUpperCase() : undefined;
}
