import { posix } from 'node:path';
import { TABLE_NAME_END } from '../../formats/schema-files.ts';
import { type Component, componentKey, type Field, type Shape } from '../../model/shape.ts';
import { compact } from '../compact.ts';

export interface ColumnDraft extends Omit<Field, 'particle' | 'max'> {
  source: Component['source'];
}

export interface TableDraft extends Pick<Component, 'name' | 'title' | 'documentation' | 'source'> {
  columns: ColumnDraft[];
  shape: Shape;
}

/** A file's name without its folder and extensions. */
export function tableName(address: string): string {
  return posix.basename(address.replace(/[?#].*/, '')).replace(TABLE_NAME_END, '') || 'table';
}

/** Numbers the names that repeat, in place. */
export function nameApart(drafts: { name: string }[]): void {
  const taken = new Set<string>();
  for (const draft of drafts) {
    const wanted = draft.name;
    for (let number = 2; taken.has(draft.name); number++) draft.name = `${wanted}-${number}`;
    taken.add(draft.name);
  }
}

/** Each table, then its columns as `field` components. Where there are several tables, a field's namespace is its table. */
export function tableComponents(tables: TableDraft[]): Component[] {
  return tables.flatMap(({ columns, shape, ...table }) => {
    const namespace = tables.length > 1 ? table.name : undefined;
    const fields = new Map<string, Component>();
    const items = columns.map(({ source, ...column }): Field => {
      const { name, title, documentation } = column;
      const key = componentKey('field', name, namespace);
      const field: Component = {
        key,
        kind: 'field',
        name,
        namespace,
        title,
        documentation,
        source,
        shape: column.shape,
      };
      if (!fields.has(key)) fields.set(key, compact(field));
      return compact({ ...column, particle: 'field', max: 1, shape: { ref: key, ...column.shape } });
    });
    const order = (shape.fieldsMatch ?? 'exact') === 'exact' ? 'sequence' : 'all';
    const component: Component = {
      ...table,
      key: componentKey('table', table.name),
      kind: 'table',
      shape: compact({ ...shape, content: { particle: 'group', order, min: 1, max: 1, items } }),
    };
    return [compact(component), ...fields.values()];
  });
}
