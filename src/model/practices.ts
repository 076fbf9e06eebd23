import { english, message, type MessageKey, published, type Translatable, type Words } from './message.ts';
import type { License, Reference } from './metadata.ts';
import type { Text } from './text.ts';

export const RECOMMENDATION = 'https://www.w3.org/TR/dwbp/';

/** The name of one of the W3C Data on the Web Best Practices of 2017. */
export function practiceName(number: number): Words {
  return message(`practice.${number}.title` as MessageKey);
}

export function practiceTitle(number: number): string {
  return english(practiceName(number));
}

/** From number 1 on. */
export const PRACTICE_TITLES = Array.from({ length: 35 }, (_, index) => practiceTitle(index + 1));

export const PRACTICE_STATUSES = ['unmet', 'manual', 'met', 'not-applicable'] as const;

export type PracticeStatus = (typeof PRACTICE_STATUSES)[number];

/** What a publisher can add. `lines` is YAML, and `to` says where it goes. */
export interface Remedy extends Translatable {
  to: string;
  lines: string;
}

/** Datasets with the same result share one object. */
export interface PracticeResult extends Translatable {
  /** As in the Recommendation, from 1 to 35. */
  number: number;
  status: PracticeStatus;
  /** What the status rests on, in English. */
  evidence: string;
  remedy?: Remedy;
  /** The publisher's word, which made a `manual` practice `met`. */
  attested?: Text;
  /** Why the publisher accepts that it is `unmet`. */
  waived?: Text;
}

/** As `check --json` has it. */
export function publishedResult(result: PracticeResult): PracticeResult {
  return { ...published(result), ...(result.remedy && { remedy: published(result.remedy) }) };
}

export function countPractices(results: readonly PracticeResult[]): Record<PracticeStatus, number> {
  const counts = { unmet: 0, manual: 0, met: 0, 'not-applicable': 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

export const ADVICE_CODES = [
  'schema-not-named',
  'schema-unversioned',
  'file-unversioned',
  'no-labels',
  'no-record-key',
  'repeated-labels',
  'buried-label',
  'labels-changed',
  'packed-field',
  'mixed-spellings',
  'local-spelling',
  'value-repeats-name',
  'fact-repeated',
  'unstructured-text',
  'undocumented-schema',
  'unused-schema-part',
  'proprietary-format',
  'personal-data',
] as const;

export type AdviceCode = (typeof ADVICE_CODES)[number];

/** How the data writes what differs from place to place. */
export interface Locale {
  dateFormat?: string;
  timeZone?: string;
  decimalChar?: string;
  groupChar?: string;
  currency?: string;
  units?: Text;
}

/** Another publisher's data that a dataset publishes again, whole or in part. */
export interface Original {
  title: Text;
  url?: string;
  citation?: Text;
  license?: License;
  /** An email address or a web address. */
  feedback?: string;
}

/** The publisher's statements. A dataset's own come before the catalogue's. */
interface Statements {
  /** By the number of a practice. */
  attest?: Partial<Record<string, Text>>;
  waive?: Partial<Record<string, Text>>;
  /** The reason, by the code of the advice. */
  ignoreAdvice?: Partial<Record<AdviceCode, string>>;
}

export interface DatasetPractices extends Statements {
  practices?: PracticeResult[];
  locale?: Locale;
  /** The vocabularies and code lists that its values come from. */
  vocabularies?: Reference[];
  republishes?: Original[];
  /** The day on which an update was due by its frequency, where none has come. */
  overdueSince?: string;
}

export interface CatalogPractices extends Statements {
  /** Practices that fail the build when unmet. */
  requiredPractices?: number[];
}
