// From a document to what the ledger stores of it, and back.

import { Segments } from '../../addresses/segments.ts';
import { passageOf, sketchPassage } from '../../documents/matching/passage-tree.ts';
import { withDigests } from '../../documents/outline/part-digests.ts';
import { referencesIn } from '../../markup/blocks.ts';
import { isReaderMarkup, safeMarkup } from '../../markup/stored-markup.ts';
import type { Block, Document, DocumentPart, LinkTarget, ParagraphId } from '../../model/document.ts';
import {
  type Attributes,
  blocksOf,
  type Contents,
  parentsOf,
  type StoredBlock,
  type StoredDocument,
  type StoredTarget,
} from './stored.ts';

/** Gives the ordinal of each block in turn, where its attributes state none. Ledgers depend on this rule. */
function ordinals(): (block: Pick<Block, 'kind' | 'label' | 'parent'>, isParagraph: boolean) => number {
  const counts = new Map<number, number>();
  let index = 0;
  return ({ kind, label, parent }, isParagraph) => {
    // A parent's own words are its first paragraph.
    if (isParagraph) counts.set(index, 1);
    index++;
    if (!isParagraph || label || kind === 'contents' || kind === 'note') return 0;
    const ordinal = (counts.get(parent) ?? 0) + 1;
    counts.set(parent, ordinal);
    return ordinal;
  };
}

/** Its blocks must have their ids. `wordingOf` gives the number of a block's wording, by its index. */
export function storeDocument(
  document: Document,
  wordingOf: (index: number) => number,
  storeTarget: (target: LinkTarget, from: Document) => StoredTarget,
): StoredDocument {
  const { id, path, blocks, parts, prints, links, ...about } = document;
  const starts = new Map(parts.slice(1).map((part) => [part.start, part]));
  const ordinalOf = ordinals();
  const depths: number[] = [];
  const stored = blocks.map((block, index): StoredBlock => {
    const { id, parent, text, line, ordinal = 0, kind, ...rest } = block;
    const attributes: Attributes = rest;
    if (kind !== 'text') attributes.kind = kind;
    if (block.embed?.pinned) {
      const { pinned, ...embed } = block.embed;
      attributes.embed = { ...embed, schema: pinned };
    }
    if (ordinal !== ordinalOf(block, text !== '')) attributes.ordinal = ordinal;
    const part = starts.get(index);
    if (part) attributes.part = { slug: part.slug, title: part.title };
    for (const reference of links && block.html ? referencesIn([block]) : []) {
      const target = links?.get(reference);
      if (target) (attributes.links ??= []).push([reference, storeTarget(target, document)]);
    }
    const depth = (depths[index] = parent < 0 ? 0 : (depths[parent] ?? 0) + 1);
    return { id: id as ParagraphId, depth, wording: wordingOf(index), text, attributes };
  });
  const widgets = blocks.some(({ html }) => html && !isReaderMarkup(html)) || undefined;
  return { about: JSON.parse(JSON.stringify({ ...about, widgets })) as StoredDocument['about'], blocks: stored };
}

/** A stored document as pages show it, but for its links: `StoredLinks.show` adds those. Only a prose doc may have widgets. */
export function showDocument(id: string, path: string, document: StoredDocument, isProseDoc = false): Document {
  const {
    about: { widgets, ...about },
    blocks: stored,
  } = document;
  const title = about.title ?? id;
  const parents = parentsOf(stored);
  const ordinalOf = ordinals();
  const slugs = new Segments();
  const parts: DocumentPart[] = [{ slug: '', title, start: 0, end: stored.length }];
  const blocks = stored.map(({ id, wording, text, attributes }, index): Block => {
    const { kind = 'text', ordinal: stated, part, links, dropped, html, erased, ...rest } = attributes;
    const block: Block = { ...rest, kind, parent: parents[index] ?? -1, text, id };
    if (html) block.html = safeMarkup(html, isProseDoc && widgets === true);
    if (erased) block.erased = { date: erased.date, reason: erased.reason };
    const byPosition = ordinalOf(block, wording > 0);
    const ordinal = stated ?? byPosition;
    if (ordinal) block.ordinal = ordinal;
    if (part && index > 0) {
      (parts.at(-1) as DocumentPart).end = index;
      parts.push({ slug: slugs.claim(part.slug), title: part.title, start: index, end: stored.length });
    }
    return block;
  });
  const untitled = about.title === undefined || about.untitled || undefined;
  return {
    ...about,
    id,
    title,
    untitled,
    path,
    blocks,
    parts: withDigests(parts, blocks),
    prints: undefined,
    links: undefined,
  };
}

/** What matching needs of living text. No page is made from it. */
export function livingDocument(document: Document, wordingOf: (index: number) => number): StoredDocument {
  const depths: number[] = [];
  const blocks = document.blocks.map(({ id, parent, text, label, heading, sourceId }, index): StoredBlock => {
    const depth = (depths[index] = parent < 0 ? 0 : (depths[parent] ?? 0) + 1);
    return { id: id as ParagraphId, depth, wording: wordingOf(index), text, attributes: { label, heading, sourceId } };
  });
  return { about: {}, blocks };
}

/** The fingerprint of a block's heading and text, also where they are dropped or erased. */
export function keyOf({ text, attributes: { heading, dropped, erased } }: StoredBlock): number {
  return dropped?.key ?? erased?.key ?? passageOf({ kind: 'text', parent: -1, heading, text }).key;
}

/** A block without its words and its attributes. `restoreDocument` finds them again. An erased wording keeps its reason. */
export function dropWords(block: StoredBlock): StoredBlock {
  const { heading, dropped, erased } = block.attributes;
  const reason = erased && block.wording > 0 && !block.text && { erased: { date: erased.date, reason: erased.reason } };
  if (dropped) return { ...block, text: '', attributes: { dropped, ...reason } };
  const sketch = erased?.sketch ?? sketchPassage(passageOf({ kind: 'text', parent: -1, heading, text: block.text }));
  return { ...block, text: '', attributes: { dropped: { key: keyOf(block), ...(sketch && { sketch }) }, ...reason } };
}

/** Drops each block, and each document's title, that is not also in one of `shown`. The rest costs no words of its own. */
export function dropUnshown(contents: Contents, shown: Contents[]): Contents {
  const blocks = Map.groupBy(blocksOf(...shown), ({ id }) => id);
  const titles = new Set(shown.flatMap((other) => Array.from(other.values(), ({ about }) => JSON.stringify(about))));
  const isShown = (block: StoredBlock): boolean =>
    blocks.get(block.id)?.some((other) => other === block || isSameBlock(other, block)) === true;
  return new Map(
    Array.from(contents, ([id, { about, blocks }]) => [
      id,
      {
        about: titles.has(JSON.stringify(about)) ? about : {},
        blocks: blocks.map((block) => (isShown(block) ? block : dropWords(block))),
      },
    ]),
  );
}

export function isSameBlock(a: StoredBlock, b: StoredBlock): boolean {
  if (a.id !== b.id || a.wording !== b.wording || a.text !== b.text) return false;
  const keys = Object.keys({ ...a.attributes, ...b.attributes }) as (keyof Attributes)[];
  return keys.every((key) => JSON.stringify(a.attributes[key]) === JSON.stringify(b.attributes[key]));
}

export function isSameContents(a: Contents, b: Contents): boolean {
  if (JSON.stringify([...a.keys()]) !== JSON.stringify([...b.keys()])) return false;
  return [...a].every(([id, { about, blocks }]) => {
    const other = b.get(id) as StoredDocument;
    const isSame = (block: StoredBlock, index: number): boolean => {
      const twin = other.blocks[index] as StoredBlock;
      return block.depth === twin.depth && isSameBlock(block, twin);
    };
    const isAlike = JSON.stringify(about) === JSON.stringify(other.about) && blocks.length === other.blocks.length;
    return isAlike && blocks.every(isSame);
  });
}

export function hasDropped({ blocks }: StoredDocument): boolean {
  return blocks.some(({ attributes }) => attributes.dropped);
}
