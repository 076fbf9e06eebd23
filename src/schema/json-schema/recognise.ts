import type { Source } from '../../input/source.ts';
import { isRecord } from '../../input/structured.ts';
import { JSON_TYPES, RULE_KEYWORDS } from '../../validation/json/keywords.ts';
import { peek } from './keywords.ts';

const KEYWORDS = new Set([
  ...RULE_KEYWORDS,
  'id',
  'title',
  'description',
  'default',
  'examples',
  'example',
  'definitions',
  'deprecated',
  'nullable',
  'readOnly',
  'writeOnly',
]);

/** A file that names a meta-schema is a schema, and one that names any other schema is data. The rest go by their keywords. */
export function isJsonSchema(source: Source, path: string): boolean {
  const top = peek(source, path);
  if (!top) return false;
  if (typeof top.$schema === 'string' && /json-schema\.org\//.test(top.$schema)) return true;
  if (typeof top.$schema === 'string' && !/meta-?schema/i.test(top.$schema)) return false;
  if (!looksLikeSchema(top)) return false;
  const keys = Object.keys(top);
  const foreign = keys.filter((key) => !KEYWORDS.has(key) && !/^(\$|x-)/.test(key));
  return (top.type === 'object' && holdsSchemas(top.properties)) || foreign.length * 3 <= keys.length;
}

function looksLikeSchema(value: unknown): boolean {
  if (!isRecord(value)) return false;
  if (value.type !== undefined) return [value.type].flat().every((type) => JSON_TYPES.includes(String(type)));
  return (
    typeof value.$ref === 'string' ||
    Array.isArray(value.enum) ||
    'const' in value ||
    [value.properties, value.definitions, value.$defs, value.allOf, value.anyOf, value.oneOf].some(holdsSchemas)
  );
}

function holdsSchemas(value: unknown): boolean {
  const members = typeof value === 'object' && value ? Object.values(value) : [];
  return members.some(looksLikeSchema) && members.every((member) => isRecord(member) || typeof member === 'boolean');
}
