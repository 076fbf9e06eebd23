import type { Comparer } from '../../documents/matching/comparisons.ts';
import { CURRENT, type Dataset, isRelease, type Version } from '../../model/dataset.ts';
import type { Document, ParagraphId } from '../../model/document.ts';
import { documentsOf } from '../../model/editions.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import type { Correction } from '../corrections.ts';
import { isSameContents, livingDocument } from '../text/documents.ts';
import {
  blocksOf,
  type Contents,
  type DatasetText,
  type Living,
  type RemovedBlock,
  snapshotOf,
  wordingKey,
} from '../text/stored.ts';
import { amendFiles } from './amend-text.ts';
import { type Edition, entriesOf, giveIds, lineageBetween, readEdition, storedEdition } from './edition.ts';
import { historiesOf } from './histories.ts';
import { Identifier } from './identify.ts';
import type { Overrules } from './overrules.ts';
import type { ReleasesText } from './releases-text.ts';
import { dropWithdrawn } from './withdrawn-text.ts';
import { Wordings } from './wordings.ts';

export interface Recording {
  dataset: Dataset;
  text: DatasetText;
  releases: ReleasesText;
  today: string;
  overrules: Overrules;
  comparer: Comparer;
  /** False in a quick look, where nothing is released. */
  keepsReleases: boolean;
  /** In `amend`, which records nothing else. */
  correction?: Correction;
}

/** What a correction has changed of a release's text. */
export interface CorrectedText {
  files: boolean;
  docs: boolean;
}

/** Gives every block of a dataset its id, brings `text` up to date, and fills `Dataset.paragraphs` and each release's docs. */
export function recordParagraphs(recording: Recording): CorrectedText | undefined {
  const { dataset, text } = recording;
  const hasDocuments = dataset.docs?.length || dataset.versions.some((version) => documentsOf(version).length > 0);
  const hasText = text.releases.size + text.wordings.size + text.living.docs.size + text.living.current.size > 0;
  return hasDocuments || hasText ? new ParagraphRecorder(recording).run() : undefined;
}

class ParagraphRecorder {
  readonly #recording: Recording;
  readonly #dataset: Dataset;
  readonly #text: DatasetText;
  readonly #wordings: Wordings;
  readonly #identifiers: Record<'versions' | 'docs', Identifier>;
  /** The versions that have their ids so far. */
  readonly #versions = new Map<Version, Edition>();

  constructor(recording: Recording) {
    const { dataset, text, comparer } = (this.#recording = recording);
    this.#dataset = dataset;
    this.#text = text;
    this.#wordings = new Wordings(text.wordings);
    recording.releases.holdWordings(this.#wordings);
    const snapshots = [...text.releases.values()].flat();
    const contents = [...snapshots.flatMap(({ files, docs }) => [files, docs]), ...Object.values(text.living)];
    const replaced = snapshots.flatMap((snapshot) => snapshot.replaced);
    const removed = [...text.removed, ...replaced];
    let ids: Set<ParagraphId> | undefined;
    // Most builds give no new id, and so never need them all.
    const taken = (): Set<ParagraphId> => (ids ??= new Set([...removed, ...blocksOf(...contents)].map(({ id }) => id)));
    this.#identifiers = { versions: new Identifier(taken, comparer), docs: new Identifier(taken, comparer) };
    for (const block of text.removed) this.#remember(block.from === 'docs' ? 'docs' : 'versions', block);
    for (const block of replaced) this.#remember('versions', block);
  }

  /** What is published comes first, so that no draft can sway its ids or the numbers of its wordings. */
  run(): CorrectedText | undefined {
    const { releases, correction, keepsReleases, comparer } = this.#recording;
    const dataset = this.#dataset;
    const lastDocs = this.#text.living.docs;
    const docs = this.#identifyDocs();
    let storedDocs: Contents | undefined;
    const docsToday = (): Contents => (storedDocs ??= releases.store(docs));

    const lastCurrent = storedEdition(this.#text.living.current);
    this.#identifiers.versions.rememberAll(lastCurrent);
    releases.restore(this.#wordings, lastDocs);
    releases.eraser.text(this.#text);
    for (const version of dataset.versions.filter(({ sealed }) => sealed))
      this.#take(version, releases.editionOf(version));
    const corrected = correction && this.#correct(correction, docsToday);
    for (const [version, edition] of this.#versions) this.#recording.overrules.verify(edition, version);

    const published = dataset.versions.filter((version) => !this.#isWithdrawn(version));
    const open = published.filter(({ sealed }) => !sealed);
    const current = open.find(({ version }) => version === CURRENT);
    const fresh = open.filter(isRelease);
    // A version that is added before the sealed ones is matched from them, backwards.
    const firstSealed = dataset.versions.findIndex(({ sealed }) => sealed);
    const earlier = fresh.filter((version) => dataset.versions.indexOf(version) < firstSealed).reverse();
    const isKept = keepsReleases && !correction;
    for (const version of new Set([...earlier, ...fresh])) {
      const edition = this.#identifyVersion(version, [...this.#neighbours(version), lastCurrent]);
      if (isKept) releases.release(version, releases.store(edition), docsToday());
    }
    if (current) {
      const edition = this.#identifyVersion(current, [lastCurrent, ...this.#neighbours(current)]);
      if (!correction) this.#keepLiving('current', lastCurrent, edition);
    }
    for (const version of open)
      if (!this.#versions.has(version)) this.#identifyVersion(version, [...this.#neighbours(version), lastCurrent]);

    this.#takeDown(docs, docsToday);
    for (const version of published) if (version.sealed || (isKept && isRelease(version))) releases.show(version);
    const identified = { versions: this.#versions, docs, wordings: this.#wordings };
    dataset.paragraphs = historiesOf(dataset, this.#text, identified, comparer);
    return corrected;
  }

  /** Ids are given first, since matching needs the words. No page or ledger file is made before this. */
  #takeDown(docs: Edition, docsToday: () => Contents): void {
    const { releases, today } = this.#recording;
    const [dataset, text, { eraser }] = [this.#dataset, this.#text, releases];
    const withdrawn = dataset.versions.filter((version) => withdrawalOf(dataset, version));
    if (withdrawn.length > 0) {
      const unreleased = [...this.#versions].filter(([version]) => !snapshotOf(text, version));
      const shown = unreleased.map(([, edition]) => releases.store(edition));
      const gone = dropWithdrawn(dataset, text, withdrawalOf(dataset) ? shown : [...shown, docsToday()], today);
      this.#wordings.revise((wording, numbered) => {
        if (!gone.has(wordingKey(numbered)) || wording.erased) return wording;
        return text.wordings.get(numbered.id)?.[numbered.wording - 1] ?? { text: '' };
      });
      for (const version of withdrawn) if (version.sealed) this.#versions.set(version, releases.editionOf(version));
    }
    if (eraser.isIdle) return;
    eraser.text(text);
    this.#wordings.revise((wording) => eraser.wording(wording));
    for (const edition of [docs, ...this.#versions.values()])
      for (const { document } of edition.values()) eraser.document(document);
  }

  #remember(line: 'versions' | 'docs', { id, parent, wording, key }: RemovedBlock): void {
    const text = this.#wordings.of(id)[wording - 1]?.text ?? '';
    const entry = { id, wording, key, gist: key, text, parent: -1, isParagraph: wording > 0 };
    this.#identifiers[line].remember(entry, parent);
  }

  #isWithdrawn(version: Version): boolean {
    if (!withdrawalOf(this.#dataset, version)) return false;
    for (const distribution of version.distributions) delete distribution.document;
    return true;
  }

  #correct(correction: Correction, docsToday: () => Contents): CorrectedText | undefined {
    const { releases, today } = this.#recording;
    const version = this.#dataset.versions.find((one) => one.sealed && one.version === correction.version);
    if (!version || withdrawalOf(this.#dataset, version)) return undefined;
    const { edition, replaced } = amendFiles(version, correction.reread === true, {
      releases,
      today,
      identifier: this.#identifiers.versions,
      neighbours: this.#neighbours(version),
      wordings: this.#wordings,
    });
    const before = snapshotOf(this.#text, version) ?? { files: new Map(), docs: new Map() };
    const files = releases.store(edition);
    const docs = correction.docs ? docsToday() : before.docs;
    const corrected = { files: !isSameContents(before.files, files), docs: !isSameContents(before.docs, docs) };
    if (!corrected.files && !corrected.docs) return corrected;
    // Words that an earlier reading left behind may be among those that a changed file no longer has.
    const hasChangedFile = [...before.files.keys()].filter(
      (id) => !version.distributions.some((file) => file.id === id && releases.isUnchanged(file)),
    );
    const kept = new Set(blocksOf(files).map(({ id, wording }) => `${id} ${wording}`));
    const untouched = new Set(
      blocksOf(before.files).flatMap(({ id, wording }) => (kept.has(`${id} ${wording}`) ? id : [])),
    );
    for (const block of this.#text.releases.get(version.version)?.flatMap((snapshot) => snapshot.replaced) ?? []) {
      const isIntact = block.successors?.length && block.successors.every((id) => untouched.has(id));
      if (hasChangedFile.includes(block.document) && !isIntact) delete block.text;
    }
    releases.amend(version, files, docs, replaced);
    this.#take(version, releases.editionOf(version));
    return corrected;
  }

  #take(version: Version, edition: Edition): void {
    this.#versions.set(version, edition);
    this.#identifiers.versions.rememberAll(edition);
  }

  /** The nearest versions that have their ids: the one before, then the one after. */
  #neighbours(version: Version): Edition[] {
    const { versions } = this.#dataset;
    const position = versions.indexOf(version);
    return [versions.slice(0, position).reverse(), versions.slice(position + 1)].flatMap(
      (side) => side.map((other) => this.#versions.get(other)).find(Boolean) ?? [],
    );
  }

  #identifyVersion(version: Version, neighbours: Edition[]): Edition {
    const edition = this.#identify(this.#identifiers.versions, documentsOf(version), version, neighbours);
    this.#take(version, edition);
    return edition;
  }

  #identifyDocs(): Edition {
    const { correction } = this.#recording;
    const last = storedEdition(this.#text.living.docs);
    if (withdrawalOf(this.#dataset)) return last;
    this.#identifiers.docs.rememberAll(last);
    const edition = this.#identify(this.#identifiers.docs, this.#dataset.docs ?? [], undefined, [last]);
    if (!correction || correction.docs) this.#keepLiving('docs', last, edition);
    return edition;
  }

  #identify(
    identifier: Identifier,
    documents: Document[],
    version: Version | undefined,
    neighbours: Edition[],
  ): Edition {
    const edition = readEdition(documents);
    const refused = this.#recording.overrules.apply(edition, version, (id) => identifier.knowsParagraph(id));
    identifier.identify(edition, neighbours, { refused });
    for (const entry of entriesOf(edition)) this.#wordings.number(entry);
    giveIds(edition);
    return edition;
  }

  /** No release preserves living text, so the ledger takes every wording that is built. */
  #keepLiving(kind: Living, last: Edition, edition: Edition): void {
    const text = this.#text;
    const { today } = this.#recording;
    for (const entry of entriesOf(edition)) {
      if (!entry.isParagraph) continue;
      const wordings = text.wordings.get(entry.id) ?? [];
      wordings[entry.wording - 1] = this.#wordings.date(entry, today);
      text.wordings.set(entry.id, wordings);
    }
    const present = new Set(entriesOf(edition).map(({ id }) => id));
    text.removed = text.removed.filter(({ id, from }) => from !== kind || !present.has(id));
    for (const [document, { entries }] of last) {
      entries.forEach(({ id, parent, wording, key }, index) => {
        const place = { document, parent: entries[parent]?.id, after: entries[index - 1]?.id };
        if (!present.has(id)) text.removed.push({ id, from: kind, date: today, wording, key, ...place });
      });
    }
    text.lineage = text.lineage.concat(lineageBetween(last, edition));
    text.living[kind] = new Map(
      Array.from(edition, ([id, { document, entries }]) => [
        id,
        livingDocument(document, (index) => entries[index]?.wording ?? 0),
      ]),
    );
  }
}
