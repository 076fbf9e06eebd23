import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import type { Source } from '../../input/source.ts';
import { isRecord, parseJson, type Structured } from '../../input/structured.ts';
import { message, type Words } from '../../model/message.ts';
import type { SchemaContent } from '../../model/schema.ts';
import { reasonSaying, type Validation } from '../../model/validation.ts';
import type { Checker } from './checker.ts';
import type { Keywords } from './keywords.ts';
import { fieldName, messageOf, offendingKey, shownValue } from './messages.ts';
import { isJsonLines, type JsonText, lineBatches } from './records.ts';
import { pointerSteps, type Definition } from './schema-file.ts';
import { componentOf, SchemaSet } from './schema-set.ts';
import { Tally } from './tally.ts';
import { within } from './time-limit.ts';

/** Beyond `patternSeconds`, a file has a second for each of these: far slower than any ordinary check. */
const CHARACTERS_A_SECOND = 200_000;

interface Compiled {
  content: SchemaContent;
  set: SchemaSet;
  checker: Checker;
  root: Definition;
  /** The root, and what it is only another name for. */
  top: Keywords[];
  /** The root applied to each item of an array. */
  each: Keywords;
}

const compiledSchemas = new WeakMap<SchemaContent, Map<string, Compiled>>();

/** Validates a JSON or JSON Lines file against the file `entry` of a schema. */
export async function validateJson(run: Run, path: string, schema: SchemaContent, entry: string): Promise<Validation> {
  const tally = new Tally();
  let reason: Words | undefined;
  try {
    const compiled = await compile(run, schema, entry);
    reason = (await checkFile(run, path, compiled, tally)) ?? gapIn(compiled);
  } catch (error) {
    if (error instanceof InputError) reason = { english: error.finding.cause };
    else if (error instanceof RangeError) reason = message('unchecked.tooDeep');
    else throw error;
  }
  const status = tally.count > 0 ? 'invalid' : reason ? 'not-checked' : 'valid';
  return {
    status,
    engine: 'Ajv',
    ...(status === 'not-checked' && reason && reasonSaying(reason)),
    errors: tally.errors,
    errorCount: tally.count,
  };
}

async function compile(run: Run, content: SchemaContent, entry: string): Promise<Compiled> {
  const { Checker } = await import('./checker.ts');
  const known = compiledSchemas.get(content) ?? new Map<string, Compiled>();
  compiledSchemas.set(content, known);
  let compiled = known.get(entry);
  if (!compiled) {
    const set = SchemaSet.of(run.source, content, [entry]);
    const root = set.rootOf(entry) as Definition;
    // From 2019-09 on, a format only describes a value.
    const checker = new Checker(set, { assertFormats: (root.file.draft ?? 0) < 2019 });
    const top: Keywords[] = [];
    for (let next: Definition | undefined = root; next; next = set.definitions.get(next.schema.$ref ?? ''))
      top.push(next.schema);
    compiled = { content, set, checker, root, top, each: { items: { $ref: root.id } } };
    checker.prepare(root.schema);
    known.set(entry, compiled);
  }
  return compiled;
}

/** Gives the reason if it had to stop. */
async function checkFile({ source }: Run, path: string, compiled: Compiled, tally: Tally): Promise<Words | undefined> {
  const byLine = isJsonLines(source, path);
  const { patternSeconds } = source.limits;
  let seconds = patternSeconds;
  for await (const batch of byLine ? lineBatches(source, path) : [[{ text: source.text(path), line: 1 }]]) {
    seconds += batch.reduce((sum, { text }) => sum + text.length, 0) / CHARACTERS_A_SECOND;
    const start = performance.now();
    const finished = within(seconds, () => {
      for (const record of batch) checkText(record, source, path, byLine, compiled, tally);
      return true;
    });
    if (!finished) return message('unchecked.slowPatterns', { seconds: patternSeconds });
    seconds = Math.min(seconds - (performance.now() - start) / 1000, patternSeconds);
  }
  return undefined;
}

function checkText(
  { text, line }: JsonText,
  source: Source,
  path: string,
  byLine: boolean,
  compiled: Compiled,
  tally: Tally,
): void {
  let parsed: Structured;
  try {
    parsed = parseJson(text, path, source.limits);
  } catch (error) {
    if (!(error instanceof InputError) || error.finding.code !== 'json-syntax') throw error;
    const { cause, place } = error.finding;
    return tally.add({ english: cause }, () => ({ line: line + (place.line ?? 1) - 1, column: place.column }));
  }
  for (const error of compiled.checker.check(schemaFor(parsed.value, byLine, compiled), parsed.value)) {
    const at = pointerSteps(error.instancePath, parsed.value);
    tally.add(messageOf(error, at), () => {
      const key = offendingKey(error);
      const place = key === undefined ? parsed.place(at) : parsed.place([...at, key], 'key');
      const owner = compiled.set.owners.get(error.parentSchema as Keywords) ?? compiled.root;
      return {
        line: line + (place.line ?? 1) - 1,
        column: place.column,
        field: fieldName(at) || undefined,
        value: shownValue(error.data),
        component: componentOf(compiled.content, owner)?.key,
      };
    });
  }
}

/** An array of records may come with the schema of one record, and JSON Lines with the schema of the array. */
function schemaFor(value: unknown, byLine: boolean, { root, top, each }: Compiled): Keywords {
  const types = top.find(({ type }) => type)?.type;
  const items = top.find((schema) => schema.items)?.items;
  if (!Array.isArray(value)) return byLine && items && types?.join() === 'array' ? items : root.schema;
  const describesRecord = types
    ? types.includes('object') && !types.includes('array')
    : !items && top.some(({ properties }) => properties);
  return describesRecord && !byLine && value.some(isRecord) ? each : root.schema;
}

/** Why a file with no errors still cannot be called valid. */
function gapIn({ set, root }: Compiled): Words | undefined {
  const gap = set.gapBelow(root);
  if (gap)
    return message(gap.kind === '$ref' ? 'unchecked.reference' : 'unchecked.keyword', {
      keyword: gap.kind,
      expression: `"${gap.expression}"`,
    });
  return set.statesRules(root) || root.file.definitions.length === 0 ? undefined : message('unchecked.onlyDefinitions');
}
