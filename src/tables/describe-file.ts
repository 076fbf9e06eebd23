import { holdsOnlyTables } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import { nearest } from '../input/spelling.ts';
import type { Finding } from '../model/finding.ts';
import { repeatedKeys, valuesOf } from './keys.ts';
import { type Profile, profileTable } from './profile.ts';
import { quoted } from './read/grid.ts';
import { columnsNamed, type OpenTable, type TableFile } from './table-file.ts';

export interface FileDescription {
  profiles: Profile[];
  remarks: Finding[];
}

/** Profiles each table of a file, and gives it the key if that tells its rows apart. */
export function describeFile(run: Run, file: TableFile, key: string[] = []): Promise<FileDescription> {
  return run.cache.value(['table profile', file.key, key], async () => {
    const tables = await file.open();
    const profiles: Profile[] = [];
    for (const table of tables) {
      const profile = await profileTable(table, (remark) => file.remark(remark));
      profiles.push({ ...profile, key: await usableKey(file, table, key) });
    }
    if (tables.length === 0 && holdsOnlyTables(file.format)) {
      file.remark({
        code: 'table-empty',
        severity: 'warning',
        cause: 'The file has no header and no rows.',
        fix: 'Export the table again.',
      });
    }
    if (tables[0] && !declaresKey(file, key) && !tables.some((table) => columnsNamed(table, key)))
      file.remarks.push(unknownColumn(file, 'primaryKey', key, profiles));
    return { profiles, remarks: file.remarks };
  });
}

/** A key of the schema's is for validation to report on. */
function declaresKey({ declared }: TableFile, key: string[]): boolean {
  return declared?.shape.keys?.some(({ kind, fields }) => kind === 'primary' && fields.join() === key.join()) ?? false;
}

async function usableKey(file: TableFile, table: OpenTable, key: string[]): Promise<string[] | undefined> {
  const columns = columnsNamed(table, key);
  if (!columns?.length) return undefined;
  const { rows, examples } = await repeatedKeys(table, valuesOf(columns));
  const [first] = examples;
  if (!first) return columns.map(({ name }) => name);
  if (!declaresKey(file, key)) {
    file.remark({
      code: 'table-duplicate-key',
      severity: 'warning',
      sheet: table.sheet,
      line: table.lineOf(first.rowid),
      count: rows,
      cause: `The key ${first.values.map(quoted).join(', ')} is that of an earlier row too, so rows get no addresses.`,
      fix: 'Correct the rows, or add the column that tells them apart to "primaryKey".',
    });
  }
  return undefined;
}

export function unknownColumn(file: TableFile, setting: string, names: string[], profiles: Profile[]): Finding {
  const known = profiles.flatMap(({ columns }) => columns.map(({ name }) => name));
  const unknown = names.find((name) => !known.includes(name)) ?? names.join(', ');
  const meant = nearest(unknown, known);
  return {
    code: 'table-unknown-column',
    severity: 'error',
    place: { file: file.path },
    cause: `"${setting}" names ${quoted(unknown)}, which is not a column of this table.`,
    fix: meant ? `Did you mean ${quoted(meant)}?` : `Name one of ${known.slice(0, 20).map(quoted).join(', ')}.`,
  };
}
