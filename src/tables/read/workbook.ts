import { InputError } from '../../input/findings.ts';
import type { Grid, TableInput } from './grid.ts';
import { readTop } from './layout.ts';
import { extent, type Row } from './records.ts';
import { SNIFFED_ROWS } from './sniff.ts';
import { Stage } from './stage.ts';

type Cell = string | boolean | Date | null;

const DAY = 86_400_000;

/** A spreadsheet keeps a time of day as a moment before its calendar starts. */
const FIRST_DAY = Date.UTC(1899, 11, 31);

/** Reads each sheet that has anything in it. A formula gives the result that was saved with it. */
export async function readWorkbook(reading: TableInput): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const { sheet, data } of await parse(reading)) {
    const rows = rowsOf(data);
    if (rows.length === 0) continue;
    const inSheet: TableInput = { ...reading, remark: (remark) => reading.remark({ ...remark, sheet }) };
    const top = readTop(rows.slice(0, (reading.dialect.headerRow ?? 0) + SNIFFED_ROWS), inSheet);
    const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const stage = new Stage(inSheet, width);
    for (const { cells, line } of rows) if (line >= top.firstLine) stage.add(cells, line);
    grids.push({ ...(await stage.loadBelow(top)), sheet });
  }
  return grids;
}

async function parse(reading: TableInput): Promise<{ sheet: string; data: Cell[][] }[]> {
  const bytes = reading.run.source.bytes(reading.path);
  const { inspectWorkbook } = await import('./workbook-limits.ts');
  const { default: readSheets } = await import('read-excel-file/node');
  try {
    inspectWorkbook(bytes, reading);
    return (await readSheets(bytes, { parseNumber: numberText })) as { sheet: string; data: Cell[][] }[];
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError({
      code: 'table-unreadable',
      place: { file: reading.path },
      cause: 'This is not an Excel workbook that can be read: it is damaged, locked, or in another format.',
      fix: 'Open it and save it again as .xlsx, without a password.',
    });
  }
}

/** A spreadsheet shows 15 digits of what it stores: `0.30000000000000004` is `0.3`. Whole numbers keep all theirs. */
function numberText(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  const number = Number(Number(stored).toPrecision(15));
  return Number.isInteger(number) && Math.abs(number) < 1e21 ? number.toFixed(0) : String(number);
}

/** The rows that have anything in them, from the first column that does. */
function rowsOf(data: Cell[][]): Row[] {
  const timed = new Set<number>();
  let margin = Infinity;
  for (const cells of data) {
    for (const [index, cell] of cells.entries()) {
      if (cell !== null && cell !== '') margin = Math.min(margin, index);
      if (cell instanceof Date && toSecond(cell) % DAY !== 0) timed.add(index);
    }
  }
  return data.flatMap((row, index) => {
    const cells = row.map((cell, column) => cellText(cell, timed.has(column))).slice(margin);
    return extent(cells) > 0 ? [{ cells: cells.slice(0, extent(cells)), line: index + 1 }] : [];
  });
}

function cellText(cell: Cell, timed: boolean): string {
  if (!(cell instanceof Date)) return String(cell ?? '');
  const moment = toSecond(cell);
  if (Number.isNaN(moment)) return '';
  const [date = '', time = ''] = new Date(moment).toISOString().slice(0, -5).split('T');
  return moment < FIRST_DAY && moment >= FIRST_DAY - DAY ? time : timed ? `${date}T${time}` : date;
}

function toSecond(date: Date): number {
  return Math.round(date.getTime() / 1000) * 1000;
}
