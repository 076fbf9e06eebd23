import { message, separated, type Words } from '../../model/message.ts';
import type { Value } from '../../model/shape.ts';
import { BOTH, NARROWER, type Pair, WIDER } from './comparison.ts';
import { compareFacets, rangeNarrows } from './facets.ts';
import { comparePatterns } from './patterns.ts';
import type { ChangePlace } from './side.ts';
import { codesOf, isAnyText, jsonAccepts, jsonOverlaps, textMayFail, typesOf, valuesOf } from './types.ts';
import { markChange, named, noLongerHas, nowHas, without } from './wording.ts';

/** Compares types, codes and facets. False where the types have nothing in common, so that the rest is beside the point. */
export function compareValues(pair: Pair): boolean {
  const { old, next, comparison } = pair;
  const { family } = comparison.next;
  const spot = (states: (value: Value) => unknown): ChangePlace => spotOf(pair, states);
  if (family === 'xml' && !compareText(pair)) return true;
  const typeSpot = spot(({ types }) => types.length > 0 && types);
  if (!(family === 'json' ? compareJsonTypes(pair, typeSpot) : compareTextTypes(pair, typeSpot)))
    return family !== 'json';
  compareCodes(
    pair,
    spot(({ codes }) => codes),
  );
  const facetSpot = spot(({ facets }) => facets);
  compareFacets(pair, facetSpot);
  comparePatterns(pair, facetSpot);

  const [formats = [], nextFormats = []] = [old, next].map((view) =>
    valuesOf(view).flatMap(({ format }) => format ?? []),
  );
  const [lost, gained] = [without(formats, nextFormats), without(nextFormats, formats)];
  const formatSpot = spot(({ format }) => format);
  // In a table, a column without a format has the default one, which another does not narrow.
  const replaces = family === 'table' && !typesOf(next, family)?.includes('string');
  if (gained.length > 0) {
    const before = lost.length > 0 ? named('format', lost) : undefined;
    pair.report(
      'format-changed',
      formatSpot,
      nowHas(named('format', gained), before),
      before || replaces ? BOTH : NARROWER,
    );
  } else if (lost.length > 0)
    pair.report('format-changed', formatSpot, noLongerHas(named('format', lost)), replaces ? BOTH : WIDER);

  const [unit, nextUnit] = [old, next].map((view) => valuesOf(view).find((value) => value.unit)?.unit);
  if (unit && nextUnit && unit !== nextUnit)
    pair.report(
      'unit-changed',
      spot((value) => value.unit),
      message('change.unit', { after: `"${nextUnit}"`, before: `"${unit}"` }),
      WIDER,
    );

  const [list, nextList] = [old, next].map(({ parts }) =>
    parts.flatMap(({ shape, spot: at }) => (shape.value?.list ? [{ shape: shape.value.list, spot: at }] : [])),
  );
  if (list?.length && nextList?.length)
    pair.link(comparison.old.view(list, old.spot), comparison.next.view(nextList, next.spot));
  return true;
}

/** The part that states something, or the base type that it has it from. */
function spotOf({ old, next: view, comparison }: Pair, states: (value: Value) => unknown): ChangePlace {
  const side = comparison.next;
  const part =
    view.parts.find(({ shape }) => shape.value && states(shape.value)) ?? view.parts.find(({ shape }) => shape.value);
  if (!part?.shape.value) return view.spot;
  const stated = states(part.shape.value);
  const baseBefore = comparison.counterpart(part.shape.base?.key, 'old');
  const bases = new Set(
    old.parts.some(({ shape }) => shape.base && shape.base.key === baseBefore)
      ? [side.component(part.shape.base?.key)]
      : [],
  );
  let { spot } = part;
  for (const base of bases) {
    if (!stated || !base?.shape.value || states(base.shape.value) !== stated) break;
    spot = { component: base.key, path: [] };
    bases.add(side.component(base.shape.base?.key));
  }
  return spot;
}

/** Whether an element may hold text on both sides. */
function compareText(pair: Pair): boolean {
  const { old, next } = pair;
  const [had, has] = [old, next].map(({ parts }) =>
    parts.some(({ shape: { value, mixed } }) => (value ? value.facets?.maxLength !== 0 : mixed)),
  );
  const [wasUnknown, isUnknown] = [old, next].map(({ parts }) =>
    parts.some(({ shape }) => shape.rules?.some(({ kind }) => kind === 'unresolved')),
  );
  if (had === has || wasUnknown || isUnknown) return Boolean(had && has);
  if (had) pair.report('text-removed', next.spot, message('change.noText'), BOTH);
  else {
    const mayBeEmpty = valuesOf(next).every(({ types, codes, facets }) => types.every(isAnyText) && !codes && !facets);
    const hadChildren = old.parts.some(({ shape }) => shape.content);
    pair.report('text-added', next.spot, mayBeEmpty ? message('change.text') : message('change.value'), {
      readers: hadChildren,
      writers: !mayBeEmpty,
    });
  }
  return false;
}

function compareJsonTypes(pair: Pair, spot: ChangePlace): boolean {
  const [before, after] = [pair.old, pair.next].map((view) => typesOf(view, 'json'));
  const overlap = jsonOverlaps(before, after);
  // Two code lists say it all.
  if (overlap && codesOf(pair.old) && codesOf(pair.next)) return true;
  const writers = before ? before.some((type) => !jsonAccepts(after, type)) : after !== undefined;
  const readers = after ? before !== undefined && without(after, before).length > 0 : before !== undefined;
  const words = (types?: string[]): Words =>
    !types ? message('change.anything') : types.length > 0 ? separated(types, 'or') : message('change.nothing');
  if (writers || readers)
    pair.report('type-changed', spot, message('change.type', { before: words(before), after: words(after) }), {
      readers,
      writers,
    });
  return overlap;
}

function compareTextTypes(pair: Pair, spot: ChangePlace): boolean {
  const { old, next, comparison } = pair;
  const [from = 'string', to = 'string'] = [old, next].map((view) => typesOf(view, comparison.next.family)?.[0]);
  if (from === to) return true;
  // In a DTD, a list of values is itself the type.
  if (comparison.next.content.language === 'dtd' && (codesOf(next) ?? (codesOf(old) && to === 'string'))) return true;
  const mayFail = textMayFail(from, to, next);
  const writers = mayFail === false ? rangeNarrows(pair) : mayFail;
  pair.report('type-changed', spot, message('change.type', { before: from, after: to }), {
    readers: from !== 'any',
    writers,
  });
  return mayFail !== true || Boolean(codesOf(old) && codesOf(next));
}

function compareCodes(pair: Pair, spot: ChangePlace): void {
  const [before, after] = [pair.old, pair.next].map(codesOf);
  const only = (a: typeof before, b: typeof before): string[] =>
    [...(a ?? [])].filter(([key]) => !b?.has(key)).map(([, { value }]) => value);
  const [lost, gained] = [only(before, after), only(after, before)];
  if (!before && after)
    pair.report('codes-imposed', spot, message('change.limitedTo', { what: named('code', gained) }), NARROWER, gained);
  else if (before && !after)
    pair.report('codes-lifted', spot, message('change.notLimitedTo', { what: named('code', lost) }), WIDER, lost);
  else if (before?.size === 1 && after?.size === 1 && lost.length > 0)
    pair.report('fixed-changed', spot, markChange('fixed', lost[0], gained[0]), BOTH);
  else {
    if (lost.length > 0)
      pair.report(
        'codes-removed',
        spot,
        message('change.noLongerAllows', { what: named('code', lost) }),
        NARROWER,
        lost,
      );
    if (gained.length > 0)
      pair.report('codes-added', spot, message('change.alsoAllows', { what: named('code', gained) }), WIDER, gained);
  }
}
