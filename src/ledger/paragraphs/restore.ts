// Gives dropped blocks their words again: those of format 1, and those of a release whose withdrawal is lifted.

import { decodeHTML } from 'entities';
import { findByKey, type FoundWords, type JoinedText, joinPieces } from '../../documents/matching/find-by-key.ts';
import { matchPassages } from '../../documents/matching/match.ts';
import { fingerprint } from '../../documents/matching/words.ts';
import { kindOf } from '../../documents/outline/fill.ts';
import { divideIntoParts } from '../../documents/outline/parts.ts';
import type { Block, Document } from '../../model/document.ts';
import { keyOf, showDocument, storeDocument } from '../text/documents.ts';
import type { StoredLinks } from '../text/links.ts';
import type { Attributes, StoredBlock, StoredDocument } from '../text/stored.ts';
import { type Entry, readSheet, storedSheet } from './edition.ts';

/** Where the words may be found. */
export interface WordSources {
  /** The file as today's reader reads it, which may be another way than when it was released. */
  reading?: Document;
  /** The file's own text, for words that the reader now leaves out or spells otherwise. */
  sourceText?: () => string | undefined;
  /** Keeps the result of a search in the file. One that does not find everything is slow, and comes up at every build. */
  kept?: <Result>(terms: unknown, search: () => Result) => Result;
  /** The heading and text of a block, where the ledger has them elsewhere. */
  known?: (block: StoredBlock) => FoundWords | undefined;
  /** Whether a block whose very words are not found may take those of the block that is most like it. */
  byLikeness: boolean;
}

export interface Restored {
  document: StoredDocument;
  /** The blocks that have like words, and not the same. */
  alike: Set<StoredBlock>;
}

const NO_WORDS = fingerprint('').key;

/** The document keeps its blocks, their ids and their labels, however the reader divides the file now. */
export function restoreDocument(
  id: string,
  stored: StoredDocument,
  sources: WordSources,
  links: StoredLinks,
): Restored {
  const olds = storedSheet(stored, showDocument(id, '', stored)).entries;
  const nexts = sources.reading ? readSheet(sources.reading).entries : [];
  const isReadAlike =
    olds.length === nexts.length &&
    olds.every(({ key, parent }, index) => key === nexts[index]?.key && parent === nexts[index].parent);
  const matches = isReadAlike ? olds.map((_, index) => index) : matchPassages(olds, nexts, { bySketch: true });
  const partners = new Map(matches.map((old, next) => [old, next]));
  const withIds = sources.reading && {
    ...sources.reading,
    blocks: sources.reading.blocks.map((block, index) => ({ ...block, id: olds[matches[index] ?? -1]?.id })),
  };
  const read = withIds && storeDocument(withIds, () => 0, links.store);

  const byKey = new Map(nexts.map(({ key }, index) => [key, index]));
  const sameAs = (index: number): StoredBlock | undefined => {
    const [{ key }, partner] = [olds[index] as Entry, partners.get(index) ?? -1];
    return read?.blocks[nexts[partner]?.key === key ? partner : (byKey.get(key) ?? -1)];
  };
  const found = new Map<number, FoundWords>([[NO_WORDS, { text: '' }]]);
  const wanted = stored.blocks.flatMap((block, index) => {
    const key = block.attributes.dropped?.key;
    if (key === undefined || sameAs(index)) return [];
    const known = sources.known?.(block);
    if (known && keyOf({ ...block, text: known.text, attributes: known }) === key) found.set(key, known);
    return found.has(key) ? [] : key;
  });
  const rest = sources.reading?.blocks.filter((_, index) => olds[matches[index] ?? -1]?.key !== nexts[index]?.key);
  const find = (): Map<number, FoundWords> => findByKey(wanted, textsToSearch(rest ?? [], sources));
  const search = (): Map<number, FoundWords> => sources.kept?.([wanted, sources.reading?.parts], find) ?? find();
  if (wanted.length > 0) for (const [key, words] of search()) found.set(key, words);

  // Format 1 has the labels of dropped blocks, and so tells which had none.
  const hasLabels = stored.blocks.some(({ attributes }) => attributes.dropped && attributes.label);
  const alike = new Set<StoredBlock>();
  const blocks = stored.blocks.map((block, index): StoredBlock => {
    const { dropped, label, erased } = block.attributes;
    const same = sameAs(index);
    const taking = ({ text, attributes }: StoredBlock): StoredBlock => ({
      ...block,
      text,
      attributes: hasLabels ? { ...attributes, label } : attributes,
    });
    if (!dropped) return isReadAlike && same && !erased ? withCounted(block, same) : block;
    if (same) return taking(same);
    const partner = read?.blocks[partners.get(index) ?? -1];
    const words = found.get(dropped.key);
    // One that was erased before it was dropped has no words to find, and keeps the reason.
    const reason = !words?.text && erased && { erased };
    if (words)
      return { ...block, text: words.text, attributes: { ...plainAttributes(label, words, partner), ...reason } };
    if (!sources.byLikeness || !partner) return block;
    const like = taking(partner);
    alike.add(like);
    return like;
  });
  const about = stored.about.title === undefined ? (read?.about ?? stored.about) : stored.about;
  return { document: isReadAlike ? { about, blocks } : withParts(id, { about, blocks }), alike };
}

/** A label that counts on from a dropped block is lost with that one. */
function withCounted(block: StoredBlock, { attributes }: StoredBlock): StoredBlock {
  const lost = (['label', 'number', 'sourceId'] as const).filter(
    (key) => key in block.attributes && block.attributes[key] === undefined,
  );
  if (lost.length === 0) return block;
  return {
    ...block,
    attributes: { ...block.attributes, ...Object.fromEntries(lost.map((key) => [key, attributes[key]])) },
  };
}

/** For words that are found without their markup. */
function plainAttributes(label: string | undefined, { heading }: FoundWords, partner?: StoredBlock): Attributes {
  const like = partner?.attributes.label === label ? partner?.attributes : undefined;
  const isSmall = like?.kind === 'note' || like?.kind === 'quote' || like?.kind === 'item';
  const kind = isSmall ? like.kind : kindOf({ label, heading, unit: like?.unit });
  return { kind: kind === 'text' ? undefined : kind, label, heading, unit: like?.unit, sourceId: like?.sourceId };
}

function textsToSearch(blocks: Block[], { sourceText }: WordSources): (() => JoinedText)[] {
  const ofBlocks = (pieces: (block: Block) => (string | undefined)[]) => (): JoinedText =>
    joinPieces(
      blocks.flatMap(pieces).filter((piece) => piece !== undefined),
      ' ',
    );
  let betweenTags: string[] | undefined;
  const ofSource = (joint: '' | ' ') => (): JoinedText =>
    joinPieces(
      (betweenTags ??= (sourceText?.() ?? '').split(/<[^<>]*>|\n(?=\s*\n)/).map((piece) => decodeHTML(piece))),
      joint,
    );
  return [
    ofBlocks(({ heading, text }) => [heading, text]),
    ofBlocks(({ kind, label, heading, text }) => (kind === 'note' ? [] : [label, heading, text])),
    ofSource(''),
    ofSource(' '),
  ];
}

/** Divides the document into pages anew, since the reader's own division is of other blocks. */
function withParts(id: string, stored: StoredDocument): StoredDocument {
  const { blocks, title } = showDocument(id, '', stored);
  const parts = new Map(divideIntoParts(blocks, title).map(({ start, slug, title }) => [start, { slug, title }]));
  stored.blocks.forEach((block, index) => {
    const part = index > 0 ? parts.get(index) : undefined;
    if (part ?? block.attributes.part) stored.blocks[index] = { ...block, attributes: { ...block.attributes, part } };
  });
  return stored;
}
