import type { z } from 'zod';
import { InputError } from '../input/findings.ts';

const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})( |$)/m;
const MARKER_STARTS = ['<<<<<<<', '=======', '>>>>>>>', '|||||||'];

const RESTORE =
  'Restore the file from version control; after a merge, take it from the branch that is published. Without it, links that are published would lose their meaning.';

/** Goes through the lines of ledger files, and knows its place for an error. */
export class LineReader {
  #file = '';
  #line = 0;

  /** The lines of a file whose line ends are `\n`, but for empty ones. */
  *lines(text: string, file: string): Generator<string> {
    this.#file = file;
    this.#refuseConflict(text);
    this.#line = 0;
    for (let start = 0; start < text.length;) {
      const found = text.indexOf('\n', start);
      const end = found === -1 ? text.length : found;
      this.#line++;
      if (end > start) yield text.slice(start, end);
      start = end + 1;
    }
  }

  #refuseConflict(text: string): void {
    // The pattern would also take a line separator inside a quoted text for the start of a line.
    if (!MARKER_STARTS.some((start) => text.startsWith(start) || text.includes(`\n${start}`))) return;
    const line = text.split('\n').findIndex((one) => CONFLICT_MARKER.exec(one)?.index === 0) + 1;
    if (line === 0) return;
    throw new InputError({
      code: 'ledger-conflict',
      place: { file: this.#file, line },
      cause: 'The ledger has an unresolved merge conflict.',
      fix: "Keep this dataset's files in content/ledger/ as the branch that is published has them (git checkout <branch> -- <files>), then build again.",
    });
  }

  /** The number in a first line such as `datafolio-ledger 2`. */
  format(line: string | undefined, magic: string, newest: number): number {
    const format = Number(new RegExp(`^${magic} ([1-9]\\d*)$`).exec(line ?? '')?.[1]);
    if (!format) this.fail(`it does not start with "${magic} ${newest}"`);
    if (format <= newest) return format;
    throw new InputError({
      code: 'ledger-newer',
      place: { file: this.#file, line: 1 },
      cause: `The ledger has format ${format}, and this Datafolio reads formats up to ${newest}.`,
      fix: 'Update Datafolio to the version that wrote it, or a later one.',
    });
  }

  json(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return this.fail('this line is malformed');
    }
  }

  /** The JSON as it was written, with its keys in their order, once it is known to have the shape. */
  value<Shape extends z.ZodType>(shape: Shape, text: string): z.output<Shape> {
    const value = this.json(text);
    return shape.safeParse(value).success ? (value as z.output<Shape>) : this.fail('this line is malformed');
  }

  fail(what: string): never {
    throw damaged(what, { file: this.#file, line: Math.max(1, this.#line) });
  }
}

export function damaged(what: string, place: { file: string; line?: number }): InputError {
  return new InputError({ code: 'ledger-damaged', place, cause: `The ledger is damaged: ${what}.`, fix: RESTORE });
}

/** A line's first word, and what follows the space after it. */
export function splitWord(line: string): [word: string, rest: string] {
  const space = line.indexOf(' ');
  return space === -1 ? [line, ''] : [line.slice(0, space), line.slice(space + 1)];
}

export function jsonLine(keyword: string, value: unknown): string {
  return `${keyword} ${JSON.stringify(value)}`;
}
