import fs from 'node:fs';
import { InputError } from '../../input/findings.ts';
import { literal, textList } from '../sql.ts';
import { type Grid, MOST_COLUMNS, type TableInput } from './grid.ts';
import { asNote, countFooterRows, MOST_FOOTER_ROWS } from './layout.ts';
import { extent, type Syntax } from './records.ts';

const FLUSH_CHARACTERS = 2 ** 16;
const LEAST_LINE_BYTES = 2 ** 21;

/**
 * Rows on their way into the engine, as a file of strictly regular CSV. Every repair is made
 * before this point, so the engine has nothing to guess.
 */
export class Stage {
  rows = 0;
  /** The most cells that a row needs. Beyond `width`, the rows must be staged again. */
  widest = 0;
  readonly width: number;
  readonly #reading: TableInput;
  readonly #syntax: Syntax;
  readonly #file: string;
  #pending = '';
  #longest = 0;
  #lineBreaks = false;
  /** The rows whose line does not follow from that of the row before. */
  readonly #jumps: { rowid: number; line: number; afterGap: boolean }[] = [];
  #nextLine = -1;
  #endLine = Infinity;

  constructor(reading: TableInput, width: number, syntax: Syntax = { delimiter: ',', quote: '"' }) {
    checkWidth(width, reading);
    this.width = Math.max(width, 1);
    this.#reading = reading;
    this.#syntax = syntax;
    this.#file = reading.engine.file();
    fs.writeFileSync(this.#file, '\n');
  }

  add(cells: readonly string[], line: number, lines = 1): void {
    const { delimiter, quote } = this.#syntax;
    const written = Array.from({ length: this.width }, (_, index) => {
      return quote + tidy(cells[index] ?? '').replaceAll(quote, () => quote + quote) + quote;
    }).join(delimiter);
    this.widest = Math.max(this.widest, extent(cells));
    this.#lineBreaks ||= written.includes('\n');
    this.addRegular(`${written}\n`, line, 1);
    this.#endLine = line + lines;
  }

  /** Whole lines that need no repair. */
  addRegular(text: string, line: number, rows: number): void {
    if (line !== this.#nextLine) this.#jumps.push({ rowid: this.rows, line, afterGap: line > this.#endLine });
    this.#nextLine = this.#endLine = line + rows;
    this.rows += rows;
    this.#longest = Math.max(this.#longest, text.length);
    this.#pending += text;
    if (this.#pending.length > FLUSH_CHARACTERS) this.#flush();
  }

  discard(): void {
    fs.rmSync(this.#file);
  }

  async load(): Promise<Pick<Grid, 'table' | 'rows' | 'width' | 'lineOf'>> {
    this.#flush();
    const { delimiter, quote } = this.#syntax;
    const columns = cellNames(this.width).map((name) => `${name}: 'VARCHAR'`);
    // The file opens with an empty line, so that a first cell is never taken for a byte-order mark.
    const table = await this.#reading.engine.store(`
      FROM read_csv(${literal(this.#file)}, auto_detect = false, header = false, skip = 1, new_line = '\\n',
        delim = ${literal(delimiter)}, quote = ${literal(quote)}, escape = ${literal(quote)},
        max_line_size = ${Math.max(LEAST_LINE_BYTES, this.#longest * 3)},
        buffer_size = ${Math.max(LEAST_LINE_BYTES, this.#longest * 3) * 2},
        parallel = ${!this.#lineBreaks}, columns = {${columns.join(', ')}})`);
    this.discard();
    return { table, rows: this.rows, width: this.width, lineOf: (rowid) => this.#lineOf(rowid) };
  }

  /** Loads rows that people laid out: without the notes below them, and without unnamed empty columns at their end. */
  async loadBelow(top: Pick<Grid, 'header' | 'headerLine' | 'notes'>): Promise<Grid> {
    const { engine, dialect } = this.#reading;
    const { table, rows, lineOf } = await this.load();
    const cells = cellNames(this.width);
    const last = await engine.rows<[number, string[]]>(`
      SELECT rowid, ${textList(cells)} FROM ${table}
      WHERE rowid >= ${rows - (dialect.footerRows ?? MOST_FOOTER_ROWS)} ORDER BY rowid`);
    const lastRows = last.map(([rowid, cells]) => ({
      cells,
      line: this.#lineOf(rowid),
      afterGap: this.#jumps.slice(-last.length).some((jump) => jump.rowid === rowid && jump.afterGap),
    }));
    const footer =
      dialect.footerRows === undefined ? countFooterRows(lastRows, this.width, this.#reading) : last.length;
    if (footer > 0) await engine.run(`DELETE FROM ${table} WHERE rowid >= ${rows - footer}`);
    const unnamed = cells.slice(top.header.length).map((cell) => `count(${cell})`);
    const counts = unnamed.length > 0 ? await engine.row<number[]>(`SELECT ${unnamed.join(', ')} FROM ${table}`) : [];
    return {
      ...top,
      table,
      lineOf,
      rows: rows - footer,
      width: Math.max(top.header.length + counts.findLastIndex(Boolean) + 1, 1),
      notes: [...top.notes, ...last.slice(last.length - footer).map(([, cells]) => asNote(cells))],
    };
  }

  #lineOf(rowid: number): number {
    const jump = this.#jumps.findLast((jump) => jump.rowid <= rowid) ?? { rowid: 0, line: 1 };
    return jump.line + rowid - jump.rowid;
  }

  #flush(): void {
    fs.appendFileSync(this.#file, this.#pending);
    this.#pending = '';
  }
}

export function cellNames(width: number): string[] {
  return Array.from({ length: width }, (_, index) => `c${index}`);
}

/** One spelling of accents and line breaks, whichever system saved the file, and no NUL padding. */
export function tidy(cell: string): string {
  if (!/[\u0300-\u036f]|[\0\r]/.test(cell)) return cell;
  return cell.normalize('NFC').replaceAll('\0', '').replace(/\r\n?/g, '\n');
}

export function checkWidth(width: number, { path }: TableInput): void {
  if (width <= MOST_COLUMNS) return;
  throw new InputError({
    code: 'table-too-large',
    place: { file: path },
    cause: `The table has ${width} columns, and at most ${MOST_COLUMNS} are read.`,
    fix: 'Check its line ends and "dialect.delimiter", or turn its columns into rows.',
  });
}
