import { message, separated, type Words } from '../../model/message.ts';
import type { Shape } from '../../model/shape.ts';
import { type Pair, type Weight, WRITERS_ONLY } from './comparison.ts';
import { namesOf, propertyOf } from './properties.ts';
import type { Side, ChangePlace, View } from './side.ts';
import { codesOf } from './types.ts';
import { noLongerHas, nowHas, oneOf } from './wording.ts';

type Condition = NonNullable<Shape['conditions']>[number];

/** An `if`, or what a `not` rules out. */
interface Test {
  view: View;
  spot: ChangePlace;
  condition?: Condition;
}

/** Under `if` and `not`, allowing more can allow less. */
const INVERTED: Weight = { readers: 'doubt', writers: 'doubt' };

const OUTCOMES = ['then', 'else'] as const;

/** Compares `if` and `not`. Each outcome is compared together with all that applies beside it. */
export function compareConditions(pair: Pair): void {
  const { old, next, comparison } = pair;
  const [tests, nextTests] = [testsOf(comparison.old, old), testsOf(comparison.next, next)];
  const outcome = (side: Side, view: View, test: Test | undefined, which: 'then' | 'else'): View => {
    const shape = test?.condition?.[which];
    return side.branch(view, test && shape && { shape, spot: test.spot }, ...openRules(view).map(({ rule }) => rule));
  };
  const left = new Set(tests);
  for (const test of nextTests) {
    const match = left
      .values()
      .find((other) => !other.condition === !test.condition && comparison.probe(other.view, test.view).length === 0);
    if (match) {
      left.delete(match);
      pair.link(match.view, test.view, INVERTED);
      for (const which of OUTCOMES)
        if (match.condition?.[which] ?? test.condition?.[which])
          pair.link(outcome(comparison.old, old, match, which), outcome(comparison.next, next, test, which));
      continue;
    }
    const required = [...namesOf(test.view)].filter((name) => propertyOf(test.view, name).required);
    const needsNewField =
      required.some((name) => !mentions(comparison.old, old, name) && propertyOf(old, name).parts.length === 0) &&
      !test.condition?.else;
    const isPresence = test.view.parts.every(
      ({ shape }) =>
        Object.keys(shape).join() === 'content' &&
        shape.content?.items.every((item) => item.particle === 'field' && item.undeclared),
    );
    const narrows =
      !test.condition ||
      comparison
        .probe(outcome(comparison.old, old, undefined, 'then'), outcome(comparison.next, next, test, 'then'))
        .some(({ breaksWriters }) => breaksWriters);
    const writers = needsNewField ? false : (isPresence && narrows) || null;
    pair.report('condition-added', test.spot, nowHas(inWords(comparison.next, test)), { readers: false, writers });
  }
  for (const test of left) {
    pair.report('condition-removed', next.spot, noLongerHas(inWords(comparison.old, test)), {
      readers: null,
      writers: false,
    });
    for (const which of OUTCOMES)
      if (test.condition?.[which])
        pair.link(
          outcome(comparison.old, old, test, which),
          outcome(comparison.next, next, undefined, which),
          WRITERS_ONLY,
        );
  }
}

function openRules({ parts, settled }: View): { rule: Condition | Shape[]; spot: ChangePlace }[] {
  return parts
    .flatMap(({ shape: { conditions = [], combinations = [] }, spot }) =>
      [...conditions, ...combinations.filter(({ mode }) => mode === 'not').map(({ shapes }) => shapes)].map((rule) => ({
        rule,
        spot,
      })),
    )
    .filter(({ rule }) => !settled.includes(rule));
}

function testsOf(side: Side, view: View): Test[] {
  return openRules(view).map(({ rule, spot }) => {
    const [shapes, condition] = Array.isArray(rule) ? [rule] : [[rule.if], rule];
    return {
      view: side.view(
        shapes.map((shape) => ({ shape, spot })),
        spot,
      ),
      spot,
      condition,
    };
  });
}

/** Whether a property is declared anywhere for this value, in any branch. Only objects can be said to lack one. */
function mentions(side: Side, view: View, name: string): boolean {
  const shapes = new Set(view.parts.map(({ shape }) => shape));
  for (const { ref, content, combinations = [], conditions = [] } of shapes) {
    if (content?.items.some((item) => item.particle !== 'field' || item.pattern || item.name === name)) return true;
    const more = [
      side.component(ref)?.shape,
      ...combinations.flatMap((each) => each.shapes),
      ...conditions.flatMap((each) => [each.if, each.then, each.else]),
    ];
    for (const shape of more) if (shape) shapes.add(shape);
  }
  return !view.parts.some(({ shape }) => shape.value?.types.join() === 'object');
}

function inWords(side: Side, { view, condition }: Test): Words {
  const facts = [...namesOf(view)].map((name) => {
    const { parts } = propertyOf(view, name);
    const codes = codesOf(side.view(parts, view.spot));
    if (codes) return message('change.when.is', { name: `"${name}"`, codes: oneOf(codes) });
    return message(parts.length > 0 ? 'change.when.hasForm' : 'change.when.present', { name: `"${name}"` });
  });
  const when = facts.length > 0 ? separated(facts, 'and') : message('change.when.itHasForm');
  if (condition) return message('change.rule.when', { when });
  return view.parts.length === 0 ? message('change.rule.refusesAll') : message('change.rule.refusesWhen', { when });
}
