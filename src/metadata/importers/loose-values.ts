import { isRecord } from '../../input/structured.ts';
import { webUrl } from '../../markup/html.ts';
import type { Agent, Reference, Statement } from '../../model/metadata.ts';
import { asIri, asProperty, NAME_START, NAMESPACES } from '../../model/namespaces.ts';
import { type Text, untagged } from '../../model/text.ts';
import { languageTag } from '../vocabularies/languages.ts';

// Values of JSON and YAML formats, whose publishers put a list, a number, an object or null where text belongs.

const NAMING_KEYS = ['@value', 'name', 'title', 'prefLabel', 'label', '@id'];
/** Enough for the coordinates of GeoJSON. */
const LIST_DEPTH = 4;
const NOT_IN_NAMES = new RegExp(`[^${NAME_START}\\d-]+`, 'g');

export function listIn(value: unknown): unknown[] {
  if (!Array.isArray(value)) return value === null || value === undefined ? [] : [value];
  return value.filter((item) => item !== null && item !== undefined);
}

export function wordIn(value: unknown): string | undefined {
  const item = Array.isArray(value) ? value[0] : value;
  const plain = isRecord(item) ? NAMING_KEYS.map((key) => item[key]).find((named) => typeof named === 'string') : item;
  return typeof plain === 'object' || plain === undefined ? undefined : String(plain).trim() || undefined;
}

export function wordsIn(value: unknown): string[] {
  return [
    ...new Set(
      listIn(value)
        .map(wordIn)
        .filter((word) => word !== undefined),
    ),
  ];
}

/** Takes text by language, and JSON-LD's value objects. `language` is that of plain text. */
export function textIn(value: unknown, language?: string): Text | undefined {
  if (typeof value === 'string' && !language) return value.trim() ? untagged(value.trim()) : undefined;
  const text: Text = {};
  for (const item of listIn(value)) {
    const word = wordIn(item);
    const tag = (isRecord(item) ? wordIn(item['@language']) : undefined) ?? language;
    const entries = word || !isRecord(item) ? [[tag, word]] : Object.entries(item);
    for (const [key, translation] of entries) {
      const words = wordIn(translation);
      const under = languageTag(String(key ?? '')) ?? 'und';
      if (words) text[under] = text[under] ? `${text[under]}\n\n${words}` : words;
    }
  }
  return Object.keys(text).length > 0 ? text : undefined;
}

export function emailIn(value: unknown): string | undefined {
  const email = wordIn(value)?.replace(/^mailto:\s*/i, '');
  return email && /^[^\s@<>"]+@[^\s@<>"]+$/.test(email) ? email : undefined;
}

/** Undefined where nothing is known of them. An email that is not one is kept in `more`. */
export function agentFrom({
  name,
  email,
  url,
  more = [],
}: {
  name?: unknown;
  email?: unknown;
  url?: string;
  more?: Statement[];
}): Agent | undefined {
  const address = emailIn(email);
  const fallback = address ?? wordIn(email) ?? url;
  const named = textIn(name) ?? (fallback ? untagged(fallback) : undefined);
  return (
    named && { name: named, email: address, url, more: someOf([...more, ...statementsIn(address ? {} : { email })]) }
  );
}

export function referenceTo(word: string): Reference {
  return webUrl(word) ? { url: webUrl(word) } : { title: untagged(word) };
}

/** Keys that the model has no field for, as statements. */
export function statementsIn(
  keys: Record<string, unknown>,
  namespace: string = NAMESPACES.key,
  seen?: Set<unknown>,
): Statement[] {
  const statements: Statement[] = [];
  for (const [key, values] of Object.entries(keys)) {
    if (key.startsWith('@') || values === null || values === undefined) continue;
    const property = propertyFor(key, namespace);
    for (const item of listIn(values).flat(LIST_DEPTH)) {
      const word = isRecord(item) && !('@value' in item) ? undefined : wordIn(item);
      const iri = asIri(isRecord(item) ? wordIn(item['@id']) : /\s/.test(word ?? '') ? undefined : word);
      const inner =
        isRecord(item) && !seen?.has(item) ? someOf(statementsIn(item, namespace, new Set(seen).add(item))) : undefined;
      if (iri ?? inner) statements.push({ property, value: { iri, statements: inner } });
      else if (word) statements.push({ property, value: { text: word } });
    }
  }
  return statements;
}

export function someOf<Item>(items: Item[]): Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** A key that is not a property itself becomes one in `namespace`. */
export function propertyFor(key: string, namespace: string): string {
  return (
    (key.includes(':') ? asProperty(key) : undefined) ??
    namespace + key.replace(NOT_IN_NAMES, '_').replace(/^(?=[\d-]|$)/, '_')
  );
}
