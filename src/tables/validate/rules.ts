import { message, some, type Words } from '../../model/message.ts';
import type { Shape } from '../../model/shape.ts';
import { fullMatch, isOneOf, literal } from '../sql.ts';
import { type CellType, cellType } from './types.ts';

export interface Rule {
  /** What is wrong with a value that breaks it, in words that follow the value. */
  fault: Words;
  /** SQL. A NULL breaks the rule too. */
  holds: string;
}

const BOUNDS = [
  ['minInclusive', '>='],
  ['maxInclusive', '<='],
  ['minExclusive', '>'],
  ['maxExclusive', '<'],
] as const;

/** The rules for `cell`, which is not missing. The first that it breaks is the one to report. */
export function cellRules(cell: string, shape: Shape): Rule[] {
  const separator = shape.column?.separator;
  if (!separator) return valueRules(cell, shape);
  const items = `string_split(${cell}, ${literal(separator)})`;
  const { missing = [], facets = {} } = shape.value ?? {};
  return [
    ...valueRules('trim(item)', shape).map(({ fault, holds }) => ({
      fault: message('fault.item', { fault }),
      holds: `list_bool_and([${isOneOf('trim(item)', missing)} OR coalesce(${holds}, false) FOR item IN ${items}])`,
    })),
    ...lengthRules(`len(${items})`, facets.minItems, facets.maxItems, 'items'),
  ];
}

function valueRules(cell: string, shape: Shape): Rule[] {
  const { facets = {}, codes, types = [] } = shape.value ?? {};
  const type = cellType(shape);
  const rules: Rule[] = type
    ? [{ fault: message('fault.isNot', { expected: type.expected }), holds: type.isValid(cell) }]
    : [];
  for (const [facet, operator] of BOUNDS) {
    const bound = facets[facet];
    if (bound !== undefined && type?.parse)
      rules.push({
        fault: message(`fault.bound.${facet}`, { bound }),
        holds: `coalesce(${type.parse(cell)} ${operator} ${stated(bound, type)}, true)`,
      });
  }
  if (types[0] === 'array' || types[0] === 'object') {
    const length = types[0] === 'array' ? `json_array_length(${cell})` : `len(json_keys(${cell}))`;
    rules.push(...lengthRules(`try(${length})`, facets.minLength, facets.maxLength, 'items'));
  } else rules.push(...lengthRules(`length(${cell})`, facets.minLength, facets.maxLength, 'characters'));
  for (const pattern of facets.patterns ?? [])
    rules.push({ fault: message('fault.pattern', { pattern }), holds: fullMatch(cell, forEngine(pattern)) });
  if (codes?.length) {
    const values = codes.map(({ value }) => value);
    const expected = message('list.oneOf', { names: some(values, 8) });
    const byValue = type?.parse && `${type.parse(cell)} IN (${values.map((value) => stated(value, type)).join(', ')})`;
    rules.push({
      fault: message('fault.isNot', { expected }),
      holds: `${isOneOf(cell, values)} OR ${byValue ?? 'false'}`,
    });
  }
  return rules;
}

/** A schema may write a bound or a code as its cells are written, or in the standard form. */
function stated(text: string, { parse, parseStandard }: CellType): string {
  return `coalesce(${parseStandard?.(literal(text))}, ${parse?.(literal(text))})`;
}

function lengthRules(
  length: string,
  least: number | undefined,
  most: number | undefined,
  unit: 'items' | 'characters',
): Rule[] {
  return [
    ...(least === undefined
      ? []
      : [{ fault: message(`fault.fewer.${unit}`, { count: least }), holds: `${length} >= ${least}` }]),
    ...(most === undefined
      ? []
      : [{ fault: message(`fault.more.${unit}`, { count: most }), holds: `${length} <= ${most}` }]),
  ];
}

/** In the engine's syntax, where `\w` knows only ASCII and `\uXXXX` is written `\x{XXXX}`. */
function forEngine(pattern: string): string {
  const letters = String.raw`\pL\pM\pN_`;
  const respell = (text: string, word: string): string =>
    text.replace(/\\(?:u([\dA-Fa-f]{4})|.)/g, (escape, code?: string) =>
      code ? `\\x{${code}}` : escape === '\\w' ? word : escape,
    );
  return pattern.replace(/\[(?:[^\]\\]|\\.)*\]|\\u[\dA-Fa-f]{4}|\\./g, (part) =>
    respell(part, part.startsWith('[') ? letters : `[${letters}]`),
  );
}
