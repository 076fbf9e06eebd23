import { message } from '../../model/message.ts';
import type { SchemaChange } from '../../model/schema-diff.ts';
import type { Occurrence, Wildcard } from '../../model/shape.ts';
import { breaksOf, type Pair, worst } from './comparison.ts';
import { allowsMore, totals } from './content-model.ts';
import { compareMarks } from './marks.ts';
import { ANY, bringsIn, type Member, type Members, membersOf } from './members.ts';
import { below, type ChangePlace } from './side.ts';
import { added, type Child, named, noLongerHas, occurrenceChanges } from './wording.ts';

const MOST_REMOVALS = 8;

const STRICTNESS = ['skip', 'lax', 'strict'];

/** Compares the child elements or the attributes of an element, or the columns of a table. */
export function compareChildren(pair: Pair, of: 'content' | 'attributes'): void {
  const { comparison } = pair;
  const parts = [...pair.old.parts, ...pair.next.parts];
  if (!parts.some(({ shape }) => shape[of])) return;
  const [old, next] = [membersOf(comparison.old, pair.old, of), membersOf(comparison.next, pair.next, of)];
  const [counts, nextCounts] = [totals(old.model), totals(next.model)];
  const noun = comparison.next.family === 'table' ? 'column' : of === 'content' ? 'element' : 'attribute';
  const spotOf = ({ field }: Member, shared?: Member['from']): ChangePlace =>
    below(shared ? { component: shared, path: [] } : next.spot, `${of === 'attributes' ? '@' : ''}${field.name}`);
  // Where a type could not be read, what it holds is not known.
  const known = !parts.some(({ shape }) => shape.rules?.some(({ kind }) => kind === 'unresolved'));
  const first = pair.changes.length;
  const steady = new Set<string>();

  for (const [name, after] of next.fields) {
    const before = old.fields.get(name);
    const count = nextCounts.get(name) as Occurrence;
    if (!before) {
      const shared =
        bringsIn(comparison.old, comparison.counterpart(after.from, 'old'), name, of) === false
          ? after.from
          : undefined;
      const isSubstitute = comparison.next.component(shared)?.kind === 'element';
      const words = isSubstitute ? message('change.substitute') : added(count, noun);
      pair.report('field-added', spotOf(after, shared), words, {
        readers: false,
        writers: count.min > 0 && (known || null),
      });
      continue;
    }
    const shared = after.from && after.from === comparison.counterpart(before.from, 'next') ? after.from : undefined;
    const changes = occurrenceChanges(counts.get(name) as Occurrence, count);
    const isOwn = before.field.min !== after.field.min || before.field.max !== after.field.max;
    for (const [kind, words, breaks] of changes)
      pair.report(kind, spotOf(after, isOwn ? shared : undefined), words, breaks);
    if (changes.length === 0) steady.add(name);
    const spot = spotOf(after, comparison.next.component(after.from)?.kind === 'element' ? undefined : after.from);
    const global = comparison.next.component(after.field.shape.ref);
    compareMarks(
      pair,
      global?.kind === 'element' ? { component: global.key, path: [] } : spot,
      [before.field],
      [after.field],
    );
    pair.link(
      comparison.old.view([{ shape: before.field.shape, spot }], spot),
      comparison.next.view([{ shape: after.field.shape, spot }], spot),
    );
  }
  const removed: SchemaChange[] = [];
  for (const [name, before] of old.fields) {
    if (next.fields.has(name)) continue;
    const from = comparison.counterpart(before.from, 'next');
    const spot = spotOf(before, bringsIn(comparison.next, from, name, of) === false ? from : undefined);
    const mayRemain = next.wildcards.some((wildcard) => mayTake(wildcard, before)) || !known;
    const isUnchecked =
      of === 'attributes' &&
      !comparison.next.named('attribute', name) &&
      next.wildcards.every(({ process }) => process !== 'strict') &&
      next.wildcards.some(({ namespaces }) => namespaces === '##any');
    const isIgnored =
      isUnchecked ||
      before.field.shape.column?.virtual ||
      pair.next.parts.some(({ shape }) => ['subset', 'partial'].includes(shape.fieldsMatch ?? ''));
    removed.push(
      comparison.change('field-removed', spot, message('change.removed'), {
        readers: known || null,
        writers: !isIgnored && (mayRemain ? null : true),
      }),
    );
  }
  pair.changes.push(...foldRemovals(pair, removed, noun));
  compareWildcards(pair, old, next, noun, [counts.get(ANY), nextCounts.get(ANY)]);
  if (noun === 'element') compareOrder(pair, old, next, steady, first);
}

/** An element that loses a whole family of children has one change, and not one for each. */
function foldRemovals({ comparison }: Pair, removed: SchemaChange[], noun: Child): SchemaChange[] {
  return [
    ...Map.groupBy(removed, ({ component, path }) => `${component} ${path.slice(0, -1).join('/')}`).values(),
  ].flatMap((changes) => {
    const [first] = changes;
    if (!first || changes.length <= MOST_REMOVALS || noun === 'column') return changes;
    const fields = changes.flatMap(({ path }) => path.slice(-1));
    const spot = { component: first.component, path: first.path.slice(0, -1) };
    return {
      ...comparison.change('fields-removed', spot, noLongerHas(named(noun, fields)), breaksOf(changes)),
      fields,
    };
  });
}

function mayTake({ namespaces }: Wildcard, { field }: Member): boolean {
  return namespaces === '##other'
    ? Boolean(field.namespace)
    : /##any|^not /.test(namespaces) || namespaces.split(' ').includes(field.namespace ?? '##local');
}

function compareWildcards(
  pair: Pair,
  old: Members,
  next: Members,
  noun: Child,
  [count, nextCount]: (Occurrence | undefined)[],
): void {
  const what = message(`change.undeclared.${noun}`);
  if (count && !nextCount)
    pair.report('wildcard-removed', next.spot, message('change.noLongerAllows', { what }), {
      readers: count.min > 0,
      writers: true,
    });
  if (!count && nextCount)
    pair.report('wildcard-added', next.spot, message('change.nowAllows', { what }), {
      readers: false,
      writers: nextCount.min > 0,
    });
  if (!count || !nextCount) return;
  const { comparison } = pair;
  const [before = [], after = []] = (
    [
      [comparison.old, old],
      [comparison.next, next],
    ] as const
  ).map(([side, { wildcards }]) =>
    wildcards.map(({ namespaces, process = 'strict' }) => ({
      list: namespaces
        .split(' ')
        .map((name) => side.aliases.get(name) ?? name)
        .sort(),
      process,
    })),
  );
  const words = (list: typeof before): string =>
    [...new Set(list.map((each) => `${each.list.join(' ')} (${each.process})`))].join(', ');
  if (words(before) === words(after)) return;
  const covers = after.every((wide) =>
    before.every(
      ({ list, process }) =>
        STRICTNESS.indexOf(wide.process) <= STRICTNESS.indexOf(process) &&
        (wide.list.includes('##any') ||
          list.every((name) => name !== 'not' && wide.list.includes(name) && !wide.list.includes('not'))),
    ),
  );
  pair.report(
    'wildcard-changed',
    next.spot,
    message(`change.othersFrom.${noun}`, { after: words(after), before: words(before) }),
    {
      readers: false,
      writers: covers ? false : after.length === 1 || null,
    },
  );
}

/** Finds what the counts of single children do not show: order, and which children go together. */
function compareOrder(pair: Pair, old: Members, next: Members, steady: Set<string>, first: number): void {
  const said = pair.changes.slice(first);
  const isOld = (name: string): boolean => (name === ANY ? old.wildcards.length > 0 : old.fields.has(name));
  const isSteady = (name: string): boolean => steady.has(name);
  // A flaw that the counts already show would show here again, so then only the children that kept theirs are looked at.
  const writers = allowsMore(
    old.model,
    next.model,
    said.some(({ breaksWriters }) => breaksWriters !== false) ? isSteady : () => true,
  );
  const readers = allowsMore(
    next.model,
    old.model,
    said.some(({ breaksReaders }) => breaksReaders !== false) ? isSteady : isOld,
  );
  if (worst([writers, readers]) !== false) {
    const words =
      writers === false
        ? message('change.moreOrders')
        : readers === false
          ? message('change.fewerOrders')
          : message('change.otherOrder');
    pair.report('order-changed', next.spot, words, { readers, writers });
  }
}
