import type { Concept } from '../../model/metadata.ts';
import { EU_AUTHORITY, localName } from '../../model/namespaces.ts';
import { untagged } from '../../model/text.ts';
import { labels, spelling } from './labels.ts';

export type Frequency = Concept & { duration?: string };

/** The EU's code, the ISO 8601 duration, the names, and other words in use. */
const FREQUENCIES: [string, string | undefined, string, ...string[]][] = [
  ['CONT', 'PT1S', 'Continuous|Continue|Kontinuierlich|Continua', 'continual', 'realtime'],
  ['UPDATE_CONT', undefined, 'Continuously updated|Mise à jour continue|Ständig aktualisiert|Actualización continua'],
  ['1MIN', 'PT1M', 'Every minute|Chaque minute|Minütlich|Cada minuto', 'minutely'],
  ['HOURLY', 'PT1H', 'Hourly|Horaire|Stündlich|Cada hora'],
  ['DAILY_2', 'PT12H', 'Twice a day|Deux fois par jour|Zweimal täglich|Dos veces al día'],
  ['DAILY', 'P1D', 'Daily|Quotidienne|Täglich|Diaria', 'freq-D'],
  ['WEEKLY_3', 'P0.33W', 'Three times a week|Trois fois par semaine|Dreimal pro Woche|Tres veces por semana'],
  ['WEEKLY_2', 'P3.5D', 'Twice a week|Deux fois par semaine|Zweimal pro Woche|Dos veces por semana', 'semiweekly'],
  ['WEEKLY', 'P1W', 'Weekly|Hebdomadaire|Wöchentlich|Semanal', 'P7D', 'freq-W'],
  ['BIWEEKLY', 'P2W', 'Every two weeks|Toutes les deux semaines|Alle zwei Wochen|Cada dos semanas', 'fortnightly'],
  ['MONTHLY_3', 'P0.33M', 'Three times a month|Trois fois par mois|Dreimal im Monat|Tres veces al mes'],
  ['MONTHLY_2', 'P0.5M', 'Twice a month|Deux fois par mois|Zweimal im Monat|Dos veces al mes', 'semimonthly'],
  ['MONTHLY', 'P1M', 'Monthly|Mensuelle|Monatlich|Mensual', 'freq-M'],
  ['BIMONTHLY', 'P2M', 'Every two months|Tous les deux mois|Alle zwei Monate|Cada dos meses'],
  ['QUARTERLY', 'P3M', 'Quarterly|Trimestrielle|Vierteljährlich|Trimestral', 'freq-Q'],
  ['ANNUAL_3', 'P4M', 'Three times a year|Trois fois par an|Dreimal im Jahr|Tres veces al año'],
  ['ANNUAL_2', 'P6M', 'Twice a year|Semestrielle|Halbjährlich|Semestral', 'semiannual', 'freq-S'],
  ['ANNUAL', 'P1Y', 'Yearly|Annuelle|Jährlich|Anual', 'annually', 'P12M', 'freq-A'],
  ['BIENNIAL', 'P2Y', 'Every two years|Tous les deux ans|Alle zwei Jahre|Cada dos años'],
  ['TRIENNIAL', 'P3Y', 'Every three years|Tous les trois ans|Alle drei Jahre|Cada tres años'],
  ['QUADRENNIAL', 'P4Y', 'Every four years|Tous les quatre ans|Alle vier Jahre|Cada cuatro años'],
  ['QUINQUENNIAL', 'P5Y', 'Every five years|Tous les cinq ans|Alle fünf Jahre|Cada cinco años'],
  ['DECENNIAL', 'P10Y', 'Every ten years|Tous les dix ans|Alle zehn Jahre|Cada diez años'],
  ['IRREG', undefined, 'Irregular|Irrégulière|Unregelmäßig|Irregular'],
  ['AS_NEEDED', undefined, 'As needed|Selon les besoins|Nach Bedarf|Según sea necesario'],
  ['NOT_PLANNED', undefined, 'Not planned|Non prévue|Nicht geplant|No prevista'],
  ['NEVER', undefined, 'Never|Jamais|Nie|Nunca'],
  ['UNKNOWN', undefined, 'Unknown|Inconnue|Unbekannt|Desconocida'],
  ['OTHER', undefined, 'Other|Autre|Andere|Otra'],
];

const KNOWN = new Map(
  FREQUENCIES.flatMap(([code, duration, names, ...words]) => {
    const frequency: Frequency = { label: labels(names), iri: `${EU_AUTHORITY}frequency/${code}`, duration };
    return [code, duration ?? code, ...names.split('|'), ...words].map((word) => [spelling(word), frequency] as const);
  }),
);

const DURATION = /^(?:R\d*\/)?(P(?=T?\d)(?:[\d.]+[YMWD])*(?:T(?:[\d.]+[HMS])+)?)$/;

/** The frequency that a word, an ISO 8601 duration or the IRI of a term stands for. */
export function knownFrequency(stated: string): Frequency | undefined {
  const duration = DURATION.exec(stated)?.[1];
  const known = KNOWN.get(spelling(duration ?? (stated.includes('://') ? localName(stated) : stated)));
  return known ?? (duration ? { label: untagged(duration), duration } : undefined);
}
