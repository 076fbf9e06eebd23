import type { Comparer } from '../../documents/matching/comparisons.ts';
import { type Dataset, latestVersion, type Version } from '../../model/dataset.ts';
import { labeller, type ParagraphId } from '../../model/document.ts';
import type { ParagraphHistory } from '../../model/history.ts';
import { blocksOf, type DatasetText, snapshotOf, wordingKey } from '../text/stored.ts';
import { type Edition, type Entry, lineageBetween } from './edition.ts';
import type { Wordings } from './wordings.ts';

export interface Identified {
  versions: Map<Version, Edition>;
  docs: Edition;
  wordings: Wordings;
}

/** The history of every paragraph that a dataset has or has had. */
export function historiesOf(
  dataset: Dataset,
  text: DatasetText,
  { versions, docs, wordings }: Identified,
  comparer: Comparer,
): Map<ParagraphId, ParagraphHistory> {
  const histories = new Map<ParagraphId, ParagraphHistory>();
  const note = (
    document: string,
    { id, wording }: Pick<Entry, 'id' | 'wording'>,
    isAhead = false,
  ): ParagraphHistory => {
    let history = histories.get(id);
    if (history && !isAhead) {
      history.document = document;
      history.latest = wording - 1;
      if (history.removed) history.removed = undefined;
    }
    if (!history)
      histories.set(id, (history = { id, document, wordings: wordings.of(id), latest: wording - 1, versions: [] }));
    return history;
  };
  const replaced = [...text.releases.values()].flat().flatMap((snapshot) => snapshot.replaced);
  for (const removed of [...text.removed, ...replaced])
    if (removed.wording > 0) note(removed.document, removed).removed = { date: removed.date };

  // A dataset that once had only the version `current` starts from what that version last held.
  let present: ParagraphHistory[] = [];
  for (const [document, { blocks }] of text.living.current)
    for (const block of blocks) if (block.wording > 0) present.push(note(document, block));

  const lineage = [...text.lineage];
  const latest = dataset.versions.indexOf(latestVersion(dataset));
  let before: Edition | undefined;
  for (const [position, version] of dataset.versions.entries()) {
    const edition = versions.get(version);
    if (!edition) continue;
    // Drafts after the latest version have not removed or reworded anything yet.
    const isAhead = position > latest;
    const earlier = present;
    present = [];
    for (const [document, sheet] of edition) {
      const labelsAt = labeller(sheet.document);
      sheet.entries.forEach((entry, index) => {
        if (!entry.isParagraph) return;
        const history = note(document, entry, isAhead);
        const use = {
          version: version.version,
          wording: entry.wording - 1,
          labels: labelsAt(index),
          document,
          block: index,
        };
        // An array that is pushed to takes room for 17, which tells in a list that every paragraph has.
        history.versions = history.versions.concat(use);
        present.push(history);
      });
    }
    for (const history of isAhead ? [] : earlier)
      if (history.versions.at(-1)?.version !== version.version) history.removed = { version: version.version };
    if (before) for (const descent of lineageBetween(before, edition, comparer)) lineage.push(descent);
    before = edition;
  }
  for (const [document, { entries }] of docs) for (const entry of entries) if (entry.isParagraph) note(document, entry);
  for (const version of dataset.versions) {
    noteReleasedDocs(version, text, histories);
    for (const descent of noteRereadings(version, text, histories)) lineage.push(descent);
    noteAmendments(version, text, histories);
  }

  for (const { from, to } of lineage) {
    const [predecessor, successor] = [histories.get(from), histories.get(to)];
    if (!predecessor || !successor || predecessor.successors?.includes(to)) continue;
    (predecessor.successors ??= []).push(to);
    (successor.predecessors ??= []).push(from);
  }
  return histories;
}

function noteReleasedDocs(version: Version, text: DatasetText, histories: Map<ParagraphId, ParagraphHistory>): void {
  for (const [document, { blocks }] of snapshotOf(text, version)?.docs ?? []) {
    // A withdrawn version shows no docs, and so no labels.
    const shown = version.docs?.find(({ id }) => id === document);
    const labelsAt = shown && labeller(shown);
    blocks.forEach(({ id, wording }, block) => {
      const history = wording > 0 && histories.get(id);
      const use = { version: version.version, wording: wording - 1, labels: labelsAt?.(block) ?? [], document, block };
      if (history) history.inDocs = [...(history.inDocs ?? []), use];
    });
  }
}

/** A new reading that left the words in place is no such change. */
function noteAmendments({ version }: Version, text: DatasetText, histories: Map<ParagraphId, ParagraphHistory>): void {
  const snapshots = text.releases.get(version) ?? [];
  for (const section of snapshots.length > 1 ? (['files', 'docs'] as const) : []) {
    const [last = [], ...earlier] = snapshots.map((snapshot) => blocksOf(snapshot[section])).reverse();
    const seen = new Set(last.map(wordingKey));
    for (const block of earlier.flat()) {
      const [history, wording] = [histories.get(block.id), block.wording - 1];
      if (!history || wording < 0 || seen.size === seen.add(wordingKey(block)).size) continue;
      const isReread = history.reread?.some((one) => one.version === version && one.wording === wording);
      if (!isReread || !history.wordings[wording]?.text)
        (history.amended ??= []).push({ version, wording, inDocs: section === 'docs' });
    }
  }
}

/** Gives the lineage of the paragraphs that a new reading has left in no later version. */
function noteRereadings(
  { version }: Version,
  text: DatasetText,
  histories: Map<ParagraphId, ParagraphHistory>,
): DatasetText['lineage'] {
  const amendments = (text.releases.get(version) ?? []).map(({ replaced }) => replaced);
  const steps = amendments.map((replaced) => new Map(replaced.map(({ id, successors }) => [id, successors])));
  const lineage: DatasetText['lineage'] = [];
  const useOf = (id: ParagraphId): number | undefined =>
    histories.get(id)?.versions.find((use) => use.version === version)?.wording;
  for (const [step, replaced] of amendments.entries()) {
    for (const { id, date, wording, successors: first } of replaced) {
      const history = histories.get(id);
      // A still later reading may have brought it back as it was.
      if (!history || !first || useOf(id) === wording - 1) continue;
      const followed = steps.slice(step + 1).reduce((ids, next) => ids.flatMap((one) => next.get(one) ?? one), first);
      const successors = [...new Set(followed)].filter((one) => useOf(one) !== undefined);
      (history.reread ??= []).push({ version, date, wording: wording - 1, successors });
      if (history.removed) for (const to of successors) if (to !== id) lineage.push({ from: id, to });
    }
  }
  return lineage;
}
