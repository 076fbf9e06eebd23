import { z } from 'zod';
import { webUrl } from '../../markup/html.ts';
import { untagged } from '../../model/text.ts';
import { parseDate } from '../dates.ts';

// The kinds of value in `catalog.yaml` and `dataset.yaml`. Numbers arrive as text, as they were
// typed. A custom issue gives its finding in `params: { code, fix }`.

export const word = z.string().trim().min(1);

export const count = z.coerce.number().int().nonnegative();

export const languageTag = z.string().regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8})*$/, 'a language tag such as en or pt-BR');

/** Text, or text by language. */
export const text = z
  .union([word, z.record(languageTag, word)])
  .transform((value) => (typeof value === 'string' ? untagged(value) : value));

export const url = word
  .refine((value) => webUrl(value) !== undefined, 'a full address that starts with https:// or http://')
  .transform((value) => webUrl(value) ?? value);

export const email = word
  .transform((value) => value.replace(/^mailto:/i, ''))
  .refine((value) => /^[^\s@]+@[^\s@]+$/.test(value), 'an email address');

export const date = word.transform(parseDate).refine(({ iso }) => iso !== undefined, 'a date in the form 2024-03-01');

/** A list, or its only item by itself. */
export function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z
    .union([z.array(item), item])
    .transform((value) => (Array.isArray(value) ? value : [value]) as z.output<Item>[]);
}

/** The keys that one part of the product adds at each level of the two files. Their results go into the model under the same names. */
export type KeyGroup = Record<'catalog' | 'dataset' | 'version' | 'distribution', z.ZodRawShape>;
