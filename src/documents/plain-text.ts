import type { Source } from '../input/source.ts';
import { tidy } from './elements/vocabulary.ts';
import { append, type Draft } from './outline/draft.ts';
import { nestUnderHeadings } from './outline/flat-headings.ts';
import { isBareLabel, leadingMarker, splitHeading } from './outline/labels.ts';
import { isSentence } from './outline/sentences.ts';
import { nestByMarkers } from './outline/typed-markers.ts';
import type { ParsedDocument, ReadOptions } from './reader.ts';

const UNDERLINE = /^\s*(={3,}|-{3,})\s*$/;
const BULLET = /^[-*•]\s+/;
const LONGEST_WRAPPED_LINE = 120;

/** Undefined where the file holds rows or a list of values, as the `.txt` files of a GTFS feed do. */
export function readTextOutline(source: Source, path: string, { reading }: ReadOptions): ParsedDocument | undefined {
  if (!(reading?.prose ?? looksLikeProse(source.head(path)))) return undefined;
  const lines = source.text(path).split('\n');
  const isWrapped = lines.every((line) => line.length <= LONGEST_WRAPPED_LINE) && lines.slice(0, -1).includes('');
  const drafts: Draft[] = [];
  let start = 0;
  for (let end = 1; end <= lines.length; end++) {
    if (end < lines.length && continues(lines[end - 1] ?? '', lines[end] ?? '', isWrapped)) continue;
    append(drafts, readParagraph(lines.slice(start, end), start + 1));
    start = end;
  }
  return { drafts: nestUnderHeadings(nestByMarkers(drafts)) };
}

function looksLikeProse(head: string): boolean {
  const lines = head.split('\n').filter((line) => line.trim() && !UNDERLINE.test(line));
  const isDelimited = [/,(?! )/g, /;(?! )/g, /(?<=\S)\t/g, /\|/g].some((delimiter) => {
    const widths = lines.map((line) => line.match(delimiter)?.length ?? 0);
    return widths.filter((width) => width > 0).length > lines.length * 0.8;
  });
  const sentences = lines.filter((line) => isSentence(line.trim()) || /(?: \p{L}+\p{P}?){5}/u.test(line));
  return !isDelimited && sentences.join('').length > lines.join('').length * 0.4;
}

/** Whether a line belongs to the paragraph of the line before. */
function continues(before: string, line: string, isWrapped: boolean): boolean {
  if (!before.trim() || !line.trim() || UNDERLINE.test(before)) return false;
  if (UNDERLINE.test(line)) return true;
  const startsItem = BULLET.test(line.trim()) || leadingMarker(line.trim()) !== undefined;
  if (startsItem && (/([.:;,—]|\band|\bor)$/.test(before.trim()) || before.length < 50)) return false;
  return isWrapped && !headingOf(before.trim())?.label;
}

function readParagraph(lines: string[], line: number): Draft[] {
  const underline = UNDERLINE.exec(lines.at(-1) ?? '')?.[1];
  const text = tidy((underline ? lines.slice(0, -1) : lines).join(' '));
  if (!text) return [];
  const heading = underline ? splitHeading(text) : lines.length === 1 ? headingOf(text) : undefined;
  if (heading) {
    const level = underline ? (underline.startsWith('=') ? 1 : 2) : undefined;
    return [{ kind: 'section', ...heading, text: '', level, shape: 'heading', line, children: [] }];
  }
  return [{ kind: BULLET.test(text) ? 'item' : 'text', text: text.replace(BULLET, ''), line, children: [] }];
}

/** A short line is a heading if it names a division, as `Article 3` does, or is in capitals. */
function headingOf(line: string): { label?: string; heading?: string } | undefined {
  if (line.length > 80 || /[,;:]$/.test(line)) return undefined;
  const words = splitHeading(line);
  const isNamed = words.label !== undefined && !isBareLabel(words.label);
  if (isNamed && !isSentence(words.heading ?? '')) return words;
  return /\p{Lu}{3}/u.test(line) && !/\p{Ll}|\.$/u.test(line) ? words : undefined;
}
