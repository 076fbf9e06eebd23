import fs from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { folderWith } from '../support/project.js';
import { workbook } from '../tables/support.js';

/** Each sample is made twice: with the word "oak", and with "elm" in its place. */
export const WORDS = ['oak', 'elm'];

const rows = (word) => [
  ['id', 'tree'],
  ['1', 'ash'],
  ['2', word],
];
const records = (word) => [
  { id: 1, tree: 'ash' },
  { id: 2, tree: word },
];
const delimited = (delimiter) => (word) =>
  rows(word)
    .map((cells) => `${cells.join(delimiter)}\n`)
    .join('');

export const paragraphs = (word) => [
  'Every street of this made-up town shall have trees on both of its sides.',
  `Nobody may fell an ${word} in the town without the written leave of the council.`,
];
const tagged = (word) =>
  paragraphs(word)
    .map((text) => `<p>${text}</p>`)
    .join('\n');
const prose = (word) => `${paragraphs(word).join('\n\n')}\n`;
const law = (word) => `<?xml version="1.0"?>\n<law><body>\n${tagged(word)}\n</body></law>\n`;

async function parquet(word) {
  const folder = folderWith();
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(`COPY (FROM (VALUES (1, 'ash'), (2, '${word}')) t(id, tree)) TO '${folder.root}/a.parquet'`);
  instance.closeSync();
  return fs.readFileSync(`${folder.root}/a.parquet`);
}

const json = (make) => (word) => JSON.stringify(make(word), null, 2);
const DCAT = 'http://www.w3.org/ns/dcat#';
const TITLE = 'http://purl.org/dc/terms/title';
const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';
const triples = (word) =>
  `<https://example.org/a> <${TYPE}> <${DCAT}Dataset> .\n<https://example.org/a> <${TITLE}> "${word}" .\n`;

/**
 * By the name of each format. `gives` is what the sample is expected to give. A format without
 * extensions of its own has a file's `name`.
 */
export const SAMPLES = {
  CSV: { gives: 'tables', make: delimited(',') },
  TSV: { gives: 'tables', make: delimited('\t') },
  XLSX: { gives: 'tables', make: (word) => workbook({ Trees: rows(word) }) },
  Parquet: { gives: 'tables', make: parquet },
  JSON: { gives: 'tables', make: json(records) },
  'JSON Lines': {
    gives: 'tables',
    make: (word) =>
      records(word)
        .map((record) => `${JSON.stringify(record)}\n`)
        .join(''),
  },

  XML: { gives: 'document', make: law },
  'XML for texts': { gives: 'document', make: law },
  HTML: { gives: 'document', make: (word) => `<!DOCTYPE html>\n<html><body>${tagged(word)}</body></html>` },
  Markdown: { gives: 'document', make: prose },
  MDX: { gives: 'document', make: prose },
  TXT: { gives: 'document', make: prose },

  GeoJSON: {
    gives: 'records',
    make: json((tree) => ({
      type: 'FeatureCollection',
      features: [{ type: 'Feature', geometry: null, properties: { tree } }],
    })),
  },
  PDF: { gives: 'download', make: (word) => `%PDF-1.4\n% ${word}\n%%EOF\n` },

  XSD: {
    gives: 'schema',
    make: (word) =>
      `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"><xs:element name="${word}" type="xs:string"/></xs:schema>`,
  },
  DTD: { gives: 'schema', make: (word) => `<!ELEMENT trees (${word})>\n<!ELEMENT ${word} (#PCDATA)>\n` },
  'JSON Schema': {
    gives: 'schema',
    name: 'trees.schema.json',
    make: json((word) => ({ type: 'object', properties: { [word]: { type: 'string' } }, required: [word] })),
  },
  'Table Schema': {
    gives: 'schema',
    name: 'trees.schema.json',
    make: json((name) => ({ fields: [{ name, type: 'string' }] })),
  },
  CSVW: { gives: 'schema', name: 'trees.schema.json', make: json((name) => ({ columns: [{ name, titles: name }] })) },

  'Data Package': {
    gives: 'metadata',
    name: 'datapackage.json',
    make: json((title) => ({ name: 'a', title, resources: [] })),
  },
  YAML: { gives: 'metadata', make: (word) => `title: ${word}\nresources:\n  - path: https://example.org/a.csv\n` },
  JKAN: { gives: 'metadata', name: '_datasets/a.md', make: (word) => `---\ntitle: ${word}\n---\n` },
  'DCAT-US data.json': {
    gives: 'metadata',
    name: 'data.json',
    make: json((title) => ({ dataset: [{ identifier: 'a', title, accessLevel: 'public' }] })),
  },
  DCAT: { gives: 'metadata', name: 'catalog.txt', make: triples },
  Turtle: { gives: 'metadata', make: triples },
  N3: { gives: 'metadata', make: triples },
  NT: { gives: 'metadata', make: triples },
  TRIG: { gives: 'metadata', make: triples },
  RDF: {
    gives: 'metadata',
    make: (word) =>
      `<rdf:RDF xmlns:rdf="${TYPE.slice(0, -4)}" xmlns:dcat="${DCAT}" xmlns:dct="${TITLE.slice(0, -5)}">
        <dcat:Dataset rdf:about="https://example.org/a"><dct:title>${word}</dct:title></dcat:Dataset></rdf:RDF>`,
  },
  'JSON-LD': {
    gives: 'metadata',
    make: json((word) => ({ '@id': 'https://example.org/a', '@type': `${DCAT}Dataset`, [TITLE]: word })),
  },
};
