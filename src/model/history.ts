import type { ParagraphId } from './document.ts';
import type { Erasure } from './lifecycle.ts';

/** One text that a paragraph has had. The nth in its history is `#r-<n>`, for good. */
export interface Wording {
  text: string;
  /** For a prose doc: the day on which it was first built. */
  since?: string;
  erased?: Erasure;
  /** For a prose doc or `current`: the withdrawal that took its words along. */
  withdrawn?: Erasure;
}

/** A paragraph as one version has it. */
export interface VersionedParagraph {
  version: string;
  /** An index into `wordings`. */
  wording: number;
  /** The labels from the outermost section down to the paragraph. */
  labels: string[];
  /** The id of the document that has it there, and its index among the blocks. */
  document: string;
  block: number;
}

/** What a version had under an id before its files were read anew. */
export interface Rereading {
  version: string;
  date: string;
  /** An index into `wordings`. */
  wording: number;
  /** The paragraphs of that version that hold those words now. The paragraph itself may be one. */
  successors: ParagraphId[];
}

export interface ParagraphHistory {
  id: ParagraphId;
  /** The id of the document that has it, or had it last. */
  document: string;
  /** The text is empty where it is no longer shown: withdrawn, erased, or taken out by an amendment. */
  wordings: Wording[];
  /** An index into `wordings`: what it says now, or its last words. It need not be the last of them. */
  latest: number;
  /** Oldest first. */
  versions: VersionedParagraph[];
  /** For a paragraph of a prose doc: the releases whose own docs have it, oldest first. */
  inDocs?: VersionedParagraph[];
  reread?: Rereading[];
  /** The wordings, by index, that a version's files or docs had until an amendment changed or removed them. */
  amended?: { version: string; wording: number; inDocs: boolean }[];
  /** Present once it is gone: the version, or for a prose doc the day, that removed it. */
  removed?: { version?: string; date?: string };
  /** Where its words went in a split or a merge. */
  successors?: ParagraphId[];
  /** Where its words came from, or likely did. */
  predecessors?: ParagraphId[];
}

export const CHANGE_KINDS = [
  'reworded',
  'added',
  'removed',
  'split',
  'merged',
  'restored',
  'moved',
  'renumbered',
  'unchanged',
] as const;

/** Where several apply, a change of words comes before a move, and a move before a new label. */
export type ParagraphChangeKind = (typeof CHANGE_KINDS)[number];

export interface ParagraphChange {
  id: ParagraphId;
  kind: ParagraphChangeKind;
  /** Absent where that version does not have the paragraph. */
  oldLabel?: string;
  newLabel?: string;
  /** Present where the words differ. A moved paragraph has `newText` alone. */
  oldText?: string;
  newText?: string;
  /** Its own heading before and after, where that has changed. */
  headings?: [string, string];
  predecessors?: ParagraphId[];
  successors?: ParagraphId[];
}

export const DETAIL_KINDS = ['title', 'heading', 'link', 'formatting', 'attribute'] as const;

/** A change to a document that is none to the words or the label of a paragraph. */
export interface DetailChange {
  kind: (typeof DETAIL_KINDS)[number];
  /** The block of the newer version that it is in or at, where there is one, and the labels of its place. */
  id?: ParagraphId;
  label?: string;
  /** The words of a link, or an attribute as `section/@status`. */
  name?: string;
  /** Absent where that version does not have the heading, link or attribute. */
  from?: string;
  to?: string;
}

/** How one version of a document maps to the next. */
export interface DocumentDiff {
  counts: Record<ParagraphChangeKind, number>;
  paragraphs: ParagraphChange[];
  details: DetailChange[];
  /** Set where the files have attributes, but their size or their formats rule out comparing those. */
  attributesUncompared?: boolean;
}

export function hasDocumentChanges({ paragraphs, details }: DocumentDiff): boolean {
  return details.length > 0 || paragraphs.some(({ kind }) => kind !== 'unchanged');
}

export interface DatasetHistory {
  /** Every paragraph that the dataset has or has had. */
  paragraphs?: Map<ParagraphId, ParagraphHistory>;
}

/** An accepted change to a released version. */
export interface Amendment {
  date: string;
  reason: string;
  /** The names of the files that changed. */
  files?: string[];
  /** Its files were divided into paragraphs anew. */
  reread?: true;
  /** Its prose docs were replaced. */
  docs?: true;
  /** The keys of its metadata that were corrected, such as `title` or a file's `primaryKey`. */
  keys?: string[];
}

/** What the ledger knows of a version. */
export interface VersionRecord {
  /** Whether it was in the ledger before this run. */
  sealed?: boolean;
  /** The day on which it entered the ledger. */
  recorded?: string;
  amendments?: Amendment[];
}
