import type { Field, Key } from '../../model/shape.ts';
import { IGNORED_RULE } from '../json-schema/shape.ts';
import { BOTH, NARROWER, NEITHER, type Pair, WIDER } from './comparison.ts';
import type { ChangePlace, View } from './side.ts';
import { quoted, without } from './wording.ts';

type Marks = Pick<Field, 'default' | 'fixed' | 'deprecated'>;

/** What a declaration says beside its shape. JSON may declare one property several times. */
export function compareMarks(pair: Pair, spot: ChangePlace, old: Marks[], next: Marks[]): void {
  const stated = (mark: 'default' | 'fixed'): (string | undefined)[] =>
    [old, next].map((list) => list.find((each) => each[mark] !== undefined)?.[mark]);
  const words = (noun: string, before?: string, after?: string): string =>
    after === undefined
      ? `no longer has the ${noun} "${before}"`
      : `now has the ${noun} "${after}"${before === undefined ? '' : `, not "${before}"`}`;
  const [fixed, nextFixed] = stated('fixed');
  if (fixed !== nextFixed)
    pair.report(
      'fixed-changed',
      spot,
      words('fixed value', fixed, nextFixed),
      fixed === undefined ? NARROWER : nextFixed === undefined ? WIDER : BOTH,
    );
  const [preset, nextPreset] = stated('default');
  if (preset !== nextPreset) {
    // An empty element or cell is checked as its default. An absent attribute or property is not.
    const fillsEmpty = pair.comparison.next.family !== 'json' && !spot.path.at(-1)?.startsWith('@');
    const writers = fillsEmpty && nextPreset === undefined ? null : false;
    pair.report('default-changed', spot, words('default', preset, nextPreset), {
      readers: preset === undefined ? false : null,
      writers,
    });
  }
  const [was, is] = [old, next].map((list) => list.some(({ deprecated }) => deprecated));
  if (is && !was) pair.report('deprecated', spot, 'is now deprecated', NEITHER);
}

/** Nil, keys, and the rules that the model holds only as text. */
export function compareRules(pair: Pair): void {
  const { old, next, comparison } = pair;
  const [wasNillable, isNillable] = [old, next].map(({ parts }) => parts.some(({ shape }) => shape.nillable));
  if (wasNillable !== isNillable)
    pair.report(
      'nillable-changed',
      next.spot,
      isNillable ? 'may now be nil' : 'may no longer be nil',
      isNillable ? WIDER : NARROWER,
    );

  const [wasAbstract, isAbstract] = (
    [
      [comparison.old, old],
      [comparison.next, next],
    ] as const
  ).map(([side, { parts }]) =>
    parts.some(({ shape, spot }) => {
      const type = side.component(spot.component);
      return type?.kind === 'complexType' && type.shape === shape && type.abstract;
    }),
  );
  if (wasAbstract !== isAbstract)
    pair.report(
      'abstract-changed',
      next.spot,
      isAbstract ? 'is now abstract' : 'is no longer abstract',
      isAbstract ? NARROWER : WIDER,
    );

  const [keys = [], nextKeys = []] = [old, next].map(({ parts }) =>
    parts.flatMap(({ shape }) => shape.keys ?? []).map(keyInWords),
  );
  for (const key of without(nextKeys, keys)) pair.report('key-added', next.spot, `now has ${key}`, NARROWER);
  for (const key of without(keys, nextKeys)) pair.report('key-removed', next.spot, `no longer has ${key}`, WIDER);

  const [rules = [], nextRules = []] = [old, next].map(rulesInWords);
  for (const rule of without(nextRules, rules))
    pair.report('rule-added', next.spot, `now has ${rule}`, { readers: isOneWay(rule) ? false : null, writers: null });
  for (const rule of without(rules, nextRules))
    pair.report('rule-removed', next.spot, `no longer has ${rule}`, {
      readers: null,
      writers: isOneWay(rule) ? false : null,
    });
}

/** Whether a rule can only ever refuse data. */
function isOneWay(rule: string): boolean {
  return /^the rule (assert|assertion|block|propertyNames|maxContains|unevaluated\w+|jsonSchema):/.test(rule);
}

function rulesInWords({ parts }: View): string[] {
  return parts
    .flatMap(({ shape }) => shape.rules ?? [])
    .filter(({ kind }) => kind !== IGNORED_RULE)
    .map(({ kind, expression }) => `the rule ${kind}: ${expression}`);
}

function keyInWords({ kind, selector, fields, references }: Key): string {
  const plain = (xpath: string): string => (selector ? xpath.replace(/[\w.-]+:(?=[\w*])|\s+/g, '') : xpath);
  const own = kind === 'foreign' ? fields : fields.toSorted();
  const target =
    references && ` to ${quoted(references.fields.map(plain))}${references.name ? ` of "${references.name}"` : ''}`;
  return `a ${kind} key on ${quoted(own.map(plain))}${selector ? ` of "${plain(selector)}"` : ''}${target ?? ''}`;
}
