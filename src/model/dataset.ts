import type { DerivedFile } from './derived-file.ts';
import type { DatasetChanges, VersionChanges } from './changes.ts';
import type { DatasetDocuments, DistributionDocument } from './document.ts';
import type { VersionOwn } from './editions.ts';
import type { Finding, Place, Severity } from './finding.ts';
import type { DatasetHistory, VersionRecord } from './history.ts';
import type { DatasetLifecycle, DistributionLifecycle, VersionLifecycle } from './lifecycle.ts';
import type { DatasetMetadata, DistributionMetadata, License, StatedDate, VersionMetadata } from './metadata.ts';
import type { DatasetPractices } from './practices.ts';
import type { DistributionSchema } from './schema.ts';
import type { DistributionTables } from './table.ts';
import type { Text } from './text.ts';
import type { Validation } from './validation.ts';

/** The name of the one version of a dataset that lists none. */
export const CURRENT = 'current';

export interface Dataset
  extends DatasetMetadata, DatasetChanges, DatasetDocuments, DatasetHistory, DatasetLifecycle, DatasetPractices {
  /** Its segment in addresses. For an imported record a proposal, until the ledger settles it. */
  id: string;
  place: Place;
  /** Whether it comes from another format's catalogue, where a fault costs only a warning. */
  imported: boolean;
  /** What an imported record is known by from build to build: its identifier, or the best stand-in. */
  importKey?: string;
  /** The folder of its `dataset.yaml`, where its prose docs are. */
  folder?: string;
  /** With versions from git: the files of each version that lists none. */
  sharedDistributions?: Distribution[];
  /** In a quick look: the findings that concern it. */
  findings?: Finding[];
  /** In what `datasetAt` gives: the dataset itself, as its unpinned addresses show it. */
  present?: Dataset;
  /** Oldest first, and never empty. */
  versions: Version[];
}

export interface Version extends VersionMetadata, VersionRecord, VersionLifecycle, VersionOwn {
  version: string;
  /** Its segment in addresses. */
  slug: string;
  place: Place;
  issued?: StatedDate;
  /** Markdown. */
  notes?: Text;
  draft?: boolean;
  doi?: string;
  handle?: string;
  /** Where this version's licence is not the dataset's. */
  license?: License;
  /** The git tag or commit that holds its files. */
  ref?: string;
  distributions: Distribution[];
  /** Against the version before. */
  changes?: VersionChanges;
  /** The zip of this version. */
  archive?: DerivedFile;
}

export interface Distribution
  extends DistributionMetadata, DistributionSchema, DistributionTables, DistributionDocument, DistributionLifecycle {
  /** Joins it to the same distribution in other versions. Safe as a segment of an address. */
  id: string;
  /** Whether the publisher gave the id; one that we chose may change when files are joined. */
  idStated?: boolean;
  place: Place;
  /** The source path of a file that the site serves. */
  path?: string;
  /** Absent for a file hosted elsewhere or missing. */
  file?: DataFile;
  /** Why the publisher accepts that this file has faults. */
  knownFaults?: string;
  validation?: Validation;
}

export interface DataFile {
  /** Its name below the version's `files/`. */
  name: string;
  /** The source path, for `Source` and for findings. */
  path: string;
  size: number;
  sha256: string;
}

export function latestVersion(dataset: Dataset): Version {
  const { versions } = dataset;
  const latest = versions.findLast((version) => !version.draft) ?? versions.at(-1);
  if (!latest) throw new Error(`The dataset ${dataset.id} has no version`);
  return latest;
}

/** Whether the version goes into the ledger, and so may be offered as a pinned link. */
export function isRelease(version: Version): boolean {
  return version.version !== CURRENT && !version.draft;
}

/** A fault in data stops the build only while the publisher can still put the file right. */
export function faultSeverity(dataset: Dataset, version: Version, distribution: Distribution): Severity {
  const newest = version === dataset.versions.at(-1) || version === latestVersion(dataset);
  return newest && !dataset.imported && !version.sealed && !distribution.knownFaults ? 'error' : 'warning';
}

/** A distribution that has a file in the source, with its version and dataset. */
export interface LocalFile {
  dataset: Dataset;
  version: Version;
  distribution: Distribution;
  file: DataFile;
}

export function* localFiles(datasets: readonly Dataset[]): Generator<LocalFile> {
  for (const dataset of datasets)
    for (const version of dataset.versions)
      for (const distribution of version.distributions)
        if (distribution.file) yield { dataset, version, distribution, file: distribution.file };
}

/** When the dataset last changed, as far as its metadata tells. */
export function lastUpdated(dataset: Dataset): StatedDate | undefined {
  const dates = [latestVersion(dataset).issued, dataset.modified, dataset.issued].filter((date) => date?.iso);
  return dates.reduce((newest, date) => ((date?.iso ?? '') > (newest?.iso ?? '') ? date : newest), undefined);
}

/** The distinct formats of the latest version. */
export function formatsOf(dataset: Dataset): string[] {
  return [...new Set(latestVersion(dataset).distributions.flatMap(({ format }) => format ?? []))];
}

export function hasLocalFiles({ versions }: Dataset): boolean {
  return versions.some(({ distributions }) => distributions.some(({ file }) => file));
}
