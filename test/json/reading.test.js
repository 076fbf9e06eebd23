import { describe, expect, test } from 'vitest';
import { Library } from '../../src/schema/locating/library.ts';
import { deadLinks } from '../support/links.js';
import { project } from '../support/project.js';
import { inFolder, read } from './schemas.js';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const LATEST = 'https://json-schema.org/draft/2020-12/schema';
const fields = ({ shape }) => Object.fromEntries(shape.content.items.map((field) => [field.name, field]));

test.each([
  ['json-schema', { $schema: DRAFT_7 }],
  ['json-schema', { type: 'object', properties: { a: { type: 'string' } } }],
  ['json-schema', { title: 'Day', type: 'string', enum: ['mon'] }],
  ['table-schema', { fields: [{ name: 'a' }], resources: [{ path: 'a.csv' }] }],
  ['csvw', { '@context': 'http://www.w3.org/ns/csvw', url: 'a.csv', tableSchema: { columns: [] } }],
  [undefined, { $schema: 'stops.schema.json', type: 'object', name: 'data' }],
  [undefined, { type: 'Feature', properties: { type: 'string' }, geometry: null }],
  [undefined, { fields: [{ name: 'a' }], records: [[1]] }],
  [undefined, { name: 'package', resources: [{ schema: { fields: [{ name: 'a' }] } }] }],
])('recognises %s in %j', async (language, content) => {
  const found = await inFolder({ 'a.json': content }, async (run) => (await Library.open(run)).reader('a.json'));
  expect(found?.language).toBe(language);
});

describe('JSON Schema', () => {
  test('follows references by path, $id and anchor, into YAML too', async () => {
    const { named, unresolved } = await read({
      'main.json': {
        $schema: LATEST,
        $id: 'https://example.org/s/main.json',
        properties: {
          a: { $ref: 'parts.yaml#/$defs/a~1b' },
          b: { $ref: 'https://example.org/inner' },
          c: { $ref: '#here', maxLength: 3 },
        },
        $defs: { inner: { $id: '/inner', type: 'integer' }, marked: { $anchor: 'here', type: 'string' } },
      },
      'parts.yaml': 'title: Parts\n$defs:\n  a/b:\n    type: boolean\n',
    });
    expect(unresolved).toEqual([]);
    const { a, b, c } = fields(named.main);
    expect([a, b, c].map(({ shape }) => shape.ref)).toEqual([named['a/b'].key, named.inner.key, named.marked.key]);
    expect(c.shape.value.facets.maxLength).toBe(3);
    expect(named['a/b'].source).toEqual({ path: 'parts.yaml', line: 3, endLine: 4 });
  });

  test('keeps apart one name in two files, and names that differ in case', async () => {
    const { components } = await read({
      'a.json': { $ref: 'b.json', $defs: { id: { type: 'string' }, ID: { type: 'string' } } },
      'b.json': { $defs: { id: { type: 'integer' } } },
    });
    expect(new Set(components.map(({ key }) => key)).size).toBe(5);
  });

  test('reports a ring, a lost reference and an ignored keyword, and documents the rest', async () => {
    const { codes, named } = await read({
      'a.json': {
        $schema: DRAFT_7,
        properties: {
          lost: { $ref: 'https://example.org/lost.json' },
          long: { $ref: '#/definitions/ok', maxLength: 1 },
        },
        definitions: {
          ok: { type: 'string' },
          ping: { $ref: '#/definitions/pong' },
          pong: { allOf: [{ $ref: '#/definitions/ping' }] },
        },
      },
    });
    expect(codes.sort()).toEqual(['json-schema-ignored-keyword', 'json-schema-ring', 'schema-unresolved']);
    expect(JSON.parse(named.a.example.text)).toEqual({ long: 'Example long' });
  });

  test('makes an example that ends at a cycle, and a sketch where nothing can be valid', async () => {
    const { named } = await read({
      'a.json': {
        type: 'object',
        required: ['code'],
        properties: {
          code: { type: 'string', pattern: '^[A-Z]{2}\\d$' },
          parent: { $ref: '#' },
          size: { type: 'integer', minimum: 7, examples: [1] },
        },
        $defs: { never: { type: 'integer', minimum: 2, maximum: 1 } },
      },
    });
    expect(named.a.example.sketch).toBe(false);
    expect(JSON.parse(named.a.example.text)).toEqual({ code: expect.stringMatching(/^[A-Z]{2}\d$/) });
    expect(named.never.example.sketch).toBe(true);
  });
});

describe('tables', () => {
  const SCHEMA = {
    fields: [
      { name: 'id', type: 'integer', constraints: { minimum: 10 } },
      { name: 'day', type: 'date', format: '%d/%m/%Y' },
      { name: 'open', type: 'boolean', trueValues: ['oui'], falseValues: ['non'] },
      { name: 'fare', type: 'number', decimalChar: ',', missingValues: [{ value: 'NA' }] },
      { name: 'zone', categories: [{ value: 'A', label: 'Centre' }] },
      { name: 'parent', type: 'integer' },
    ],
    primaryKey: 'id',
    foreignKeys: [{ fields: 'parent', reference: { resource: '', fields: 'id' } }],
  };

  test('a Table Schema gives a table and its fields', async () => {
    const { named } = await read({ 'stops.json': SCHEMA });
    expect(fields(named.stops).id.min).toBe(1);
    expect(named.fare.shape.value.missing).toEqual(['NA']);
    expect(named.zone.shape.value.codes).toEqual([{ value: 'A', documentation: { und: '<p>Centre</p>' } }]);
    expect(named.stops.shape.keys[1].references.component).toBe(named.stops.key);
  });

  test('its example passes the validator of tables, and its pages link up', async () => {
    const { example } = (await read({ 'stops.json': SCHEMA })).named.stops;
    const site = project({
      'content/datasets/d/dataset.yaml': 'title: D\ndistributions:\n  - { path: stops.csv, schema: stops.json }\n',
      'content/datasets/d/stops.json': JSON.stringify(SCHEMA),
      'content/datasets/d/stops.csv': example.text,
    });
    await site.build();
    expect(example.sketch).toBe(false);
    expect(site.json('dist/api/v1/datasets/d.json').versions[0].distributions[0].valid).toBe(true);
    expect(deadLinks(site.out)).toEqual([]);
  });

  test('a CSVW group inherits, follows schemas and links keys', async () => {
    const { named } = await read({
      'group.json': {
        '@context': 'http://www.w3.org/ns/csvw',
        null: '-',
        dialect: { delimiter: ';' },
        tables: [
          { url: 'zones.csv', tableSchema: 'zone-schema.json' },
          {
            url: 'stops.csv',
            required: true,
            tableSchema: {
              columns: [
                { titles: { en: 'Zone' } },
                { name: 'since', datatype: { base: 'date', format: 'd/M/yyyy' } },
                { name: 'kind', virtual: true },
              ],
              foreignKeys: [
                {
                  columnReference: 'Zone',
                  reference: { schemaReference: 'zone-schema.json', columnReference: 'code' },
                },
              ],
            },
          },
        ],
      },
      'zone-schema.json': { columns: [{ name: 'code', datatype: 'unsignedByte' }] },
    });
    expect(named.code.shape.value).toMatchObject({
      types: ['integer'],
      missing: ['-'],
      facets: { maxInclusive: '255' },
    });
    expect(Object.values(fields(named.stops)).map(({ min }) => min)).toEqual([1, 1, 0]);
    expect(named.stops.shape.keys[0].references.component).toBe(named.zones.key);
    expect(named.stops.example.text).toMatch(/^Zone;since\n.*;30\/06\/2024\n/);
  });
});
