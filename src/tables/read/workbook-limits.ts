import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../input/findings.ts';
import type { TableInput } from './grid.ts';

/** A sheet is held in memory as a full rectangle, however few of its cells are filled. */
const MOST_CELLS = 50_000_000;

/** Small, since a piece may unpack to a thousand times its size before it is counted. */
const PIECE_BYTES = 2 ** 14;

/** Enough of one piece to complete a cell that the next one cuts. */
const OVERLAP = 500;

const CELL = /<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d+)"[^<>]*(?<!\/)>/g;
const WITHOUT_VALUE =
  /<(?:\w+:)?c (?=[^<>]*\br="(\w+)")(?:[^<>]*\bt="e"|(?![^<>]*\bt="str")[^<>]*><f\b(?:[^<>]*\/>|[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>)/;

/**
 * Unpacks a workbook without keeping it, to refuse one that would exhaust memory whatever its
 * directory claims. Also reports formulas that failed or were never calculated.
 */
export function inspectWorkbook(bytes: Buffer, { run, path, remark }: TableInput): void {
  const { archiveSize } = run.source.limits;
  const found = { bytes: 0, cells: 0, withoutValue: undefined as string | undefined };
  const unzip = new Unzip((entry) => {
    const last = { row: 0, column: 0, text: '' };
    entry.ondata = (error, data) => {
      if (error) throw error;
      found.bytes += data.length;
      if (!entry.name.includes('worksheets/')) return;
      const text = last.text + Buffer.from(data).toString('latin1');
      for (const [, letters = '', row] of text.matchAll(CELL)) {
        last.row = Math.max(last.row, Number(row));
        last.column = Math.max(last.column, columnNumber(letters));
      }
      last.text = text.slice(-OVERLAP);
      found.cells = Math.max(found.cells, last.row * last.column);
      found.withoutValue ??= WITHOUT_VALUE.exec(text)?.[1];
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    if (found.bytes > archiveSize) {
      throw new InputError({
        code: 'archive-too-large',
        place: { file: path },
        cause: `The workbook unpacks to more than ${archiveSize} bytes.`,
        fix: 'Save its sheets as CSV, or raise limits.archiveSize in catalog.yaml.',
      });
    }
    if (found.cells > MOST_CELLS) {
      throw new InputError({
        code: 'table-too-large',
        place: { file: path },
        cause: `A sheet spans more than ${MOST_CELLS} cells.`,
        fix: 'Delete any stray cell far from the table, or save the sheet as CSV.',
      });
    }
  }
  if (found.withoutValue) {
    remark({
      code: 'table-formula',
      severity: 'warning',
      cause: `Formulas that failed or have no saved result were read as empty, first in cell ${found.withoutValue}.`,
      fix: 'Correct them in a spreadsheet program, and save the workbook again.',
    });
  }
}

function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}
