import { message } from '../../model/message.ts';
import type { Key } from '../../model/shape.ts';
import { repeatedKeys } from '../keys.ts';
import { quoted } from '../read/grid.ts';
import { textList } from '../sql.ts';
import { columnsNamed, type OpenColumn, type OpenTable } from '../table-file.ts';
import type { Faults } from './faults.ts';
import { cellType } from './types.ts';

export async function checkUnique(table: OpenTable, { kind, fields }: Key, faults: Faults): Promise<void> {
  const columns = columnsNamed(table, fields);
  if (!columns) return void faults.unchecked.push(message('unchecked.key', { key: namesOf(fields) }));
  const { rows, examples } = await repeatedKeys(table, columns.map(comparable), { whereFilled: kind !== 'primary' });
  const fault = kind === 'primary' ? 'fault.repeatsKey' : 'fault.repeatsUnique';
  const errors = examples.map(({ values, ...example }) => ({
    ...example,
    value: values.join(', '),
    fault: message(fault, { value: namesOf(values), column: namesOf(fields) }),
  }));
  faults.inRows(rows, errors, columns[0]);
}

/** A row that lacks a cell of the key refers to nothing, which is no fault. */
export async function checkReferences(table: OpenTable, key: Key, targets: OpenTable[], faults: Faults): Promise<void> {
  const { name = '', fields = [] } = key.references ?? {};
  const columns = columnsNamed(table, key.fields);
  const sources = targets.flatMap((target) => {
    const theirs = fields.length === columns?.length ? columnsNamed(target, fields) : undefined;
    return theirs ? `SELECT ${textList(theirs.map(comparable))} AS key FROM ${target.table}` : [];
  });
  if (!columns || sources.length === 0)
    return void faults.unchecked.push(
      message('unchecked.foreignKey', { key: namesOf(key.fields), table: quoted(name) }),
    );
  const found = await table.engine.rows<[string[], number, number, number]>(`
    SELECT key, first, n, sum(n) OVER () FROM (
      SELECT ${textList(columns.map(comparable))} AS key, min(rowid) AS first, count(*) AS n FROM ${table.table}
      WHERE ${columns.map(({ cell }) => `${cell} IS NOT NULL`).join(' AND ')} GROUP BY 1)
    ANTI JOIN (${sources.join(' UNION ALL ')}) USING (key) ORDER BY first LIMIT 5`);
  const errors = found.map(([values, rowid, count]) => ({
    rowid,
    count,
    value: values.join(', '),
    fault: message(name ? 'fault.notInTable' : 'fault.notInThisTable', {
      value: namesOf(values),
      column: namesOf(key.fields),
      target: namesOf(fields),
      table: quoted(name),
    }),
  }));
  faults.inRows(found[0]?.[3] ?? 0, errors, columns[0]);
}

/** Numbers are compared by value, so `01` repeats `1`. */
function comparable({ field, type, cell, value }: OpenColumn): string {
  const parsed = field && (type === 'integer' || type === 'number') && cellType(field.shape)?.parse?.(cell);
  return parsed ? `coalesce(regexp_replace(${parsed}::VARCHAR, '\\.0$', ''), ${value})` : value;
}

function namesOf(names: string[]): string {
  return names.map(quoted).join(', ');
}
