import type { Run } from '../input/run.ts';
import { tableFormatOf } from './read/formats.ts';
import { TableFile } from './table-file.ts';

/** The headers and rows of a file's tables as text, many rows at a time. It gives nothing for a file that has none. */
export async function* textOfTables(run: Run, path: string): AsyncGenerator<string> {
  const format = tableFormatOf(run.source, path);
  if (!format) return;
  const file = new TableFile(run, path, format);
  try {
    for (const { engine, table, header, columns } of await file.open()) {
      yield header.join('\n');
      if (columns.length === 0) continue;
      const row = `concat_ws(' ', ${columns.map(({ written }) => written).join(', ')})`;
      for await (const rows of engine.texts(`SELECT ${row} FROM ${table}`)) yield rows.join('\n');
    }
  } finally {
    await file.close();
  }
}
