import { placeInWords, type PlaceWords } from '../../../../src/citations/place.ts';
import { type Dataset, latestVersion, type Version } from '../../../../src/model/dataset.ts';
import type { Block, Document, ParagraphId } from '../../../../src/model/document.ts';
import { datasetAt, documentsOf } from '../../../../src/model/editions.ts';
import type { ParagraphHistory, VersionedParagraph } from '../../../../src/model/history.ts';
import { withdrawalOf } from '../../../../src/model/lifecycle.ts';
import { remembering } from '../../../../src/model/remembering.ts';
import type { Site } from '../../../context.ts';
import type { DocumentContext } from '../block-view.ts';

/** A paragraph in a document. */
export interface PlacedParagraph {
  reading: DocumentContext;
  index: number;
  block: Block;
}

type Position = Pick<VersionedParagraph, 'document' | 'block'>;

/** The versions that have a paragraph, in their files or in their own docs. */
export function usesOf({ versions, inDocs }: ParagraphHistory): VersionedParagraph[] {
  return inDocs ? [...versions, ...inDocs] : versions;
}

/** Finds a dataset's paragraphs in its documents. */
export class ParagraphFinder {
  readonly latest: Version;
  readonly #site: Site;
  readonly #dataset: Dataset;
  readonly #words: PlaceWords;
  readonly #versions: Map<string, Version>;
  readonly #documents = remembering((version: Version | undefined) => {
    const documents = version ? [...documentsOf(version), ...(version.docs ?? [])] : (this.#dataset.docs ?? []);
    return new Map(documents.map((document) => [document.id, document]));
  });
  readonly #datasetAt = remembering((version: Version) => datasetAt(this.#dataset, version));
  #docsIndex?: Map<ParagraphId | undefined, Position>;

  constructor(site: Site, dataset: Dataset) {
    this.#site = site;
    this.#dataset = dataset;
    this.latest = latestVersion(dataset);
    this.#versions = new Map(dataset.versions.map((version) => [version.version, version]));
    this.#words = {
      paragraph: site.t('documents.place.paragraph'),
      section: site.t('documents.place.section'),
      note: site.t('documents.place.note'),
    };
  }

  version(name: string | undefined): Version | undefined {
    return this.#versions.get(name ?? '');
  }

  /** The version that speaks for a paragraph: the last that publishes it, else the last that is withdrawn, else a draft. */
  versionOf({ versions }: ParagraphHistory): Version | undefined {
    const having = versions.map(({ version }) => this.version(version));
    return (
      having.findLast((version) => version && !version.draft && !withdrawalOf(this.#dataset, version)) ??
      having.findLast((version) => version && !version.draft) ??
      having.findLast(Boolean)
    );
  }

  /** In a version's files or its own docs, or without `version` in today's prose docs. */
  find(
    history: ParagraphHistory,
    version: Version | undefined,
    pinned = version !== this.latest,
  ): PlacedParagraph | undefined {
    const use = version && usesOf(history).find((one) => one.version === version.version);
    const found = version ? use : this.#inDocs().get(history.id);
    const document = found && this.#documents(version).get(found.document);
    const block = found && document?.blocks[found.block];
    if (!found || !document || !block) return undefined;
    const dataset = version ? this.#datasetAt(version) : this.#dataset;
    const reading = { site: this.#site, dataset, document, pinned: pinned ? version : undefined };
    return { reading, index: found.block, block };
  }

  /** Where it stands today, or else where it last stood with its last words. */
  findPresent(history: ParagraphHistory): PlacedParagraph | undefined {
    const placed = this.find(history, this.versionOf(history));
    if (placed) return placed;
    const uses = history.inDocs?.filter(({ wording }) => wording === history.latest) ?? [];
    return uses.flatMap(({ version }) => this.find(history, this.version(version), true) ?? []).at(-1);
  }

  #inDocs(): Map<ParagraphId | undefined, Position> {
    const positions = ({ id, blocks }: Document): [ParagraphId | undefined, Position][] =>
      blocks.map((block, index) => [block.id, { document: id, block: index }]);
    return (this.#docsIndex ??= new Map(this.#dataset.docs?.flatMap(positions)));
  }

  place({ reading, index }: PlacedParagraph): string {
    return placeInWords(reading.document, index, this.#words);
  }
}

/** The wording, by index, that a link to a version leads to: its own, or the one that it had until it was read anew or amended. */
export function pinnedWording(history: ParagraphHistory, name: string): number | undefined {
  const { reread = [], amended = [] } = history;
  return [...usesOf(history), ...reread.toReversed(), ...amended].find(({ version }) => version === name)?.wording;
}
