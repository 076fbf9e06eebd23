import type { Concept } from '../../model/metadata.ts';
import { EU_AUTHORITY, localName } from '../../model/namespaces.ts';
import { untagged } from '../../model/text.ts';
import { labels, spelling } from './labels.ts';

export type Frequency = Concept & { duration?: string };

/** The EU's code, the ISO 8601 duration, and words in use besides its names. */
const FREQUENCIES: [string, string | undefined, ...string[]][] = [
  ['CONT', 'PT1S', 'continual', 'realtime'],
  ['UPDATE_CONT', undefined],
  ['1MIN', 'PT1M', 'minutely'],
  ['HOURLY', 'PT1H'],
  ['DAILY_2', 'PT12H'],
  ['DAILY', 'P1D', 'freq-D'],
  ['WEEKLY_3', 'P0.33W'],
  ['WEEKLY_2', 'P3.5D', 'semiweekly'],
  ['WEEKLY', 'P1W', 'P7D', 'freq-W'],
  ['BIWEEKLY', 'P2W', 'fortnightly'],
  ['MONTHLY_3', 'P0.33M'],
  ['MONTHLY_2', 'P0.5M', 'semimonthly'],
  ['MONTHLY', 'P1M', 'freq-M'],
  ['BIMONTHLY', 'P2M'],
  ['QUARTERLY', 'P3M', 'freq-Q'],
  ['ANNUAL_3', 'P4M'],
  ['ANNUAL_2', 'P6M', 'semiannual', 'freq-S'],
  ['ANNUAL', 'P1Y', 'annually', 'P12M', 'freq-A'],
  ['BIENNIAL', 'P2Y'],
  ['TRIENNIAL', 'P3Y'],
  ['QUADRENNIAL', 'P4Y'],
  ['QUINQUENNIAL', 'P5Y'],
  ['DECENNIAL', 'P10Y'],
  ['IRREG', undefined],
  ['AS_NEEDED', undefined],
  ['NOT_PLANNED', undefined],
  ['NEVER', undefined],
  ['UNKNOWN', undefined],
  ['OTHER', undefined],
];

const KNOWN = new Map(
  FREQUENCIES.flatMap(([code, duration, ...words]) => {
    const label = labels(`frequency.${code}`);
    const frequency: Frequency = { label, iri: `${EU_AUTHORITY}frequency/${code}`, duration };
    return [code, duration ?? code, ...Object.values(label), ...words].map(
      (word) => [spelling(word), frequency] as const,
    );
  }),
);

const DURATION = /^(?:R\d*\/)?(P(?=T?\d)(?:[\d.]+[YMWD])*(?:T(?:[\d.]+[HMS])+)?)$/;

/** The frequency that a word, an ISO 8601 duration or the IRI of a term stands for. */
export function knownFrequency(stated: string): Frequency | undefined {
  const duration = DURATION.exec(stated)?.[1];
  const known = KNOWN.get(spelling(duration ?? (stated.includes('://') ? localName(stated) : stated)));
  return known ?? (duration ? { label: untagged(duration), duration } : undefined);
}
