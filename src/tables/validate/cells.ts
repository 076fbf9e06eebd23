import { message } from '../../model/message.ts';
import { quoted } from '../read/grid.ts';
import { literal, shortened } from '../sql.ts';
import type { OpenColumn, OpenTable } from '../table-file.ts';
import type { Faults } from './faults.ts';
import { cellRules, type Rule } from './rules.ts';

const EXAMPLES_A_COLUMN = 3;

export async function checkCells(table: OpenTable, column: OpenColumn, faults: Faults): Promise<void> {
  const { engine, declared } = table;
  const { field, name } = column;
  if (!field) return;
  for (const { kind } of field.shape.rules ?? [])
    faults.unchecked.push(message('unchecked.rule', { kind, column: quoted(name) }));
  const keyed = declared?.shape.keys?.some(({ kind, fields }) => kind === 'primary' && fields.includes(field.name));
  // CSVW, whose columns have a datatype, lets a cell of a key be empty.
  const required = field.min > 0 || (keyed === true && !field.shape.column?.datatype);
  const rules: Rule[] = [];
  for (const rule of cellRules('cell', field.shape)) {
    if (await isCheckable(table, rule)) rules.push(rule);
    else faults.unchecked.push(message('unchecked.whether', { column: quoted(name), fault: rule.fault }));
  }
  if (rules.length === 0 && !required) return;
  const cell = field.default ? `coalesce(${column.cell}, ${literal(field.default)})` : column.cell;
  const broken = rules.map(({ holds }, index) => `WHEN (${holds}) IS NOT TRUE THEN ${index}`);
  const found = await engine.rows<[number, string | null, number, number, number]>(`
    SELECT CASE WHEN cell IS NULL THEN ${required ? -1 : 'NULL'} ${broken.join(' ')} END AS rule,
      ${shortened('cell')}, first, n, sum(n) OVER ()
    FROM (SELECT ${cell} AS cell, min(rowid) AS first, count(*) AS n FROM ${table.table} GROUP BY 1)
    WHERE rule IS NOT NULL ORDER BY first LIMIT ${EXAMPLES_A_COLUMN}`);
  const examples = found.map(([rule, value, rowid, count]) => ({
    rowid,
    count,
    value: value ?? '',
    fault:
      value === null
        ? message('fault.empty', { column: quoted(name) })
        : message('fault.cell', { value: quoted(value), column: quoted(name), fault: rules[rule]?.fault ?? '' }),
  }));
  faults.inRows(found[0]?.[4] ?? 0, examples, column);
}

/** The engine refuses some patterns and date formats, such as a pattern that looks ahead. */
async function isCheckable({ engine }: OpenTable, { holds }: Rule): Promise<boolean> {
  try {
    await engine.run(`SELECT ${holds} FROM (VALUES ('0')) cells(cell)`);
    return true;
  } catch (error) {
    if (/^(Invalid Input|Not implemented) Error/.test((error as Error).message)) return false;
    throw error;
  }
}
