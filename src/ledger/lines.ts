// The JSON that the lines of ledger files hold. A ledger is the publisher's file, so all of it is checked.

import { z } from 'zod';
import { webUrl } from '../markup/html.ts';
import type { ParagraphId } from '../model/document.ts';

export const segment = z.string().regex(/^[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}._-]*$/u);
export const paragraph = z.custom<ParagraphId>((value) => typeof value === 'string' && /^[a-z\d]{4,32}$/.test(value));
export const day = z.iso.date();
export const wordingNumber = z.int().min(0).max(99_999);
export const erasure = z.looseObject({ date: day, reason: z.string() });

const text = z.record(z.string(), z.string());
const sha256 = z.string().regex(/^[\da-f]{64}$/);
const optionalText = z.string().optional();

const statements: z.ZodType = z.lazy(() =>
  z
    .array(
      z.looseObject({
        property: z.string(),
        value: z.looseObject({ text: optionalText, iri: optionalText, statements, label: text.optional() }),
      }),
    )
    .optional(),
);
const date = z.looseObject({ typed: z.string(), iso: optionalText }).optional();
const url = z.string().refine(webUrl).optional();

/** The lines of `<id>.ledger`. */
export const VALUES = {
  dataset: z.strictObject({
    id: segment,
    folder: optionalText,
    key: optionalText,
    trace: optionalText,
    anonymous: z.literal(true).optional(),
  }),
  title: text,
  publisher: text,
  former: segment,
  living: z.string().regex(/^(docs|current)-[^/\\]+$/),
  gone: z.strictObject({ id: segment, to: segment.optional() }),
  release: z.strictObject({
    version: z.string().min(1),
    slug: segment,
    issued: z
      .string()
      .refine((value) => !Number.isNaN(Date.parse(value)))
      .optional(),
    recorded: day,
    snapshots: z.int().min(1).max(99_999).optional(),
  }),
  description: z.looseObject({
    title: text,
    publisher: text.optional(),
    creators: z.array(z.looseObject({ name: text, iri: optionalText, url, email: optionalText, more: statements })),
    spatial: z.array(z.looseObject({ label: text, iri: optionalText, more: statements })),
    temporal: z.array(z.looseObject({ start: date, end: date, more: statements })),
  }),
  file: z.strictObject({ id: segment, name: z.string(), sha256 }),
  schema: z.strictObject({
    schema: z.string(),
    name: z.string(),
    sha256,
    rules: optionalText,
    revised: z.array(day).optional(),
  }),
  remote: z.strictObject({ id: segment, url: z.string(), sha256: optionalText }),
  key: z.strictObject({ id: segment, columns: z.array(z.string()).min(1) }),
  amended: z.strictObject({
    date: day,
    reason: z.string(),
    files: z.array(z.string()).optional(),
    reread: z.literal(true).optional(),
    docs: z.literal(true).optional(),
    keys: z.array(z.string()).optional(),
  }),
  sealed: z.string(),
};

export const REMOVED = z.object({
  id: paragraph,
  document: segment,
  date: day,
  parent: paragraph.optional(),
  wording: wordingNumber,
  key: z.int().min(0),
});
