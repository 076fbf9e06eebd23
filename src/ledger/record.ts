import type { Passage } from '../documents/matching/passage-tree.ts';
import type { ParagraphId } from '../model/document.ts';
import type { Amendment, Wording } from '../model/history.ts';
import type { Text } from '../model/text.ts';

/** A block with its id. One that is read from the ledger has no text. */
export interface Entry extends Passage {
  id: ParagraphId;
  /** The number of its wording, from 1. It is 0 for a block that is no paragraph, and until one is given. */
  wording: number;
}

/** The blocks of each document of a version, or of the prose docs, by the document's id. */
export type Contents = Map<string, Entry[]>;

export interface FileRecord {
  /** The distribution's id. */
  id: string;
  name: string;
  sha256: string;
}

export interface SchemaFileRecord {
  /** The schema's name and version, as `name/version`. */
  schema: string;
  name: string;
  sha256: string;
  /** The source path, for findings. It is not stored. */
  path?: string;
}

export interface ReleaseRecord {
  version: string;
  slug: string;
  issued?: string;
  recorded: string;
  files: FileRecord[];
  schemaFiles: SchemaFileRecord[];
  amendments: Amendment[];
  contents: Contents;
  /** Its lines as they were read, and the `contents` that they gave. They are written again as they are, unless it has changed. */
  stored?: { text: string; contents: Contents };
}

/** The two kinds of text that change between releases: prose docs, and the files of the version `current`. */
export type Living = 'docs' | 'current';

/** A block that has left living text, or a released file by an amendment. Its id stays taken. */
export interface RemovedRecord {
  id: ParagraphId;
  from: Living | 'release';
  /** The release that it left. */
  version?: string;
  document: string;
  date: string;
  parent?: ParagraphId;
  wording: number;
  key: number;
}

/** All that one ledger file holds. */
export interface DatasetRecord {
  id: string;
  /** For an imported dataset, what its catalogue knows it by. */
  key?: string;
  /** For an imported dataset, a fingerprint of its first address, which tells it from a namesake. */
  trace?: string;
  /** Set where the imported record has no identifier, so that `key` is only a stand-in. */
  anonymous?: true;
  /** The name of the dataset's folder, where that is not its id. */
  folder?: string;
  title: Text;
  publisher?: Text;
  releases: ReleaseRecord[];
  living: Record<Living, Contents>;
  /** Of living text, which no released file preserves. A list has holes for the wordings of releases. */
  wordings: Map<ParagraphId, (Wording | undefined)[]>;
  removed: RemovedRecord[];
  /** Splits, merges and doubtful matches in living text. */
  lineage: { from: ParagraphId; to: ParagraphId }[];
}

export function emptyRecord(id: string): DatasetRecord {
  const living = { docs: new Map(), current: new Map() };
  return { id, title: {}, releases: [], living, wordings: new Map(), removed: [], lineage: [] };
}

export function releaseOf({ releases }: DatasetRecord, { version }: { version: string }): ReleaseRecord | undefined {
  return releases.find((release) => release.version === version);
}
