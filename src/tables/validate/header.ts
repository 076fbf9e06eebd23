import { message } from '../../model/message.ts';
import { declaredFields, isNamed } from '../declared.ts';
import { quoted } from '../read/grid.ts';
import type { OpenTable } from '../table-file.ts';
import type { Faults } from './faults.ts';

/** Cells beyond the header are no fault here: the reader has warned of them. */
export function checkHeader({ declared, columns, header, types }: OpenTable, faults: Faults): void {
  const fields = declaredFields(declared);
  const match = declared?.shape.fieldsMatch ?? 'exact';
  const named = header.length > 0 ? columns.slice(0, header.length) : columns;
  for (const [index, column] of named.entries()) {
    const { name, field } = column;
    const rules = field?.shape.column;
    // In CSVW a column without titles takes any header.
    const anyHeader = (rules?.datatype !== undefined && !rules.titles) || header.length === 0;
    if (field && !anyHeader && !isNamed(field, name) && !isNamed(field, header[index] ?? ''))
      faults.inHeader(
        message('fault.header', { number: index + 1, column: quoted(name), field: quoted(field.name) }),
        column,
      );
    else if (!field && match !== 'subset' && match !== 'partial')
      faults.inHeader(message('fault.extraColumn', { column: quoted(name) }), column);
  }
  const present = columns.flatMap(({ field }) => field ?? []);
  // Records name their cells, so they need no order, and may all leave one out.
  const records = types !== undefined;
  const mayLack = match === 'superset' || match === 'partial' || records;
  for (const field of fields)
    if (!present.includes(field) && (!mayLack || field.min > 0))
      faults.inHeader(message('fault.noColumn', { column: quoted(field.name) }), { name: field.name, field });
  if (present.length === 0 && mayLack) faults.inHeader(message('fault.noColumns'));
  const expected = fields.filter((field) => present.includes(field));
  const moved = match === 'exact' && !records && expected.find((field, index) => field !== present[index]);
  if (moved)
    faults.inHeader(message('fault.movedColumn', { column: quoted(moved.name) }), { name: moved.name, field: moved });
}
