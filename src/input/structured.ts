import { type ParseError, printParseErrorCode, visit as visitJson } from 'jsonc-parser';
import { isMap, isNode, isScalar, isSeq, visit } from 'yaml';
import type { Place } from '../model/finding.ts';
import { syntaxByName } from '../formats/names.ts';
import type { Limits } from '../model/limits.ts';
import { composeYaml, holdJsonNesting } from './bounds.ts';
import { InputError } from './findings.ts';
import { offsetFinder } from './json-offsets.ts';
import { lineFinder } from './lines.ts';
import type { Source } from './source.ts';

export type KeyPath = readonly (string | number)[];

/** Parsed JSON or YAML that remembers where its values are. */
export interface Structured {
  value: unknown;
  /** The place of the value, or of its `key`; for one that is absent, of the nearest that holds it. */
  place(path: KeyPath, part?: 'key' | 'value'): Place;
}

/** Reads YAML or JSON, by the file's extension. Bad syntax, or input past a limit, is an `InputError`. */
export function readStructured(source: Source, file: string): Structured {
  const text = source.text(file);
  return (syntaxByName(file) === 'yaml' ? parseYaml : parseJson)(text, file, source.limits);
}

export function parseJson(text: string, file: string, limits: Limits): Structured {
  const placeAt = lineFinder(text, file);
  holdJsonNesting(text, limits, placeAt);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    let first: Pick<ParseError, 'error' | 'offset'> | undefined;
    visitJson(text, { onError: (error, offset) => void (first ??= { error, offset }) }, { disallowComments: true });
    const what = first
      ? printParseErrorCode(first.error)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase()
      : 'unexpected text';
    throw new InputError({
      code: 'json-syntax',
      place: placeAt(first?.offset ?? 0),
      cause: `This is not valid JSON: ${what}.`,
      fix: 'Look here and just before for a missing or extra comma, quote or bracket.',
    });
  }
  const offsetsOf = offsetFinder(text);
  return {
    value,
    place(path, part = 'value') {
      const offsets = offsetsOf(path);
      return placeAt(offsets[part] ?? offsets.value);
    },
  };
}

/** With `numbersAsText`, a number is given as it was typed: `1.10` stays `"1.10"`. */
export function parseYaml(text: string, file: string, limits: Limits, { numbersAsText = false } = {}): Structured {
  const placeAt = lineFinder(text, file);
  const document = composeYaml(text, limits, placeAt);
  const fail = (offset: number, cause: string, fix: string): never => {
    throw new InputError({
      code: 'yaml-syntax',
      place: placeAt(offset),
      cause: `This is not valid YAML: ${cause}.`,
      fix,
    });
  };
  const [error] = document.errors;
  if (error)
    fail(
      error.pos[0],
      error.message,
      pastingFix(text) ??
        YAML_FIXES[error.code] ??
        'Check the indentation, and put text that has ": " or " #" in quotes.',
    );
  if (numbersAsText) {
    visit(document, {
      Scalar(_, node) {
        if (typeof node.value === 'number') node.value = node.source;
      },
    });
  }
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: -1 });
  } catch (thrown) {
    fail(
      0,
      (thrown as Error).message,
      'Define each anchor before its alias, and put text that starts with "*" in quotes.',
    );
  }
  return {
    value,
    place(path, part = 'value') {
      let node: unknown = document.contents;
      let offset = document.contents?.range?.[0] ?? 0;
      for (const step of path) {
        const pair = isMap(node)
          ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
          : undefined;
        node = isSeq(node) ? node.items[Number(step)] : pair?.value;
        const marked = pair && (part === 'key' || !isScalar(node)) ? pair.key : node;
        if (!isNode(marked)) break;
        offset = marked.range?.[0] ?? offset;
      }
      return placeAt(offset);
    },
  };
}

/** What comes along when YAML is copied from a web page, and which the parser's own words would not name. */
function pastingFix(text: string): string | undefined {
  if (/^```/m.test(text)) return 'Take out the lines that start with ```.';
  const stray = /^[ -]*(?:[\w$]+:)?\u00A0/m.exec(text);
  return stray
    ? `Type a plain space for the no-break space on line ${text.slice(0, stray.index).split('\n').length}.`
    : undefined;
}

const YAML_FIXES: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  DUPLICATE_KEY: 'Keep one of the two keys.',
  MISSING_CHAR: 'Close the quote or bracket, or add the missing ":" or ",".',
  MULTIPLE_DOCS: 'Take out the "---" line.',
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
