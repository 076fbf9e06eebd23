import { type Grid, quoted, type TableInput } from './grid.ts';
import { cellNames, tidy } from './stage.ts';

/** A name of its own for each column. Those that had to be made up are reported. */
export async function nameColumns(grid: Grid, { engine, remark }: TableInput): Promise<string[]> {
  const written = cellNames(grid.width).map((_, index) => tidy(grid.header[index] ?? '').trim());
  const taken = new Set(written);
  const seen = new Set<string>();
  const names = written.map((name, index) => {
    if (name && !seen.has(name)) {
      seen.add(name);
      return name;
    }
    const stem = name || `column_${index + 1}`;
    let free = stem;
    for (let number = 2; taken.has(free); number++) free = `${stem}_${number}`;
    taken.add(free);
    return free;
  });
  const changed = names.filter((name, index) => name !== written[index] && index < grid.header.length);
  if (changed.length > 0) {
    remark({
      code: 'table-column-name',
      severity: 'warning',
      line: grid.headerLine,
      cause: `Columns with an empty or repeated name are shown as ${changed.slice(0, 10).map(quoted).join(', ')}.`,
      fix: 'Give each column a name of its own. If this line is not the header, state "dialect.headerRow" in dataset.yaml.',
    });
  }
  if (grid.headerLine !== undefined && grid.width > grid.header.length) {
    const beyond = cellNames(grid.width).slice(grid.header.length).join(', ');
    const [count, first] = await engine.row<[number, number]>(
      `SELECT count(*), min(rowid) FROM ${grid.table} WHERE coalesce(${beyond}) IS NOT NULL`,
    );
    remark({
      code: 'table-wide-row',
      severity: 'warning',
      line: grid.lineOf(first),
      count,
      cause: `Rows have up to ${grid.width} cells, but the header names ${grid.header.length}; the rest are kept, from ${quoted(names[grid.header.length] ?? '')} on.`,
      fix: 'Name every column and quote cells that hold the separator, or state "dialect.delimiter" or "dialect.headerRow" in dataset.yaml.',
    });
  }
  return names;
}
