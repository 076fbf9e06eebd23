import { fileType } from '../../formats/file-types.ts';
import type { Concept } from '../../model/metadata.ts';
import { asIri, EU_AUTHORITY, localName } from '../../model/namespaces.ts';
import { plainText, type Text, untagged } from '../../model/text.ts';
import { knownLicense } from '../licenses/known-licenses.ts';
import { knownFrequency } from './frequencies.ts';
import { authorityCode, labels, spelling } from './labels.ts';
import { knownCountry, knownLanguage } from './languages.ts';

const THEME_CODES = 'AGRI ECON EDUC ENER ENVI GOVE HEAL INTR JUST REGI SOCI TECH TRAN'.split(' ');

const THEMES = new Map(
  THEME_CODES.flatMap((code) => {
    const theme: Concept = { label: labels(`theme.${code}`), iri: `${EU_AUTHORITY}data-theme/${code}` };
    return [code, plainText(theme.label, ['en'])].map((word) => [spelling(word), theme] as const);
  }),
);

/** The EU's code, and the level in `data.json`. */
const ACCESS_LEVELS = [
  ['PUBLIC', 'public'],
  ['RESTRICTED', 'restricted public'],
  ['NON_PUBLIC', 'non-public'],
] as const;

const ACCESS = new Map(
  ACCESS_LEVELS.flatMap(([name, code]) => {
    const level: Concept = { label: labels(`access.${name}`), code, iri: `${EU_AUTHORITY}access-right/${name}` };
    return [name, code].map((word) => [spelling(word), level] as const);
  }),
);

/** One of the EU's data themes, by its IRI, its code or its English name. */
export function knownTheme(stated: string): Concept | undefined {
  return THEMES.get(spelling(authorityCode(stated, 'data-theme') ?? stated));
}

export function knownAccess(stated: string): Concept | undefined {
  return ACCESS.get(spelling(authorityCode(stated, 'access-right') ?? stated));
}

/** The term that a well-known IRI stands for. */
function knownTerm(iri: string): Concept | undefined {
  const frequency = /frequency\/|\/cld\/freq\/|#freq-/i.test(iri) ? knownFrequency(iri) : undefined;
  return frequency ?? knownTheme(iri) ?? knownAccess(iri) ?? knownLanguage(iri) ?? knownCountry(iri);
}

/** The name of a well-known term, file type or licence. */
export function labelOf(iri: string | undefined): Text | undefined {
  if (!iri) return undefined;
  const isFileType = authorityCode(iri, 'file-type') ?? /iana\.org\/assignments\/media-types\//.test(iri);
  const { format, mediaType } = isFileType ? fileType(iri) : {};
  const name = format ?? mediaType ?? (/licen[cs]e|publicdomain/i.test(iri) ? knownLicense(iri)?.name : undefined);
  return name ? untagged(name) : knownTerm(iri)?.label;
}

/** Words as they are; an IRI by its name if it is well known, else by its end if that is a word. */
export function conceptOf(stated: string): Concept {
  const iri = asIri(stated);
  if (!iri) return { label: untagged(stated) };
  const name = localName(iri);
  return {
    label: knownTerm(iri)?.label ?? untagged(/^\p{L}[^.?=\d]*$/u.test(name) ? name.replaceAll('_', ' ') : iri),
    iri,
  };
}
