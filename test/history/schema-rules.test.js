import { describe, expect, it } from 'vitest';
import { project } from '../support/project.js';
import { seal } from './seal.js';
import { codesOf } from './support.js';

const JSON_SCHEMA = `{"$schema": "http://json-schema.org/draft-07/schema#", "description": "A stpo.", "type": "object",
"properties": {"title": {"type": "string", "title": "Nmae"}, "kind": {"enum": [{"title": "bus"}]}}}`;
const XSD = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><!-- Note -->
<xs:element name="stop" type="xs:string"><xs:annotation><xs:documentation>A stpo.</xs:documentation></xs:annotation></xs:element></xs:schema>`;
const SCHEMAS = {
  json: ['s.json', JSON_SCHEMA, 'd.json', '{}'],
  xsd: ['s.xsd', XSD, 'd.xml', '<stop>1</stop>'],
  dtd: [
    's.dtd',
    '<!-- A stpo. -->\n<!ELEMENT stop (#PCDATA)>\n<!ATTLIST stop a CDATA "x y">',
    'd.xml',
    '<stop>1</stop>',
  ],
  table: ['s.json', '{"fields": [{"name": "id", "type": "integer", "description": "A stpo."}]}', 'd.csv', 'id\n1\n'],
};

async function edited(language, from, to) {
  const [name, schema, file, data] = SCHEMAS[language];
  const versions = ['1', '2'].map((version) => ({ version, distributions: [{ path: file, schema: `s/1/${name}` }] }));
  const folder = project({
    'content/datasets/a/dataset.json': JSON.stringify({ title: 'A', versions }),
    [`content/datasets/a/${file}`]: data,
    [`schemas/s/1/${name}`]: schema,
  });
  expect(codesOf(await seal(folder))).toEqual([]);
  expect(schema.replace(from, to)).not.toBe(schema);
  return folder.write({ [`schemas/s/1/${name}`]: schema.replace(from, to) });
}

describe('a change to a released schema', () => {
  it.each([
    ['json', 'stpo', 'stop'],
    ['json', 'Nmae', 'Name'],
    ['json', '"type": "object",', '"examples": [{}],\n  "type"  :  "object",'],
    ['xsd', 'stpo', 'stop'],
    ['xsd', /<xs:annotation>.*annotation>/, '\n'],
    ['xsd', 'name="stop" type="xs:string"', "type='xs:string' name='stop'"],
    ['dtd', 'stpo', 'stop'],
    ['table', 'stpo', 'stop'],
  ])('is recorded and passes where the rules stay: %s, %s', async (language, from, to) => {
    const folder = await edited(language, from, to);
    expect(codesOf(await seal(folder, { frozen: true }))).toEqual(['ledger-frozen']);
    expect(codesOf(await seal(folder))).toEqual([]);
    expect(folder.read('content/ledger/a.ledger').match(/"revised":\["2026-01-15"\]/g)).toHaveLength(2);
    expect((await seal(folder)).written).toEqual([]);
  });

  it.each([
    ['json', '"title": {"type": "string", "title": "Nmae"}, ', ''],
    ['json', 'bus', 'tram'],
    ['xsd', 'xs:string', 'xs:token'],
    ['xsd', '</xs:annotation>', '<xs:appinfo>A rule</xs:appinfo></xs:annotation>'],
    ['dtd', 'x y', 'x  y'],
    ['table', 'integer', 'number'],
  ])('is an error where they change: %s, %s', async (language, from, to) => {
    expect(codesOf(await seal(await edited(language, from, to)))).toContain('released-schema-changed');
  });
});
