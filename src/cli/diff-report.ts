import { describeVerdicts, summariseFile, summariseVersion } from '../changes/sentences.ts';
import type { DiffResult } from '../build/diff.ts';
import { excerpt } from '../markup/excerpt.ts';
import type { DetailChange, ParagraphChange } from '../model/history.ts';
import type { Cells, RowChange } from '../model/table.ts';

const MOST_SHOWN = 200;
const SIGNS = { add: '+', remove: '-', change: '~' };

/** A comparison for the terminal: its changes, and last the summary. */
export function* describeDiff(result: DiffResult): Generator<string> {
  const lines = result.versions?.distributions.flatMap((file) => {
    const own = [...details(file)];
    return own.length > 0 ? [`${file.name}:`, ...own] : [];
  }) ?? [...details(result)];
  yield* lines.slice(0, result.schema ? Infinity : MOST_SHOWN);
  if (!result.schema && lines.length > MOST_SHOWN) yield '… and more, which --json lists.';
  if (lines.length > 0) yield '';
  if (result.versions) return yield* summariseVersion(result.versions);
  for (const phrase of summariseFile(result)) yield `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}.`;
}

function* details({
  schema,
  table,
  document,
  records,
}: Pick<DiffResult, 'schema' | 'table' | 'document' | 'records'>): Generator<string> {
  for (const change of schema?.changes ?? []) yield `${change.sentence} [${describeVerdicts(change)}]`;
  for (const { sheet, sample, duplicateKeys } of table?.tables ?? []) {
    if (sheet && sample.length > 0) yield `Sheet ${sheet}:`;
    yield* sample.map(describeRow);
    if (duplicateKeys.before + duplicateKeys.after > 0)
      yield `Duplicate keys: ${duplicateKeys.before} before, ${duplicateKeys.after} after, such as ${duplicateKeys.examples[0]?.join(', ')}.`;
  }
  yield* document?.details.map(describeDetail) ?? [];
  for (const change of document?.paragraphs ?? []) if (change.kind !== 'unchanged') yield describeParagraph(change);
  for (const { op, path, from, to } of records?.changes ?? [])
    yield `${SIGNS[op]} ${path}: ${op === 'change' ? `${from ?? ''} → ${to ?? ''}` : (from ?? to)}`;
}

function describeRow(change: RowChange): string {
  const list = (cells: Cells): string =>
    Object.entries(cells)
      .map(([name, value]) => `${name}=${value}`)
      .join(', ');
  if (change.op !== 'change') return excerpt(`${SIGNS[change.op]} ${list(change.values)}`, 200);
  return excerpt(
    `~ ${list(change.key)}: ${Object.entries(change.cells)
      .map(([name, [from, to]]) => `${name} ${from} → ${to}`)
      .join(', ')}`,
    200,
  );
}

function describeDetail({ kind, label, name, from, to }: DetailChange): string {
  const values = [from, to].map((value) => (value === undefined ? '(none)' : excerpt(value, 300)));
  return [`${kind}:`, label, name, kind !== 'formatting' && `\n  ${values.join(' → ')}`].filter(Boolean).join(' ');
}

function describeParagraph({ kind, oldLabel, newLabel, oldText, newText, headings }: ParagraphChange): string {
  const labels = [...new Set([oldLabel, newLabel].filter(Boolean))].join(' → ');
  const texts = [oldText && `\n  - ${excerpt(oldText, 300)}`, newText && `\n  + ${excerpt(newText, 300)}`];
  return `${kind}: ${labels}${headings ? `\n  ${headings.join(' → ')}` : ''}${texts.join('')}`;
}
