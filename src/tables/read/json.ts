import type { Grid, TableInput } from './grid.ts';
import { Stage } from './stage.ts';
import { encodingOf, textChunks } from './text.ts';

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const SCALAR = String.raw`${STRING}|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null`;
const OPENING = /([\s,[]*)\{\s*(\})?/y;
const MEMBER = new RegExp(String.raw`(${STRING})\s*:\s*(${SCALAR})\s*([,}])\s*`, 'y');
const NESTING = new RegExp(String.raw`${STRING}\s*:\s*[[{]`, 'y');
const LONGEST_RECORD = 2 ** 23;

interface FlatRecord {
  /** Names and values, both as JSON. */
  members: [string, string][];
  line: number;
}

/**
 * Reads a JSON list of flat records, or JSON Lines of them. They are scanned, since `JSON.parse`
 * needs the whole file, rounds long numbers, and moves names such as "2024" to the front.
 */
export async function readJsonRecords(reading: TableInput): Promise<Grid[]> {
  const { run, path, format } = reading;
  const start = format.syntax === 'json' ? /^\s*(\[\s*\{|\{.*\}\s*\n\s*\{)/ : /^[\s[]*\{/;
  if (!start.test(run.source.head(path))) return [];
  const encoding = encodingOf(reading);
  const columns = new Map<string, number>();
  const types: Grid['types'] = [];
  for (let width = 0; ; width = columns.size) {
    const stage = new Stage(reading, width);
    let flat = true;
    try {
      for (const { members, line } of flatRecords(textChunks(run.source, path, encoding))) {
        const cells: string[] = [];
        for (const [name, value] of members) {
          const text = unquote(name);
          const index = columns.get(text) ?? columns.size;
          columns.set(text, index);
          if (value.startsWith('"')) types[index] = 'string';
          cells[index] = value === 'null' ? '' : unquote(value);
        }
        if (columns.size <= width) stage.add(cells, line);
        else if (stage.rows === 0 && width === 0) break;
      }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      flat = false;
      if (error instanceof Interruption) reportInterruption(error, reading);
    }
    if (flat && width > 0 && columns.size === width)
      return [{ ...(await stage.load()), header: [...columns.keys()], types, notes: [] }];
    stage.discard();
    if (!flat || columns.size === 0) return [];
  }
}

/** The records are flat as far as they go, but then the text is not JSON. */
class Interruption extends SyntaxError {
  readonly line: number;

  constructor(line: number) {
    super('Not JSON');
    this.line = line;
  }
}

function reportInterruption({ line }: Interruption, { remark }: TableInput): void {
  remark({
    code: 'table-unreadable',
    severity: 'warning',
    line,
    cause: 'The record that starts here is not valid JSON, so the file is not shown as a table.',
    fix: 'Look for an extra comma, a comment, a NaN or a missing bracket.',
  });
}

function unquote(json: string): string {
  if (!json.startsWith('"')) return json;
  return json.includes('\\') ? (JSON.parse(json) as string) : json.slice(1, -1);
}

/** Throws a `SyntaxError` at anything but a flat record. */
function* flatRecords(chunks: Iterable<string>): Generator<FlatRecord> {
  let text = '';
  let line = 1;
  let list: boolean | undefined;
  for (const chunk of chunks) {
    text += chunk;
    list ??= /^\s*\[/.test(text);
    let at = 0;
    for (let record; (record = recordAt(text, at)); at = record.end) {
      yield { members: record.members, line: line + countLines(text.slice(at, record.start)) };
      line += countLines(text.slice(at, record.end));
    }
    text = text.slice(at);
    if (text.length > LONGEST_RECORD) break;
  }
  if (text.trim() === (list ? ']' : '')) return;
  // A list may go on with other values than records, and be valid JSON.
  if (/^[\s,]*(["\d[-]|true|false|null)/.test(text) || text.length > LONGEST_RECORD)
    throw new SyntaxError('Not a record');
  throw new Interruption(line + countLines(/^[\s,]*/.exec(text)?.[0] ?? ''));
}

function recordAt(
  text: string,
  at: number,
): { members: FlatRecord['members']; start: number; end: number } | undefined {
  OPENING.lastIndex = at;
  const [, before, empty] = OPENING.exec(text) ?? [];
  if (before === undefined) return undefined;
  const members: FlatRecord['members'] = [];
  let end = OPENING.lastIndex;
  for (let closed = empty !== undefined; !closed; end = MEMBER.lastIndex) {
    MEMBER.lastIndex = NESTING.lastIndex = end;
    const [, name, value, after] = MEMBER.exec(text) ?? [];
    if (!name || !value) {
      if (NESTING.test(text)) throw new SyntaxError('Not a flat record');
      return undefined;
    }
    members.push([name, value]);
    closed = after === '}';
  }
  return { members, start: at + before.length, end };
}

function countLines(text: string): number {
  return text.split('\n').length - 1;
}
