import { CHANGE_KINDS, DETAIL_KINDS } from '../../model/history.ts';

// The JSON Schemas of the files under api/v1/. Objects are open: a later release may add fields.

type Schema = Record<string, unknown>;

const text = { type: 'string' };
const count = { type: 'integer', minimum: 0 };
const flag = { type: 'boolean' };
const address = { type: 'string', format: 'uri-reference' };
const list = (items: Schema): Schema => ({ type: 'array', items });
const oneOf = (...values: readonly string[]): Schema => ({ type: 'string', enum: values });
const orNull = (schema: Schema): Schema => ({ anyOf: [schema, { type: 'null' }] });
const named = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });
const record = (required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...required, ...optional },
});

const columns = list(record({ name: text, type: text }));
const tally = record({ added: count, removed: count, changed: count });
const verdicts = { breaksReaders: orNull(flag), breaksWriters: orNull(flag) };
const metadata = list(record({ property: text }, { from: text, to: text }));
const schemaHead = { name: text, version: text, language: text, namespace: orNull(text), url: address };

export const API_SHAPES = {
  DatasetList: record({ datasets: list(record({ id: text, title: text, url: address, api: address })) }),
  Dataset: record({
    id: text,
    title: text,
    description: orNull(text),
    url: address,
    license: orNull(record({ id: orNull(text), name: text, url: orNull(text) })),
    versions: list(
      record({
        version: text,
        url: address,
        issued: orNull(text),
        released: flag,
        notes: orNull(text),
        distributions: list(named('Distribution')),
      }),
    ),
  }),
  Distribution: record({
    id: text,
    url: orNull(text),
    mediaType: orNull(text),
    size: orNull(count),
    schema: orNull(record({ url: text, docs: orNull(address) })),
    sha256: orNull(text),
    valid: orNull(flag),
    rows: orNull(count),
    columns: orNull(columns),
  }),
  Paragraphs: record({
    paragraphs: list(
      record({ id: text, document: text, label: text, labels: list(text), heading: orNull(text), text, url: address }),
    ),
  }),
  Mapping: record({
    from: text,
    to: text,
    paragraphs: list(
      record({
        id: text,
        document: text,
        oldLabel: orNull(text),
        newLabel: orNull(text),
        kind: oneOf(...CHANGE_KINDS),
        predecessors: list(text),
        successors: list(text),
      }),
    ),
  }),
  Changes: record({
    dataset: text,
    url: address,
    notes: orNull(text),
    from: orNull(text),
    to: text,
    withheld: flag,
    breaking: flag,
    metadata,
    distributions: list(
      record({
        id: text,
        name: text,
        status: oneOf('added', 'removed', 'changed', 'unchanged', 'unknown'),
        breaking: flag,
        metadata,
        schema: orNull(named('SchemaDiff')),
        table: orNull(named('TableDiff')),
        document: orNull(named('DocumentDiff')),
        records: orNull(named('RecordDiff')),
      }),
    ),
  }),
  SchemaDiff: record({
    ...verdicts,
    changes: list(record({ kind: text, component: text, path: list(text), sentence: text, ...verdicts })),
  }),
  TableDiff: record({
    rows: tally,
    columns: record({
      added: list(text),
      removed: list(text),
      renamed: list(record({ from: text, to: text })),
      retyped: list(record({ name: text, from: text, to: text })),
    }),
    tables: list(
      record(
        { key: list(text), rows: tally, sample: list(record({ op: oneOf('add', 'remove', 'change'), row: count })) },
        { sheet: text },
      ),
    ),
    patch: orNull(address),
  }),
  DocumentDiff: record(
    {
      counts: record(Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, count]))),
      paragraphs: list(
        record(
          { id: text, kind: oneOf(...CHANGE_KINDS) },
          { oldLabel: text, newLabel: text, oldText: text, newText: text },
        ),
      ),
      details: list(
        record({ kind: oneOf(...DETAIL_KINDS) }, { id: text, label: text, name: text, from: text, to: text }),
      ),
    },
    { attributesUncompared: flag },
  ),
  RecordDiff: record({
    records: tally,
    changes: list(record({ op: oneOf('add', 'remove', 'change'), path: text }, { from: text, to: text })),
  }),
  Table: record({
    sheet: orNull(text),
    total: count,
    pageSize: count,
    columns,
    key: orNull(list(text)),
    pages: list(address),
    keyPages: list(record({ first: text, url: address })),
  }),
  Rows: record({ page: count, total: count, next: orNull(address), rows: list({ type: 'object' }) }),
  Keys: record({ keys: list({ type: 'array', prefixItems: [text, count], minItems: 2, maxItems: 2 }) }),
  SchemaList: record({ schemas: list(record({ ...schemaHead, api: address })) }),
  Schema: record({
    ...schemaHead,
    files: list(record({ name: text, entry: flag, url: address, size: count, sha256: text })),
    usedBy: list(record({ dataset: text, version: text, distribution: text })),
    changes: orNull(named('SchemaDiff')),
    components: list(record({ kind: text, name: text, namespace: orNull(text), url: address })),
  }),
};
