import { english, message, type Words } from '../../model/message.ts';
import type { Field, Key } from '../../model/shape.ts';
import { IGNORED_RULE } from '../json-schema/shape.ts';
import { BOTH, NARROWER, NEITHER, type Pair, WIDER } from './comparison.ts';
import type { ChangePlace, View } from './side.ts';
import { markChange, noLongerHas, nowHas, quoted, without } from './wording.ts';

type Marks = Pick<Field, 'default' | 'fixed' | 'deprecated'>;

/** What a declaration says beside its shape. JSON may declare one property several times. */
export function compareMarks(pair: Pair, spot: ChangePlace, old: Marks[], next: Marks[]): void {
  const stated = (mark: 'default' | 'fixed'): (string | undefined)[] =>
    [old, next].map((list) => list.find((each) => each[mark] !== undefined)?.[mark]);
  const [fixed, nextFixed] = stated('fixed');
  if (fixed !== nextFixed)
    pair.report(
      'fixed-changed',
      spot,
      markChange('fixed', fixed, nextFixed),
      fixed === undefined ? NARROWER : nextFixed === undefined ? WIDER : BOTH,
    );
  const [preset, nextPreset] = stated('default');
  if (preset !== nextPreset) {
    // An empty element or cell is checked as its default. An absent attribute or property is not.
    const fillsEmpty = pair.comparison.next.family !== 'json' && !spot.path.at(-1)?.startsWith('@');
    const writers = fillsEmpty && nextPreset === undefined ? null : false;
    pair.report('default-changed', spot, markChange('default', preset, nextPreset), {
      readers: preset === undefined ? false : null,
      writers,
    });
  }
  const [was, is] = [old, next].map((list) => list.some(({ deprecated }) => deprecated));
  if (is && !was) pair.report('deprecated', spot, message('change.deprecated'), NEITHER);
}

/** Nil, keys, and the rules that the model holds only as text. */
export function compareRules(pair: Pair): void {
  const { old, next, comparison } = pair;
  const [wasNillable, isNillable] = [old, next].map(({ parts }) => parts.some(({ shape }) => shape.nillable));
  if (wasNillable !== isNillable)
    pair.report(
      'nillable-changed',
      next.spot,
      isNillable ? message('change.nillable') : message('change.notNillable'),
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
      isAbstract ? message('change.abstract') : message('change.notAbstract'),
      isAbstract ? NARROWER : WIDER,
    );

  const [keys = [], nextKeys = []] = [old, next].map(({ parts }) =>
    parts.flatMap(({ shape }) => shape.keys ?? []).map(keyInWords),
  );
  for (const key of lackedBy(keys, nextKeys)) pair.report('key-added', next.spot, nowHas(key), NARROWER);
  for (const key of lackedBy(nextKeys, keys)) pair.report('key-removed', next.spot, noLongerHas(key), WIDER);

  const [rules = [], nextRules = []] = [old, next].map(rulesOf);
  for (const rule of without(nextRules, rules))
    pair.report('rule-added', next.spot, nowHas(message('change.rule.stated', { rule })), {
      readers: isOneWay(rule) ? false : null,
      writers: null,
    });
  for (const rule of without(rules, nextRules))
    pair.report('rule-removed', next.spot, noLongerHas(message('change.rule.stated', { rule })), {
      readers: null,
      writers: isOneWay(rule) ? false : null,
    });
}

/** Whether a rule can only ever refuse data. */
function isOneWay(rule: string): boolean {
  return /^(assert|assertion|block|propertyNames|maxContains|unevaluated\w+|jsonSchema):/.test(rule);
}

function rulesOf({ parts }: View): string[] {
  return parts
    .flatMap(({ shape }) => shape.rules ?? [])
    .filter(({ kind }) => kind !== IGNORED_RULE)
    .map(({ kind, expression }) => `${kind}: ${expression}`);
}

/** Those of `list` that read like none of `other`, once each. */
function lackedBy(other: Words[], list: Words[]): Words[] {
  const known = new Set(other.map(english));
  return [...new Map(list.map((words) => [english(words), words]))].flatMap(([text, words]) =>
    known.has(text) ? [] : [words],
  );
}

function keyInWords({ kind, selector, fields, references }: Key): Words {
  const plain = (xpath: string): string => (selector ? xpath.replace(/[\w.-]+:(?=[\w*])|\s+/g, '') : xpath);
  const own = kind === 'foreign' ? fields : fields.toSorted();
  const within = (names: string[], holder: string | undefined): Words =>
    holder
      ? message('change.key.of', { fields: quoted(names.map(plain)), holder: `"${holder}"` })
      : quoted(names.map(plain));
  const key = message(`change.key.${kind}`, { fields: within(own, selector && plain(selector)) });
  return references ? message('change.key.to', { key, target: within(references.fields, references.name) }) : key;
}
