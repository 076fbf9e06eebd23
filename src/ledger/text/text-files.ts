// A list of lines, in as many files as keep each of them small.

import { crc32 } from 'node:zlib';
import { FORMAT } from '../format.ts';
import { damaged, type LineReader } from '../line-reader.ts';

const MAGIC = 'datafolio-text';
export const TEXT_EXTENSION = '.txt';

/** In characters, of at most three bytes each. */
export interface FileSizes {
  /** From here on, a file ends at the next line that may start one. */
  enough: number;
  most: number;
}

const SIZES: FileSizes = { enough: 4_000_000, most: 8_000_000 };

/** The contents of the files of one dataset's text, by their names. */
export interface TextFolder {
  path: string;
  names: string[];
  read(name: string): string;
}

function fileName(name: string, index: number): string {
  return `${name}${index > 0 ? `+${index + 1}` : ''}${TEXT_EXTENSION}`;
}

/** Which lines may start a file goes by their ids, so that an edit seldom moves a boundary. */
function mayStartFile(line: string): boolean {
  return line.startsWith('block ') && crc32(line.slice(0, line.indexOf(' ', 6))) % 64 === 0;
}

/** The last line of a file is `end`, or `continued` where another follows, or `cut` where that goes on with the same line. */
export function* splitIntoFiles(name: string, lines: Iterable<string>, sizes = SIZES): Generator<[string, string]> {
  let [held, size, index] = [[] as string[], 0, 0];
  const close = (last: string): [string, string] => {
    const text = `${MAGIC} ${FORMAT}\n${held.join('\n')}\n${last}\n`;
    [held, size] = [[], 0];
    return [fileName(name, index++), text];
  };
  for (let line of lines) {
    if (size > 0 && (size + line.length > sizes.most || (size >= sizes.enough && mayStartFile(line))))
      yield close('continued');
    while (line.length > sizes.most) {
      const end = sizes.most - (line.slice(0, sizes.most).isWellFormed() ? 0 : 1);
      held.push(line.slice(0, end));
      yield close('cut');
      // The mark keeps the rest of a line from being taken for anything else.
      line = `+${line.slice(end)}`;
    }
    held.push(line);
    size += line.length + 1;
  }
  yield close('end');
}

/** The lines that `splitIntoFiles` was given, but for empty ones. */
export function* joinFiles(name: string, folder: TextFolder, reader: LineReader): Generator<string> {
  let begun: string | undefined;
  for (let index = 0; ; index++) {
    const file = fileName(name, index);
    const path = `${folder.path}/${file}`;
    if (!folder.names.includes(file)) throw damaged('this file is missing', { file: path });
    const text = folder.read(file).trimEnd();
    const ending = text.slice(text.lastIndexOf('\n') + 1);
    const body = text.slice(0, text.length - ending.length);
    const isWhole = ending === 'end' || ending === 'continued' || ending === 'cut';
    const lines = reader.lines(isWhole ? body : text, path);
    reader.format(lines.next().value as string | undefined, MAGIC, FORMAT);
    if (!isWhole) throw damaged('it is cut short', { file: path, line: text.split('\n').length });
    for (const line of lines) {
      const whole = begun === undefined ? line : begun + line.slice(1);
      begun = ending === 'cut' ? whole : undefined;
      if (ending !== 'cut') yield whole;
    }
    if (ending === 'end') return;
  }
}
