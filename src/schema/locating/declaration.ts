import { visit } from 'jsonc-parser';
import { SaxesParser } from 'saxes';
import { mayNameSchema } from '../../formats/syntax.ts';
import { lineFinder } from '../../input/lines.ts';
import type { Source } from '../../input/source.ts';
import type { SchemaReference } from '../reader.ts';

const INSTANCE_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
const DOCTYPE = /<!DOCTYPE\s+[^\s>[]+\s+(?:SYSTEM|PUBLIC\s+(["'])(.*?)\1)\s+(["'])(.*?)\3/s;

/** What the start of a data file says of its schema. */
export interface Declaration {
  /** Best first. */
  references: SchemaReference[];
  root?: { name: string; namespace: string; version?: string };
}

export function readDeclaration(source: Source, path: string): Declaration {
  if (!mayNameSchema(path)) return { references: [] };
  const head = source.head(path);
  if (/^\s*</.test(head)) return declaredInXml(head, path);
  return { references: /^\s*\{/.test(head) ? declaredInJson(head, path) : [] };
}

function declaredInXml(head: string, file: string): Declaration {
  const declaration: Declaration = { references: [] };
  const parser = new SaxesParser({ xmlns: true });
  // Faults in the file are for validation to report, and a head is always cut short.
  parser.on('error', () => undefined);
  parser.on('opentag', ({ local: name, uri: namespace, attributes }) => {
    if (declaration.root) return;
    const all = Object.values(attributes);
    const instance = (wanted: string): string =>
      all.find(({ uri, local }) => uri === INSTANCE_NAMESPACE && local === wanted)?.value.trim() ?? '';
    const pairs = instance('schemaLocation').split(/\s+/);
    const address = namespace
      ? pairs.find((_, index) => index % 2 === 1 && pairs[index - 1] === namespace)
      : instance('noNamespaceSchemaLocation');
    if (address) declaration.references.push({ address, place: { file, line: parser.line } });
    const version = all.find(({ local }) => /^(schema-?|dtd-?)?version$/i.test(local))?.value;
    declaration.root = { name, namespace, version };
  });
  parser.write(head);
  const doctype = DOCTYPE.exec(head.replace(/<!--.*?(-->|$)/gs, (comment) => ' '.repeat(comment.length)));
  if (doctype)
    declaration.references.push({
      address: doctype[4],
      publicId: doctype[2],
      place: lineFinder(head, file)(doctype.index),
    });
  return declaration;
}

function declaredInJson(head: string, file: string): SchemaReference[] {
  const references: SchemaReference[] = [];
  if (!head.includes('"$schema"')) return references;
  visit(head, {
    onLiteralValue(address: unknown, _offset, _length, line, column, keys) {
      if (typeof address === 'string' && keys().join('/') === '$schema')
        references.push({ address, place: { file, line: line + 1, column: column + 1 } });
    },
  });
  return references.slice(0, 1);
}
