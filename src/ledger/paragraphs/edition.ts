import { compareAfresh } from '../../documents/matching/comparisons.ts';
import { sameIds } from '../../documents/matching/ids.ts';
import { findLineage } from '../../documents/matching/lineage.ts';
import { settle } from '../../documents/matching/match.ts';
import { mapPassages, outlinePair, type Passage, printsOf } from '../../documents/matching/passage-tree.ts';
import type { Document, ParagraphId } from '../../model/document.ts';
import { showDocument } from '../text/documents.ts';
import type { Contents, DatasetText, StoredDocument } from '../text/stored.ts';

/** The id of an entry that has none yet. */
export const NO_ID = '' as ParagraphId;

/** A block as the matcher sees it, with its id. */
export interface Entry extends Passage {
  id: ParagraphId;
  /** The number of its wording, from 1. It is 0 for a block that is no paragraph, and until one is given. */
  wording: number;
}

/** The entries of one document, one for each block. Without `hasText` some have only a fingerprint and a sketch. */
export interface Sheet {
  entries: Entry[];
  hasText: boolean;
  /** Whether some have only those because their words are erased. They are few, and the rest are matched by their text. */
  hasErased?: boolean;
  document: Document;
}

/** The documents of one version, or the prose docs, by id. */
export type Edition = Map<string, Sheet>;

export function readSheet(document: Document): Sheet {
  const entries = mapPassages(document, ({ parent, label, heading, text, sourceId }, key, gist) => ({
    parent,
    label,
    heading,
    text,
    sourceId,
    key,
    gist,
    isParagraph: text !== '',
    id: NO_ID,
    wording: 0,
    sketch: undefined,
  }));
  return { entries, hasText: true, document };
}

export function readEdition(documents: readonly Document[]): Edition {
  return new Map(documents.map((document) => [document.id, readSheet(document)]));
}

/** `document` is `stored` as it is shown. */
export function storedSheet(stored: StoredDocument, document: Document): Sheet {
  document.prints ??= printsOf(document.blocks);
  const sheet = readSheet(document);
  stored.blocks.forEach(({ id, wording, attributes: { dropped, erased } }, index) => {
    const entry = Object.assign(sheet.entries[index] as Entry, { id, wording, isParagraph: wording > 0 });
    const { key, sketch = '' } = dropped ?? erased ?? {};
    if (key !== undefined) Object.assign(entry, { key, gist: key, sketch });
    if (dropped) sheet.hasText = false;
    else if (erased) sheet.hasErased = true;
  });
  return sheet;
}

export function storedEdition(contents: Contents): Edition {
  return new Map(Array.from(contents, ([id, stored]) => [id, storedSheet(stored, showDocument(id, '', stored))]));
}

/** Puts the ids of an edition on the blocks of its documents. */
export function giveIds(edition: Edition): void {
  for (const { document, entries } of edition.values())
    document.blocks.forEach((block, index) => (block.id = entries[index]?.id));
}

export function entriesOf(edition: Edition): readonly Entry[] {
  const lists = Array.from(edition.values(), ({ entries }) => entries);
  return lists.length === 1 && lists[0] ? lists[0] : lists.flat();
}

/** The splits, merges and doubtful matches between two editions whose ids are given. */
export function lineageBetween(old: Edition, next: Edition, comparer = compareAfresh): DatasetText['lineage'] {
  return [...next].flatMap(([id, { entries, hasText, document }]) => {
    const before = old.get(id);
    if (!hasText || !before?.hasText) return [];
    const links = sameIds(before.entries, entries);
    if (links.length === before.entries.length && !links.includes(-1)) return [];
    return comparer('lineage', before.document, document, () =>
      findLineage(...settle(outlinePair(before.entries, entries), links)).map((descent) => ({
        from: before.entries[descent.old.index]?.id ?? NO_ID,
        to: entries[descent.next.index]?.id ?? NO_ID,
      })),
    );
  });
}
