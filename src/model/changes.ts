import type { DocumentDiff } from './history.ts';
import type { SchemaDiff } from './schema-diff.ts';
import type { SchemaLink } from './schema.ts';
import type { TableDiff } from './table.ts';

export interface RecordChange {
  op: 'add' | 'remove' | 'change';
  /** Like an XPath: `/stations[id=S002]/docks`. A record without a key goes by its position, from 1. */
  path: string;
  /** A whole record is shown by its start. */
  from?: string;
  to?: string;
}

/** A structural comparison of two XML or JSON files. */
export interface RecordDiff {
  records: { added: number; removed: number; changed: number };
  /** The first few thousand; `records` counts all. */
  changes: RecordChange[];
}

/** How the contents of two files differ. Each kind of file has one of these. */
export interface ContentDiff {
  table?: TableDiff;
  document?: DocumentDiff;
  records?: RecordDiff;
}

export interface MetadataChange {
  property: 'license' | 'title' | 'description' | 'doi' | 'name' | 'format' | 'url' | 'schema' | 'key';
  from?: string;
  to?: string;
}

export interface DistributionChanges extends ContentDiff {
  id: string;
  /** The file's name, or its title. */
  name: string;
  /** Of the bytes. `unknown` is for a file hosted elsewhere. */
  status: 'added' | 'removed' | 'changed' | 'unchanged' | 'unknown';
  /** Set where either version of a changed file holds erased words, so that at most their paragraphs were compared. */
  withheld?: boolean;
  /** Whether a program written for the version before may fail on this one. */
  breaking: boolean;
  metadata: MetadataChange[];
  schema?: SchemaDiff;
  /** The newer schema of `schema`. */
  schemaLink?: SchemaLink;
}

export interface VersionChanges {
  /** The version before. */
  from: string;
  /** Set where either version is withdrawn, so that nothing was compared. */
  withheld?: boolean;
  breaking: boolean;
  metadata: MetadataChange[];
  /** Breaking ones first. */
  distributions: DistributionChanges[];
}

export interface DatasetChanges {
  /** A pattern of git tags, each of which is a version. */
  gitTags?: string;
}

/** Whether there is anything to say of a file. */
export function hasNews({ status, metadata, schema }: DistributionChanges): boolean {
  return (status !== 'unchanged' && status !== 'unknown') || metadata.length > 0 || Boolean(schema?.changes.length);
}

/** Whether a program that reads the old data may fail on the new, or data that was valid may no longer be. */
export function breaks({ schema, table, metadata = [] }: Partial<DistributionChanges>): boolean {
  const { removed = [], renamed = [], retyped = [] } = table?.columns ?? {};
  return (
    Boolean(schema?.breaksReaders || schema?.breaksWriters) ||
    removed.length + renamed.length + retyped.length > 0 ||
    metadata.some(({ property }) => property === 'format')
  );
}
