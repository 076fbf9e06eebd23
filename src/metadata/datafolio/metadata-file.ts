import { z } from 'zod';
import { syntaxByName } from '../../formats/names.ts';
import type { Run } from '../../input/run.ts';
import { nearest } from '../../input/spelling.ts';
import { isRecord, type KeyPath, parseJson, parseYaml, type Structured } from '../../input/structured.ts';
import type { Finding } from '../../model/finding.ts';

export interface MetadataFile<Value> {
  value: Value;
  place: Structured['place'];
}

type Issue = z.core.$ZodIssue;

/**
 * Reads one of our own files. Each bad value is reported and left out, so that the same run can
 * go on to find the faults in what remains. Undefined where nothing usable remains.
 */
export async function readMetadataFile<Shape extends z.ZodType>(
  run: Run,
  file: string,
  shape: Shape,
): Promise<MetadataFile<z.output<Shape>> | undefined> {
  const parsed = await run.findings.attempt(() => {
    const text = run.source.text(file);
    if (syntaxByName(file) === 'json') parseJson(text, file, run.source.limits);
    return parseYaml(text, file, run.source.limits, { numbersAsText: true });
  });
  if (!parsed) return undefined;
  const data = withoutNulls(parsed.value ?? {});
  for (let first = true; ; first = false) {
    const result = shape.safeParse(data, { reportInput: true });
    if (result.success) return { value: result.data, place: parsed.place };
    const issues = result.error.issues.flatMap((issue) => specificIssues(issue));
    if (first) for (const issue of issues) run.findings.add({ severity: 'error', ...describe(issue, shape, parsed) });
    if (
      !issues
        .toReversed()
        .map((issue) => leaveOut(data, pathOf(issue)))
        .includes(true)
    )
      return undefined;
  }
}

/** A key with nothing after it says nothing. */
function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === null || item === '' ? [] : [[key, withoutNulls(item)]])),
  );
}

/** One issue for each unknown key; and of a union, the issues of the branch that has the value's type. */
function specificIssues(issue: Issue, prefix: PropertyKey[] = []): Issue[] {
  const path = [...prefix, ...issue.path];
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => ({ ...issue, path, keys: [key] }));
  if (issue.code !== 'invalid_union') return [{ ...issue, path }];
  const branches = issue.errors.map((branch) => branch.flatMap((inner) => specificIssues(inner, path)));
  const wrongType = (inner: Issue): boolean => inner.code === 'invalid_type' && inner.path.length === path.length;
  return branches.find((branch) => !branch.some(wrongType)) ?? branches[0] ?? [{ ...issue, path }];
}

function pathOf(issue: Issue): KeyPath {
  return [...(issue.path as (string | number)[]), ...(issue.code === 'unrecognized_keys' ? issue.keys : [])];
}

/** Takes out the value or, where it is already absent, what needed it. */
function leaveOut(data: unknown, [step, ...rest]: KeyPath): boolean {
  if (step === undefined || typeof data !== 'object' || data === null || !Object.hasOwn(data, step)) return false;
  if (leaveOut(Reflect.get(data, step), rest)) return true;
  if (Array.isArray(data)) data.splice(Number(step), 1);
  else Reflect.deleteProperty(data, step);
  return true;
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  array: 'a list',
  object: 'keys with values',
  record: 'keys with values',
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
};

function describe(issue: Issue, shape: z.ZodType, { place }: Structured): Omit<Finding, 'severity'> {
  const path = pathOf(issue);
  const key = path.findLast((step) => typeof step === 'string') ?? 'the file';
  if (issue.code === 'unrecognized_keys') {
    const known = knownKeys(z.toJSONSchema(shape, { io: 'input', unrepresentable: 'any' }), path.slice(0, -1));
    const meant = nearest(key, known);
    const fix = meant ? `Did you mean "${meant}"?` : `Take it out, or use one of: ${known.join(', ')}.`;
    return { code: 'unknown-key', place: place(path, 'key'), cause: `"${key}" is not a key here.`, fix };
  }
  if (issue.code === 'invalid_type' && issue.input === undefined) {
    return {
      code: 'missing-key',
      place: place(path),
      cause: `"${key}" is required here.`,
      fix: `Add a line such as "${key}: …".`,
    };
  }
  const own = issue.code === 'custom' ? (issue.params as { code?: string; fix?: string } | undefined) : undefined;
  if (own?.code && own.fix) return { code: own.code, place: place(path), cause: issue.message, fix: own.fix };
  const input = isRecord(issue.input) && 'typed' in issue.input ? issue.input['typed'] : issue.input;
  const given = Array.isArray(input) ? 'a list' : isRecord(input) ? 'keys with values' : JSON.stringify(input);
  return {
    code: 'invalid-value',
    place: place(path),
    cause: `"${key}" cannot be ${given}.`,
    fix: `Write ${expectation(issue)}.`,
  };
}

function expectation(issue: Issue): string {
  if (issue.code === 'invalid_type') return TYPE_NAMES[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return `one of: ${issue.values.join(', ')}`;
  if (issue.code === 'invalid_key') return issue.issues[0]?.message ?? 'another key';
  if (issue.code === 'too_small')
    return issue.origin === 'number' ? `${issue.minimum} or more` : 'something, or take out the key';
  if (issue.code === 'too_big') return `at most ${issue.maximum}`;
  return issue.message;
}

function knownKeys(schema: unknown, path: KeyPath): string[] {
  if (!isRecord(schema)) return [];
  if (Array.isArray(schema['anyOf'])) return [...new Set(schema['anyOf'].flatMap((branch) => knownKeys(branch, path)))];
  const properties = isRecord(schema['properties']) ? schema['properties'] : {};
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(properties);
  return knownKeys(
    typeof step === 'number' ? schema['items'] : (properties[step] ?? schema['additionalProperties']),
    rest,
  );
}
