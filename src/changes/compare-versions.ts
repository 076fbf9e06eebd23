import { keepingComparisons } from '../documents/matching/comparisons.ts';
import { diffVersion } from '../documents/matching/diff.ts';
import { syntaxOf } from '../formats/syntax.ts';
import { haveSameContent } from '../input/companions.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { breaks, type ContentDiff, type DistributionChanges, type VersionChanges } from '../model/changes.ts';
import type { Dataset, Distribution, Version } from '../model/dataset.ts';
import { versionBefore } from '../model/editions.ts';
import type { DocumentDiff } from '../model/history.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import type { SchemaDiff } from '../model/schema-diff.ts';
import { findSchema, type SchemaLink } from '../model/schema.ts';
import { plainText } from '../model/text.ts';
import { diffSchemas } from '../schema/diff/index.ts';
import { readSchemaAt } from '../schema/read-content.ts';
import { diffTableVersions } from '../tables/diff/index.ts';
import { withAttributes } from './attributes.ts';
import { distributionMetadataChanges, versionMetadataChanges } from './metadata.ts';
import { diffRecords } from './records/diff.ts';

/** A structural comparison holds both files in memory, at many times their size. */
const LARGEST_RECORD_FILE = 32 * 2 ** 20;

/** Works out what each version changed from the one before. */
export async function compareVersions(dataset: Dataset, catalog: Catalog, run: Run): Promise<void> {
  for (const version of dataset.versions) {
    const before = versionBefore(dataset, version);
    if (before) version.changes = await diffVersions(catalog, dataset, before, version, run);
  }
}

/** Any two versions of a dataset that has been analysed. */
export async function diffVersions(
  catalog: Catalog,
  dataset: Dataset,
  old: Version,
  next: Version,
  run: Run,
): Promise<VersionChanges> {
  const from = old.version;
  if (withdrawalOf(dataset, old) ?? withdrawalOf(dataset, next))
    return { from, withheld: true, breaking: false, metadata: [], distributions: [] };
  const documents = diffVersion({ ...dataset, versions: [old, next] }, next, keepingComparisons(run.cache));
  const olds = new Map(old.distributions.map((distribution) => [distribution.id, distribution]));
  const distributions: DistributionChanges[] = [];
  for (const after of next.distributions) {
    const before = olds.get(after.id);
    olds.delete(after.id);
    if (!before) {
      distributions.push({ ...named(after), status: 'added', breaking: false, metadata: [] });
      continue;
    }
    const status = statusOf(before, after, run);
    const document = before.document && after.document && documents.get(after.document.id);
    const content = status === 'changed' ? await diffData(catalog, before, after, document, run) : {};
    const schema =
      before.schema && after.schema && (await diffLinkedSchemas(catalog, before.schema, after.schema, run));
    const changes = { metadata: distributionMetadataChanges(before, after), schema, ...content };
    distributions.push({
      ...named(after),
      status,
      ...(status === 'changed' && (before.withheld ?? after.withheld) && { withheld: true }),
      breaking: breaks(changes),
      schemaLink: schema && after.schema,
      ...changes,
    });
  }
  for (const before of olds.values())
    distributions.push({ ...named(before), status: 'removed', breaking: true, metadata: [] });
  distributions.sort((a, b) => Number(b.breaking) - Number(a.breaking));
  return {
    from,
    breaking: distributions.some(({ breaking }) => breaking),
    metadata: versionMetadataChanges(dataset, old, next),
    distributions,
  };
}

function statusOf(old: Distribution, next: Distribution, { source }: Run): DistributionChanges['status'] {
  if (old.file && next.file) return haveSameContent(source, old.file, next.file) ? 'unchanged' : 'changed';
  const [before, after] = [old, next].map(({ file, withheld }) => (file ?? withheld)?.sha256);
  return !before || !after ? 'unknown' : before === after ? 'unchanged' : 'changed';
}

function named({ id, file, withheld, title }: Distribution): Pick<DistributionChanges, 'id' | 'name'> {
  return { id, name: (file ?? withheld)?.name ?? (plainText(title) || id) };
}

/** A file that cannot be read has its finding already, so here it only goes uncompared. */
async function diffData(
  catalog: Catalog,
  old: Distribution,
  next: Distribution,
  document: DocumentDiff | undefined,
  run: Run,
): Promise<ContentDiff> {
  if (!old.file || !next.file) return { document };
  if (document && next.document)
    return { document: await withAttributes(run, document, [old.file.path, next.file.path], next.document) };
  const quietly = { severity: 'note' } as const;
  const table = await run.findings.attempt(() => diffTableVersions(run, catalog, old, next), quietly);
  if (table) return { table };
  const [before, after] = [old, next].map(({ file }) =>
    file && syntaxOf(run.source, file.path) && file.size <= LARGEST_RECORD_FILE ? file : undefined,
  );
  if (!before || !after || old.mediaType !== next.mediaType) return {};
  const key = ['records diff', before.sha256, after.sha256, next.primaryKey];
  return {
    records: await run.findings.attempt(
      () => run.cache.value(key, () => diffRecords(run, before.path, after.path, next.primaryKey)),
      quietly,
    ),
  };
}

/** Of a schema with several entry files, only the one that applies to the data is compared. */
async function diffLinkedSchemas(
  { schemas }: Catalog,
  old: SchemaLink,
  next: SchemaLink,
  run: Run,
): Promise<SchemaDiff | undefined> {
  const [before, after] = [findSchema(schemas, old), findSchema(schemas, next)];
  if (!before || !after || old.path === next.path) return undefined;
  if (before.entries.length > 1 || after.entries.length > 1) {
    return run.findings.attempt(
      async () => diffSchemas(await readSchemaAt(run, old.path), await readSchemaAt(run, next.path)),
      { severity: 'note' },
    );
  }
  const follows = before.name === after.name && schemas[schemas.indexOf(after) - 1] === before;
  return (follows && after.changes) || diffSchemas(before, after);
}
