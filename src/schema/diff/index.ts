import { english, message, type Words } from '../../model/message.ts';
import type { SchemaChange, SchemaDiff } from '../../model/schema-diff.ts';
import type { SchemaContent } from '../../model/schema.ts';
import { componentKey } from '../../model/shape.ts';
import { compareChildren } from './children.ts';
import { compareChoices } from './choices.ts';
import { BOTH, type Breaks, breaksOf, Comparison, type Pair, UNDECIDED } from './comparison.ts';
import { compareConditions } from './conditions.ts';
import { compareRules } from './marks.ts';
import { matchNamespaces } from './matching.ts';
import { compareItems, compareProperties } from './properties.ts';
import { Side } from './side.ts';
import { compareComponents } from './starts.ts';
import { compareTabular } from './tables.ts';
import { compareValues } from './values.ts';
import { quoted, without } from './wording.ts';

/** What changed in the data that two schemas allow. How their files are laid out makes no difference. */
export function diffSchemas(old: SchemaContent, next: SchemaContent): SchemaDiff {
  const changes = changesBetween(new Side(old), new Side(next));
  const { readers, writers } = breaksOf(changes);
  return { breaksReaders: readers, breaksWriters: writers, changes };
}

function changesBetween(old: Side, next: Side): SchemaChange[] {
  const overall = (kind: string, translatable: Words, { readers, writers }: Breaks): SchemaChange => {
    const component = next.content.roots[0] ?? next.content.components[0]?.key ?? componentKey('document', '');
    return {
      kind,
      component,
      path: [],
      sentence: english(translatable),
      translatable,
      breaksReaders: readers,
      breaksWriters: writers,
    };
  };
  if (old.family !== next.family)
    return [
      overall(
        'language-changed',
        message('change.language', { before: old.content.dialect, after: next.content.dialect }),
        UNDECIDED,
      ),
    ];
  const name = (namespace: string): Words => (namespace ? `"${namespace}"` : message('change.noNamespace'));
  const moves = [...(next.family === 'xml' ? matchNamespaces(old, next) : [])].map(([from, to]) =>
    overall('namespace-changed', message('change.namespace', { before: name(from), after: name(to) }), BOTH),
  );
  const [before, after] = [old.content.unresolved, next.content.unresolved];
  const unread = [...without(before, after), ...without(after, before)];
  const gaps =
    unread.length > 0
      ? [overall('unresolved', message('change.unresolved', { names: quoted(unread) }), UNDECIDED)]
      : [];
  return [...moves, ...gaps, ...compareComponents(new Comparison(old, next, examine))];
}

function examine(pair: Pair): void {
  if (compareChoices(pair) || !compareValues(pair)) return;
  compareRules(pair);
  const { family } = pair.comparison.next;
  if (family === 'json') {
    compareProperties(pair);
    compareItems(pair);
    compareConditions(pair);
  } else {
    compareChildren(pair, 'attributes');
    compareChildren(pair, 'content');
    if (family === 'table') compareTabular(pair);
  }
}
