import { message, separated, type Words } from '../../model/message.ts';
import type { Verdict } from '../../model/schema-diff.ts';
import { INTEGER_RANGES } from '../integer-ranges.ts';
import { type Breaks, NARROWER, type Pair, UNDECIDED, WIDER, worst } from './comparison.ts';
import { refusesEmpty } from './patterns.ts';
import type { Family, ChangePlace, View } from './side.ts';
import { applies, isWhole, typesOf, valuesOf } from './types.ts';
import { noLongerHas, nowHas } from './wording.ts';

/** Each count, and the JSON type that it applies to. */
const COUNTS = [
  ['minLength', 'string'],
  ['maxLength', 'string'],
  ['minItems', 'array'],
  ['maxItems', 'array'],
  ['minProperties', 'object'],
  ['maxProperties', 'object'],
  ['totalDigits', 'number'],
  ['fractionDigits', 'number'],
] as const;

const ENDS = ['min', 'max'] as const;

type Limit = (typeof COUNTS)[number][0] | (typeof ENDS)[number] | 'step';

interface Bound {
  value: string;
  exclusive: boolean;
}

export function compareFacets(pair: Pair, spot: ChangePlace): void {
  const { old, next, comparison } = pair;
  const facets = [old, next].map((view) => valuesOf(view).flatMap((value) => value.facets ?? []));
  if (facets.flat().length === 0) return;
  const report = (limit: Limit, before: Words | undefined, after: Words | undefined, breaks: Breaks): void => {
    const what = message(`change.limit.${limit}`, { value: after ?? before ?? '' });
    pair.report('limit-changed', spot, after === undefined ? noLongerHas(what) : nowHas(what, before), breaks);
  };
  for (const [facet, type] of COUNTS) {
    const isLower = facet.startsWith('min');
    const none = isLower ? 0 : Infinity;
    const [before = none, after = none] = facets.map((list) =>
      Math[isLower ? 'max' : 'min'](none, ...list.flatMap((each) => each[facet] ?? [])),
    );
    const text = (count: number): string | undefined => (count === none ? undefined : String(count));
    // A pattern often rules out the empty text already.
    const isImplied =
      facet === 'minLength' &&
      before + after === 1 &&
      refusesEmpty(after > before ? old : next, comparison.next.family);
    if (before !== after && !isImplied && applies(pair, type))
      report(facet, text(before), text(after), after > before === isLower ? NARROWER : WIDER);
  }
  for (const end of applies(pair, 'number') ? ENDS : []) {
    const [before, after] = [old, next].map((view) => boundOf(view, end, comparison.next.family, false));
    if (tightening(before, after, end) === 0) continue;
    const change = effectiveTightening(pair, end);
    const text = (bound?: Bound): Words | undefined =>
      bound?.exclusive ? message('change.exclusive', { value: bound.value }) : bound?.value;
    if (change !== 0)
      report(end, text(before), text(after), change === undefined ? UNDECIDED : change > 0 ? NARROWER : WIDER);
  }
  const [steps = [], nextSteps = []] = facets.map((list) => list.flatMap(({ multipleOf }) => multipleOf ?? []));
  const escapes = (from: string[], to: string[]): boolean =>
    to.some((step) => !from.some((own) => Number.isInteger(Number(own) / Number(step))));
  const all = (list: string[]): Words | undefined => (list.length > 0 ? separated(list, 'and') : undefined);
  const stepBreaks = { writers: escapes(steps, nextSteps), readers: escapes(nextSteps, steps) };
  if ((stepBreaks.writers || stepBreaks.readers) && applies(pair, 'number'))
    report('step', all(steps), all(nextSteps), stepBreaks);
  const [wasUnique, isUnique] = facets.map((list) => list.some(({ unique }) => unique));
  if (wasUnique !== isUnique && applies(pair, 'array'))
    pair.report(
      'unique-changed',
      spot,
      isUnique ? message('change.unique') : message('change.notUnique'),
      isUnique ? NARROWER : WIDER,
    );
}

/** Whether the new range, with that of its type, leaves out part of the old. */
export function rangeNarrows(pair: Pair): Verdict {
  return worst(
    ENDS.map((end) => effectiveTightening(pair, end)).map((change) => (change === undefined ? null : change > 0)),
  );
}

function effectiveTightening({ old, next, comparison }: Pair, end: 'min' | 'max'): number | undefined {
  const [before, after] = [old, next].map((view) => boundOf(view, end, comparison.next.family, true));
  return tightening(before, after, end);
}

/** The tightest bound. An `effective` one counts the type's own, and is inclusive for whole numbers. */
function boundOf(view: View, end: 'min' | 'max', family: Family, effective: boolean): Bound | undefined {
  const numeric =
    typesOf(view, family)?.filter((type) => family !== 'json' || type === 'integer' || type === 'number') ?? [];
  const whole = effective && numeric.length === 1 && numeric.every(isWhole);
  const stated = valuesOf(view).flatMap(({ facets = {} }) => [
    { value: facets[`${end}Inclusive`], exclusive: false },
    { value: facets[`${end}Exclusive`], exclusive: true },
  ]);
  if (whole) stated.push({ value: INTEGER_RANGES.get(numeric[0] ?? '')?.[ENDS.indexOf(end)], exclusive: false });
  return stated
    .filter((bound): bound is Bound => bound.value !== undefined)
    .map((bound) =>
      whole && bound.exclusive && INTEGER.test(bound.value)
        ? { value: String(BigInt(bound.value) + (end === 'min' ? 1n : -1n)), exclusive: false }
        : bound,
    )
    .reduce<Bound | undefined>(
      (tightest, bound) => ((tightening(tightest, bound, end) ?? 1) > 0 ? bound : tightest),
      undefined,
    );
}

/** Positive where `after` allows less than `before`; undefined where they cannot be ordered. */
function tightening(before: Bound | undefined, after: Bound | undefined, end: 'min' | 'max'): number | undefined {
  if (!before || !after) return Number(Boolean(after)) - Number(Boolean(before));
  const order = compareBounds(after.value, before.value);
  if (order === 0) return Number(after.exclusive) - Number(before.exclusive);
  return order && (end === 'min' ? order : -order);
}

const INTEGER = /^[-+]?\d+$/;

/** Numbers by value; dates and times where both are written year first and in one form. */
function compareBounds(a: string, b: string): number | undefined {
  if (a === b) return 0;
  if (INTEGER.test(a) && INTEGER.test(b)) return Math.sign(Number(BigInt(a) - BigInt(b)));
  const difference = Number(a) - Number(b);
  if (!Number.isNaN(difference)) return Math.sign(difference);
  const isOrdered =
    /^(\d{4}-\d\d(-\d\d)?T?)?(\d\d:[\d:.]+)?Z?$/.test(a) && a.replace(/\d/g, '0') === b.replace(/\d/g, '0');
  return isOrdered ? (a > b ? 1 : -1) : undefined;
}
