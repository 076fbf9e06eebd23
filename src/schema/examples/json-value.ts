import { isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../input/structured.ts';
import { besides, compilePattern, type Keywords, refusesAll } from '../../validation/json/keywords.ts';
import type { SchemaSet } from '../../validation/json/schema-set.ts';
import { valueOf } from '../json-schema/shape.ts';
import { patternSamples } from './patterns.ts';
import { sampleValue } from './values.ts';

/** How to go about one example. */
export interface ExampleOptions {
  /** How many levels deep optional properties are shown. */
  depth: number;
  /** Which branch of each choice is taken. */
  branch: number;
  /** Whether the schema's own examples and defaults are used. */
  authored: boolean;
}

const MOST_VALUES = 2000;
const MOST_ITEMS = 50;
const DEEPEST = 24;

/** A made-up value that is meant to fit a schema. Only a validator can say that it does, and
 * not even that where it is `guessed`: where a rule for it could not be read. */
export function jsonValue(
  set: SchemaSet,
  schema: Keywords,
  name: string,
  plan: ExampleOptions,
): { value: unknown; guessed: boolean } {
  let values = 0;
  let gaps = 0;

  /** All the schemas that apply, with one branch of each choice. */
  function gather(schemas: Keywords[]): Keywords[] {
    const parts = new Set<Keywords>();
    const add = (part: Keywords | undefined): void => {
      if (!part || parts.has(part)) return;
      parts.add(part);
      add(set.definitions.get(part.$ref ?? '')?.schema);
      part.allOf?.forEach(add);
      for (const branches of [part.anyOf, part.oneOf]) {
        const telling = branches?.toSorted(
          (a, b) => Number(a.type?.join() === 'null') - Number(b.type?.join() === 'null'),
        );
        add(telling?.[plan.branch % telling.length]);
      }
    };
    schemas.forEach(add);
    return [...parts];
  }

  function make(schemas: Keywords[], label: string, above: Keywords[][], serial: number): unknown {
    if (++values > MOST_VALUES || above.length > DEEPEST) return null;
    const parts = gather(schemas);
    if (parts.flatMap((part) => [part, ...besides(part)]).some(({ notes }) => notes?.unchecked)) gaps++;
    const lists = parts.flatMap((part) => (part.enum ? [part.enum] : []));
    const codes = lists[0]?.filter((code) =>
      lists.every((list) => list.some((other) => isDeepStrictEqual(code, other))),
    );
    const given = parts.flatMap(({ notes }) => [...(notes?.examples ?? []), notes?.default]);
    const own = given.filter(
      (value) =>
        value !== undefined &&
        value !== null &&
        value !== '' &&
        !isDeepStrictEqual(value, []) &&
        (!codes || codes.includes(value)),
    );
    if (plan.authored && own[serial] !== undefined) return structuredClone(own[serial]);
    if (codes) return structuredClone(codes.filter((code) => code !== null)[serial % codes.length] ?? codes[0] ?? null);
    const type = typeOf(parts);
    if (type === 'object') return object(parts, above, serial);
    if (type === 'array') return array(parts, label, above);
    if (type === 'null' || type === 'boolean') return type === 'null' ? null : serial % 2 === 0;
    const stated = parts.flatMap((part) => valueOf(part) ?? []);
    const facets = {
      ...Object.assign({}, ...stated.map((each) => each.facets).reverse()),
      patterns: parts.flatMap(({ pattern }) => pattern ?? []),
    };
    const text = sampleValue({ types: [type], format: stated.find(({ format }) => format)?.format, facets }, label, {
      serial,
    });
    return type === 'string' ? text : Number(text);
  }

  function object(parts: Keywords[], above: Keywords[][], serial: number): unknown {
    const inside = [...above, parts];
    const isAgain = (schemas: Keywords[]): boolean => {
      const inner = gather([...schemas, ...gather(schemas).flatMap(({ items }) => items ?? [])]);
      return inside.some((level) => inner.some((part) => part.properties && level.includes(part)));
    };
    const schemasOf = (key: string): Keywords[] =>
      parts.flatMap(({ properties = {}, patternProperties = {}, additionalProperties }) => {
        const matching = Object.entries(patternProperties).flatMap(([pattern, each]) =>
          compilePattern(pattern)?.test(key) ? [each] : [],
        );
        const stated = Object.hasOwn(properties, key) ? [properties[key] as Keywords, ...matching] : matching;
        return stated.length > 0
          ? stated
          : additionalProperties === false
            ? [{ not: {} }]
            : (additionalProperties ?? []);
      });
    const required = new Set(parts.flatMap((part) => part.required ?? []));
    for (const key of required)
      for (const { dependentSchemas } of parts)
        for (const other of dependentSchemas?.[key]?.required ?? []) required.add(other);
    const declared = parts.flatMap(({ properties = {} }) => Object.keys(properties));
    const least = Math.max(0, ...parts.map(({ minProperties = 0 }) => minProperties));
    const free = declared.length > 0 && least <= declared.length ? [] : freeNames(parts, least);
    const keys = new Set(required);
    for (const key of [...declared, ...free]) {
      const schemas = schemasOf(key);
      const isWorthShowing =
        above.length < plan.depth && !schemas.some(({ notes }) => notes?.deprecated) && !isAgain(schemas);
      if ((isWorthShowing || keys.size < least) && !schemas.some(refusesAll)) keys.add(key);
    }
    const ordered = [...new Set([...declared, ...keys])].filter((key) => keys.has(key));
    return Object.fromEntries(
      ordered.flatMap((key) => {
        const known = gaps;
        const value = make(schemasOf(key), key, inside, serial);
        if (gaps === known || required.has(key)) return [[key, value]];
        gaps = known;
        return [];
      }),
    );
  }

  function array(parts: Keywords[], label: string, above: Keywords[][]): unknown[] {
    const contained = parts.flatMap(({ contains, minContains = 1 }) =>
      contains ? Array.from({ length: Math.min(minContains, MOST_ITEMS) }, () => contains) : [],
    );
    const wanted = Math.max(
      1,
      contained.length,
      ...parts.flatMap(({ minItems = 0, prefixItems = [] }) => [minItems, prefixItems.length]),
    );
    const isRecursive = above.some((level) => level.some((part) => part.items && parts.includes(part)));
    const least = Math.max(0, ...parts.map(({ minItems = 0 }) => minItems));
    const length = Math.min(
      isRecursive ? least : wanted,
      MOST_ITEMS,
      ...parts.map(({ maxItems = Infinity }) => maxItems),
    );
    // The items of a list are shown as fully as one item would be.
    const inside =
      isRecursive || above.length === 0 ? [...above, parts] : above.with(-1, [...(above.at(-1) ?? []), ...parts]);
    return Array.from({ length }, (_, index) => {
      const schemas = parts.flatMap(({ prefixItems, items }) => prefixItems?.[index] ?? items ?? []);
      return make([...schemas, ...contained.slice(index, index + 1)], label, inside, index);
    });
  }

  function freeNames(parts: Keywords[], count: number): string[] {
    const names = gather(parts.flatMap(({ propertyNames }) => propertyNames ?? []));
    const [pattern] = parts.flatMap(({ patternProperties = {} }) => Object.keys(patternProperties));
    if (!pattern && count === 0 && !parts.some(({ additionalProperties }) => isRecord(additionalProperties))) return [];
    return Array.from({ length: Math.min(count || 1, MOST_ITEMS) }, (_, serial) =>
      pattern
        ? (['en', ...patternSamples(pattern, 0, serial)]
            .slice(Math.sign(serial))
            .find((key) => compilePattern(pattern)?.test(key)) ?? 'key')
        : String(make(names, 'key', [], serial)),
    );
  }

  return { value: make([schema], name, [], 0), guessed: gaps > 0 };
}

/** The first type that every part allows; failing any, the one that their keywords suggest. */
function typeOf(parts: Keywords[]): string {
  const lists = parts.flatMap(({ type }) => (type ? [type] : []));
  const allowed = lists
    .flat()
    .filter((type) => lists.every((list) => list.includes(type) || (type === 'integer' && list.includes('number'))));
  const has = (...keys: (keyof Keywords)[]): boolean =>
    parts.some((part) => keys.some((key) => part[key] !== undefined));
  const suggested = has('properties', 'required', 'patternProperties', 'additionalProperties')
    ? 'object'
    : has('items', 'prefixItems', 'contains')
      ? 'array'
      : has('minimum', 'maximum', 'multipleOf')
        ? 'number'
        : 'string';
  return (
    allowed.find((type) => type === suggested) ?? allowed.find((type) => type !== 'null') ?? allowed[0] ?? suggested
  );
}
