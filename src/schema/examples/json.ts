import type { ErrorObject } from 'ajv';
import type { Source } from '../../input/source.ts';
import { isRecord } from '../../input/structured.ts';
import type { SchemaContent } from '../../model/schema.ts';
import type { Component } from '../../model/shape.ts';
import { Checker } from '../../validation/json/checker.ts';
import { pointerSteps, valueAt, type Definition } from '../../validation/json/schema-file.ts';
import { componentOf, SchemaSet } from '../../validation/json/schema-set.ts';
import { within } from '../../validation/json/time-limit.ts';
import { jsonValue, type ExampleOptions } from './json-value.ts';

/** An example that is longer gives way to one that shows less. */
const MOST_LINES = 90;
const MOST_REPAIRS = 4;

/** From the fullest example to the barest, then through the other branches of choices. */
const PLANS: ExampleOptions[] = [
  ...[4, 2, 1].map((depth) => ({ depth, branch: 0, authored: true })),
  { depth: 1, branch: 0, authored: false },
  ...[0, 1, 2, 3].flatMap((branch) => [true, false].map((authored) => ({ depth: 0, branch, authored }))),
  { depth: 1, branch: 1, authored: false },
];

/** Gives each definition an example, which is a sketch unless the validator accepts it. */
export function addJsonExamples(content: SchemaContent, source: Source): void {
  const set = SchemaSet.of(source, content, content.paths);
  const checker = new Checker(set, { assertFormats: true });
  let stopped = false;
  for (const definition of set.definitions.values()) {
    const component = componentOf(content, definition);
    if (!component || !set.statesRules(definition)) continue;
    const compiles = checker.prepare(definition.schema);
    const example: Component['example'] =
      stopped || !compiles
        ? undefined
        : within(source.limits.patternSeconds, () => exampleOf(set, checker, definition));
    // Whatever made one example run on would hold up the others too.
    stopped ||= compiles && !example;
    if (example) component.example = example;
  }
}

function exampleOf(set: SchemaSet, checker: Checker, definition: Definition): Component['example'] {
  const { schema, name } = definition;
  let best: { text: string; faults: number } | undefined;
  for (const plan of PLANS) {
    const { value, guessed } = jsonValue(set, schema, name, plan);
    let errors = checker.check(schema, value);
    for (
      let round = 0;
      round < MOST_REPAIRS && errors.length > 0 && dropOptional(value, errors, checker, definition);
      round++
    )
      errors = checker.check(schema, value);
    const text = JSON.stringify(value, null, 2);
    const faults = errors.length + Number(guessed);
    if (!best || faults < best.faults || (faults === best.faults && text.length < best.text.length))
      best = { text, faults };
    if (best.faults === 0 && (plan.depth === 0 || best.text.split('\n').length <= MOST_LINES)) break;
  }
  return best && { text: best.text, language: 'json', sketch: best.faults > 0 };
}

/** Takes out, for each error, the nearest property round it that can go. False if none can. */
function dropOptional(value: unknown, errors: ErrorObject[], checker: Checker, definition: Definition): boolean {
  let dropped = false;
  for (const { instancePath } of errors) {
    const at = pointerSteps(instancePath, value);
    for (let length = at.length; length > 0 && valueAt(value, at) !== undefined; length--) {
      const [holder, key] = [valueAt(value, at.slice(0, length - 1)), String(at[length - 1])];
      if (!isRecord(holder)) continue;
      const before = { ...holder };
      Reflect.deleteProperty(holder, key);
      if (!checker.check(definition.schema, value).some(({ params }) => params.missingProperty === key)) {
        dropped = true;
        break;
      }
      for (const name of Object.keys(holder)) Reflect.deleteProperty(holder, name);
      Object.assign(holder, before);
    }
  }
  return dropped;
}
