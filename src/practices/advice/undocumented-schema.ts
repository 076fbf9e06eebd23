import { fieldsOf } from '../../model/fields.ts';
import { english, some } from '../../model/message.ts';
import type { Schema, SchemaLanguage } from '../../model/schema.ts';
import type { Component, Field } from '../../model/shape.ts';
import { type Advisor, wordsOf } from '../advisor.ts';

const WAYS: Record<SchemaLanguage, string> = {
  xsd: '<xs:annotation><xs:documentation>…</xs:documentation></xs:annotation>',
  dtd: '<!-- … --> before its declaration',
  'json-schema': '"description": "…"',
  'table-schema': '"description": "…"',
  csvw: '"dc:description": "…"',
};

/** Names that a sentence would add little to. */
const PLAIN =
  /^(\w+ )?(id|name|title|year|latitude|longitude|url|description)$|^(country|date|comments?|type|coordinates|bbox)$/;

export const undocumentedSchema: Advisor = {
  code: 'undocumented-schema',
  *schema(schema) {
    const bare = undocumentedParts(schema);
    const [first] = bare.values();
    if (!first) return;
    const names = english(some(Array.from(bare.keys(), (part) => `"${part}"`)));
    yield {
      place: { file: first.source.path, line: first.source.line },
      cause: `The schema "${schema.name}" does not say what ${names} ${bare.size > 1 ? 'mean' : 'means'}.`,
      fix: `Add a sentence to each: ${WAYS[schema.language]}`,
    };
  },
};

/** Each name that is documented nowhere in the schema, with the component that first declares it. */
function undocumentedParts({ components, entries, language }: Schema): Map<string, Component> {
  const byKey = new Map(components.map((component) => [component.key, component]));
  const hasWords = ({ documentation, title, shape }: Field | Component): boolean =>
    Boolean(documentation ?? title ?? shape.documentation);
  // What a schema takes from another namespace, or from another's DTD modules, is not its to document.
  const own = components.filter(({ source }) => entries.includes(source.path));
  const namespaces = new Set(own.map(({ namespace }) => namespace));
  const metaSchemas = new Set(components.filter(describesSchemas).map(({ source }) => source.path));
  const bare = new Map<string, Component>();
  const documented = new Set<string>();
  for (const component of language === 'dtd' ? own : components.filter(({ namespace }) => namespaces.has(namespace))) {
    if (metaSchemas.has(component.source.path)) continue;
    // A DTD has no place for the documentation of an attribute.
    const fields = (language === 'dtd' ? [] : fieldsOf(component)).flatMap(({ field }) =>
      field.pattern || field.shape.column?.virtual ? [] : [field],
    );
    for (const part of ['element', 'attribute'].includes(component.kind) ? [component, ...fields] : fields) {
      const target = part.shape.ref && byKey.get(part.shape.ref);
      const isWrapper = Boolean(part.shape.content ?? part.shape.items) && part !== component;
      if (hasWords(part) || (target && hasWords(target)) || isWrapper) documented.add(part.name);
      else if (!bare.has(part.name) && !PLAIN.test(wordsOf(part.name))) bare.set(part.name, component);
    }
  }
  for (const name of documented) bare.delete(name);
  return bare;
}

/** The fields of a schema for schemas are the keywords of its language. */
function describesSchemas(component: Component): boolean {
  const names = fieldsOf(component).map(({ field }) => field.name);
  return names.includes('$schema') && names.includes('properties');
}
