import { excerpt } from '../markup/excerpt.ts';
import { type Block, type Document, fullLabel, lineageOf } from '../model/document.ts';
import { rememberingWeakly } from '../model/remembering.ts';

/** A reader's words for a numbered thing, each with `{label}` in it. */
export interface PlaceWords {
  paragraph: string;
  section: string;
  note: string;
}

/** Labels that laws number straight through, so that one is cited without the parts and chapters above it. */
const CITED_ALONE = /^(§|art|sec\.|第.+[条條])|§$/i;

/** A page's words may end in marks of their language, within which a number goes on. */
const CLOSING_MARKS = /\p{Noncharacter_Code_Point}*$/u;
const ENDS_IN_NUMBER = new RegExp(String.raw`[\d)]\w?${CLOSING_MARKS.source}`, 'u');

/** The labels of that kind which a document has more than once, and which therefore need what is above them. */
export const repeatedLabels = rememberingWeakly(({ blocks }: Document) => {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const block of blocks) {
    const label = block.kind === 'section' && fullLabel(block);
    if (label && CITED_ALONE.test(label)) (seen.has(label) ? repeated : seen).add(label);
  }
  return repeated;
});

/** Where a block stands, as people say it: `Notice 2982, Section II, paragraph 1`, or `§ 4(a)(1)`. */
export function placeInWords(document: Document, index: number, words: PlaceWords): string {
  const lineage = lineageOf(document, index);
  const start = lineage.findIndex((block) => isCitedAlone(document, block));
  const lastNamed = lineage.findLast(({ kind, label, heading }) => kind === 'section' && (label ?? heading));
  let place = '';
  for (const block of lineage.slice(Math.max(start, 0))) {
    const piece = pieceOf(block, words, block === lastNamed);
    if (!piece) continue;
    if (piece.startsWith('(') && ENDS_IN_NUMBER.test(place))
      place = place.replace(CLOSING_MARKS, (marks) => piece + marks);
    else place += place ? `, ${piece}` : piece;
  }
  // A note or a table of contents outside any section has neither label nor position.
  const text = lineage.at(-1)?.text;
  return place || (text ? `“${excerpt(text, 40)}”` : '');
}

/** Of the headings without a label, only the innermost says where a block is. */
function pieceOf(block: Block, words: PlaceWords, isInnermost: boolean): string | undefined {
  const { kind, heading, ordinal, unit } = block;
  const label = block.label?.replace(/^[“"‘«]|[.:—]+$/g, '');
  const say = (template: string, value: string): string => template.replace('{label}', () => value);
  if (!label || !/[\p{L}\p{N}]/u.test(label)) {
    if (heading && (isInnermost || kind !== 'section')) return excerpt(heading.replace(/[.:]$/, ''), 80);
    return ordinal ? say(words.paragraph, String(ordinal)) : undefined;
  }
  const isNumber = /^(\d[\d.]*[a-z]?|[IVXL]+)$/i.test(label);
  if (kind === 'note') return say(words.note, label);
  if (kind === 'section') return isNumber && !unit ? say(words.section, label) : fullLabel({ label, unit });
  if (unit && unit !== 'paragraph') return `${unit} ${label}`;
  return unit || /^\d[\d.]*[a-z]?$/.test(label) ? say(words.paragraph, label) : label;
}

function isCitedAlone(document: Document, block: Block): boolean {
  const label = block.kind === 'section' && fullLabel(block);
  return Boolean(label && CITED_ALONE.test(label) && !repeatedLabels(document).has(label));
}
