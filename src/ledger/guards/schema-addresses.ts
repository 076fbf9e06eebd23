// The address of a schema that a version was released with stays that schema's, even after the schema has moved.

import type { Run } from '../../input/run.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Dataset } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import { findSchema, type Schema } from '../../model/schema.ts';
import { rulesChecksum } from '../../schema/rules-checksum.ts';
import { type DatasetRecord, type ReleaseRecord, releaseOf, type SchemaFileRecord } from '../record.ts';

/** The files of `sealed`, and of its earlier moves, at addresses that it no longer uses. */
export function movedSchemaFiles(sealed: ReleaseRecord | undefined, now: SchemaFileRecord[]): SchemaFileRecord[] {
  return [...(sealed?.movedSchemaFiles ?? []), ...(sealed?.schemaFiles ?? [])]
    .filter(({ schema }) => !now.some((file) => file.schema === schema))
    .map(({ schema, name, sha256, rules }) => ({ schema, name, sha256, rules }));
}

/** The schema that an address, as `name/version`, leads to today. */
function schemaAt(address: string, { schemas, schemaAliases }: Catalog): Schema | undefined {
  const [name = '', version = ''] = address.split('/');
  const alias = schemaAliases?.find(({ from }) => from === name);
  return findSchema(schemas, { name, version }) ?? (alias && findSchema(schemas, { name: alias.to, version }));
}

export function checkSchemaAddresses(dataset: Dataset, record: DatasetRecord, catalog: Catalog, run: Run): void {
  for (const version of dataset.versions) {
    const release = releaseOf(record, version);
    if (!release) continue;
    const files = [...release.schemaFiles, ...(release.movedSchemaFiles ?? [])];
    for (const [address, sealed] of Map.groupBy(files, ({ schema }) => schema)) {
      const schema = schemaAt(address, catalog);
      // A change to the schema that the version still uses is for `recordReleases` to judge.
      const isUsed = version.distributions.some(
        ({ schema: link }) => link && findSchema(catalog.schemas, link) === schema,
      );
      if (!schema || isUsed || sealed.every((file) => holds(schema, file, run))) continue;
      run.findings.add({
        code: 'schema-address-taken',
        // A withdrawal may be the very reason why the schema has changed.
        severity: dataset.imported || withdrawalOf(dataset, version) ? 'warning' : 'error',
        place: { file: schema.entries[0] ?? dataset.place.file },
        dataset: dataset.id,
        cause: `This schema has the address ${address}, at which ${dataset.id}@${version.version} was released with another.`,
        fix: `Give this one another name or version. If ${dataset.id}@${version.version} was never published, run "datafolio forget ${dataset.id}@${version.version}".`,
      });
    }
  }
}

function holds({ files, paths, language }: Schema, { sha256, rules }: SchemaFileRecord, { source }: Run): boolean {
  return (
    files.some((file) => file.sha256 === sha256) ||
    (rules !== undefined && paths.some((path) => rulesChecksum(source, path, language) === rules))
  );
}
