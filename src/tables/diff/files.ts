import fs from 'node:fs';
import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import type { SheetDiff, TableDiff } from '../../model/table.ts';
import { type OpenTable, TableFile } from '../table-file.ts';
import { excerptFiles } from './excerpts.ts';
import { diffSheet, type PatchFile, type Side } from './sheet.ts';

export function notATable(path: string): InputError {
  return new InputError({
    code: 'not-a-table',
    place: { file: path },
    cause: 'The file holds no table.',
    fix: 'Give a CSV, TSV, Excel or Parquet file, or JSON or JSON Lines of flat records.',
  });
}

export async function diffFiles(
  run: Run,
  old: TableFile,
  next: TableFile,
  key: string[],
  patch?: PatchFile,
): Promise<TableDiff> {
  const opened = [old, next];
  // The files are read side by side, but modules must be loaded one after another.
  for (const { format } of opened) await format.tables?.();
  try {
    const excerpts = await openExcerpts(run, old, next, key, opened);
    const pairs = excerpts ? [excerpts] : pairSheets(...(await Promise.all([tablesOf(old), tablesOf(next)])));
    if (patch) fs.writeFileSync(patch.location, '');
    const tables: SheetDiff[] = [];
    for (const pair of pairs) tables.push(await diffSheet(...pair, key, patch));
    const sum = (kind: keyof TableDiff['rows']): number => tables.reduce((total, { rows }) => total + rows[kind], 0);
    return {
      rows: { added: sum('added'), removed: sum('removed'), changed: sum('changed') },
      columns: {
        added: tables.flatMap(({ columns }) => columns.added),
        removed: tables.flatMap(({ columns }) => columns.removed),
        renamed: tables.flatMap(({ columns }) => columns.renamed),
        retyped: tables.flatMap(({ columns }) => columns.retyped),
      },
      tables,
    };
  } finally {
    await Promise.all(opened.map((file) => file.close()));
  }
}

async function tablesOf(file: TableFile): Promise<OpenTable[]> {
  const tables = await file.open();
  if (tables.length === 0) throw notATable(file.path);
  return tables;
}

/**
 * Excerpts stand for their files only if they are read without a doubt and in the same way. A
 * doubt or a change of type may depend on the rows that were left out.
 */
async function openExcerpts(
  run: Run,
  old: TableFile,
  next: TableFile,
  key: string[],
  opened: TableFile[],
): Promise<[Side, Side] | undefined> {
  const isPlain = ({ format, dialect }: TableFile): boolean =>
    format.delimiter !== undefined && Object.keys(dialect).length === 0;
  const excerpts = isPlain(old) && isPlain(next) ? await excerptFiles(run, old.path, next.path, key) : undefined;
  const [before, after] = await Promise.all(
    (excerpts ?? []).map(async (excerpt): Promise<Side | undefined> => {
      const file = new TableFile(run, excerpt.path, old.format);
      opened.push(file);
      const [table] = await file.open();
      const faithful =
        table?.rows === excerpt.numbers.length && table.width === excerpt.width && file.remarks.length === 0;
      return faithful ? { ...table, excerpt } : undefined;
    }),
  );
  return before && after?.columns.every(({ form }, index) => form === before.columns[index]?.form)
    ? [before, after]
    : undefined;
}

/** By name; a lone new sheet continues a lone old one. Any other is compared with nothing. */
function pairSheets(before: OpenTable[], after: OpenTable[]): [OpenTable, OpenTable][] {
  const namesake = (table: OpenTable, others: OpenTable[]): OpenTable | undefined =>
    others.find(({ sheet }) => sheet === table.sheet);
  const gone = before.filter((table) => !namesake(table, after));
  const continued = gone.length === 1 && before.length === after.length ? gone.pop() : undefined;
  const nothing = (table: OpenTable): OpenTable => ({
    ...table,
    rows: 0,
    columns: [],
    table: '(SELECT 0 AS rowid WHERE false)',
  });
  return [
    ...after.map((table): [OpenTable, OpenTable] => [namesake(table, before) ?? continued ?? nothing(table), table]),
    ...gone.map((table): [OpenTable, OpenTable] => [table, nothing(table)]),
  ];
}
