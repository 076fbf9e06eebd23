import { message } from '../../model/message.ts';
import type { Verdict } from '../../model/schema-diff.ts';
import { compilePattern } from '../../validation/json/keywords.ts';
import { within } from '../../validation/json/time-limit.ts';
import { fromXsdPattern, patternSamples } from '../examples/patterns.ts';
import type { Pair } from './comparison.ts';

import type { Family, ChangePlace, View } from './side.ts';
import { applies, codesOf, valuesOf } from './types.ts';
import { named, without } from './wording.ts';

const SECONDS = 1;

/** Undefined where the pattern is broken or too slow. */
export function matches(pattern: string, text: string): boolean | undefined {
  return within(SECONDS, () => compilePattern(pattern)?.test(text));
}

export function comparePatterns(pair: Pair, spot: ChangePlace): void {
  const { old, next, comparison } = pair;
  const [before = [], after = []] = [old, next].map(patternsOf);
  const [lost, gained] = [without(before, after), without(after, before)];
  if (lost.length + gained.length === 0 || !applies(pair, 'string')) return;
  const { family } = comparison.next;
  const patterns = { before: named('pattern', lost), after: named('pattern', gained) };
  const words = message(
    gained.length === 0 ? 'change.noPattern' : lost.length > 0 ? 'change.otherPattern' : 'change.pattern',
    patterns,
  );
  pair.report('pattern-changed', spot, words, {
    writers: mayFail(old, gained, family),
    readers: mayFail(next, lost, family),
  });
}

export function refusesEmpty(view: View, family: Family): boolean {
  return patternsOf(view).some((pattern) => matches(inJavaScript(pattern, family), '') === false);
}

function inJavaScript(pattern: string, family: Family): string {
  return family === 'xml' ? fromXsdPattern(pattern) : family === 'table' ? `^(?:${pattern})$` : pattern;
}

function patternsOf(view: View): string[] {
  return valuesOf(view).flatMap(({ facets }) => facets?.patterns ?? []);
}

/** Whether a value of `view` may fail other patterns. One sample that fails decides it; none that fails does not. */
function mayFail(view: View, others: string[], family: Family): Verdict {
  if (others.length === 0) return false;
  const inFull = (pattern: string): string => inJavaScript(pattern, family);
  const own = patternsOf(view).map(inFull);
  const codes = codesOf(view);
  if (!codes && own.length === 0) return true;
  const verdict = within(SECONDS, () => {
    const [mine = [], theirs = []] = [own, others.map(inFull)].map((patterns) => patterns.map(compilePattern));
    if ([...mine, ...theirs].includes(undefined)) return null;
    const samples = codes
      ? [...codes.values()].filter(({ literal }) => !literal).map(({ value }) => value)
      : own.flatMap((pattern) => [...patternSamples(pattern, 0, 0)]);
    const fails = samples.some(
      (text) => mine.every((each) => each?.test(text)) && !theirs.every((each) => each?.test(text)),
    );
    return fails || (codes ? false : null);
  });
  return verdict ?? null;
}
