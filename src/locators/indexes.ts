// The static files that locators are resolved from, by the browser and by `datafolio serve` alike.

import { type CatalogAddresses, catalogAddresses } from '../addresses/catalog.ts';
import { type DocumentAddresses, documentAddresses } from '../addresses/documents.ts';
import { type HistoryAddresses, historyAddresses } from '../addresses/history.ts';
import { createRoot } from '../addresses/root.ts';
import type { SitePath } from '../model/output.ts';

/** Reads a JSON file of the site by its path from the host's root. Gives undefined where there is none. */
export type ReadJson = (path: SitePath) => unknown;

export interface IndexedDocuments {
  documents: { id: string; title: string }[];
  /** How many `LabelShard`s there are. */
  shards: number;
}

export interface IndexedVersion extends IndexedDocuments {
  version: string;
  slug: string;
  /** For a release: the instant at which it came into force. */
  from?: string;
  /** That date, as precise as it was stated. */
  date?: string;
  draft?: boolean;
  /** Set where it is withdrawn or restricted. Its own page says why. */
  withdrawn?: boolean;
  /** For a release: the prose docs that it was released with. */
  docs?: IndexedDocuments;
}

export interface LocatorIndex {
  /** The dataset's id today, also in the copy that is kept under a former one. */
  id: string;
  /** In each language that it has, and then those that its releases had. */
  titles: string[];
  /** The slug of the latest version. */
  latest: string;
  /** Oldest first. */
  versions: IndexedVersion[];
  docs: IndexedDocuments;
  /** The documents of all published versions, and their `TenureShard`s. Absent where only one has any. */
  all?: IndexedDocuments;
}

/** Documents whose labels are filed together. `folder` is what `labelShard` takes for them. */
export type Holder = IndexedDocuments & { folder?: string };

export function docsFolder(slug: string): string {
  return `${slug}/docs`;
}

/** A version's files, and the prose docs that it shows. */
export function holdersOf(index: LocatorIndex, { documents, shards, slug, docs }: IndexedVersion): Holder[] {
  return [{ documents, shards, folder: slug }, docs ? { ...docs, folder: docsFolder(slug) } : index.docs];
}

/** One level on the way to a block: a label, a label with another name for it, or a heading. */
export type Step = string | [label: string, also: string] | { heading: string };

/** `document` is an index into `documents`. `part` is given for a block that has no page of its own. */
export type LabelRow = [id: string, document: number, steps: Step[], part?: string];

export interface LabelShard {
  rows: LabelRow[];
  /** By `partKey`, the slug of the part in which a part of the latest version begins. Absent for a first page. */
  parts: Record<string, string>;
}

/**
 * A block under one set of labels. `spans` are the first and the last of each run of versions in which it had them, as
 * indexes into `versions`. `removed` is given where the last published version does not have the block at all.
 */
export type TenureRow = [row: LabelRow, spans: [first: number, last: number][], removed?: 1];

export type TenureShard = TenureRow[];

/** Names a part of the latest version, to find where its beginning is in another. */
export function partKey(document: string, slug: string): string {
  return `${document}/${slug}`;
}

export interface TermIndex {
  shards: number;
}

/** The ids of the datasets that have a word in a title, or a label. */
export type TermShard = Record<string, string[]>;

/** A value of a parsed JSON object, and never one that every object inherits. */
export function own<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** A built site, as a locator sees it. */
export interface IndexedSite {
  addresses: CatalogAddresses & DocumentAddresses & HistoryAddresses;
  read<Value>(path: SitePath): Promise<Value | undefined>;
}

export function indexedSite(base: string, languagePrefix: string | undefined, readJson: ReadJson): IndexedSite {
  const root = createRoot(base, languagePrefix);
  return {
    addresses: { ...catalogAddresses(root), ...documentAddresses(root), ...historyAddresses(root) },
    read: async <Value>(path: SitePath) => ((await readJson(path)) ?? undefined) as Value | undefined,
  };
}
