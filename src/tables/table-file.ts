import type { Format } from '../formats/format.ts';
import { companionsOf } from '../formats/identify.ts';
import type { CacheKey } from '../input/cache.ts';
import { checksumsOf } from '../input/companions.ts';
import type { Run } from '../input/run.ts';
import type { Finding } from '../model/finding.ts';
import type { Component, Field } from '../model/shape.ts';
import type { Dialect } from '../model/table.ts';
import { declaredFields, fieldDialect, isNamed, matchFields } from './declared.ts';
import { type Engine, engineOf } from './engine.ts';
import { type Form, TEXT } from './forms.ts';
import { inferForms } from './infer.ts';
import { readGrids } from './read/formats.ts';
import { type Grid, quoted, type TableInput, type Remark } from './read/grid.ts';
import { nameColumns } from './read/names.ts';
import { isOneOf } from './sql.ts';

export interface OpenColumn {
  name: string;
  type: string;
  form: Form;
  field?: Field;
  /** SQL for the cell as it is written. */
  written: string;
  /** The same, but NULL for a text that means "no value". */
  cell: string;
  /** The same, with a decimal point or in ISO form. */
  value: string;
}

export interface OpenTable extends Grid {
  engine: Engine;
  columns: OpenColumn[];
  /** The schema's table, on the one sheet that it describes. */
  declared?: Component;
}

/** A file's tables. They are loaded at the first `open()`, so work that is found in the cache costs no load. */
export class TableFile {
  readonly path: string;
  readonly format: Format;
  readonly dialect: Dialect;
  readonly declared?: Component;
  /** What opening it had to guess or leave out. */
  readonly remarks: Finding[] = [];
  readonly #run: Run;
  #tables?: Promise<OpenTable[]>;

  constructor(run: Run, path: string, format: Format, dialect: Dialect = {}, declared?: Component) {
    this.path = path;
    this.format = format;
    this.declared = declared;
    this.#run = run;
    this.dialect = dialect;
  }

  /** All that its tables depend on. */
  get key(): CacheKey {
    const { source } = this.#run;
    return [checksumsOf(source, this.path, this.format), this.format.name, this.dialect, this.declared, source.limits];
  }

  open(): Promise<OpenTable[]> {
    return (this.#tables ??= this.#load());
  }

  async sheet(index: number): Promise<OpenTable> {
    const table = (await this.open())[index];
    if (!table) throw new Error(`${this.path} has no table ${index}`);
    return table;
  }

  async close(): Promise<void> {
    // A failure to load has already reached the caller of `open()`.
    for (const { engine, table } of (await this.#tables?.catch(() => [])) ?? []) await engine.drop(table);
  }

  remark({ file = this.path, line, sheet, ...finding }: Remark): void {
    const cause = sheet === undefined ? finding.cause : `Sheet ${quoted(sheet)}: ${finding.cause}`;
    this.remarks.push({ ...finding, cause, place: { file, line } });
  }

  async #load(): Promise<OpenTable[]> {
    const run = this.#run;
    const reading = (sheet?: string): TableInput => ({
      run,
      engine: engineOf(run),
      path: this.path,
      format: this.format,
      companions: companionsOf(run.source, this.path, this.format),
      dialect: this.dialect,
      remark: (remark) => this.remark({ sheet, ...remark }),
    });
    const grids = await readGrids(reading());
    const fields = declaredFields(this.declared);
    const fit = ({ header }: Grid): number =>
      header.filter((name) => fields.some((field) => isNamed(field, name))).length;
    const [described] = grids.toSorted((a, b) => fit(b) - fit(a));
    const tables: OpenTable[] = [];
    for (const grid of grids)
      tables.push(await openTable(grid, grid === described ? this.declared : undefined, reading(grid.sheet)));
    return tables;
  }
}

async function openTable(grid: Grid, declared: Component | undefined, reading: TableInput): Promise<OpenTable> {
  const { engine, dialect } = reading;
  const header =
    dialect.headerRow === 0 && grid.header.length === 0
      ? declaredFields(declared).map(({ name }) => name)
      : grid.header;
  const names = await nameColumns({ ...grid, header }, reading);
  const fields = matchFields(declared, names);
  const unread = names.map((name, index) => {
    const field = fields[index];
    const written = `c${index}`;
    const missing = [...(dialect.missingValues ?? []), ...(field?.shape.value?.missing ?? [])].filter(Boolean);
    const cell = missing.length > 0 ? `(CASE WHEN NOT ${isOneOf(written, missing)} THEN ${written} END)` : written;
    const type = field?.shape.column?.separator ? 'list' : field?.shape.value?.types[0];
    const given = type === 'list' ? 'string' : (type ?? grid.types?.[index]);
    return { name, written, cell, field, stated: type, type: given, dialect: fieldDialect(field) };
  });
  const forms = await inferForms(grid, unread, reading);
  const columns = unread.map(({ name, written, cell, field, stated, type }, index): OpenColumn => {
    const form = forms[index] ?? TEXT;
    const known = stated ?? (type === 'string' ? undefined : type);
    return { name, written, cell, field, form, type: known ?? form.type, value: form.standard?.(cell) ?? cell };
  });
  return { ...grid, engine, columns, declared };
}

/** The columns of these names, which may be those of the header or of the schema. Undefined if any is lacking. */
export function columnsNamed(
  { columns }: Pick<OpenTable, 'columns'>,
  names: readonly string[],
): OpenColumn[] | undefined {
  const found = names.flatMap((given) => {
    const name = given.normalize().trim();
    return columns.find((column) => column.name === name) ?? columns.find(({ field }) => field?.name === given) ?? [];
  });
  return found.length === names.length ? found : undefined;
}
