// A checksum of what a schema file requires. Ledgers store it, so it is made from the file alone and must never change.

import { hash } from 'node:crypto';
import { InputError } from '../input/findings.ts';
import type { Source } from '../input/source.ts';
import { isRecord, readStructured } from '../input/structured.ts';
import { readXml, type XmlElement } from '../input/xml.ts';
import type { SchemaLanguage } from '../model/schema.ts';
import { compareText } from '../model/text.ts';

const XSD = 'http://www.w3.org/2001/XMLSchema';

/** Their values are data, in which `title` is a name like any other. */
const DATA = /^(enum|const|default|dependentRequired|categories|missingValues)$/;
/** Their keys are names that the publisher chose. */
const NAMED = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
const PROSE =
  /^(title|description|\$comment|examples?|markdownDescription|(markdownE|e)numDescriptions|deprecationMessage)$/;
/** In CSVW, where the value may be an object with a language. */
const TERMS = /^(notes|(dc|dct|dcterms|rdfs|schema|skos):(title|description|comment|label|note|definition))$/;

const RULES: Record<SchemaLanguage, (source: Source, path: string) => unknown> = {
  xsd: (source, path) => elementRules(readXml(source, path).root),
  dtd: (source, path) => declarations(source.text(path)),
  'json-schema': (source, path) => valueRules(readStructured(source, path).value, 'schema'),
  'table-schema': (source, path) => valueRules(readStructured(source, path).value, 'schema'),
  csvw: (source, path) => valueRules(readStructured(source, path).value, 'csvw'),
};

/** Equal for two files that differ only in documentation, comments and layout. Undefined for one that cannot be read. */
export function rulesChecksum(source: Source, path: string, language: SchemaLanguage): string | undefined {
  try {
    return hash('sha256', JSON.stringify([RULES[language](source, path)])).slice(0, 32);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function inOrder<Value>(record: Record<string, Value>): [string, Value][] {
  return Object.entries(record).sort(([a], [b]) => compareText(a, b));
}

/** `appinfo` stays, since it may hold rules for other programs. */
function elementRules(element: XmlElement, parent?: XmlElement): unknown[] | undefined {
  const { namespace, name, attributes, prefixes } = element;
  if (namespace === XSD && name === 'documentation') return undefined;
  const children = element.children.flatMap((child): unknown[] => {
    const rules = typeof child === 'string' ? child.trim() : elementRules(child, element);
    return rules ? [rules] : [];
  });
  if (namespace === XSD && name === 'annotation' && children.length === 0) return undefined;
  return [namespace, name, inOrder(attributes), prefixes === parent?.prefixes ? [] : inOrder(prefixes), children];
}

/** The words, signs and quoted values of a DTD, without its comments. */
function declarations(text: string): string[] {
  const tokens = text.match(/<!--[^]*?(?:-->|$)|"[^"]*"|'[^']*'|[^\s<>"'(),|]+|\S/g) ?? [];
  return tokens.filter((token) => !token.startsWith('<!--'));
}

function valueRules(value: unknown, role: 'schema' | 'csvw' | 'names' | 'data'): unknown {
  if (Array.isArray(value)) return value.map((item) => valueRules(item, role));
  if (!isRecord(value)) return typeof value === 'number' ? { number: String(value) } : value;
  const entries = inOrder(value).flatMap(([key, member]) => {
    if (role === 'data') return [[key, valueRules(member, 'data')]];
    if (role === 'names') return [[key, valueRules(member, 'schema')]];
    // Under a keyword that we do not know, an object may be a schema that is named `title`.
    if ((PROSE.test(key) && !isRecord(member)) || (role === 'csvw' && TERMS.test(key))) return [];
    return [[key, valueRules(member, DATA.test(key) ? 'data' : NAMED.test(key) ? 'names' : role)]];
  });
  return { entries };
}
