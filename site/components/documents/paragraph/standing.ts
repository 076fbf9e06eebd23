import { hash } from 'node:crypto';
import { type Inline, markup } from '../../../../src/markup/template.ts';
import { type Block, lineageOf } from '../../../../src/model/document.ts';
import type { PlacedParagraph } from './finder.ts';

function digest(text: string): string {
  return text && hash('sha1', text, 'base64url').slice(0, 8);
}

/** Changes with a paragraph's words, its own heading and the targets of its links. Readers' bookmarks store it. */
export function digestOf({ heading = '', text, html }: Block): string {
  return digest([heading, text, ...(html?.match(/(?<= (?:href|data-to)=")[^"]*/g) ?? [])].join('\n'));
}

/** The attributes by which a bookmark tells, in any language, whether a paragraph has changed. */
export function standing({ reading, index, block }: PlacedParagraph): Inline {
  const lineage = lineageOf(reading.document, index);
  const labels = lineage.flatMap(({ label, ordinal }) => label || (ordinal ? `¶${ordinal}` : []));
  const headings = lineage.slice(0, -1).flatMap(({ heading }) => heading ?? []);
  return markup` data-digest="${digestOf(block)}" data-labels="${labels.join(' ')}" data-headings="${digest(headings.join('\n'))}"`;
}
