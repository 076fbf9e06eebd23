import { message } from '../../model/message.ts';
import type { Field } from '../../model/shape.ts';
import { BOTH, NARROWER, NEITHER, type Pair, READERS_ONLY, WIDER, WRITERS_ONLY } from './comparison.ts';

import { compareMarks } from './marks.ts';
import { matches } from './patterns.ts';
import { below, type Part, type ChangePlace, type View } from './side.ts';
import { applies } from './types.ts';
import { added, occurrenceChanges } from './wording.ts';

/** All that a JSON object's view says of one property name. */
interface Property {
  declarations: { field: Field; spot: ChangePlace }[];
  /** With what patterns and `additionalProperties` say of the name. */
  parts: Part[];
  required: boolean;
  refused: boolean;
}

const indexes = new WeakMap<object, { named: Map<string, Field>; patterns: Field[] }>();

function indexOf({ shape }: Part): { named: Map<string, Field>; patterns: Field[] } {
  let index = indexes.get(shape);
  if (!index) {
    const fields = shape.content?.items.filter((item) => item.particle === 'field') ?? [];
    index = {
      named: new Map(fields.filter(({ pattern }) => !pattern).map((field) => [field.name, field])),
      patterns: fields.filter(({ pattern }) => pattern),
    };
    indexes.set(shape, index);
  }
  return index;
}

function othersOf({ shape, spot }: Part): Part[] {
  const others = shape.content?.items.find((item) => item.particle === 'wildcard')?.shape;
  return others ? [{ shape: others, spot: below(spot, '*') }] : [];
}

export function namesOf({ parts }: View): Set<string> {
  return new Set(parts.flatMap((part) => [...indexOf(part).named.keys()]));
}

export function propertyOf(view: View, name: string): Property {
  const property: Property = { declarations: [], parts: [], required: false, refused: false };
  for (const part of view.parts) {
    const { named, patterns } = indexOf(part);
    const field = named.get(name);
    if (field) property.declarations.push({ field, spot: part.spot });
    const stated = [
      ...(field && !field.undeclared ? [field] : []),
      ...patterns.filter((each) => matches(each.name, name) ?? true),
    ];
    property.parts.push(
      ...(stated.length > 0
        ? stated.map((each) => ({ shape: each.shape, spot: below(part.spot, each.name) }))
        : othersOf(part)),
    );
    property.required ||= Boolean(field?.min);
    property.refused ||= stated.length > 0 ? stated.some(({ max }) => max === 0) : Boolean(part.shape.closed);
  }
  return property;
}

export function compareProperties(pair: Pair): void {
  if (!applies(pair, 'object')) return;
  for (const name of namesOf(pair.next).union(namesOf(pair.old))) compareProperty(pair, name);
  compareOthers(pair);
}

function compareProperty(pair: Pair, name: string): void {
  const { old, next, comparison } = pair;
  const [before, after] = [propertyOf(old, name), propertyOf(next, name)];
  const [had, has] = [before, after].map(({ declarations, refused }) => declarations.length > 0 && !refused);
  // What is gone is reported where it was, if that part is still there.
  const still = (spot?: ChangePlace): ChangePlace | undefined =>
    next.parts.find((part) => part.spot.component === spot?.component && part.spot.path.join() === spot.path.join())
      ?.spot;
  const declared = after.declarations.find(({ field }) => !field.undeclared) ?? after.declarations[0];
  const spot = below(declared?.spot ?? still(before.declarations[0]?.spot) ?? next.spot, name);
  const views = [comparison.old.view(before.parts, spot), comparison.next.view(after.parts, spot)] as const;
  const occurs = ({ required }: Property): { min: number; max: number } => ({ min: Number(required), max: 1 });
  if (had && has) {
    const requiring = (after.required ? after : before).declarations.find(({ field }) => field.min > 0)?.spot;
    for (const [kind, words, breaks] of occurrenceChanges(occurs(before), occurs(after)))
      pair.report(kind, below(still(requiring) ?? next.spot, name), words, breaks);
    compareMarks(
      pair,
      spot,
      before.declarations.map(({ field }) => field),
      after.declarations.map(({ field }) => field),
    );
    pair.link(...views);
  } else if (had) {
    const writers = after.refused || (hasRule(next, 'unevaluatedProperties') && after.parts.length === 0);
    pair.report('field-removed', spot, message('change.removed'), { readers: true, writers });
    if (!writers && after.parts.length > 0) pair.link(...views, WRITERS_ONLY);
  } else if (has) {
    pair.report('field-added', spot, added(occurs(after), 'property'), after.required ? NARROWER : NEITHER);
    if (!before.refused && before.parts.length > 0) pair.link(...views);
  } else if (after.required && !before.required)
    pair.report('made-required', spot, message('change.requiredYetRefused'), NARROWER);
  else if (after.refused && !before.refused)
    pair.report('field-refused', spot, message('change.refused'), before.parts.length > 0 ? NARROWER : NEITHER);
  else if (before.refused && !after.refused)
    pair.report('field-added', spot, message('change.notRefused'), { readers: before.required, writers: false });
}

function hasRule({ parts }: View, kind: string): boolean {
  return parts.some(({ shape }) => shape.rules?.some((rule) => rule.kind === kind));
}

/** Properties that go by a pattern, and those that nothing names. */
function compareOthers(pair: Pair): void {
  const { old, next, comparison } = pair;
  const [patterns = new Map(), nextPatterns = new Map()] = [old, next].map(({ parts }) =>
    Map.groupBy(
      parts.flatMap((part) =>
        indexOf(part).patterns.map((field) => ({ shape: field.shape, spot: below(part.spot, field.name), field })),
      ),
      ({ field }) => field.name,
    ),
  );
  const [others = [], nextOthers = []] = [old, next].map(({ parts }) => parts.flatMap(othersOf));
  const [wasClosed, isClosed] = [old, next].map(({ parts }) => parts.some(({ shape }) => shape.closed));
  const link = (a: Part[], b: Part[], weight?: typeof READERS_ONLY): void =>
    pair.link(comparison.old.view(a, old.spot), comparison.next.view(b, next.spot), weight);
  // A part with no pattern of its own applies its `additionalProperties` to the names that another part's pattern matches.
  const fallback = ({ parts }: View, pattern: string): Part[] =>
    parts.filter((part) => !indexOf(part).patterns.some(({ name }) => name === pattern));
  for (const pattern of new Set([...nextPatterns.keys(), ...patterns.keys()])) {
    const [before, after] = [patterns.get(pattern), nextPatterns.get(pattern)] as (
      (Part & { field: Field })[] | undefined
    )[];
    const [refused, isRefused] = [old, next].map(
      (view, index) =>
        fallback(view, pattern).some(({ shape }) => shape.closed) ||
        Boolean([before, after][index]?.some(({ field }) => field.max === 0)),
    );
    const what = message('change.matching', { pattern: `"${pattern}"` });
    if (before && after && refused === isRefused)
      link(
        [...before, ...fallback(old, pattern).flatMap(othersOf)],
        [...after, ...fallback(next, pattern).flatMap(othersOf)],
      );
    else if (before && after)
      pair.report(
        'wildcard-changed',
        next.spot,
        message(isRefused ? 'change.noLongerAllows' : 'change.nowAllows', { what }),
        isRefused ? BOTH : NEITHER,
      );
    else if (after)
      pair.report('wildcard-added', next.spot, message('change.nowDeclares', { what }), {
        readers: false,
        writers: patterns.size + others.length > 0 ? null : false,
      });
    else {
      const mayCatch = isClosed || nextOthers.length > 0 || hasRule(next, 'unevaluatedProperties');
      pair.report('wildcard-removed', next.spot, message('change.noLongerDeclares', { what }), {
        readers: true,
        writers: isClosed && nextPatterns.size === 0 ? true : mayCatch && null,
      });
    }
  }
  const declaredOthers = others.length > 0 && !wasClosed;
  if (isClosed && !wasClosed) {
    const isFreeForm = namesOf(old).size + patterns.size === 0;
    pair.report('closed', next.spot, message('change.closed'), {
      readers: false,
      writers: declaredOthers || (isFreeForm && null),
    });
  } else if (wasClosed && !isClosed) pair.report('opened', next.spot, message('change.opened'), NEITHER);
  else if (declaredOthers && nextOthers.length > 0) link(others, nextOthers);
  else if (declaredOthers)
    pair.report('wildcard-removed', next.spot, message('change.othersFree'), {
      ...WIDER,
      writers: hasRule(next, 'unevaluatedProperties') && null,
    });
  else if (!isClosed && nextOthers.length > 0)
    pair.report('wildcard-added', next.spot, message('change.othersLimited'), NEITHER);
}

export function compareItems(pair: Pair): void {
  const { old, next, comparison } = pair;
  const shapes = [...old.parts, ...next.parts].map(({ shape }) => shape);
  if (!shapes.some(({ items, prefixItems }) => items ?? prefixItems) || !applies(pair, 'array')) return;
  const positions = Math.max(...shapes.map(({ prefixItems = [] }) => prefixItems.length));
  for (let position = 0; position <= positions; position++) {
    const step = (spot: ChangePlace): ChangePlace => (position < positions ? below(spot, `[${position}]`) : spot);
    const partsAt = ({ parts }: View): Part[] =>
      parts.flatMap(({ shape: { prefixItems, items }, spot }) => {
        const shape = prefixItems?.[position] ?? items;
        return shape ? [{ shape, spot: { ...step(spot), items: position === positions } }] : [];
      });
    pair.link(
      comparison.old.view(partsAt(old), old.spot),
      comparison.next.view(partsAt(next), { ...step(next.spot), items: position === positions }),
    );
  }
}
