import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Distribution } from '../../model/dataset.ts';
import { type Dialect, hasTableChanges, type TableDiff } from '../../model/table.ts';
import { cachedFile, derivedSizeLimit, leftOutFinding } from '../derive/derivation.ts';
import { tableFormatOf } from '../read/formats.ts';
import { quoted } from '../read/grid.ts';
import { TableFile } from '../table-file.ts';
import { diffFiles, notATable } from './files.ts';

export interface DiffOptions {
  /** Without one, rows are compared whole. */
  key?: string[];
  /** For both files. */
  dialect?: Dialect;
  /** Where on this machine to write the whole diff. */
  patch?: string;
}

/**
 * Compares the tables of two files, and adds what reading them had to guess to the run's findings.
 * Throws an `InputError` where a file holds no table (`not-a-table`) or lacks the key.
 */
export async function diffTables(
  run: Run,
  oldPath: string,
  newPath: string,
  options: DiffOptions = {},
): Promise<TableDiff> {
  const { key = [], dialect, patch } = options;
  const [old, next] = [fileAt(run, oldPath, dialect), fileAt(run, newPath, dialect)];
  const diff = await diffFiles(run, old, next, key, patch === undefined ? undefined : { location: patch });
  for (const remark of [...old.remarks, ...next.remarks]) run.findings.add(remark);
  const [table] = diff.tables;
  if (table && diff.tables.every(({ unusableKey }) => unusableKey)) {
    const shared = table.after.columns.filter((name) => table.before.columns.includes(name));
    throw new InputError({
      code: 'table-unknown-column',
      place: { file: newPath },
      cause: `The key ${key.map(quoted).join(', ')} is not in both tables.`,
      fix: `Name columns that both have: ${shared.slice(0, 20).map(quoted).join(', ')}.`,
    });
  }
  return diff;
}

/**
 * Compares a distribution with itself in the version before, by its key, with the whole diff as a
 * download. Undefined unless both are tables.
 */
export async function diffTableVersions(
  run: Run,
  catalog: Catalog,
  old: Distribution,
  next: Distribution,
): Promise<TableDiff | undefined> {
  if (!old.file || !old.tables || !next.file || !next.tables) return undefined;
  const key = next.primaryKey ?? old.primaryKey ?? [];
  const { path: oldPath } = old.file;
  const { path: newPath } = next.file;
  const files = (): [TableFile, TableFile] => [
    fileAt(run, oldPath, old.dialect, old.mediaType),
    fileAt(run, newPath, next.dialect, next.mediaType),
  ];
  const limit = derivedSizeLimit(catalog, run);
  const cacheKey = [files().map((file) => file.key), key, limit];
  let made: TableDiff | undefined;
  const patch =
    limit > 0 &&
    (await cachedFile(run, ['table patch', cacheKey], async (location) => {
      made = await diffFiles(run, ...files(), key, { location, limit });
    }));
  const diff = await run.cache.value(['table diff', cacheKey], () => made ?? diffFiles(run, ...files(), key));
  if (!patch || !hasTableChanges(diff)) return diff;
  if (patch.size <= limit)
    return { ...diff, patch: { ...patch, name: `diffs/${next.id}.diff.jsonl`, mediaType: 'application/jsonl' } };
  run.findings.add(leftOutFinding(['its whole diff'], limit, { place: { file: newPath } }));
  return diff;
}

function fileAt(run: Run, path: string, dialect?: Dialect, mediaType?: string): TableFile {
  const format = tableFormatOf(run.source, path, mediaType);
  if (!format) throw notATable(path);
  return new TableFile(run, path, format, dialect);
}
