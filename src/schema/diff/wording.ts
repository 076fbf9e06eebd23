import { message, separated, some, type Words } from '../../model/message.ts';
import type { Code, Occurrence } from '../../model/shape.ts';
import { type Breaks, NARROWER, WIDER } from './comparison.ts';

const MOST_LISTED = 12;

/** What a schema declares inside a table or an element. */
export type Child = 'column' | 'element' | 'attribute';

/** Such as `"a", "b" and "c"`, cut short where there are many. */
export function quoted(names: string[]): Words {
  const all = names.map((name) => `"${name}"`);
  if (all.length < 2 || all.length > MOST_LISTED) return some(all, MOST_LISTED);
  return separated([separated(all.slice(0, -1)), all.slice(-1)], 'and');
}

/** Such as `the code "a"` or `the codes "a" and "b"`. */
export function named(noun: Child | 'code' | 'pattern' | 'format' | 'text' | 'header', names: string[]): Words {
  return message(names.length > 1 ? `change.all.${noun}` : `change.the.${noun}`, { names: quoted(names) });
}

export function oneOf(codes: Map<string, Code>): Words {
  const names = quoted([...codes.values()].map(({ value }) => value));
  return codes.size > 1 ? message('list.oneOf', { names }) : names;
}

export function added({ min }: Occurrence, noun: Child | 'property'): Words {
  return message(min > 0 ? `change.addedRequired.${noun}` : `change.addedOptional.${noun}`);
}

export function nowHas(what: Words, before?: Words): Words {
  return before === undefined ? message('change.nowHas', { what }) : message('change.nowHasNot', { what, before });
}

export function noLongerHas(what: Words): Words {
  return message('change.noLongerHas', { what });
}

export function markChange(mark: 'fixed' | 'default', before?: string, after?: string): Words {
  const what = message(`change.mark.${mark}`, { value: `"${after ?? before}"` });
  return after === undefined ? noLongerHas(what) : nowHas(what, before === undefined ? undefined : `"${before}"`);
}

/** The kind, words and class of each way in which a field's number changed. */
export function occurrenceChanges(old: Occurrence, next: Occurrence): [string, Words, Breaks][] {
  const changes: [string, Words, Breaks][] = [];
  const times = (count: number): Words =>
    count === Infinity ? message('change.anyTimes') : message('change.times', { count });
  if (old.min === 0 && next.min > 0) changes.push(['made-required', message('change.required'), NARROWER]);
  else if (old.min > 0 && next.min === 0) changes.push(['made-optional', message('change.optional'), WIDER]);
  else if (old.min !== next.min)
    changes.push([
      'occurrence-changed',
      message('change.occursAtLeast', { after: times(next.min), before: times(old.min) }),
      next.min > old.min ? NARROWER : WIDER,
    ]);
  if (old.max === 1 && next.max > 1) changes.push(['made-repeatable', message('change.repeats'), WIDER]);
  else if (old.max > 1 && next.max === 1) changes.push(['made-single', message('change.single'), NARROWER]);
  else if (old.max !== next.max)
    changes.push([
      'occurrence-changed',
      message(next.max === Infinity ? 'change.occursFreely' : 'change.occursAtMost', {
        after: times(next.max),
        before: times(old.max),
      }),
      next.max < old.max ? NARROWER : WIDER,
    ]);
  return changes;
}

/** The members of `list` that `other` lacks. */
export function without(list: Iterable<string>, other: Iterable<string>): string[] {
  return [...new Set(list).difference(new Set(other))];
}
