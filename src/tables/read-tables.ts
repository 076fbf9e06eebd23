import { safeSegment, Segments } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, type Distribution, faultSeverity, type Version } from '../model/dataset.ts';
import type { Finding } from '../model/finding.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { declaredDialect, declaredTable } from './declared.ts';
import { derivedSizeLimit, leftOutFinding } from './derive/derivation.ts';
import { deriveFiles } from './derive/index.ts';
import { MOST_PARTS } from './derive/parts.ts';
import { describeFile, unknownColumn } from './describe-file.ts';
import type { Profile } from './profile.ts';
import { tableFormatOf } from './read/formats.ts';
import { TableFile } from './table-file.ts';
import { validateTable } from './validate/index.ts';

/** Profiles each table, validates it against a Table Schema or CSVW, and derives other formats. */
export async function readTables(dataset: Dataset, catalog: Catalog, run: Run): Promise<void> {
  for (const version of dataset.versions) await readVersion(catalog, dataset, version, run);
}

/** A version's files stay open together, since a foreign key may lead from one to another. */
async function readVersion(catalog: Catalog, dataset: Dataset, version: Version, run: Run): Promise<void> {
  const files = new Map<Distribution, TableFile>();
  for (const distribution of version.distributions) {
    const file = tableFileOf(catalog, distribution, run);
    if (file) files.set(distribution, file);
  }
  const slugs = new Segments();
  const limit = withdrawalOf(dataset, version) ? 0 : derivedSizeLimit(catalog, run);
  for (const [distribution, file] of files) {
    const fault = { dataset: dataset.id, severity: faultSeverity(dataset, version, distribution) };
    const described = await run.findings.attempt(() => describeFile(run, file, distribution.primaryKey), fault);
    const { profiles = [], remarks = [] } = described ?? {};
    for (const remark of [...remarks, ...checkSplit(file, distribution, profiles)])
      run.findings.add({ ...remark, dataset: dataset.id, ...(remark.severity === 'error' && fault) });
    if (profiles.length === 0) continue;
    const leftOut: string[] = [];
    distribution.tables = [];
    for (const [index, profile] of profiles.entries()) {
      const slug = slugs.claim(
        safeSegment(profiles.length > 1 ? `${distribution.id}-${profile.sheet}` : distribution.id),
      );
      const source = { run, slug, profile, limit, key: [file.key, index], open: () => file.sheet(index) };
      const derivation = { ...source, leaveOut: (what: string) => void leftOut.push(what) };
      const derived = limit > 0 && (await deriveFiles(derivation, file.format.name, distribution.splitBy));
      const { bytes, ...table } = profile;
      distribution.tables.push({ ...table, ...derived, slug });
    }
    if (leftOut.length > 0)
      run.findings.add(leftOutFinding(leftOut, limit, { place: { file: file.path }, dataset: dataset.id }));
    if (file.declared) distribution.validation = await validateTable(run, file, files, fault);
  }
  for (const file of files.values()) await file.close();
}

/** Completes the distribution's key and dialect from its schema. */
function tableFileOf({ schemas }: Catalog, distribution: Distribution, run: Run): TableFile | undefined {
  const { file, mediaType } = distribution;
  const format = file && tableFormatOf(run.source, file.path, mediaType);
  if (!format) return undefined;
  const declared = declaredTable(schemas, distribution);
  if (declared) {
    distribution.dialect = { ...declaredDialect(declared), ...distribution.dialect };
    distribution.primaryKey ??= declared.shape.keys?.find(({ kind }) => kind === 'primary')?.fields;
  }
  return new TableFile(run, file.path, format, distribution.dialect, declared);
}

function checkSplit(file: TableFile, { splitBy, place }: Distribution, profiles: Profile[]): Finding[] {
  if (!splitBy || profiles.length === 0) return [];
  const counts = profiles.flatMap(({ columns }) => columns.find(({ name }) => name === splitBy)?.distinct ?? []);
  if (counts.length === 0) return [{ ...unknownColumn(file, 'splitBy', [splitBy], profiles), place }];
  if (Math.max(...counts) <= MOST_PARTS) return [];
  const cause = `"splitBy" would make ${Math.max(...counts)} parts, and at most ${MOST_PARTS} are made.`;
  return [{ code: 'table-too-many-parts', severity: 'warning', place, cause, fix: 'Name a column with fewer values.' }];
}
