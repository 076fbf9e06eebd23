import { type Grid, quoted, type TableInput } from './grid.ts';
import { countFilled, extent, type Row } from './records.ts';
import { headerBelowTitle, isValue } from './sniff.ts';

export interface Top extends Pick<Grid, 'header' | 'headerLine' | 'notes'> {
  /** Rows start on this line or later. */
  firstLine: number;
}

/** Tells the header from the titles above it, given the first rows of a file or sheet. */
export function readTop(rows: readonly Row[], { dialect, remark }: TableInput): Top {
  const headerLine = dialect.headerRow ?? guessHeaderLine(rows, remark);
  const header = rows.find(({ line }) => line >= headerLine && headerLine > 0);
  const firstLine = Math.max(dialect.firstDataRow ?? 0, (header?.line ?? headerLine) + 1);
  return {
    header: header?.cells.slice(0, extent(header.cells)) ?? [],
    headerLine: header?.line,
    firstLine,
    notes: rows.filter((row) => row.line < firstLine && row !== header).map(({ cells }) => asNote(cells)),
  };
}

function guessHeaderLine(rows: readonly Row[], remark: TableInput['remark']): number {
  const [first] = rows;
  if (!first) return 0;
  const lower = headerBelowTitle(rows);
  const title = quoted(asNote(first.cells));
  if (lower) {
    const { line } = lower.row;
    remark({
      code: 'table-header',
      severity: 'warning',
      line,
      cause: lower.certain
        ? `${title} was read as a title, and line ${line} as the header.`
        : `${title} was read as the header, but it may be a title above a header on line ${line}.`,
      fix: `Name the header's line in dataset.yaml: "dialect: { headerRow: ${line} }".`,
    });
    return lower.certain ? line : first.line;
  }
  if (first.cells.filter(isValue).length > first.cells.length / 3) {
    remark({
      code: 'table-header',
      severity: 'warning',
      line: first.line,
      cause: `${title} was read as the header, but it looks like a row of values.`,
      fix: `In dataset.yaml, state "dialect: { headerRow: 0 }" if there is no header, else "headerRow: ${first.line}".`,
    });
  }
  return first.line;
}

export const MOST_FOOTER_ROWS = 20;

const TOTAL = /^((grand )?totals?|sum|summe|gesamt|insgesamt|totaal|totale|totaux):?$/i;
const NOTE = /^(\*|#|```|©|(sources?|notes?|quelle|fuente|notas?)\s*:)/i;

/** How many of a table's `last` rows are notes: lone cells that an empty row sets apart. Doubtful ones stay rows. */
export function countFooterRows(
  last: readonly (Row & { afterGap: boolean })[],
  width: number,
  reading: TableInput,
): number {
  const lone = last.slice(last.findLastIndex(({ cells }) => extent(cells) > 1) + 1);
  const isProse = ({ cells: [text = ''] }: Row): boolean => NOTE.test(text) || text.split(' ').length > 2;
  const start = lone.length < last.length ? lone.findIndex((row) => row.afterGap && isProse(row)) : -1;
  const notes = start < 0 ? [] : lone.slice(start);
  const doubtful = last.findIndex(
    (row, index) =>
      (index === last.length - notes.length - 1 && row.cells.slice(0, 2).some((cell) => TOTAL.test(cell))) ||
      (width > 1 && lone.includes(row) && !notes.includes(row) && NOTE.test(row.cells[0] ?? '')),
  );
  const report = (row: Row | undefined, verdict: string, count: number): void =>
    row &&
    reading.remark({
      code: 'table-footer',
      severity: 'warning',
      line: row.line,
      cause: `${quoted(asNote(row.cells))} ${verdict}.`,
      fix: `In dataset.yaml, state "dialect: { footerRows: ${count} }" to leave it out of the rows, or 0 to keep it in.`,
    });
  report(notes[0], 'stands apart below the table, and was read as a note', notes.length);
  report(last[doubtful], 'was read as a row, but looks like a total or a note', last.length - doubtful);
  return notes.length;
}

export function asNote(cells: readonly string[]): string {
  return countFilled(cells) > 0 ? cells.filter((cell) => cell.trim()).join(' · ') : '';
}
