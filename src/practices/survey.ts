import fs from 'node:fs';
import { decode } from '../input/decode.ts';
import { formatOf } from '../formats/identify.ts';
import { InputError } from '../input/findings.ts';
import { lineFinder } from '../input/lines.ts';
import type { Run } from '../input/run.ts';
import type { Source } from '../input/source.ts';
import { xmlEvents } from '../input/xml-events.ts';
import type { DataFile, Distribution } from '../model/dataset.ts';
import { SAMPLE_VALUES } from '../model/table.ts';

/** A column, a JSON property, or an XML element or attribute, with some of its values. */
export interface SurveyedField {
  /** An attribute's starts with `@`. */
  name: string;
  /** The sheet, or the name of the element or property that holds it. */
  holder: string;
  line?: number;
  column?: number;
  /** The first distinct values. Long ones are cut. */
  values: string[];
  /** How many values it has, in the part that was read. */
  count: number;
  longest: number;
}

export interface Survey {
  fields: SurveyedField[];
  /** Every name of an element, attribute or property, where the whole file was read. */
  names?: string[];
  /** For XML: its first element, and the addresses by which it names a schema. */
  root?: { name: string; line: number; column: number; namespace: string; schemas: string[] };
}

/** Advice rests on the start of a file, so that it costs the same however large the file is. */
const SURVEYED_BYTES = 2 ** 19;
const MOST_FIELDS = 500;
const LONGEST_VALUE = 200;

/** Samples a file's fields. One that cannot be read has none: other stages report why. */
export async function surveyOf({ file, tables }: Distribution, run: Run): Promise<Survey> {
  if (tables?.length) {
    const fields = tables.flatMap(({ sheet = '', rows, columns }) =>
      columns.map(({ name, sample, missing }) => ({
        name,
        holder: sheet,
        line: sheet ? undefined : 1,
        values: sample.map((value) => value.trim()),
        count: rows - missing,
        longest: 0,
      })),
    );
    return { fields, names: fields.filter(({ count }) => count > 0).map(({ name }) => name) };
  }
  const format = file && formatOf(run.source, file.path);
  if (!file || !format?.hasFields || !format.syntax) return { fields: [] };
  const survey = format.syntax === 'xml' ? surveyXml : surveyJson;
  return run.cache.value(['survey', file.sha256, format.name], () => {
    try {
      return survey(run.source, file);
    } catch (error) {
      if (error instanceof InputError || error instanceof SyntaxError) return { fields: [] };
      throw error;
    }
  });
}

class Sampler {
  readonly names = new Set<string>();
  readonly #fields = new Map<string, SurveyedField>();

  add(holder: string, name: string, text: string, place: { line?: number; column?: number } = {}): void {
    this.names.add(name);
    const value = text.trim();
    const key = `${holder}/${name}`;
    let field = this.#fields.get(key);
    if (!value || (!field && this.#fields.size >= MOST_FIELDS)) return;
    if (!field) this.#fields.set(key, (field = { name, holder, ...place, values: [], count: 0, longest: 0 }));
    field.count++;
    field.longest = Math.max(field.longest, value.length);
    if (field.values.length >= SAMPLE_VALUES) return;
    const cut = value.slice(0, LONGEST_VALUE).replace(/\s+/g, ' ');
    if (!field.values.includes(cut)) field.values.push(cut);
  }

  result({ size }: DataFile): Survey {
    return { fields: [...this.#fields.values()], names: size <= SURVEYED_BYTES ? [...this.names] : undefined };
  }
}

/** Up to the last `mark`, so that no character is cut in two. */
function startOf(source: Source, { path, size }: DataFile, mark: string): string {
  if (size <= SURVEYED_BYTES) return decode(source.bytes(path));
  const buffer = Buffer.alloc(SURVEYED_BYTES);
  const descriptor = fs.openSync(source.location(path), 'r');
  try {
    fs.readSync(descriptor, buffer);
  } finally {
    fs.closeSync(descriptor);
  }
  return decode(buffer.subarray(0, buffer.lastIndexOf(mark) + 1));
}

function surveyXml(source: Source, file: DataFile): Survey {
  const text = startOf(source, file, '>');
  const sampler = new Sampler();
  // An element's value is its text up to its first child.
  const open: { name: string; line: number; column: number; text: string; hasChild?: true }[] = [];
  const prolog = text.slice(0, 4096);
  const schemas = Array.from(
    prolog.matchAll(/<(?:!DOCTYPE[^[>]*|\?xml-model[^>]*?href=)["']([^"']+\.\w+)["']/g),
    ([, address = '']) => address,
  );
  let root: Survey['root'];
  xmlEvents(source, file.path, {
    open({ local, uri, attributes }, line, column) {
      root ??= { name: local, namespace: uri, line, column, schemas };
      const parent = open.at(-1);
      if (parent) parent.hasChild = true;
      for (const { name, prefix, local: key, value } of Object.values(attributes)) {
        if (key === 'noNamespaceSchemaLocation') schemas.push(value.trim());
        else if (key === 'schemaLocation')
          schemas.push(
            ...value
              .trim()
              .split(/\s+/)
              .filter((_, index, all) => index % 2 || all.length === 1),
          );
        else if (name !== 'xmlns' && prefix !== 'xmlns') sampler.add(local, `@${key}`, value, { line, column });
      }
      open.push({ name: local, line, column, text: '' });
    },
    text(words) {
      const element = open.at(-1);
      if (element && !element.hasChild) element.text += words;
    },
    close() {
      const element = open.pop();
      if (element)
        sampler.add(open.at(-1)?.name ?? '', element.name, element.text, {
          line: element.line,
          column: element.column,
        });
    },
  }).write(text);
  return { ...sampler.result(file), root };
}

/** Reads tokens rather than values, which serves JSON Lines and a text that is cut short alike. */
function surveyJson(source: Source, file: DataFile): Survey {
  const text = startOf(source, file, ',');
  const sampler = new Sampler();
  const placeAt = lineFinder(text, file.path);
  // The property being read in each open object.
  const keys: string[] = [];
  const tokens = /"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?|-?\d[\d.eE+-]*|true|false|[{}]|"/g;
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(tokens)) {
    if (token === '"') break;
    if (token === '{') keys.push('');
    else if (token === '}') keys.pop();
    else if (colon) sampler.names.add((keys[Math.max(0, keys.length - 1)] = string ?? ''));
    else {
      const { line, column } = placeAt(index);
      sampler.add(keys.at(-2) ?? '', keys.at(-1) ?? '', string === undefined ? token : (JSON.parse(token) as string), {
        line,
        column,
      });
    }
  }
  return sampler.result(file);
}
