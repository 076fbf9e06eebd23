import { excerpt } from '../../../src/markup/excerpt.ts';
import { type Inline, markup } from '../../../src/markup/template.ts';
import { captionOf, type Document, type DocumentPart } from '../../../src/model/document.ts';

export interface ContentsEntry {
  id: string;
  caption: string;
  children: ContentsEntry[];
}

const MOST_ENTRIES = 150;
const DEEPEST = 3;

/** The sections of one part, to the depth that keeps the list short. Quoted sections are another text's. */
export function contentsOf({ blocks }: Document, { start, end }: DocumentPart): ContentsEntry[] {
  const top: ContentsEntry[] = [];
  const levels: ContentsEntry[][] = [];
  const homes = new Map<number, { entries: ContentsEntry[]; depth: number }>();
  for (const [offset, block] of blocks.slice(start, end).entries()) {
    const home = block.parent < start ? { entries: top, depth: 0 } : homes.get(block.parent);
    if (!home || block.kind === 'quote' || block.kind === 'note') continue;
    if (block.kind !== 'section' || !block.id) homes.set(start + offset, home);
    else if (home.depth < DEEPEST) {
      const entry = { id: block.id, caption: excerpt(captionOf(block), 90), children: [] };
      home.entries.push(entry);
      (levels[home.depth] ??= []).push(entry);
      homes.set(start + offset, { entries: entry.children, depth: home.depth + 1 });
    }
  }
  let count = 0;
  for (const [depth, level] of levels.entries()) {
    count += level.length;
    if (count > MOST_ENTRIES && depth > 0) for (const entry of levels[depth - 1] ?? []) entry.children = [];
  }
  return top;
}

export function contentsList(entries: ContentsEntry[]): Inline {
  const items = entries.map(
    ({ id, caption, children }) => markup`<li><a href="#${id}">${caption}</a>${contentsList(children)}</li>`,
  );
  return items.length > 0 ? markup`<ol>${items}</ol>` : '';
}
