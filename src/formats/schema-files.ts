import { isWebPage } from './known/html.ts';

/** An address that is a schema file's, and not a page about one. */
export const SCHEMA_ADDRESS = /\.(xsd|dtd)$|(schema|metadata).*\.(json|ya?ml)$/i;

/** Files beside a dataset that its data or its schema may refer to. */
export const SCHEMA_PART = /\.(xsd|dtd|ent|mod)$|schema[^/]*\.(json|ya?ml)$/i;

/** The extensions under which a saved schema or JSON-LD context is recognised. */
export const SCHEMA_EXTENSION = /\.(xsd|dtd|mod|ent|json|jsonld|ya?ml)$/i;

/** One of those, for a file whose address has none. Undefined for a web page. */
export function schemaExtensionFor(head: string): string | undefined {
  const start = head.replace(/<!--[^]*?(-->|$)|<\?[^]*?\?>/g, '').trimStart();
  if (isWebPage(start)) return undefined;
  if (/^[{[]/.test(start)) return '.json';
  if (/^(<!(ELEMENT|ENTITY|ATTLIST|\[)|%)/.test(start)) return '.dtd';
  return /^\s*</.test(head) ? '.xsd' : '.yaml';
}

/** The end of the name of a table, or of the CSVW file that is named after one. */
export const TABLE_NAME_END = /(\.(csv|tsv)-metadata)?\.\w+$/i;

/** The end of an `$id` that is no part of the schema's name. */
export const ID_END = /\.(json|ya?ml)$|[/#]+$/i;
