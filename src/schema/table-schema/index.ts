import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import { isRecord, readStructured, type Structured } from '../../input/structured.ts';
import { componentKey, type Key } from '../../model/shape.ts';
import type { FieldsMatch } from '../../model/tabular.ts';
import { compact } from '../compact.ts';
import { documentationOf, linesOf, listOf, peek, recordOf, textOf, textsOf } from '../json-schema/keywords.ts';
import type { SchemaReader } from '../reader.ts';
import { columnShape, missingValues, TYPES } from './column.ts';
import { type ColumnDraft, nameApart, tableComponents, type TableDraft, tableName } from './table.ts';

const FIELDS_MATCH: FieldsMatch[] = ['exact', 'equal', 'subset', 'superset', 'partial'];

/** Where an export of records lists its `fields` too, its data is under one of these. */
const DATA_KEYS = ['records', 'data', 'features', 'rows'];

export const tableSchemaReader: SchemaReader = {
  language: 'table-schema',

  confirms(source, path) {
    const top = peek(source, path);
    if (!top || !Array.isArray(top.fields) || DATA_KEYS.some((key) => Array.isArray(top[key]))) return false;
    if (/table-?schema/.test(textOf(top.$schema) ?? '')) return true;
    const isAvro = top.type === 'record';
    return !isAvro && top.fields.length > 0 && top.fields.every((field) => textOf(recordOf(field).name) !== undefined);
  },

  references: () => [],

  async read(entries, { run }) {
    const files = entries.map((path) => ({ path, file: readStructured(run.source, path) }));
    const tables = files.map(({ path, file }) => readTable(run, path, file));
    nameApart(tables);
    for (const table of tables) linkKeys(table, tables);
    const top = recordOf(files[0]?.file.value);
    const only = tables.length === 1 ? tables[0] : undefined;
    return compact({
      language: 'table-schema',
      dialect: /\/2\.\d+\//.test(textOf(top.$schema) ?? '') ? 'Table Schema 2' : 'Table Schema',
      title: only?.title,
      documentation: only?.documentation,
      statedVersion: textOf(top.version),
      paths: entries,
      components: tableComponents(tables),
      roots: tables.map(({ name }) => componentKey('table', name)),
      prefixes: {},
      unresolved: [],
      resolved: [],
    });
  },

  async addExamples(content) {
    const { addTableExamples } = await import('../examples/table.ts');
    addTableExamples(content);
  },
};

function readTable(run: Run, path: string, file: Structured): TableDraft {
  const top = recordOf(file.value);
  if (!Array.isArray(top.fields)) {
    throw new InputError({
      code: 'table-schema-invalid',
      place: file.place(['fields']),
      cause: 'A Table Schema needs a list of "fields", and this file has none.',
      fix: 'List each column under "fields", with its "name" and "type".',
    });
  }
  const warn = (at: (string | number)[], cause: string, fix: string): void =>
    run.findings.add({ code: 'table-schema-invalid', severity: 'warning', place: file.place(at), cause, fix });
  const keys = keysOf(top);
  const primary = keys.find(({ kind }) => kind === 'primary')?.fields ?? [];
  const missing = missingValues(top.missingValues) ?? [''];
  const columns = top.fields.map((item, index): ColumnDraft => {
    const field: Record<string, unknown> = isRecord(item) ? item : { name: item };
    const name = textOf(field.name) ?? `field${index + 1}`;
    if (name !== textOf(field.name)) warn(['fields', index], 'This field has no name.', 'Give it a "name".');
    if (field.type !== undefined && !TYPES.includes(textOf(field.type) ?? '')) {
      const cause = `${JSON.stringify(field.type)} is not a Table Schema type, so "${name}" may hold anything.`;
      warn(['fields', index, 'type'], cause, `Use one of: ${TYPES.join(', ')}.`);
    }
    return {
      name,
      title: textOf(field.title),
      documentation: documentationOf(field.description),
      min: recordOf(field.constraints).required === true || primary.includes(name) ? 1 : 0,
      shape: columnShape(field, missing),
      source: linesOf(file, path, ['fields', index]),
    };
  });
  const names = new Set(columns.map(({ name }) => name));
  for (const { kind, fields } of keys) {
    const at = { primary: 'primaryKey', unique: 'uniqueKeys', foreign: 'foreignKeys' }[kind];
    for (const name of fields.filter((field) => !names.has(field)))
      warn([at], `The key names "${name}", which is not a field.`, 'Correct the name, or add the field.');
  }
  return {
    name: textOf(top.name) || tableName(path),
    title: textOf(top.title),
    documentation: documentationOf(top.description),
    source: linesOf(file, path, []),
    columns,
    shape: {
      keys: keys.length > 0 ? keys : undefined,
      fieldsMatch: FIELDS_MATCH.find((mode) => mode === top.fieldsMatch),
    },
  };
}

/** A foreign key to the table itself has an empty `references.name`. */
function keysOf(top: Record<string, unknown>): Key[] {
  const keys: Key[] = [
    { kind: 'primary', fields: textsOf(top.primaryKey) },
    ...listOf(top.uniqueKeys).map((fields): Key => ({ kind: 'unique', fields: textsOf(fields) })),
    ...listOf(top.foreignKeys)
      .map(recordOf)
      .map(({ fields, reference }): Key => {
        const { resource, fields: theirs } = recordOf(reference);
        const name = resource === 'self' ? '' : (textOf(resource) ?? '');
        return { kind: 'foreign', fields: textsOf(fields), references: { name, fields: textsOf(theirs) } };
      }),
  ];
  return keys.filter(({ fields }) => fields.length > 0);
}

function linkKeys(table: TableDraft, tables: TableDraft[]): void {
  for (const { references } of table.shape.keys ?? []) {
    const target = references?.name === '' ? table : tables.find(({ name }) => name === references?.name);
    if (references && target) references.component = componentKey('table', target.name);
  }
}
