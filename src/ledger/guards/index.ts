import type { Run } from '../../input/run.ts';
import type { Catalog } from '../../model/catalog.ts';
import { type Dataset, localFiles, type Version } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import { findSchema, type SchemaFile } from '../../model/schema.ts';
import { type DatasetRecord, type ReleaseRecord, releaseOf, type SchemaFileRecord } from '../record.ts';
import { type ReleasedFile, restoreLineEnds } from './line-ends.ts';
import { checkSchemaAddresses } from './schema-addresses.ts';

/** For the plan, once the schemas are read: released files get back what only a copy has changed, and released schemas keep their addresses. */
export function guardReleases(catalog: Catalog, records: Map<Dataset, DatasetRecord>, run: Run): void {
  const released: ReleasedFile[] = [];
  for (const [dataset, record] of records) {
    for (const version of dataset.versions) {
      const release = releaseOf(record, version);
      if (!release || withdrawalOf(dataset, version)) continue;
      for (const { id, file } of version.distributions) {
        const sealed = file && release.files.find((one) => one.id === id);
        if (sealed) released.push([file, sealed.sha256]);
      }
      for (const [file, sealed] of sealedSchemaFiles(version, release, catalog)) {
        released.push([file, sealed.sha256]);
        if (file.name !== sealed.name) renameSchemaFile(file, sealed.name, catalog);
      }
    }
  }
  const restored = restoreLineEnds(released, run);
  if (restored.size > 0) {
    const dataFiles = Array.from(localFiles(catalog.datasets), ({ file }) => file);
    for (const file of [...dataFiles, ...catalog.schemas.flatMap(({ files }) => files)])
      Object.assign(file, restored.get(file.path));
  }
  for (const [dataset, record] of records) checkSchemaAddresses(dataset, record, catalog, run);
}

/** The files of a version's schemas that it was released with, however the accents in their names were stored then. */
function* sealedSchemaFiles(
  { distributions }: Version,
  { schemaFiles }: ReleaseRecord,
  { schemas }: Catalog,
): Generator<[SchemaFile, SchemaFileRecord]> {
  for (const schema of new Set(
    distributions.flatMap(({ schema: link }) => (link && findSchema(schemas, link)) ?? []),
  )) {
    for (const sealed of schemaFiles.filter((one) => one.schema === `${schema.name}/${schema.version}`)) {
      const file = schema.files.find(({ name }) => name === sealed.name || name === sealed.name.normalize('NFC'));
      if (file) yield [file, sealed];
    }
  }
}

function renameSchemaFile(file: SchemaFile, name: string, { datasets }: Catalog): void {
  for (const { distributions } of datasets.flatMap(({ versions }) => versions))
    for (const { schema } of distributions)
      if (schema?.path === file.path && schema.file === file.name) schema.file = name;
  file.name = name;
}
