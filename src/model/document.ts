import type { Erasure } from './lifecycle.ts';
import { remembering } from './remembering.ts';
import type { SafeHtml } from './text.ts';

/** Opaque, unique in its dataset, in lower case, and never reused. */
export type ParagraphId = string & { readonly brand: 'ParagraphId' };

/** The id of the prose doc that shows on the dataset page. */
export const INDEX_DOC = 'index';

/** A node of the paragraph tree. One with words of its own (`text`) is a paragraph. */
export interface Block {
  /** Given by the ledger, after reading, to every block. */
  id?: ParagraphId;
  kind: 'section' | 'text' | 'item' | 'quote' | 'table' | 'contents' | 'code' | 'note' | 'figure' | 'embed';
  /** The index of its parent in `Document.blocks`, or -1. */
  parent: number;
  /** As people see it: `II`, `(a)`, `§ 1003.2`. */
  label?: string;
  /** A plain number that the source gives beside the label: `2` for `II`. */
  number?: string;
  /** What the source calls a block of this kind, such as `section`, where the label does not say. */
  unit?: string;
  /** For a paragraph without a label: its position, from 1, among those of its parent. */
  ordinal?: number;
  heading?: string;
  /** Its own words: without its label, its heading or the blocks nested in it. */
  text: string;
  /**
   * `text` with its inline markup. Absent where it would only be `text`, escaped. Links and images
   * inside the site have `data-to`, a key of `Document.links`; sentences have `data-sentence`.
   */
  html?: SafeHtml;
  /** The publisher's own id: evidence for matching, never the truth. */
  sourceId?: string;
  /** The name that links know it by, where that is not `sourceId`. */
  anchor?: string;
  embed?: Embed;
  line?: number;
  /** Set where its text, its heading or its markup has been taken down. */
  erased?: Erasure;
}

/** A part of a schema's docs, set into a prose doc. */
export interface Embed {
  /** As its author wrote it: `name`, or `name/version`. */
  schema: string;
  /** The `name/version` that this means today. A release keeps it as its `schema`. */
  pinned?: string;
  /** The default is the schema's root. */
  component?: string;
  view: 'component' | 'fields';
}

/** The blocks from `start` up to `end` make one page of the reading view. */
export interface DocumentPart {
  /** Empty for the document's first page. */
  slug: string;
  title: string;
  start: number;
  end: number;
  /** A hash of those blocks as they were read: without their ids, and wherever they stand in the file. */
  digest?: string;
}

export type LinkTarget =
  /** A block, by index, of this document or of the prose doc named. */
  | { kind: 'document'; document?: string; block?: number }
  /** A file of the version with this slug. */
  | { kind: 'file'; version: string; name: string }
  /** An image or another file that is on the site only because a document links to it. */
  | { kind: 'attachment'; name: string; path: string }
  | { kind: 'dataset'; dataset: string }
  | { kind: 'schema'; name: string; version: string; file?: string }
  | { kind: 'home' };

export interface Document {
  /** Its segment in addresses: the distribution's id, or a prose doc's base name. */
  id: string;
  title: string;
  language?: string;
  /** The source path. */
  path: string;
  /** The tree, in reading order: a parent comes before its children. */
  blocks: Block[];
  parts: DocumentPart[];
  /** For matching: the `key` and then the `gist` of each block, which are slow to work out. */
  prints?: Float64Array;
  /** Where its links lead. One that leads nowhere is absent, and shows as plain words. */
  links?: Map<string, LinkTarget>;
  /** Set where the title is only the file's name. */
  untitled?: boolean;
  /** Set where its title has been erased. */
  erased?: Erasure;
}

/** A document whose address was published, and has nothing to show any longer. */
export interface FormerDocument {
  id: string;
  /** The id of the document that has most of its paragraphs today. */
  movedTo?: string;
  /** The last release that shows it, or else the last that had it before a withdrawal or an amendment. */
  version?: string;
  isShown?: boolean;
  /** Set where the address is that version's own. */
  pinned?: boolean;
}

/** A publisher's word on how to read a file. Elements and attributes go by their local names. */
export interface ReadingRules {
  prose?: boolean;
  labels?: string[];
  labelAttributes?: string[];
  headings?: string[];
  paragraphs?: string[];
  inline?: string[];
  sentences?: string[];
  notes?: string[];
  quotations?: string[];
  skip?: string[];
}

export interface CatalogDocuments {
  /** Paragraph addresses resolve through the 404 page, without a file each. */
  compact?: boolean;
}

export interface DatasetDocuments {
  /** Prose docs, which belong to no version. The one with the id `index` shows on the dataset page. */
  docs?: Document[];
  formerDocuments?: FormerDocument[];
  reading?: ReadingRules;
}

export interface DistributionDocument {
  /** Present where the file holds prose. */
  document?: Document;
  reading?: ReadingRules;
}

/** A block and those that hold it, outermost first. */
export function lineageOf({ blocks }: Document, index: number): Block[] {
  const lineage: Block[] = [];
  for (let block = blocks[index]; block; block = blocks[block.parent]) lineage.push(block);
  return lineage.reverse();
}

/** The labels from the outermost section down to a block. A paragraph without one counts as `¶1`, `¶2`… */
export function labelsOf(document: Document, index: number): string[] {
  return labeller(document)(index);
}

/** `labelsOf` for many blocks of a document, which works out those of a parent only once. */
export function labeller({ blocks }: Pick<Document, 'blocks'>): (index: number) => string[] {
  const ordinalLabel = remembering((ordinal: number) => `¶${ordinal}`);
  const above = remembering((parent: number): string[] => (parent < 0 ? [] : labelsAt(parent)));
  const labelsAt = (index: number): string[] => {
    const { parent = -1, label, ordinal } = blocks[index] ?? {};
    const own = label || (ordinal && ordinalLabel(ordinal));
    return above(parent).concat(own || []);
  };
  return labelsAt;
}

/** The page of the reading view that shows a block. */
export function partOf({ parts }: Document, index: number): DocumentPart {
  let low = 0;
  for (let high = parts.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if ((parts[middle]?.start ?? 0) <= index) low = middle;
    else high = middle - 1;
  }
  const part = parts[low];
  if (!part) throw new Error('A document has at least one part');
  return part;
}

/** Short data that changes whenever the blocks of a document or their ids do. */
export function blocksKey({ blocks, parts }: Document): unknown {
  const ofParts = parts.map(({ slug, start, end, digest }) => [slug, digest ?? blocks.slice(start, end)]);
  return [ofParts, blocks.map(({ id }) => id).join()];
}

/** A label with the word for its kind, where it needs one: `Section II`, but `(a)` and `§ 3`. */
export function fullLabel({ label, unit }: Pick<Block, 'label' | 'unit'>): string | undefined {
  return label && unit ? `${unit.charAt(0).toUpperCase()}${unit.slice(1)} ${label}` : label;
}

/** A block's label and heading, as a table of contents lists it. */
export function captionOf(block: Pick<Block, 'label' | 'unit' | 'heading'>): string {
  const label = fullLabel(block);
  return [label, block.heading].filter(Boolean).join(/^[A-Za-z].* \w+$/.test(label ?? '') ? ': ' : ' ');
}
