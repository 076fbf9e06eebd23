// The `block` line, which snapshots and living text share.

import { z } from 'zod';
import type { ParagraphId } from '../../model/document.ts';
import type { SafeHtml } from '../../model/text.ts';
import type { LineReader } from '../line-reader.ts';
import { erasure, paragraph, segment } from '../lines.ts';
import { htmlOf, type Marks, marksOf } from './marks.ts';
import type { Attributes, StoredBlock } from './stored.ts';

/** These are written as `true` where they count on from the sibling before, so that an insertion does not change every line after it. */
const COUNTED = ['label', 'number', 'sourceId'] as const;

type Counted = (typeof COUNTED)[number];

/** A block as its line has it. */
export interface WrittenBlock extends Omit<StoredBlock, 'attributes'> {
  attributes: Omit<Attributes, Counted> & Partial<Record<Counted, string | true>>;
  marks?: Marks;
}

const words = z.string().optional();
const counted = z.union([z.string(), z.literal(true)]).optional();
const target = z.union([
  paragraph,
  z.strictObject({ kind: z.literal('document'), document: segment.optional(), block: paragraph.optional() }),
  z.strictObject({ kind: z.literal('file'), version: segment, name: z.string() }),
  z.strictObject({ kind: z.literal('attachment'), name: segment, path: z.string() }),
  z.strictObject({ kind: z.literal('dataset'), dataset: segment.optional() }),
  z.strictObject({ kind: z.literal('schema'), name: z.string(), version: z.string(), file: words }),
  z.strictObject({ kind: z.literal('home') }),
]);

const fingerprint = z.strictObject({
  key: z.int().min(0),
  sketch: z
    .string()
    .regex(/^[a-z\d]*$/)
    .optional(),
});

/** Other attributes pass as they are. One that a page writes without escaping it must be listed here. */
const ATTRIBUTES = z.looseObject({
  kind: z
    .string()
    .regex(/^[a-z-]+$/)
    .optional(),
  label: counted,
  number: counted,
  sourceId: counted,
  unit: words,
  heading: words,
  anchor: words,
  ordinal: z.int().min(0).optional(),
  html: z.never().optional(),
  marks: z.array(z.union([z.string(), z.int()])).optional(),
  embed: z.looseObject({ schema: z.string(), component: words, view: z.string() }).optional(),
  part: z.strictObject({ slug: segment, title: z.string() }).optional(),
  links: z.array(z.tuple([z.string(), target])).optional(),
  dropped: fingerprint.optional(),
  erased: erasure.extend(fingerprint.partial().shape).optional(),
});

const BLOCK_LINE = /^block ([a-z\d]{4,32}) (\d{1,5}) (\d{1,5})(?: (\{.*))?$/s;
const NONE = {};

/** The label after `7` or `(c)`. Ledgers depend on this, so it must never change. */
function following(value: string | undefined): string | undefined {
  if (value === undefined || value.length > 200) return undefined;
  const number = /^(|.*\D)(0|[1-9]\d{0,8})([\s.)\]]*)$/s.exec(value);
  if (number) return `${number[1]}${Number(number[2]) + 1}${number[3]}`;
  const letter = /^(|.*[^A-Za-z])([a-yA-Y])([\s.)\]]*)$/s.exec(value);
  return letter ? `${letter[1]}${String.fromCharCode((letter[2]?.charCodeAt(0) ?? 0) + 1)}${letter[3]}` : undefined;
}

/** The line of each block of a document. */
export function blockLines(blocks: readonly StoredBlock[]): string[] {
  const siblings: Attributes[] = [];
  return blocks.map(({ id, depth, wording, text, attributes }) => {
    const before = siblings[depth];
    siblings.length = depth;
    siblings[depth] = attributes;
    let json = '';
    for (const key of Object.keys(attributes).sort() as (keyof Attributes)[]) {
      const value = attributes[key];
      if (value === undefined) continue;
      const countsOn = COUNTED.includes(key as Counted) && value === following(before?.[key as Counted]);
      json +=
        key === 'html'
          ? `,"marks":${JSON.stringify(marksOf(value as string, text))}`
          : `,${JSON.stringify(key)}:${countsOn || JSON.stringify(value)}`;
    }
    return `block ${id} ${depth} ${wording}${json && ` {${json.slice(1)}}`}`;
  });
}

export function readBlockLine(line: string, reader: LineReader): WrittenBlock {
  const [, id, depth, wording, json] = BLOCK_LINE.exec(line) ?? [];
  if (!id) reader.fail('this line is malformed');
  const block = { id: id as ParagraphId, depth: Number(depth), wording: Number(wording), text: '', attributes: NONE };
  if (json === undefined) return block;
  const { marks, ...attributes } = reader.value(ATTRIBUTES, json);
  return { ...block, attributes: attributes as WrittenBlock['attributes'], marks };
}

/** Gives a block the words that its line refers to, and with them its markup. */
export function giveText(block: WrittenBlock, text: string): void {
  block.text = text;
  const hasWords = text !== '' || block.wording === 0;
  if (block.marks && hasWords) block.attributes = { ...block.attributes, html: htmlOf(block.marks, text) as SafeHtml };
  if (block.marks) delete block.marks;
}

/** The blocks of a document, with every label spelt out. */
export function spellOut(written: readonly WrittenBlock[]): StoredBlock[] {
  const siblings: Attributes[] = [];
  return written.map((block) => {
    const before = siblings[block.depth];
    let { attributes } = block;
    for (const key of COUNTED)
      if (attributes[key] === true) attributes = { ...attributes, [key]: following(before?.[key]) };
    siblings.length = block.depth;
    siblings[block.depth] = attributes as Attributes;
    return (attributes === block.attributes ? block : { ...block, attributes }) as StoredBlock;
  });
}
