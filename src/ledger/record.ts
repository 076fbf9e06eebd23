// The head of a dataset's record: all but its text, which `text/stored.ts` describes.

import type { VersionDescription } from '../model/editions.ts';
import type { Amendment } from '../model/history.ts';
import type { Text } from '../model/text.ts';

export interface FileRecord {
  /** The distribution's id. */
  id: string;
  name: string;
  sha256: string;
}

/** A file that is hosted elsewhere. */
export interface RemoteFileRecord {
  id: string;
  url: string;
  /** As the publisher states it. */
  sha256?: string;
}

/** The columns by which the rows of a file have addresses. */
export interface RowKeyRecord {
  id: string;
  columns: string[];
}

export interface SchemaFileRecord {
  /** The schema's name and version, as `name/version`. */
  schema: string;
  name: string;
  sha256: string;
  /** A checksum of the file without its documentation and layout. */
  rules?: string;
  /** The days on which the file was found changed, with the same rules. */
  revised?: string[];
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
  remoteFiles?: RemoteFileRecord[];
  rowKeys?: RowKeyRecord[];
  /** At the addresses that its schemas had before they moved. */
  movedSchemaFiles?: SchemaFileRecord[];
  amendments: Amendment[];
  /** Absent for a release of format 1, until a build has taken its description and its docs. */
  description?: VersionDescription;
  /** How many snapshots of its text there are. */
  snapshots?: number;
}

/** A prose doc, or a file of `current`, that was built once and is no longer there. */
export interface GoneDocumentRecord {
  id: string;
  /** The document that took over most of its paragraphs. */
  to?: string;
}

/** All that `<id>.ledger` holds. */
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
  /** The ids that it has had, or has answered to as aliases. */
  former?: string[];
  title: Text;
  publisher?: Text;
  releases: ReleaseRecord[];
  /** The names of the files of living text, so that the loss of one is noticed. */
  living: string[];
  goneDocuments?: GoneDocumentRecord[];
}

export function emptyRecord(id: string): DatasetRecord {
  return { id, title: {}, releases: [], living: [] };
}

export function releaseOf({ releases }: DatasetRecord, { version }: { version: string }): ReleaseRecord | undefined {
  return releases.find((release) => release.version === version);
}

export function hasText({ living, releases }: DatasetRecord): boolean {
  return living.length > 0 || releases.some(({ snapshots }) => snapshots);
}
