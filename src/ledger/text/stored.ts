// A dataset's text as the ledger holds it. Snapshots share blocks, so replace a block and never change one.

import type { Block, Document, LinkTarget, ParagraphId } from '../../model/document.ts';
import type { Wording } from '../../model/history.ts';
import type { Erasure } from '../../model/lifecycle.ts';

/** Stands for words that the ledger does not hold. With it they are found again in the sealed file. */
export interface Dropped {
  /** The fingerprint of the heading and text. */
  key: number;
  sketch?: string;
}

/** Where a link leads, in terms that outlast a new address of the site and a new id of the dataset. */
export type StoredTarget =
  /** A block of the same document. */
  | ParagraphId
  | { kind: 'document'; document?: string; block?: ParagraphId }
  /** Without `dataset`, its own. */
  | { kind: 'dataset'; dataset?: string }
  /** A path that starts with `./` is below the dataset's folder. */
  | Extract<LinkTarget, { kind: 'attachment' | 'file' | 'schema' | 'home' }>;

/** Whatever a reader puts on a `Block` is stored, so a new attribute needs no new format. */
export interface Attributes extends Partial<Omit<Block, 'id' | 'parent' | 'text' | 'line'>> {
  /** Where the block's position does not give it. 0 stands for none. */
  ordinal?: number;
  /** The page of the reading view that starts here. */
  part?: { slug: string; title: string };
  /** For each reference in `html` that leads somewhere. */
  links?: [reference: string, target: StoredTarget][];
  dropped?: Dropped;
  /** With the fingerprint of what the block said before. */
  erased?: Erasure & Partial<Dropped>;
}

export interface StoredBlock {
  id: ParagraphId;
  depth: number;
  /** The number of its wording, from 1. It is 0 for a block that is no paragraph. */
  wording: number;
  /** Empty for a paragraph whose words are dropped or erased. */
  text: string;
  attributes: Attributes;
}

export interface StoredDocument {
  /** Its title, its language and whatever else a reader says of the whole. Living and dropped documents have none. */
  about: Partial<Omit<Document, 'id' | 'path' | 'blocks' | 'parts' | 'prints' | 'links'>> & {
    /** Set where MDX has given it markup that no reader writes. */
    widgets?: boolean;
  };
  blocks: StoredBlock[];
}

/** Documents by id, in the order in which they are shown. */
export type Contents = Map<string, StoredDocument>;

/** A block that is gone. Its id and the number of its wording stay taken. */
export interface RemovedBlock {
  id: ParagraphId;
  document: string;
  date: string;
  parent?: ParagraphId;
  wording: number;
  key: number;
}

/** A block that an amendment took out of a release, or that a new reading gave other words. */
export interface ReplacedBlock extends RemovedBlock {
  /** After a new reading: the paragraphs that hold its words, and those words. */
  successors?: ParagraphId[];
  text?: string;
  erased?: Erasure;
}

/** What a release showed, from its release or an amendment until the next amendment. */
export interface Snapshot {
  name: string;
  /** The snapshot whose blocks it repeats by reference. */
  base?: string;
  files: Contents;
  docs: Contents;
  /** The blocks of the snapshot before it that it replaced. */
  replaced: ReplacedBlock[];
}

/** The two kinds of text that change between releases: prose docs, and the files of the version `current`. */
export const LIVING = ['docs', 'current'] as const;

export type Living = (typeof LIVING)[number];

export interface LivingRemoved extends RemovedBlock {
  from: Living;
  /** The block that it followed. Its lines stay there, so that removals on two branches merge. */
  after?: ParagraphId;
}

/** A wording of living text. Without its `text` it has the fingerprint of that in `key`. */
export interface StoredWording extends Wording {
  key?: number;
}

export interface DatasetText {
  /** By version, oldest first. The last is shown; an earlier one keeps only the words that a shown one has. */
  releases: Map<string, Snapshot[]>;
  /** As last built, with only what matching needs. */
  living: Record<Living, Contents>;
  /** Every wording of living text. A list has holes for those that only releases have. */
  wordings: Map<ParagraphId, (StoredWording | undefined)[]>;
  removed: LivingRemoved[];
  /** Splits, merges and doubtful matches in living text. */
  lineage: { from: ParagraphId; to: ParagraphId }[];
  /** The images that releases show, in Base64, by their names on the site. */
  images: Map<string, string>;
}

export function emptyText(): DatasetText {
  const living = { docs: new Map(), current: new Map() };
  return { releases: new Map(), living, wordings: new Map(), removed: [], lineage: [], images: new Map() };
}

/** What a release shows now. */
export function snapshotOf({ releases }: DatasetText, { version }: { version: string }): Snapshot | undefined {
  return releases.get(version)?.at(-1);
}

/** `count` is the number of snapshots that the release has before this one. */
export function snapshotName(slug: string, count: number): string {
  return `v-${slug.toLowerCase()}${count > 0 ? `~${count + 1}` : ''}`;
}

export function wordingKey({ id, wording }: Pick<StoredBlock, 'id' | 'wording'>): string {
  return `${id} ${wording}`;
}

export function blocksOf(...lists: Contents[]): StoredBlock[] {
  return lists.flatMap((contents) => [...contents.values()].flatMap(({ blocks }) => blocks));
}

/** The index of each block's parent, or -1. */
export function parentsOf(blocks: readonly Pick<StoredBlock, 'depth'>[]): number[] {
  const ancestors: number[] = [];
  return blocks.map(({ depth }, index) => {
    ancestors.length = Math.min(depth, ancestors.length);
    const parent = ancestors.at(-1) ?? -1;
    ancestors.push(index);
    return parent;
  });
}
