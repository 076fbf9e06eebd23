import type { FileStart, Format } from '../format.ts';

const SAMPLED_LINES = 20;
const MOST_TITLE_LINES = 5;

const tables: Format['tables'] = async () => (await import('../../tables/read/csv.ts')).readCsv;

export const csv: Format = {
  name: 'CSV',
  extensions: ['csv'],
  mediaTypes: ['text/csv'],
  resembles: (file) => [',', ';', '|'].some((delimiter) => cutsEvenly(file, delimiter)),
  kind: 'open',
  delimiter: ',',
  tables,
};

export const tsv: Format = {
  name: 'TSV',
  extensions: ['tsv'],
  mediaTypes: ['text/tab-separated-values'],
  // MapInfo's files have this extension too.
  otherExtensions: ['tab'],
  resembles: (file) => cutsEvenly(file, '\t'),
  kind: 'open',
  delimiter: '\t',
  tables,
};

/** Whether, below any titles, a header of names and at least two rows have the same number of cells, and more than one. */
function cutsEvenly({ head }: FileStart, delimiter: string): boolean {
  const lines = head.replace(/"[^"]*"/g, 'x').split(/[\r\n]+/, SAMPLED_LINES);
  const rows = lines.filter((line) => line.trim()).map((line) => line.split(delimiter));
  // A space after the delimiter, or a full stop, is a sign of running text.
  const isHeader = (cells: string[]): boolean =>
    cells.filter(Boolean).length > 1 && !cells.some((cell) => /^ |[.!?]$/.test(cell));
  return rows
    .slice(0, Math.max(Math.min(MOST_TITLE_LINES + 1, rows.length - 2), 0))
    .some((header, index) => isHeader(header) && rows.slice(index).every((row) => row.length === header.length));
}
