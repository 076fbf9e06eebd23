import type { FileStart, Format } from '../format.ts';

const SAMPLED_LINES = 10;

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

/** Whether a header of names and at least two rows have the same number of cells, and more than one. */
function cutsEvenly({ head }: FileStart, delimiter: string): boolean {
  const lines = head.replace(/"[^"]*"/g, 'x').split(/[\r\n]+/, SAMPLED_LINES);
  const [header = [], ...rows] = lines.filter(Boolean).map((line) => line.split(delimiter));
  const isName = (cell: string, index: number): boolean => (cell !== '' || index === 0) && !/^ |[.!?]$/.test(cell);
  return (
    header.length > 1 && header.every(isName) && rows.length > 1 && rows.every((row) => row.length === header.length)
  );
}
