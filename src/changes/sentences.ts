import { excerpt } from '../markup/excerpt.ts';
import { type DistributionChanges, hasNews, type MetadataChange, type VersionChanges } from '../model/changes.ts';
import { CHANGE_KINDS, DETAIL_KINDS, type DocumentDiff, hasDocumentChanges } from '../model/history.ts';
import { english, message, type Say, separated, some, type Words } from '../model/message.ts';
import type { SchemaDiff, Verdict } from '../model/schema-diff.ts';
import { hasTableChanges, type TableDiff } from '../model/table.ts';

const MOST_NAMES = 8;

const RECORD_CHANGES = ['added', 'removed', 'changed'] as const;
const PARAGRAPH_CHANGES = CHANGE_KINDS.filter((kind) => kind !== 'unchanged');

/** What a version changed, a line for each file. For feeds and the terminal. */
export function summariseVersion({ metadata, distributions, withheld }: VersionChanges, say: Say = english): string[] {
  if (withheld) return [say(message('changes.withheld'))];
  const files = distributions.filter(hasNews).map((changes) => {
    const line = message('summary.file', {
      name: changes.name,
      phrases: separated(describeFile(changes), 'semicolon'),
    });
    return changes.breaking ? message('summary.breaking', { line }) : line;
  });
  const lines = [
    ...files,
    ...metadata.map((change) => message('summary.metadata', { change: describeMetadata(change) })),
  ];
  const hasRemote = distributions.some(({ status }) => status === 'unknown');
  return (lines.length > 0 ? lines : [message(hasRemote ? 'summary.noneHere' : 'summary.none')]).map(say);
}

export function summariseFile(changes: Partial<DistributionChanges>): string[] {
  return describeFile(changes).map(english);
}

function describeFile({
  status,
  schema,
  table,
  document,
  records,
  metadata = [],
}: Partial<DistributionChanges>): Words[] {
  if (status === 'added' || status === 'removed') return [message(`summary.${status}`)];
  const phrases = metadata.map(describeMetadata);
  if (schema) phrases.push(describeSchema(schema));
  if (table) phrases.push(...describeTable(table));
  if (document) phrases.push(...describeDocument(document));
  if (records) phrases.push(tally('records', RECORD_CHANGES, records.records));
  const isExplained =
    (table && hasTableChanges(table)) || (document && hasDocumentChanges(document)) || records?.changes.length;
  if (status !== 'changed' || isExplained) return phrases;
  return [...phrases, message((table ?? document ?? records) ? 'summary.changedOtherwise' : 'summary.changed')];
}

function describeTable(table: TableDiff): Words[] {
  const { added, removed, renamed, retyped } = table.columns;
  const fromTo = ({ from, to }: { from: string; to: string }): Words =>
    message('summary.fromTo', { before: from, after: to });
  const columns = (what: keyof TableDiff['columns'], names: Words[]): Words[] =>
    names.length > 0 ? [message(`summary.columns.${what}`, { names: some(names, MOST_NAMES) })] : [];
  return [
    hasTableChanges(table) ? tally('rows', RECORD_CHANGES, table.rows) : message('summary.sameTable'),
    ...columns('added', added),
    ...columns('removed', removed),
    ...columns('renamed', renamed.map(fromTo)),
    ...columns(
      'retyped',
      retyped.map((column) => [column.name, ' (', fromTo(column), ')']),
    ),
  ];
}

function describeDocument({ counts, details }: DocumentDiff): Words[] {
  const byKind = Map.groupBy(details, ({ kind }) => kind);
  const others = DETAIL_KINDS.flatMap((kind) => {
    const amount = byKind.get(kind)?.length;
    if (!amount) return [];
    return message(`summary.detail.${kind}`, { counts: message('summary.count.changed', { count: { amount } }) });
  });
  const hasParagraphs = others.length === 0 || PARAGRAPH_CHANGES.some((kind) => counts[kind] > 0);
  return hasParagraphs ? [tally('paragraphs', PARAGRAPH_CHANGES, counts), ...others] : others;
}

export function describeSchema({ changes, ...verdicts }: SchemaDiff): Words {
  if (changes.length === 0) return message('summary.sameSchema');
  return message('summary.schema', { count: { amount: changes.length }, verdicts: verdictsInWords(verdicts) });
}

export function describeVerdicts(verdicts: Omit<SchemaDiff, 'changes'>, say: Say = english): string {
  return say(verdictsInWords(verdicts));
}

function verdictsInWords({ breaksReaders, breaksWriters }: Omit<SchemaDiff, 'changes'>): Words {
  const describe = (verdict: Verdict, whom: 'readers' | 'writers'): Words[] =>
    verdict === false ? [] : [message(verdict ? `summary.breaks.${whom}` : `summary.undecided.${whom}`)];
  const all = [...describe(breaksReaders, 'readers'), ...describe(breaksWriters, 'writers')];
  return all.length > 0 ? separated(all) : message('summary.compatible');
}

function tally<Kind extends (typeof RECORD_CHANGES | typeof PARAGRAPH_CHANGES)[number]>(
  what: 'rows' | 'paragraphs' | 'records',
  kinds: readonly Kind[],
  counts: Record<Kind, number>,
): Words {
  const parts = kinds
    .filter((kind) => counts[kind] > 0)
    .map((kind) => message(`summary.count.${kind}`, { count: { amount: counts[kind] } }));
  return message(`summary.tally.${what}`, {
    counts: parts.length > 0 ? separated(parts) : message('summary.noneChanged'),
  });
}

function describeMetadata({ property: name, from, to }: MetadataChange): Words {
  const property = message(`summary.property.${name}`);
  if (to === undefined) return message('summary.unstated', { property });
  const after = excerpt(to, 80);
  return from === undefined
    ? message('summary.now', { property, after })
    : message('summary.nowWas', { property, after, before: excerpt(from, 80) });
}
