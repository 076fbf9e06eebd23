import fs from 'node:fs';
import { InputError } from '../../input/findings.ts';
import { literal } from '../sql.ts';
import type { Grid, TableInput } from './grid.ts';
import { checkWidth } from './stage.ts';

const asText = (cell: string): string => `${cell}::VARCHAR`;
const asJson = (cell: string): string => `to_json(${cell})::VARCHAR`;

/** The engine's types, each with its Table Schema type and its text. */
const TYPES: [RegExp, string, (cell: string) => string][] = [
  [/\]$/, 'array', asJson],
  [/^(STRUCT|MAP)/, 'object', asJson],
  [/^U?(TINY|SMALL|BIG|HUGE)?INT(EGER)?$/, 'integer', asText],
  [/^(FLOAT|DOUBLE)/, 'number', (cell) => `regexp_replace(${cell}::VARCHAR, '\\.0$', '')`],
  [/^DECIMAL/, 'number', asText],
  [/^BOOLEAN/, 'boolean', asText],
  [/^DATE/, 'date', asText],
  [/^TIMESTAMP/, 'datetime', (cell) => `replace(replace(${cell}::VARCHAR, ' ', 'T'), '+00', 'Z')`],
  [/^TIME/, 'time', asText],
  [/^BLOB/, 'string', (cell) => `base64(${cell})`],
];

export async function readParquet(reading: TableInput): Promise<Grid[]> {
  const { run, engine, path } = reading;
  const file = engine.file();
  fs.copyFileSync(run.source.location(path), file, fs.constants.COPYFILE_FICLONE);
  const from = `read_parquet(${literal(file)}, hive_partitioning = false)`;
  const refuse = (error: Error): never => {
    const reason = error.message.split('\n', 1)[0]?.replaceAll(file, path).replace(/\.$/, '');
    throw new InputError({
      code: 'table-unreadable',
      place: { file: path },
      cause: `This is not a Parquet file that can be read: ${reason}.`,
      fix: 'Export it again, and check that it was copied whole.',
    });
  };
  try {
    const columns = await engine.rows<[string, string]>(`DESCRIBE FROM ${from}`).catch(refuse);
    checkWidth(columns.length, reading);
    const kinds = columns.map(([, type]) => TYPES.find(([pattern]) => pattern.test(type)));
    const cells = kinds.map((kind, index) => `nullif(${(kind?.[2] ?? asText)(`#${index + 1}`)}, '') AS c${index}`);
    const table = await engine.store(`SELECT ${cells.join(', ')} FROM ${from}`).catch(refuse);
    const [rows] = await engine.row<[number]>(`SELECT count(*) FROM ${table}`);
    const header = columns.map(([name]) => name);
    const types = kinds.map((kind) => kind?.[1] ?? 'string');
    return [{ table, rows, header, types, width: header.length, lineOf: () => undefined, notes: [] }];
  } finally {
    fs.rmSync(file);
  }
}
