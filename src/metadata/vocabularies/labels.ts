import type { Text } from '../../model/text.ts';
import { SHIPPED } from '../../translations/shipped.ts';

/** A well-known term, such as `theme.ENVI`, in each language that names it. */
export function labels(term: string): Text {
  return Object.fromEntries(
    Object.entries(SHIPPED).flatMap(([language, strings]) => {
      const label = strings[`term.${term}`];
      return label ? [[language, label]] : [];
    }),
  );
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
