import type { Version } from '../../model/dataset.ts';
import type { ParagraphId } from '../../model/document.ts';
import { sameIds } from '../../documents/matching/ids.ts';
import type { ReplacedBlock } from '../text/stored.ts';
import { type Edition, entriesOf, type Entry, readSheet } from './edition.ts';
import type { Identifier } from './identify.ts';
import type { ReleasesText } from './releases-text.ts';
import { compareReadings } from './reread.ts';
import type { Wordings } from './wordings.ts';

export interface AmendContext {
  releases: ReleasesText;
  identifier: Identifier;
  neighbours: Edition[];
  wordings: Wordings;
  today: string;
}

/** The files of a release with those that have changed read again, or with `reread` all, and the blocks that this replaces. */
export function amendFiles(
  version: Version,
  reread: boolean,
  { releases, identifier, neighbours, wordings, today }: AmendContext,
): { edition: Edition; replaced: ReplacedBlock[] } {
  const before = releases.editionOf(version);
  const edition: Edition = new Map();
  /** For each paragraph that a new reading does not leave as it was, those that hold its words. */
  const holders = new Map<Entry, Entry[]>();
  const retired = new Set<ParagraphId>();
  for (const distribution of version.distributions) {
    const { id, document } = distribution;
    const [old, isUnchanged] = [before.get(id), releases.isUnchanged(distribution)];
    const sheet = isUnchanged && !reread ? old : document && readSheet(document);
    if (sheet) edition.set(id, sheet);
    if (!old || !isUnchanged || !reread) continue;
    const rereading = compareReadings(old.entries, sheet?.entries ?? []);
    for (const [next, was] of rereading.same) {
      next.id = was.id;
      if (was.text && was.text !== next.text) holders.set(was, [next]);
    }
    for (const [was, nexts] of rereading.holders) {
      holders.set(was, nexts);
      retired.add(was.id);
    }
  }
  identifier.identify(edition, [before, ...neighbours], { sealedAs: before, retired });

  const [olds, nexts] = [entriesOf(before), entriesOf(edition)];
  for (const [index, position] of sameIds(olds, nexts).entries()) {
    const [old, next] = [olds[position], nexts[index] as Entry];
    if (old === next) continue;
    // The ledger may have had only the fingerprint of the same words.
    const isSame = old?.key === next.key && wordings.hold(old, { text: next.text });
    if (isSame) next.wording = old.wording;
    else wordings.number(next);
  }
  const present = new Set(nexts.map(({ id }) => id));
  const replaced = [...before].flatMap(([document, { entries }]) =>
    entries.flatMap((entry): ReplacedBlock[] => {
      const { id, wording, key, text } = entry;
      const successors = holders.get(entry)?.map((next) => next.id);
      if (present.has(id) && !successors) return [];
      const block = { id, document, date: today, parent: entries[entry.parent]?.id, wording, key };
      return [successors ? { ...block, successors, text: text || undefined } : block];
    }),
  );
  return { edition, replaced };
}
