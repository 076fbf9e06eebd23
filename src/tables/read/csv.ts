import { startsWithSignature } from '../../formats/identify.ts';
import { isWebPage } from '../../formats/known/html.ts';
import { InputError } from '../../input/findings.ts';
import type { Grid, TableInput } from './grid.ts';
import { readTop } from './layout.ts';
import { extent, firstRows, parseRecord, regularLine, type Syntax } from './records.ts';
import { commonest, DELIMITER_LINE, sniffDelimiter, SNIFFED_ROWS } from './sniff.ts';
import { Stage } from './stage.ts';
import { encodingOf, textChunks } from './text.ts';

/** A quote that has not closed within this many characters is taken as text. */
const LONGEST_RECORD = 2 ** 25;

/** A line that needs no repair is passed on unparsed, unless it is so long that matching it could exhaust the stack. */
const LONGEST_REGULAR_TEXT = 2 ** 21;

/** The first line and the number of the rows that have some fault. */
type Tally = Partial<Record<'short' | 'strayQuote', { line: number; count: number }>>;

export async function readCsv(reading: TableInput): Promise<Grid[]> {
  const { run, path, format, dialect } = reading;
  const encoding = encodingOf(reading);
  const [head = ''] = textChunks(run.source, path, encoding);
  checkIsText(head, path);
  const declared = DELIMITER_LINE.exec(head);
  const isComment = (line: string): boolean => line.startsWith(dialect.commentPrefix ?? '\n');
  const sample = head
    .split('\n', (dialect.firstDataRow ?? dialect.headerRow ?? 0) + SNIFFED_ROWS * 5)
    .map((line, index) => ((declared && index === 0) || isComment(line) ? '' : line));
  const quote = dialect.quoteChar ?? '"';
  const belowTitle = sample.slice(Math.max((dialect.headerRow ?? 1) - 1, 0)).join('\n');
  const usual = format.delimiter ?? ',';
  const syntax = { quote, delimiter: dialect.delimiter ?? declared?.[1] ?? sniffDelimiter(belowTitle, quote, usual) };
  if (syntax.delimiter === quote) syntax.quote = quote === '"' ? "'" : '"';

  const rows = firstRows(sample.join('\n'), syntax, (dialect.headerRow ?? 0) + SNIFFED_ROWS);
  if (rows.length === 0) return [];
  const top = readTop(rows, reading);
  const widths = rows.filter(({ line }) => line >= top.firstLine).map(({ cells }) => cells.length);
  const firstLine = Math.max(top.firstLine, declared ? 2 : 1);
  for (let width = Math.max(top.header.length, commonest(widths)); ;) {
    const stage = new Stage(reading, width, syntax);
    const chunks = textChunks(run.source, path, encoding);
    const tally = stageRows(chunks, stage, syntax, { firstLine, named: top.header.length, ...dialect });
    if (stage.widest <= stage.width) {
      const grid = await stage.loadBelow(top);
      reportRepairs(tally, grid, reading);
      const layout = {
        ...dialect,
        encoding,
        delimiter: syntax.delimiter,
        quoteChar: syntax.quote,
        headerRow: top.headerLine ?? 0,
        firstDataRow: firstLine,
        footerRows: stage.rows - grid.rows,
      };
      return [{ ...grid, layout }];
    }
    stage.discard();
    width = stage.widest;
  }
}

function stageRows(
  chunks: Iterator<string>,
  stage: Stage,
  syntax: Syntax,
  { firstLine, named, commentPrefix }: { firstLine: number; named: number; commentPrefix?: string },
): Tally {
  const regular = regularLine(syntax, stage.width);
  const tally: Tally = {};
  let line = 1;
  let text = '';
  for (let done = false; !done;) {
    const next = chunks.next();
    done = next.done === true;
    text += done ? '\n' : next.value;
    let at = 0;
    const atComment = (): boolean => commentPrefix !== undefined && text.startsWith(commentPrefix, at);
    while (at < text.length) {
      const start = at;
      let rows = 0;
      if (line >= firstLine && text.length < LONGEST_REGULAR_TEXT)
        for (regular.lastIndex = at; !atComment() && regular.test(text); rows++) at = regular.lastIndex;
      if (rows > 0) {
        stage.addRegular(text.slice(start, at), line, rows);
        line += rows;
      } else if (atComment()) {
        if (!text.includes('\n', at)) break;
        at = text.indexOf('\n', at) + 1;
        line++;
      } else {
        const record = parseRecord(text, at, syntax, done || text.length - at > LONGEST_RECORD);
        if (!record) break;
        if (line >= firstLine && extent(record.cells) > 0) {
          stage.add(record.cells, line, record.lines);
          if (record.cells.length < named) (tally.short ??= { line, count: 0 }).count++;
          if (record.strayQuote) (tally.strayQuote ??= { line, count: 0 }).count++;
        }
        at = record.end;
        line += record.lines;
      }
    }
    text = text.slice(at);
  }
  return tally;
}

function reportRepairs({ short, strayQuote }: Tally, grid: Grid, { remark }: TableInput): void {
  if (short && short.line <= (grid.lineOf(grid.rows - 1) ?? 0)) {
    remark({
      code: 'table-short-row',
      severity: 'warning',
      ...short,
      cause: `This row has fewer cells than the ${grid.header.length} of the header, so its last ones were read as empty.`,
      fix: 'Add the missing separators. If it is a note below the table, state "dialect.footerRows" in dataset.yaml.',
    });
  }
  if (strayQuote) {
    remark({
      code: 'table-stray-quote',
      severity: 'warning',
      ...strayQuote,
      cause: 'A cell opens a quote that does not close at its end, so the quote was read as part of the text.',
      fix: 'Close the quote and double each quote inside it, or state "dialect.quoteChar" in dataset.yaml.',
    });
  }
}

function checkIsText(head: string, path: string): void {
  const start = head.slice(0, 2000);
  const controls = [...start].filter((character) => character < '\t' && character !== '\0').length;
  const page = isWebPage(start);
  if (!page && controls <= start.length / 100 && !startsWithSignature(start)) return;
  throw new InputError({
    code: 'table-unreadable',
    place: { file: path, line: 1 },
    cause: `The file is ${page ? 'a web page' : 'not text'}, although its name says that it is a table.`,
    fix: 'Export the table again as CSV, or give the file the extension of its real format.',
  });
}
