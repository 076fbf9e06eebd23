import { compareAfresh } from '../../documents/matching/comparisons.ts';
import { sameIds } from '../../documents/matching/ids.ts';
import { findLineage } from '../../documents/matching/lineage.ts';
import { settle } from '../../documents/matching/match.ts';
import { outlinePair, mapPassages, passageOf } from '../../documents/matching/passage-tree.ts';
import type { Document, ParagraphId } from '../../model/document.ts';
import type { Contents, DatasetRecord, Entry } from '../record.ts';

/** The id of an entry that has none yet. */
export const NO_ID = '' as ParagraphId;

/** The entries of one document. Without `hasText` only their fingerprints and sketches are known. */
export interface Sheet {
  entries: Entry[];
  hasText: boolean;
  /** Present where the entries were read in this run: one for each block. */
  document?: Document;
}

/** The documents of one version, or the prose docs, by id. */
export type Edition = Map<string, Sheet>;

export function readEdition(documents: readonly Document[]): Edition {
  const entriesOf = (document: Document): Entry[] =>
    // The same keys in the same order as in a parsed entry, which keeps the code that reads both fast.
    mapPassages(document, ({ parent, label, heading, text, sourceId }, key, gist) => ({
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
  return new Map(documents.map((document) => [document.id, { entries: entriesOf(document), hasText: true, document }]));
}

export function releasedEdition(contents: Contents): Edition {
  return new Map(Array.from(contents, ([id, entries]) => [id, { entries, hasText: false }]));
}

/** Living text as it was last built, with its words from the ledger. */
export function livingEdition(contents: Contents, { wordings }: DatasetRecord): Edition {
  const withText = (entry: Entry): Entry => {
    const text = wordings.get(entry.id)?.[entry.wording - 1]?.text ?? '';
    return { ...entry, text, gist: passageOf({ ...entry, kind: 'text', text }).gist };
  };
  return new Map(Array.from(contents, ([id, entries]) => [id, { entries: entries.map(withText), hasText: true }]));
}

export function contentsOf(edition: Edition): Contents {
  return new Map(Array.from(edition, ([id, { entries }]) => [id, entries]));
}

/** Whether the ledger's lines for a release would stay as they are. */
export function isRecordedAs(edition: Edition, contents: Contents): boolean {
  const isSame = (entry: Entry, old: Entry | undefined): boolean =>
    entry.id === old?.id &&
    entry.key === old.key &&
    entry.parent === old.parent &&
    entry.wording === old.wording &&
    entry.label === old.label;
  return (
    edition.size === contents.size &&
    [...edition].every(([document, { entries }]) => {
      const olds = contents.get(document);
      return olds?.length === entries.length && entries.every((entry, index) => isSame(entry, olds[index]));
    })
  );
}

export function entriesOf(edition: Edition): readonly Entry[] {
  const lists = Array.from(edition.values(), ({ entries }) => entries);
  return lists.length === 1 && lists[0] ? lists[0] : lists.flat();
}

/** The splits, merges and doubtful matches between two editions whose ids are given. */
export function lineageBetween(old: Edition, next: Edition, comparer = compareAfresh): DatasetRecord['lineage'] {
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
