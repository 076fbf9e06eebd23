import { crc32 } from 'node:zlib';
import { type Inline, markup } from '../../../../src/markup/template.ts';
import { type Block, lineageOf } from '../../../../src/model/document.ts';
import type { PlacedParagraph } from './finder.ts';

function digest(text: string): string {
  return text && crc32(text).toString(36);
}

/** Changes with a paragraph's words, its own heading and the targets of its links. Readers' bookmarks store it. */
export function digestOf({ heading = '', text, html }: Block): string {
  const targets = html?.match(/(?<= (?:href|data-to)=")[^"]*/g);
  return digest(`${heading}\n${text}${targets ? `\n${targets.join('\n')}` : ''}`);
}

/** The attributes by which a bookmark tells, in any language, whether a paragraph has changed. */
export function standing({ reading, index, block }: PlacedParagraph): Inline {
  const [labels, headings]: [string[], string[]] = [[], []];
  for (const above of lineageOf(reading.document, index)) {
    if (above.label || above.ordinal) labels.push(above.label || `¶${above.ordinal}`);
    if (above !== block && above.heading !== undefined) headings.push(above.heading);
  }
  return markup` data-digest="${digestOf(block)}" data-labels="${labels.join(' ')}" data-headings="${digest(headings.join('\n'))}"`;
}
