import type { Concept } from '../../model/metadata.ts';
import { asIri, EU_AUTHORITY, localName } from '../../model/namespaces.ts';
import { type Text, untagged } from '../../model/text.ts';
import { knownLicense } from '../licenses/known-licenses.ts';
import { fileType } from './file-types.ts';
import { knownFrequency } from './frequencies.ts';
import { authorityCode, labels, spelling } from './labels.ts';
import { knownCountry, knownLanguage } from './languages.ts';

const THEME_NAMES = {
  AGRI: 'Agriculture, fisheries, forestry and food|Agriculture, pêche, sylviculture et alimentation|Landwirtschaft, Fischerei, Forstwirtschaft und Nahrungsmittel|Agricultura, pesca, silvicultura y alimentación',
  ECON: 'Economy and finance|Économie et finances|Wirtschaft und Finanzen|Economía y finanzas',
  EDUC: 'Education, culture and sport|Éducation, culture et sport|Bildung, Kultur und Sport|Educación, cultura y deportes',
  ENER: 'Energy|Énergie|Energie|Energía',
  ENVI: 'Environment|Environnement|Umwelt|Medio ambiente',
  GOVE: 'Government and public sector|Gouvernement et secteur public|Regierung und öffentlicher Sektor|Gobierno y sector público',
  HEAL: 'Health|Santé|Gesundheit|Salud',
  INTR: 'International issues|Questions internationales|Internationale Themen|Asuntos internacionales',
  JUST: 'Justice, legal system and public safety|Justice, système juridique et sécurité publique|Justiz, Rechtssystem und öffentliche Sicherheit|Justicia, sistema judicial y seguridad pública',
  REGI: 'Regions and cities|Régions et villes|Regionen und Städte|Regiones y ciudades',
  SOCI: 'Population and society|Population et société|Bevölkerung und Gesellschaft|Población y sociedad',
  TECH: 'Science and technology|Science et technologie|Wissenschaft und Technologie|Ciencia y tecnología',
  TRAN: 'Transport|Transports|Verkehr|Transporte',
};

const THEMES = new Map(
  Object.entries(THEME_NAMES).flatMap(([code, names]) => {
    const theme: Concept = { label: labels(names), iri: `${EU_AUTHORITY}data-theme/${code}` };
    return [code, names.slice(0, names.indexOf('|'))].map((word) => [spelling(word), theme] as const);
  }),
);

/** The EU's code, the level in `data.json`, and the names. */
const ACCESS_LEVELS = [
  ['PUBLIC', 'public', 'Public|Public|Öffentlich|Público'],
  ['RESTRICTED', 'restricted public', 'Restricted|Restreint|Eingeschränkt|Restringido'],
  ['NON_PUBLIC', 'non-public', 'Not public|Non public|Nicht öffentlich|No público'],
] as const;

const ACCESS = new Map(
  ACCESS_LEVELS.flatMap(([name, code, names]) => {
    const level: Concept = { label: labels(names), code, iri: `${EU_AUTHORITY}access-right/${name}` };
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
