// Which of a dataset's words a withdrawal takes down. They leave the ledger, and the pages are made from what is left.

import { hash } from 'node:crypto';
import { type LinkTargets, targetKey } from '../../documents/links.ts';
import { fingerprint } from '../../documents/matching/words.ts';
import { CURRENT, type Dataset, isRelease } from '../../model/dataset.ts';
import type { ParagraphId } from '../../model/document.ts';
import { type Erasure, type Withdrawal, withdrawalOf } from '../../model/lifecycle.ts';
import { plainText } from '../../model/text.ts';
import { dropUnshown, dropWords } from '../text/documents.ts';
import { blocksOf, type Contents, type DatasetText, snapshotOf, type StoredBlock, wordingKey } from '../text/stored.ts';

/**
 * Drops from `text` what only withdrawn versions have, and gives those wordings by `wordingKey`. Each keeps its
 * number and its fingerprint, by which it is found again. `today` is the published text that is not a release's.
 */
export function dropWithdrawn(dataset: Dataset, text: DatasetText, today: Contents[], date: string): Set<string> {
  const { withdrawn = [], published = [] } = Object.groupBy(dataset.versions, (version) =>
    withdrawalOf(dataset, version) ? 'withdrawn' : 'published',
  );
  const shown = published
    .flatMap((version) => snapshotOf(text, version) ?? [])
    .flatMap(({ files, docs }) => [files, docs])
    .concat(today);
  const shownBlocks = blocksOf(...shown);
  // What a version said before it was read anew stays on its paragraph pages.
  const reread = published
    .flatMap(({ version }) => text.releases.get(version) ?? [])
    .flatMap(({ replaced }) => replaced.filter((block) => block.text));
  const isShown = new Set([...shownBlocks, ...reread].map(wordingKey));
  const [gone, marked] = [new Set<string>(), new Set<string>()];

  const dropLiving = (id: ParagraphId, withdrawal: Withdrawal, only?: number): void => {
    const wordings = text.wordings.get(id) ?? [];
    wordings.forEach((wording, index) => {
      const key = wordingKey({ id, wording: index + 1 });
      if (!wording || wording.erased || isShown.has(key) || (only ?? index + 1) !== index + 1) return;
      if (marked.size === marked.add(key).size) return;
      gone.add(key);
      const marker: Erasure = {
        date: withdrawal.date?.iso?.match(/^\d{4}-\d\d-\d\d/)?.[0] ?? wording.withdrawn?.date ?? date,
        reason: plainText(withdrawal.reason),
      };
      const print = wording.text ? fingerprint(wording.text).key : wording.key;
      wordings[index] = { text: '', since: wording.since, key: print, withdrawn: marker };
    });
  };

  for (const version of withdrawn) {
    const withdrawal = withdrawalOf(dataset, version) as Withdrawal;
    for (const { files, docs, replaced } of text.releases.get(version.version) ?? []) {
      for (const block of [...blocksOf(files), ...replaced]) dropLiving(block.id, withdrawal);
      for (const block of blocksOf(docs)) dropLiving(block.id, withdrawal, block.wording);
      for (const block of [...blocksOf(files, docs), ...replaced])
        if (!isShown.has(wordingKey(block))) gone.add(wordingKey(block));
      for (const block of replaced) if (gone.has(wordingKey(block))) delete block.text;
    }
  }
  for (const version of dataset.versions) {
    const snapshots = text.releases.get(version.version) ?? [];
    for (const snapshot of withdrawn.includes(version) ? snapshots : snapshots.slice(0, -1))
      for (const section of ['files', 'docs'] as const) snapshot[section] = dropUnshown(snapshot[section], shown);
  }

  const captionKey = (block: StoredBlock): string =>
    JSON.stringify([wordingKey(block), block.attributes.label, block.attributes.heading, block.attributes.sourceId]);
  const captions = new Set(shownBlocks.map(captionKey));
  const snapshots = withdrawn.flatMap(({ version }) => text.releases.get(version) ?? []);
  const inWithdrawn = new Set(blocksOf(...snapshots.map(({ files }) => files)).map(({ id }) => id));
  const reasons = { docs: withdrawalOf(dataset), current: withdrawalOfCurrent(dataset) };
  for (const kind of ['docs', 'current'] as const) {
    const withdrawal = reasons[kind];
    const blocks = [...blocksOf(text.living[kind]), ...text.removed.filter(({ from }) => from === kind)];
    if (withdrawal) for (const { id } of blocks) dropLiving(id, withdrawal);
    const drop = (block: StoredBlock): StoredBlock =>
      (withdrawal ?? inWithdrawn.has(block.id)) && !captions.has(captionKey(block)) ? dropWords(block) : block;
    text.living[kind] = new Map(
      Array.from(text.living[kind], ([id, { about, blocks }]) => [id, { about, blocks: blocks.map(drop) }]),
    );
  }
  return gone;
}

/** Format 1 kept the living text that was withdrawn. For comparing, this drops from `before` what `after` has dropped. */
export function dropAlike(before: DatasetText, after: DatasetText): void {
  const dropped = new Set(
    blocksOf(...Object.values(after.living)).flatMap(({ id, attributes }) => (attributes.dropped ? id : [])),
  );
  for (const document of Object.values(before.living).flatMap((contents) => [...contents.values()]))
    document.blocks = document.blocks.map((block) => (dropped.has(block.id) ? dropWords(block) : block));
}

/** A stored image may be a copy of a file that this or another dataset has withdrawn. */
export function dropWithdrawnImages({ images }: DatasetText, links: LinkTargets): void {
  for (const [name, base64] of images)
    if (links.get(targetKey('withdrawn', hash('sha256', Buffer.from(base64, 'base64'))))) images.delete(name);
}

/** What `current` said has become the first release, or a version that was withdrawn before it was ever sealed. */
function withdrawalOfCurrent(dataset: Dataset): Withdrawal | undefined {
  const { versions } = dataset;
  const current = versions.find(({ version }) => version === CURRENT);
  if (current) return withdrawalOf(dataset, current);
  const heirs = versions.filter((version) => version === versions.find(isRelease) || !version.sealed);
  return heirs.map((version) => withdrawalOf(dataset, version)).find(Boolean) ?? withdrawalOf(dataset);
}
