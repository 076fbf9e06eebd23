import type { Format } from './format.ts';
import { csvw } from './known/csvw.ts';
import { dataJson } from './known/data-json.ts';
import { dataPackage } from './known/data-package.ts';
import { dcat } from './known/dcat.ts';
import { csv, tsv } from './known/delimited.ts';
import { dtd } from './known/dtd.ts';
import { geoJson } from './known/geojson.ts';
import { html } from './known/html.ts';
import { jkan } from './known/jkan.ts';
import { jsonSchema } from './known/json-schema.ts';
import { json, jsonLines } from './known/json.ts';
import { markdown, mdx } from './known/markdown.ts';
import { parquet } from './known/parquet.ts';
import { pdf } from './known/pdf.ts';
import { RDF_SYNTAXES } from './known/rdf.ts';
import { tableSchema } from './known/table-schema.ts';
import { text } from './known/text.ts';
import { xlsx } from './known/xlsx.ts';
import { proseXml, xml } from './known/xml.ts';
import { xsd } from './known/xsd.ts';
import { yaml } from './known/yaml.ts';

/**
 * Every format. The first that recognises a file reads it, so the less particular come last. Of the
 * formats of metadata, those that list local files come first, since a file that one of them lists is data.
 */
export const FORMATS: readonly Format[] = [
  xlsx,
  parquet,
  pdf,
  html,
  xml,
  proseXml,
  geoJson,
  jsonLines,
  json,
  yaml,
  ...RDF_SYNTAXES,
  tsv,
  csv,
  markdown,
  mdx,
  text,

  xsd,
  dtd,
  dataPackage,
  csvw,
  tableSchema,
  jsonSchema,
  jkan,
  dataJson,
  dcat,
];
