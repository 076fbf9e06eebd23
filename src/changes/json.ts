import type { DistributionChanges, VersionChanges } from '../model/changes.ts';
import type { DerivedFile } from '../model/derived-file.ts';
import type { DocumentDiff } from '../model/history.ts';
import { publishedDiff } from '../model/schema-diff.ts';
import type { TableDiff } from '../model/table.ts';

// The public shapes of `diff --json` and `changes.json`.

type PatchAddress = (patch: DerivedFile) => string | null;

export function tableJson(
  { patch, ...diff }: TableDiff,
  address: PatchAddress = () => null,
): Omit<TableDiff, 'patch'> & { patch: string | null } {
  return { ...diff, patch: patch ? address(patch) : null };
}

export function documentJson({ counts, paragraphs, ...rest }: DocumentDiff): DocumentDiff {
  return { counts, paragraphs: paragraphs.filter(({ kind }) => kind !== 'unchanged'), ...rest };
}

export function versionJson(changes: VersionChanges | undefined, to: string, address?: PatchAddress): object {
  const distribution = ({ schema, schemaLink, table, document, records, ...rest }: DistributionChanges): object => ({
    ...rest,
    schema: schema ? publishedDiff(schema) : null,
    table: table ? tableJson(table, address) : null,
    document: document ? documentJson(document) : null,
    records: records ?? null,
  });
  return {
    from: changes?.from ?? null,
    to,
    withheld: changes?.withheld ?? false,
    breaking: changes?.breaking ?? false,
    metadata: changes?.metadata ?? [],
    distributions: changes?.distributions.map(distribution) ?? [],
  };
}
