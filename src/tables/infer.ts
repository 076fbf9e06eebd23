import type { Dialect } from '../model/table.ts';
import { type Form, FORMS, isInForm, TEXT } from './forms.ts';
import { type Grid, quoted, type TableInput } from './read/grid.ts';
import { textList } from './sql.ts';

const SAMPLED_ROWS = 200;

/** The time that DuckDB takes to plan a query grows with the square of its aggregates. */
const COLUMNS_A_QUERY = 50;

const WHOLE_TEXT = new Map(FORMS.map((form) => [form, new RegExp(`^(?:${form.pattern.source})$`)]));

export interface Unread {
  name: string;
  /** SQL for its text, which is NULL where it is missing. */
  cell: string;
  /** The type that the file's format or its schema gives it. */
  type?: string;
  /** What its schema says of how it is written. */
  dialect: Dialect;
}

/** The form in which all values of each column are written. A column that can be read in two ways stays text. */
export async function inferForms(grid: Grid, columns: Unread[], reading: TableInput): Promise<Form[]> {
  const { engine, dialect } = reading;
  const firstValues = columns.map(({ cell }) => cell);
  const sample = await engine.rows<[string[]]>(
    `SELECT ${textList(firstValues)} FROM ${grid.table} WHERE rowid < ${SAMPLED_ROWS} ORDER BY rowid`,
  );
  const open = columns.map((column, index) => {
    const values = sample.map(([cells]) => cells[index] ?? '').filter(Boolean);
    const stated = { ...dialect, ...column.dialect };
    const forms = FORMS.filter(
      (form) => isAllowed(form, column.type, stated) && values.every((value) => WHOLE_TEXT.get(form)?.test(value)),
    );
    return { ...column, forms };
  });
  const forms = await firstFitting(grid, open, reading);

  // A point is a decimal point unless something else in the file says otherwise.
  const commas = forms.some((form) => form.claim?.decimalChar === ',');
  const rivals = open.map((column, index) => {
    const form = forms[index] ?? TEXT;
    const contested = form.claim && (form.standard ?? commas);
    const later = column.forms.slice(column.forms.indexOf(form) + 1);
    return { ...column, forms: contested ? later.filter((other) => contradicts(form, other)) : [] };
  });
  const doubts = await firstFitting(grid, rivals, reading);
  for (const [index, column] of columns.entries()) {
    const [form = TEXT, rival = TEXT] = [forms[index], doubts[index]];
    if (rival !== TEXT && (await reportDoubt(grid, column, [form, rival], reading))) forms[index] = TEXT;
    else if (form.claim?.decimalChar === ',' && !(await acceptsCommas(grid, column, reading))) forms[index] = TEXT;
  }
  return forms;
}

function isAllowed({ type, claim = {}, standard }: Form, given: string | undefined, stated: Dialect): boolean {
  if (given === 'string' && (standard || ['integer', 'number', 'boolean'].includes(type))) return false;
  return (['decimalChar', 'dateOrder'] as const).every(
    (key) => !claim[key] || !stated[key] || claim[key] === stated[key],
  );
}

function contradicts(one: Form, other: Form): boolean {
  return one.type === other.type && !!other.claim && JSON.stringify(one.claim) !== JSON.stringify(other.claim);
}

/** Tries one form of every column in each pass over the table. The sample has left few, so one pass is the rule. */
async function firstFitting(grid: Grid, columns: (Unread & { forms: Form[] })[], reading: TableInput): Promise<Form[]> {
  const found: Form[] = [];
  for (let start = 0; start < columns.length; start += COLUMNS_A_QUERY)
    found.push(...(await firstFittingOf(grid, columns.slice(start, start + COLUMNS_A_QUERY), reading)));
  return found;
}

async function firstFittingOf(
  grid: Grid,
  columns: (Unread & { forms: Form[] })[],
  { engine }: TableInput,
): Promise<Form[]> {
  const found = columns.map(() => TEXT);
  let open = [...columns.entries()];
  for (let round = 0; ; round++) {
    open = open.filter(([, { forms }]) => round < forms.length);
    if (open.length === 0) return found;
    const tests = open.map(
      ([, { cell, forms }]) => `bool_and(${cell} IS NULL OR ${isInForm(cell, forms[round] ?? TEXT)})`,
    );
    const counts = open.map(([, { cell }]) => `count(${cell})`);
    const [fits, filled] = await engine.row<[boolean[], number[]]>(
      `SELECT [${tests.join(', ')}], [${counts.join(', ')}] FROM ${grid.table}`,
    );
    for (const [at, [index, { forms }]] of open.entries())
      if (fits[at] && filled[at]) found[index] = forms[round] ?? TEXT;
    open = open.filter((_, at) => !fits[at] && filled[at]);
  }
}

/** Reports the first value that two forms read differently, if there is one. */
async function reportDoubt(grid: Grid, { name, cell }: Unread, forms: Form[], reading: TableInput): Promise<boolean> {
  const [one, other] = forms.map((form) => form.standard?.(cell) ?? cell);
  const [first] = await reading.engine.rows<[number, string, string, string]>(
    `SELECT rowid, ${cell}, ${one}, ${other} FROM ${grid.table} WHERE ${one} <> ${other} ORDER BY rowid LIMIT 1`,
  );
  if (!first) return false;
  const [rowid, value, ...meanings] = first;
  const [settles, orElse] = forms.map(({ claim }) =>
    claim?.dateOrder ? `dateOrder: ${claim.dateOrder}` : `decimalChar: '${claim?.decimalChar}'`,
  );
  reading.remark({
    code: 'table-ambiguous-value',
    severity: 'warning',
    line: grid.lineOf(rowid),
    cause: `${quoted(value)} in column ${quoted(name)} may be ${meanings.join(' or ')}, so the column was kept as text.`,
    fix: `In dataset.yaml, state "dialect: { ${settles} }" for the first, or "${orElse}" for the second.`,
  });
  return true;
}

/** In a file separated by commas, `1,2` may be a list of two. It is a number only where such values are common. */
async function acceptsCommas(
  { layout, table }: Grid,
  column: Unread,
  { engine, remark }: TableInput,
): Promise<boolean> {
  if (layout?.delimiter !== ',' || layout.decimalChar || column.dialect.decimalChar) return true;
  const [share] = await engine.row<[number]>(`SELECT avg(contains(${column.cell}, ',')::INTEGER) FROM ${table}`);
  if (share === 0) return true;
  const common = share >= 1 / 3;
  remark({
    code: 'table-decimal-comma',
    severity: 'note',
    cause: `The commas in column ${quoted(column.name)} ${common ? 'were read as decimal marks' : 'may be decimal marks, but are few, so it was kept as text'}.`,
    fix: `In dataset.yaml, state "dialect: { decimalChar: ',' }" if they are decimal marks, or '.' if they are not.`,
  });
  return common;
}
