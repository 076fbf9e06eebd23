import type { Concept } from '../../model/metadata.ts';
import { EU_AUTHORITY } from '../../model/namespaces.ts';
import type { Text } from '../../model/text.ts';
import { SHIPPED } from '../../translations/shipped.ts';
import { authorityCode } from './labels.ts';

/** Codes of the EU's table of languages, for writing; any of its codes is read. */
const EU_LANGUAGES =
  'ARA BUL CAT CES CYM DAN DEU ELL ENG EST EUS FIN FRA GLE GLG HEB HIN HRV HUN ISL ITA JPN KOR LAV LIT MLT NLD NOR POL POR RON RUS SLK SLV SPA SRP SWE TUR UKR ZHO';

/** The EU's codes for the countries of Europe and some others, each followed by its two-letter code. */
const COUNTRIES =
  'ALBAL AUSAU AUTAT BELBE BGRBG BIHBA BRABR CANCA CHECH CHNCN CYPCY CZECZ DEUDE DNKDK ESPES ESTEE FINFI FRAFR GBRGB GRCGR HRVHR HUNHU INDIN IRLIE ISLIS ITAIT JPNJP LIELI LTULT LUXLU LVALV MDAMD MKDMK MLTMT MNEME NLDNL NORNO NZLNZ POLPL PRTPT ROURO SRBRS SVKSK SVNSI SWESE TURTR UKRUA USAUS';

const LANGUAGE_IRI = /^https?:\/\/(?:id\.loc\.gov\/vocabulary|(?:www\.)?lexvo\.org\/id)\/iso639-\d\/(\w+)$/;

const languages = new Map<string, Concept | undefined>();
const countries = new Map<string, Concept | undefined>();

/** The language that a tag, or an IRI of the EU, the Library of Congress or Lexvo, stands for. */
export function knownLanguage(stated: string): Concept | undefined {
  if (!languages.has(stated)) {
    const code = languageTag(authorityCode(stated, 'language') ?? LANGUAGE_IRI.exec(stated)?.[1] ?? stated);
    const label = code ? displayNames(code, 'language') : undefined;
    languages.set(
      stated,
      code && label ? { label, code, iri: stated.includes('://') ? stated : languageIri(code) } : undefined,
    );
  }
  return languages.get(stated);
}

export function knownCountry(iri: string): Concept | undefined {
  const code = authorityCode(iri, 'country');
  if (code && !countries.has(iri)) {
    const region = COUNTRIES.split(' ').find((pair) => pair.slice(0, 3) === code);
    const label = region && displayNames(region.slice(3), 'region');
    countries.set(iri, label ? { label, iri } : undefined);
  }
  return countries.get(iri);
}

/** In its usual form, such as `de` for `DEU`; undefined for what is not a language tag. */
export function languageTag(stated: string): string | undefined {
  if (!/^[a-z]{2,3}([-_]\w+)*$/i.test(stated)) return undefined;
  try {
    return Intl.getCanonicalLocales(stated.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

function languageIri(tag: string): string {
  const [primary = tag] = tag.split('-');
  const code = EU_LANGUAGES.split(' ').find((candidate) => languageTag(candidate) === primary);
  return code
    ? `${EU_AUTHORITY}language/${code}`
    : `http://id.loc.gov/vocabulary/iso639-${primary.length === 2 ? 1 : 2}/${primary}`;
}

function displayNames(code: string, type: 'language' | 'region'): Text | undefined {
  const names = Object.keys(SHIPPED).flatMap((language) => {
    const name = new Intl.DisplayNames(language, { type, fallback: 'none' }).of(code);
    return name ? [[language, name] as const] : [];
  });
  return names.length > 0 ? Object.fromEntries(names) : undefined;
}
