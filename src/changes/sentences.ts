import { excerpt } from '../markup/excerpt.ts';
import { type DistributionChanges, hasNews, type MetadataChange, type VersionChanges } from '../model/changes.ts';
import { CHANGE_KINDS, DETAIL_KINDS, type DocumentDiff, hasDocumentChanges } from '../model/history.ts';
import type { SchemaDiff, Verdict } from '../model/schema-diff.ts';
import { hasTableChanges } from '../model/table.ts';

const MOST_NAMES = 8;

/** What a version changed, in English, a line for each file. For feeds and the terminal. */
export function summariseVersion({ metadata, distributions, withheld }: VersionChanges): string[] {
  if (withheld) return ['The versions are not compared, because one of them is not available.'];
  const files = distributions
    .filter(hasNews)
    .map((changes) => `${changes.breaking ? 'Breaking: ' : ''}${changes.name}: ${summariseFile(changes).join('; ')}.`);
  const lines = [...files, ...metadata.map((change) => `The ${describeMetadata(change)}.`)];
  if (lines.length > 0) return lines;
  const hasRemote = distributions.some(({ status }) => status === 'unknown');
  return [hasRemote ? 'Files hosted elsewhere are not compared, and no other has changed.' : 'No file has changed.'];
}

export function summariseFile({
  status,
  schema,
  table,
  document,
  records,
  metadata = [],
}: Partial<DistributionChanges>): string[] {
  if (status === 'added' || status === 'removed') return [status];
  const phrases = metadata.map(describeMetadata);
  if (schema) phrases.push(describeSchema(schema));
  if (table) {
    const { added, removed, renamed, retyped } = table.columns;
    const columns = {
      added,
      removed,
      renamed: renamed.map(({ from, to }) => `${from} → ${to}`),
      retyped: retyped.map(({ name, from, to }) => `${name} (${from} → ${to})`),
    };
    phrases.push(hasTableChanges(table) ? tally('rows', table.rows) : 'same rows and columns');
    for (const [what, names] of Object.entries(columns))
      if (names.length > 0)
        phrases.push(
          `columns ${what}: ${names.slice(0, MOST_NAMES).join(', ')}${names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : ''}`,
        );
  }
  if (document) phrases.push(...describeDocument(document));
  if (records) phrases.push(tally('records and values', records.records));
  const isExplained =
    (table && hasTableChanges(table)) || (document && hasDocumentChanges(document)) || records?.changes.length;
  if (status !== 'changed' || isExplained) return phrases;
  return [...phrases, (table ?? document ?? records) ? 'the file changed in other ways' : 'the file changed'];
}

function describeDocument({ counts, details }: DocumentDiff): string[] {
  const kinds = CHANGE_KINDS.filter((kind) => kind !== 'unchanged' && counts[kind] > 0);
  const paragraphs = tally('paragraphs', Object.fromEntries(kinds.map((kind) => [kind, counts[kind]])));
  const byKind = Map.groupBy(details, ({ kind }) => kind);
  const others = DETAIL_KINDS.flatMap((kind) => {
    const changed = byKind.get(kind)?.length;
    if (!changed) return [];
    return kind === 'title' ? 'the title changed' : tally(kind === 'formatting' ? kind : `${kind}s`, { changed });
  });
  return kinds.length > 0 || others.length === 0 ? [paragraphs, ...others] : others;
}

export function describeSchema({ changes, breaksReaders, breaksWriters }: SchemaDiff): string {
  if (changes.length === 0) return 'the schema allows the same data';
  return `${changes.length.toLocaleString('en')} schema change${changes.length === 1 ? '' : 's'} (${describeVerdicts({ breaksReaders, breaksWriters })})`;
}

export function describeVerdicts({ breaksReaders, breaksWriters }: Omit<SchemaDiff, 'changes'>): string {
  const describe = (verdict: Verdict, whom: string): string[] =>
    verdict === false ? [] : verdict ? [`breaks ${whom}`] : [`undecided for ${whom}`];
  return [...describe(breaksReaders, 'readers'), ...describe(breaksWriters, 'writers')].join(', ') || 'compatible';
}

function tally(what: string, counts: object): string {
  const parts = Object.entries(counts).flatMap(([kind, count]: [string, number]) =>
    count > 0 ? `${count.toLocaleString('en')} ${kind}` : [],
  );
  return `${what}: ${parts.join(', ') || 'none changed'}`;
}

function describeMetadata({ property, from, to }: MetadataChange): string {
  const name = { license: 'licence', doi: 'DOI', url: 'address' }[property as string] ?? property;
  return to === undefined
    ? `${name} is no longer stated`
    : `${name} is now ${excerpt(to, 80)}${from === undefined ? '' : ` (was ${excerpt(from, 80)})`}`;
}
