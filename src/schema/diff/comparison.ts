import { english, message, type Words } from '../../model/message.ts';
import type { SchemaChange, Verdict } from '../../model/schema-diff.ts';
import type { ComponentKey } from '../../model/shape.ts';
import type { Part, Side, ChangePlace, View } from './side.ts';

/** What becomes of the verdicts found below a pair, from least to most overriding. */
const EFFECTS = ['keep', 'soften', 'doubt', 'drop'] as const;

/** `soften` makes "breaks" undecided, `doubt` makes either answer undecided, and `drop` makes it "safe". */
export type Weight = Record<'readers' | 'writers', (typeof EFFECTS)[number]>;

export const FULL: Weight = { readers: 'keep', writers: 'keep' };
export const WRITERS_ONLY: Weight = { readers: 'drop', writers: 'keep' };
export const READERS_ONLY: Weight = { readers: 'keep', writers: 'drop' };

export type Breaks = Record<'readers' | 'writers', Verdict>;

export const NEITHER: Breaks = { readers: false, writers: false };
export const BOTH: Breaks = { readers: true, writers: true };
export const UNDECIDED: Breaks = { readers: null, writers: null };
/** More is allowed than before. */
export const WIDER: Breaks = { readers: true, writers: false };
export const NARROWER: Breaks = { readers: false, writers: true };

/** Beyond this many pairs, the rest is reported as undecided. */
const MOST_PAIRS = 200_000;
const PROBE_LEVELS = 3;
const DEEPEST_PROBE = 12;

/** What one value may be in the old schema and in the new, and what differs there. */
export class Pair {
  readonly comparison: Comparison;
  readonly old: View;
  readonly next: View;
  readonly changes: SchemaChange[] = [];
  readonly links: [Pair, Weight][] = [];
  examined = false;

  constructor(comparison: Comparison, old: View, next: View) {
    this.comparison = comparison;
    this.old = old;
    this.next = next;
  }

  /** `predicate` continues a sentence that starts with the name of the spot. */
  report(kind: string, spot: ChangePlace, predicate: Words, breaks: Breaks, codes?: string[]): void {
    this.changes.push({ ...this.comparison.change(kind, spot, predicate, breaks), ...(codes && { codes }) });
  }

  /** Makes what differs between two other views part of what differs here. */
  link(old: View, next: View, weight = FULL): void {
    const { comparison } = this;
    const pair = comparison.pair(old, next);
    this.links.push([pair, weight]);
    const { spot } = comparison.placed(old, next);
    if (spot === next.spot || comparison.subject(spot) === comparison.subject(pair.next.spot)) return;
    // Another field went from the same type to the same other type, and has the details.
    const changes = weight === FULL ? comparison.probe(old, next) : [];

    if (changes.length > 0)
      this.report(
        'type-changed',
        spot,
        message('change.sameWay', { other: comparison.nameOf(pair.next.spot) }),
        breaksOf(changes),
      );
  }
}

/** The graph of pairs. Each is examined once, which is how cycles end and a shared type is reported once. */
export class Comparison {
  readonly old: Side;
  readonly next: Side;
  readonly #examine: (pair: Pair) => void;
  readonly #pairs = new Map<string, Pair>();
  readonly #numbers = new Map<object, number>();
  #probing = 0;

  constructor(old: Side, next: Side, examine: (pair: Pair) => void) {
    this.old = old;
    this.next = next;
    this.#examine = examine;
  }

  pair(old: View, given: View): Pair {
    const next = this.placed(old, given);
    const isPlain = next.parts.every(({ shape }) => !shape.content && !shape.attributes && !shape.prefixItems);
    const key = `${this.#identify(old)} ${this.#identify(next)} ${next !== given && isPlain ? this.subject(next.spot) : ''}`;
    let pair = this.#pairs.get(key);
    if (!pair) this.#pairs.set(key, (pair = new Pair(this, old, next)));
    return pair;
  }

  /** Where a field was given another type that was there before, the field has changed and the type has not. */
  placed(old: View, next: View): View {
    const used = new Set<ComponentKey>();
    for (const first of old.parts)
      for (let part: Part | undefined = first; part; part = part.via) used.add(part.spot.component);
    const place = (part: Part): Part => {
      const before = part.via && this.counterpart(part.spot.component, 'old');
      return part.via && before && !used.has(before) ? { shape: part.shape, spot: { ...place(part.via).spot } } : part;
    };
    const parts = next.parts.map(place);
    return parts.every((part, index) => part === next.parts[index])
      ? next
      : { ...next, parts, spot: parts[0]?.spot ?? next.spot };
  }

  /** Tells places apart as a reader would. */
  subject(spot: ChangePlace): string {
    return english(this.nameOf(spot));
  }

  nameOf({ component, path, items }: ChangePlace): Words {
    const holder = this.next.component(component) ?? this.old.component(component);
    const file = this.next.family === 'json' && holder?.namespace;
    const own = `"${[holder?.name, ...path].join('/')}"`;
    const name = file ? message('change.inFile', { name: own, file }) : own;
    return items ? message('change.itemOf', { name }) : name;
  }

  /** The key on the given side of the other side's component of the same kind and name. */
  counterpart(key: ComponentKey | undefined, side: 'old' | 'next'): ComponentKey | undefined {
    const other = side === 'old' ? this.next : this.old;
    const component = other.component(key);
    return component && this[side].named(component.kind, other.identify(component))?.key;
  }

  change(kind: string, spot: ChangePlace, predicate: Words, breaks: Breaks): SchemaChange {
    const { component, path } = spot;
    const translatable = message('change.sentence', { subject: this.nameOf(spot), predicate });
    return {
      kind,
      component,
      path,
      sentence: english(translatable),
      translatable,
      breaksReaders: breaks.readers,
      breaksWriters: breaks.writers,
    };
  }

  /** The changes near the top of a pair. Only a guide to which pairs to link: it misses what lies deeper. */
  probe(old: View, next: View): SchemaChange[] {
    if (this.#probing >= DEEPEST_PROBE) return [];
    this.#probing++;
    const changes = this.collect([[this.pair(old, next), FULL]], PROBE_LEVELS);
    this.#probing--;
    return changes;
  }

  /** Every change below the given pairs, once each, in the order of the schema. */
  collect(starts: [Pair, Weight][], levels = Infinity): SchemaChange[] {
    const found = new Map<string, SchemaChange>();
    const seen = new Map<Pair, Set<string>>();
    const stack = starts.map(([pair, weight]) => ({ pair, weight, level: 1 })).reverse();
    for (let step = stack.pop(); step; step = stack.pop()) {
      const { pair, weight, level } = step;
      const weights = seen.get(pair) ?? new Set();
      if (weights.has(weight.readers + weight.writers)) continue;
      seen.set(pair, weights.add(weight.readers + weight.writers));
      this.#open(pair);
      for (const change of pair.changes) {
        const readers = weigh(change.breaksReaders, weight.readers);
        const writers = weigh(change.breaksWriters, weight.writers);
        if (readers === false && writers === false && Object.values(weight).includes('drop')) continue;
        const key = `${change.component} ${change.sentence}`;
        const { breaksReaders = false, breaksWriters = false } = found.get(key) ?? {};
        found.set(key, {
          ...change,
          breaksReaders: worst([readers, breaksReaders]),
          breaksWriters: worst([writers, breaksWriters]),
        });
      }
      if (level >= levels) continue;
      for (const [linked, own] of pair.links.toReversed()) {
        const combined = {
          readers: stronger(weight.readers, own.readers),
          writers: stronger(weight.writers, own.writers),
        };
        stack.push({ pair: linked, weight: combined, level: level + 1 });
      }
    }
    return [...found.values()];
  }

  #open(pair: Pair): void {
    if (pair.examined) return;
    pair.examined = true;
    if (this.#pairs.size <= MOST_PAIRS) this.#examine(pair);
    else pair.report('too-complex', { ...pair.next.spot, path: [] }, message('change.tooComplex'), UNDECIDED);
  }

  #identify({ parts, settled, only = '' }: View): string {
    const numbers = [...parts.map(({ shape }) => shape), ...settled].map((thing) => {
      if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbers.size);
      return this.#numbers.get(thing);
    });
    return numbers.join() + only;
  }
}

/** True if any is; else undecided if any is. */
export function worst(verdicts: Verdict[]): Verdict {
  return verdicts.includes(true) ? true : verdicts.includes(null) ? null : false;
}

export function breaksOf(changes: SchemaChange[]): Breaks {
  return {
    readers: worst(changes.map((each) => each.breaksReaders)),
    writers: worst(changes.map((each) => each.breaksWriters)),
  };
}

function weigh(verdict: Verdict, effect: Weight['readers']): Verdict {
  if (effect === 'keep') return verdict;
  return effect === 'drop' || (effect === 'soften' && verdict === false) ? false : null;
}

function stronger(a: Weight['readers'], b: Weight['readers']): Weight['readers'] {
  return EFFECTS.indexOf(a) > EFFECTS.indexOf(b) ? a : b;
}
