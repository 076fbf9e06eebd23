import { safeSegment, Segments } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import { type Dataset, isRelease, type Version } from '../model/dataset.ts';
import type { Place } from '../model/finding.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { remoteChanges, remoteFilesOf } from './guards/remote-files.ts';
import { movedSchemaFiles } from './guards/schema-addresses.ts';
import { type DatasetRecord, type ReleaseRecord, releaseOf } from './record.ts';
import { type FindSchema, hasSameRules, schemaFilesOf } from './schema-files.ts';

/** The codes of the errors that `datafolio amend` settles. */
export const AMENDABLE = [
  'released-file-changed',
  'released-schema-changed',
  'released-metadata-changed',
  'released-key-changed',
];

/** Tells each version what the ledger knows of it. A released version keeps its address. */
export function markSealed({ versions }: Dataset, record: DatasetRecord): void {
  if (record.releases.length === 0) return;
  const slugs = new Segments(record.releases.map(({ slug }) => slug));
  for (const version of versions) {
    const release = releaseOf(record, version);
    version.slug = release?.slug ?? slugs.claim(safeSegment(version.version));
    if (!release || !isRelease(version)) continue;
    version.sealed = true;
    version.recorded = release.recorded;
    if (release.amendments.length > 0) version.amendments = release.amendments;
  }
}

/**
 * Puts the dataset's releases into its record as they are now. A sealed one that differs is an
 * error, and the names of its changed files are returned, by version.
 */
export function recordReleases(
  dataset: Dataset,
  record: DatasetRecord,
  findSchema: FindSchema,
  run: Run,
): Map<string, string[]> {
  const changed = new Map<string, string[]>();
  record.releases = dataset.versions.filter(isRelease).flatMap((version) => {
    const sealed = releaseOf(record, version);
    // The address of withdrawn data would still lead to it.
    if (withdrawalOf(dataset, version)) return sealed ? { ...sealed, remoteFiles: undefined } : [];
    const release: ReleaseRecord = {
      version: version.version,
      slug: version.slug,
      issued: version.issued?.iso,
      recorded: sealed?.recorded ?? run.now.toISOString().slice(0, 10),
      files: version.distributions.flatMap(({ id, file }) =>
        file ? [{ id, name: file.name, sha256: file.sha256 }] : [],
      ),
      // Metadata that holds its own schema stays free to change.
      schemaFiles: schemaFilesOf(version, sealed, findSchema, run).filter(({ path }) => path !== dataset.place.file),
      amendments: sealed?.amendments ?? [],
      description: sealed?.description,
    };
    release.remoteFiles = remoteFilesOf(version);
    release.movedSchemaFiles = movedSchemaFiles(sealed, release.schemaFiles);
    if (!run.quickLook) version.recorded = release.recorded;
    const names = sealed ? reportChanges({ dataset, version, sealed, release }, run) : [];
    if (names.length > 0) changed.set(version.version, names);
    return release;
  });
  return changed;
}

interface Comparison {
  dataset: Dataset;
  version: Version;
  sealed: ReleaseRecord;
  release: ReleaseRecord;
}

function reportChanges({ dataset, version, sealed, release }: Comparison, run: Run): string[] {
  const names: string[] = [];
  const amend = `run "datafolio amend ${dataset.id}@${version.version} --reason '…'", which says so on the version's page`;
  const forget = `If the version was never published, "datafolio forget ${dataset.id}@${version.version}" frees it.`;
  const fileChanged = (name: string, how: string, place: Place = version.place): void => {
    names.push(name);
    run.findings.add({
      code: 'released-file-changed',
      severity: 'error',
      place,
      dataset: dataset.id,
      cause: `"${name}" ${how} since version "${version.version}" was released.`,
      fix: `Undo the change and publish it as a new version, or ${amend}. ${forget}`,
    });
  };
  const before = new Map(sealed.files.map((file) => [file.id, file]));
  for (const { id, file, path, place, aliases } of version.distributions) {
    const was = before.get(id);
    // A file that is listed but cannot be read has a finding of its own, which for an import is only a warning.
    if (file ?? (path && !dataset.imported)) before.delete(id);
    if (!file) continue;
    if (!was) fileChanged(file.name, 'has been added', place);
    else if (was.sha256 !== file.sha256) fileChanged(file.name, 'has changed', place);
    else if (was.name !== file.name && !aliases?.some(({ name }) => name === was.name))
      fileChanged(was.name, `has been renamed to "${file.name}"`, place);
  }
  for (const { name } of before.values()) fileChanged(name, 'has been removed');
  for (const { name, how, distribution } of remoteChanges(sealed.remoteFiles ?? [], version)) {
    if (!dataset.imported) fileChanged(name, how, distribution?.place);
    else
      run.findings.add({
        code: 'released-file-changed',
        severity: 'warning',
        place: distribution?.place ?? version.place,
        dataset: dataset.id,
        cause: `"${name}" ${how} since version "${version.version}" was released.`,
        fix: 'Put it back, or give the record a new version. Otherwise the ledger takes the change.',
      });
  }

  // A schema may gain files, or move to another name, without changing what the data was released against.
  const checksums = new Set(release.schemaFiles.map(({ sha256 }) => sha256));
  for (const was of sealed.schemaFiles) {
    const now = release.schemaFiles.find(({ schema, name }) => schema === was.schema && name === was.name);
    if (now ? hasSameRules(was, now) : checksums.has(was.sha256)) continue;
    names.push(was.name);
    run.findings.add({
      code: 'released-schema-changed',
      severity: 'error',
      place: now?.path ? { file: now.path } : version.place,
      dataset: dataset.id,
      cause: `"${was.name}" of the schema ${was.schema} ${now ? 'has changed' : 'has been removed'} since ${dataset.id}@${version.version} was released with it.`,
      fix: `Undo the change and publish it as a new version of the schema, or ${amend}. ${forget}`,
    });
  }
  if (sealed.issued && sealed.issued !== release.issued) {
    run.findings.add({
      code: 'release-date-changed',
      severity: 'warning',
      place: version.place,
      dataset: dataset.id,
      cause: `Version "${version.version}" was released with the date ${sealed.issued}, so links by date may now lead to another version.`,
      fix: 'Put the date back, unless it was wrong. The next build records the new one.',
    });
  }
  return names;
}
