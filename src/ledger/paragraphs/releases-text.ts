// The text of a dataset's releases: shown from the ledger, stored when a version is released, and replaced by an amendment.

import { posix } from 'node:path';
import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import { type Dataset, type Distribution, type Version } from '../../model/dataset.ts';
import type { Block, Document } from '../../model/document.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import { type DatasetRecord, releaseOf } from '../record.ts';
import { erasuresOf } from '../erasures/erasures.ts';
import { TextEraser } from '../erasures/in-text.ts';
import { dropUnshown, dropWords, hasDropped, keyOf, showDocument, storeDocument } from '../text/documents.ts';
import type { StoredLinks } from '../text/links.ts';
import {
  blocksOf,
  type Contents,
  type DatasetText,
  type ReplacedBlock,
  type Snapshot,
  snapshotName,
  snapshotOf,
  type StoredBlock,
  type StoredDocument,
} from '../text/stored.ts';
import { type Edition, giveIds, storedSheet } from './edition.ts';
import { restoreDocument, type WordSources } from './restore.ts';
import type { Wordings } from './wordings.ts';

export class ReleasesText {
  readonly eraser: TextEraser;
  readonly #dataset: Dataset;
  readonly #record: DatasetRecord;
  readonly #text: DatasetText;
  readonly #links: StoredLinks;
  readonly #run: Run;
  /** The files whose bytes are those that the ledger has. */
  readonly #unchanged = new Set<Distribution>();
  /** The releases of format 1, whose docs the ledger does not have yet. */
  readonly #withoutDocs: Set<string>;
  readonly #shown = new Map<StoredDocument, Document>();

  constructor(dataset: Dataset, record: DatasetRecord, text: DatasetText, links: StoredLinks, run: Run) {
    this.#dataset = dataset;
    this.#record = record;
    this.#text = text;
    this.#links = links;
    this.#run = run;
    this.eraser = new TextEraser(erasuresOf(run));
    this.#withoutDocs = new Set(record.releases.flatMap(({ version, description }) => (description ? [] : version)));
    for (const snapshot of [...text.releases.values()].flat())
      for (const section of ['files', 'docs'] as const) snapshot[section] = links.followRenames(snapshot[section]);
  }

  /** Gives released files their documents from the ledger, and returns the files that are not to be read. */
  showSealed(readsAgain: (version: Version, isUnchanged: boolean) => boolean): Set<Distribution> {
    const sealed = new Set<Distribution>();
    for (const version of this.#sealedVersions()) {
      const { files = [] } = releaseOf(this.#record, version) ?? {};
      for (const distribution of version.distributions) {
        const { id, file } = distribution;
        const isUnchanged = files.some((was) => was.id === id && was.sha256 === file?.sha256);
        if (isUnchanged) this.#unchanged.add(distribution);
        const stored = snapshotOf(this.#text, version)?.files.get(id);
        const lacksWords = isUnchanged && stored && hasDropped(stored) && !withdrawalOf(this.#dataset, version);
        if (lacksWords || readsAgain(version, isUnchanged)) continue;
        sealed.add(distribution);
        if (stored && file) distribution.document = this.#show(id, file.path, stored);
      }
    }
    return sealed;
  }

  isUnchanged(distribution: Distribution): boolean {
    return this.#unchanged.has(distribution);
  }

  /** Takes the number of every wording that a release has or had. */
  holdWordings(wordings: Wordings): void {
    for (const [version, snapshots] of this.#text.releases) {
      let isDoubled = false;
      for (const { files, docs, replaced } of snapshots) {
        for (const block of blocksOf(files, docs)) {
          const { text, wording, attributes } = block;
          if (wording === 0) continue;
          const erased = attributes.erased && { date: attributes.erased.date, reason: attributes.erased.reason };
          if (!wordings.hold(block, text ? { text } : { text, key: keyOf(block), ...(erased && { erased }) }))
            isDoubled = true;
        }
        for (const { text = '', erased, ...block } of replaced)
          wordings.hold(block, text ? { text } : { text, key: block.key, ...(erased && { erased }) });
      }
      if (isDoubled) this.#reportDoubled(version);
    }
  }

  /**
   * Finds the words of dropped blocks again, and gives a release of format 1 the docs that its pages last showed.
   * `lastDocs` are the prose docs as they were last built; those of today must have their ids.
   */
  restore(wordings: Wordings, lastDocs: Contents): void {
    const late: { list: StoredBlock[]; index: number; isAlike: boolean }[] = [];
    const restoreIn = (contents: Contents, id: string, sources: WordSources): StoredDocument => {
      const before = contents.get(id) as StoredDocument;
      const { document, alike } = restoreDocument(id, before, sources, this.#links);
      const likeIds = new Set(Array.from(alike, ({ id }) => id));
      document.blocks.forEach((block, index) => {
        if (block.text && before.blocks[index]?.attributes.dropped)
          late.push({ list: document.blocks, index, isAlike: likeIds.has(block.id) });
      });
      contents.set(id, document);
      return document;
    };
    let migratedDocs: Contents | undefined;
    for (const version of this.#sealedVersions().filter((one) => !withdrawalOf(this.#dataset, one))) {
      const snapshot = snapshotOf(this.#text, version);
      for (const distribution of version.distributions) {
        const { id, file, document: reading } = distribution;
        const stored = snapshot?.files.get(id);
        if (!snapshot || !stored || !file || !this.#unchanged.has(distribution) || !hasDropped(stored)) continue;
        const found = late.length;
        const sourceText = (): string | undefined => this.#sourceText(file.path);
        const kept: WordSources['kept'] = (terms, search) =>
          this.#run.cache.valueNow(['words by key', file.sha256, terms], search);
        const restored = restoreIn(snapshot.files, id, { reading, sourceText, kept, byLikeness: true });
        if (restored.about.title === undefined) restored.about = { title: posix.parse(file.path).name, untitled: true };
        this.#reportInexact(version, distribution, restored, late.slice(found).filter(({ isAlike }) => isAlike).length);
      }
      const restoreDocs = (docs: Contents): Contents => {
        for (const [id, stored] of docs) {
          if (!hasDropped(stored)) continue;
          const reading = this.#dataset.docs?.find((doc) => doc.id === id);
          const known = (block: StoredBlock): { heading?: string; text: string } => ({
            heading: lastDocs.get(id)?.blocks.find((other) => other.id === block.id)?.attributes.heading,
            text: this.#text.wordings.get(block.id)?.[block.wording - 1]?.text ?? '',
          });
          restoreIn(docs, id, { reading, known, byLikeness: false });
        }
        return docs;
      };
      if (snapshot) restoreDocs(snapshot.docs);
      if (!this.#withoutDocs.has(version.version) || lastDocs.size === 0) continue;
      migratedDocs ??= restoreDocs(withoutWords(lastDocs));
      (snapshot ?? this.#addSnapshot(version)).docs = new Map(migratedDocs);
    }
    // The very words of a number have the first claim to it.
    for (const { list, index } of late.sort((a, b) => Number(a.isAlike) - Number(b.isAlike))) {
      const block = list[index] as StoredBlock;
      if (wordings.hold(block, { text: block.text })) continue;
      const numbered = { ...block, isParagraph: true };
      wordings.number(numbered);
      list[index] = { ...block, wording: numbered.wording };
    }
  }

  /** The files of a sealed version as the ledger has them, also those that are withdrawn or gone. */
  editionOf(version: Version): Edition {
    const { files = new Map<string, StoredDocument>() } = snapshotOf(this.#text, version) ?? {};
    return new Map(
      Array.from(files, ([id, stored]) => {
        const path = version.distributions.find((distribution) => distribution.id === id)?.file?.path ?? '';
        return [id, storedSheet(stored, this.#show(id, path, stored))];
      }),
    );
  }

  /** The documents of an edition whose ids and wordings are settled. One that is shown from the ledger stays as it is there. */
  store(edition: Edition): Contents {
    giveIds(edition);
    const stored = new Map(Array.from(this.#shown, ([one, document]) => [document, one]));
    const contents = new Map(
      Array.from(edition, ([id, { document, entries }]) => [
        id,
        stored.get(document) ?? storeDocument(document, (index) => entries[index]?.wording ?? 0, this.#links.store),
      ]),
    );
    return this.eraser.contents(contents);
  }

  /** Records what a new release shows. */
  release(version: Version, files: Contents, docs: Contents): void {
    if (files.size + docs.size > 0) Object.assign(this.#addSnapshot(version), { files, docs: new Map(docs) });
  }

  /** Records what a release shows from now on. The words that no release shows any longer leave the ledger. */
  amend(version: Version, files: Contents, docs: Contents, replaced: ReplacedBlock[]): void {
    Object.assign(this.#addSnapshot(version), { files, docs, replaced });
    const lists = [...this.#text.releases.values()];
    const shown = lists.flatMap((snapshots) => snapshots.slice(-1)).flatMap((last) => [last.files, last.docs]);
    for (const snapshot of lists.flatMap((snapshots) => snapshots.slice(0, -1)))
      for (const section of ['files', 'docs'] as const) snapshot[section] = dropUnshown(snapshot[section], shown);
  }

  /** Gives a release its documents and docs as the ledger has them. The files of a new one keep those that were read. */
  show(version: Version): void {
    const snapshot = snapshotOf(this.#text, version);
    const docs = Array.from(snapshot?.docs ?? [], ([id, stored]) => {
      const path = this.#dataset.docs?.find((doc) => doc.id === id)?.path ?? `${this.#dataset.folder}/${id}.md`;
      return [showDocument(id, path, stored, true), stored] as const;
    });
    for (const [{ blocks }, stored] of docs) {
      // No sealed file holds a doc's words, so those that were withdrawn and then edited cannot be found again.
      stored.blocks.forEach(({ id, wording, attributes }, index) => {
        const withdrawn = attributes.dropped && this.#text.wordings.get(id)?.[wording - 1]?.withdrawn;
        if (withdrawn) (blocks[index] as Block).erased ??= withdrawn;
      });
    }
    version.docs = docs.map(([document]) => document);
    for (const [document, stored] of docs) this.#links.show(document, stored, version.docs, version);
    for (const distribution of version.sealed ? version.distributions : []) {
      const { id, file } = distribution;
      const stored = snapshot?.files.get(id);
      delete distribution.document;
      if (!stored || !file) continue;
      distribution.document = this.#show(id, file.path, stored);
      this.#links.show(distribution.document, stored, version.docs, version);
    }
  }

  #sealedVersions(): Version[] {
    return this.#dataset.versions.filter(({ sealed }) => sealed);
  }

  #show(id: string, path: string, stored: StoredDocument): Document {
    const document = this.#shown.get(stored) ?? showDocument(id, path, stored);
    this.#shown.set(stored, document);
    return document;
  }

  /** Its base is the snapshot that it follows, else that of the nearest release. */
  #addSnapshot(version: Version): Snapshot {
    const { versions } = this.#dataset;
    const position = versions.indexOf(version);
    const nearest = [...versions.slice(0, position + 1).reverse(), ...versions.slice(position + 1)];
    const base = nearest.map((other) => snapshotOf(this.#text, other)).find(Boolean)?.name;
    const earlier = this.#text.releases.get(version.version) ?? [];
    const name = snapshotName(version.slug, earlier.length);
    const snapshot: Snapshot = { name, base, files: new Map(), docs: new Map(), replaced: [] };
    this.#text.releases.set(version.version, [...earlier, snapshot]);
    return snapshot;
  }

  #sourceText(path: string): string | undefined {
    try {
      return this.#run.source.text(path);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  #reportInexact(version: Version, { place, file }: Distribution, { blocks }: StoredDocument, alike: number): void {
    const lost = blocks.filter(
      ({ wording, attributes }) => wording > 0 && attributes.dropped && !attributes.erased,
    ).length;
    if (lost + alike === 0) return;
    const { id } = this.#dataset;
    const outcomes = [alike && `${alike} show the words that are most like theirs`, lost && `${lost} show none`];
    this.#run.findings.add({
      code: 'released-words-not-found',
      severity: 'warning',
      place,
      dataset: id,
      cause: `"${file?.name}" is read in another way than when version "${version.version}" was released, and the very words of some paragraphs were not found in it: ${outcomes.filter(Boolean).join(', and ')}.`,
      fix: `If you changed "reading", put it back and restore content/ledger/ before you build again. Or accept today's reading with "datafolio amend ${id}@${version.version} --reread --reason '…'".`,
    });
  }

  #reportDoubled(version: string): void {
    const { id, place } = this.#dataset;
    this.#run.findings.add({
      code: 'ledger-conflict',
      severity: 'error',
      place,
      dataset: id,
      cause: `Version "${version}" and text from another branch have each reworded one paragraph, and given their wordings the same number.`,
      fix: `Run "datafolio forget ${id}@${version}", or forget the other version if this one is published, and build again.`,
    });
  }
}

/** Living text has no markup, so its blocks are looked for in today's docs like any that are dropped. */
function withoutWords(contents: Contents): Contents {
  const bare = (block: StoredBlock): StoredBlock => {
    const dropped = dropWords(block);
    return { ...dropped, attributes: { ...dropped.attributes, label: block.attributes.label } };
  };
  return new Map(Array.from(contents, ([id, { blocks }]) => [id, { about: {}, blocks: blocks.map(bare) }]));
}
