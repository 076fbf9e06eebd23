import { message, type Words } from '../../model/message.ts';
import type { SchemaChange } from '../../model/schema-diff.ts';
import type { Component, ComponentKind } from '../../model/shape.ts';
import {
  BOTH,
  type Breaks,
  type Comparison,
  FULL,
  NARROWER,
  NEITHER,
  Pair,
  UNDECIDED,
  type Weight,
} from './comparison.ts';
import { compareMarks } from './marks.ts';
import { fieldNames, matchRenamed, reachedFrom } from './matching.ts';
import type { Side } from './side.ts';

type Noun = 'element' | 'schema' | 'table' | 'definition' | 'type' | 'attribute' | 'group' | 'attributeGroup';

const NOUNS: Partial<Record<ComponentKind, Noun>> = {
  element: 'element',
  document: 'schema',
  table: 'table',
  definition: 'definition',
  complexType: 'type',
  simpleType: 'type',
  attribute: 'attribute',
  group: 'group',
  attributeGroup: 'attributeGroup',
};

/** What data or another schema may use, though no root leads to it. */
const NAMEABLE: ComponentKind[] = ['definition', 'complexType', 'simpleType', 'attribute'];

/** Whether data uses a definition that no root leads to is not known. */
const UNUSED: Weight = { readers: 'soften', writers: 'soften' };

/** Compares from each component that data can start at, then those that none of these leads to. */
export function compareComponents(comparison: Comparison): SchemaChange[] {
  const { old, next } = comparison;
  const starts: [Pair, Weight][] = [];
  const whole: SchemaChange[] = [];
  const report = (kind: string, { key }: Component, words: Words, breaks: Breaks): void =>
    void whole.push(comparison.change(kind, { component: key, path: [] }, words, breaks));
  const compare = (before: Component, after: Component, weight: Weight): void => {
    const pair = new Pair(comparison, old.viewOf(before), next.viewOf(after));
    pair.examined = true;
    pair.link(pair.old, pair.next);
    compareMarks(pair, { component: after.key, path: [] }, [before], [after]);
    starts.push([pair, weight]);
  };
  const inNext = ({ key }: Component): Component | undefined => next.component(comparison.counterpart(key, 'next'));
  const inOld = ({ key }: Component): Component | undefined => old.component(comparison.counterpart(key, 'old'));

  const [entries, nextEntries] = [entriesOf(old), entriesOf(next)];
  const unmatched = (side: Side, list: Component[], find: typeof inNext): Map<Component, Set<string>> =>
    new Map(
      side.family === 'xml'
        ? []
        : list.filter((each) => !find(each) || list.length === 1).map((each) => [each, fieldNames(side, [each])]),
    );
  const renamed = matchRenamed(
    unmatched(old, entries, inNext),
    unmatched(next, nextEntries, inOld),
    entries.length === 1 && nextEntries.length === 1,
  );
  const inner: Component[] = [];
  for (const before of entries) {
    const after = renamed.get(before) ?? inNext(before);
    if (after?.abstract) report('abstract-changed', after, message('change.abstract'), NARROWER);
    else if (after) compare(before, after, FULL);
    else if (old.content.roots.includes(before.key))
      report('component-removed', before, message('change.gone', { noun: nounOf(before) }), BOTH);
    else inner.push(before);
  }
  const taken = new Set(renamed.values());
  for (const after of nextEntries)
    if (next.content.roots.includes(after.key) && !inOld(after) && !taken.has(after))
      report('component-added', after, message('change.new', { noun: nounOf(after) }), NEITHER);

  const [used, nextUsed] = [reachedFrom(old, entries), reachedFrom(next, nextEntries)];
  const isLibrary =
    entries.every((entry) => old.viewOf(entry).parts.length === 0) && (old.family !== 'xml' || entries.length === 0);
  const isLoose = (each: Component, reached: Set<Component>): boolean =>
    !reached.has(each) && (isLibrary ? each.kind in NOUNS && each.kind !== 'element' : NAMEABLE.includes(each.kind));
  for (const before of old.content.components.filter((each) => isLoose(each, used))) {
    const after = inNext(before);
    // Data can name a derived type with `xsi:type`.
    const isUsable = isLibrary || (before.kind === 'complexType' && before.shape.base);
    if (after) compare(before, after, isUsable ? FULL : UNUSED);
    else
      report(
        'component-removed',
        before,
        message('change.unusedGone', { noun: nounOf(before) }),
        isLibrary ? BOTH : UNDECIDED,
      );
  }
  const loose = next.content.components.filter((each) => isLoose(each, nextUsed));
  const reachedByOld = reachedFrom(next, loose.filter(inOld));
  for (const after of loose)
    if (!inOld(after) && !reachedByOld.has(after))
      report('component-added', after, message('change.new', { noun: nounOf(after) }), NEITHER);

  const changes = comparison.collect(starts);
  // An inner element that is no longer global has either moved into its parent or been reported there.
  const accounted = new Set(changes.flatMap(({ path, fields }) => fields ?? path.slice(-1)));
  const local = inner.length > 0 ? fieldNames(next, nextEntries) : new Set();
  for (const before of inner)
    if (!accounted.has(before.name) && !local.has(before.name))
      report('component-removed', before, message('change.gone', { noun: message('change.noun.element') }), BOTH);
  return [...whole, ...changes];
}

function nounOf({ kind }: Component): Words {
  const noun = NOUNS[kind];
  return noun ? message(`change.noun.${noun}`) : kind;
}

/** In XML, a file may start with any global element. */
function entriesOf(side: Side): Component[] {
  const roots = side.content.roots.flatMap((key) => side.component(key) ?? []);
  const elements = side.content.components.filter(({ kind, abstract }) => kind === 'element' && !abstract);
  return [...new Set([...roots, ...elements])];
}
