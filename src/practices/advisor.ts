import { excerpt } from '../markup/excerpt.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset, LocalFile } from '../model/dataset.ts';
import type { Finding, Place } from '../model/finding.ts';
import type { AdviceCode } from '../model/practices.ts';
import type { Schema } from '../model/schema.ts';
import type { SchemaUsage } from './schema-usage.ts';
import type { Survey, SurveyedField } from './survey.ts';

export type Advice = Pick<Finding, 'place' | 'cause' | 'fix' | 'count'>;

/** A file of a dataset's latest version. */
export interface AdvisedFile extends LocalFile {
  catalog: Catalog;
  survey: Survey;
}

/** One kind of design advice. What it yields for one file is folded into one finding. */
export interface Advisor {
  code: AdviceCode;
  /** Only this advisor sees the fields that look personal, and only the publisher sees its findings. */
  confidential?: true;
  dataset?(dataset: Dataset): Iterable<Advice>;
  file?(file: AdvisedFile): Iterable<Advice>;
  /** For the newest version of each of the publisher's own schemas. */
  schema?(schema: Schema, usage: SchemaUsage[]): Iterable<Advice>;
}

export function placeOf({ file }: LocalFile, { line, column }: { line?: number; column?: number }): Place {
  return { file: file.path, line, column };
}

export function quoted(value: string | undefined): string {
  return `"${excerpt(value ?? '', 60)}"`;
}

/** A name as lower-case words without accents: `@dateOfBirth` gives `date of birth`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .toLowerCase();
}

/** The fields that hold data. In a text, the words are the author's, and only attributes are data. */
export function dataFields({ survey, distribution }: AdvisedFile): SurveyedField[] {
  const worded =
    /\b(title|heading|description|narrative|notes?|comments?|remarks?|text|summary|label|caption|display|name)$/;
  return survey.fields.filter(
    ({ name, longest }) =>
      !worded.test(wordsOf(name)) &&
      longest < 200 &&
      (!distribution.document || name.startsWith('@') || /date|version|release|edition/i.test(name)),
  );
}

/** The share of a field's sampled values that pass a test. */
export function shareOf({ values }: SurveyedField, test: (value: string) => boolean): number {
  return values.filter(test).length / (values.length || 1);
}
