import fs from 'node:fs';
import { createInterface } from 'node:readline';
import iconv from 'iconv-lite';
import { hasObjectOnEachLine } from '../../formats/known/json.ts';
import { syntaxByName } from '../../formats/names.ts';
import { detectEncoding } from '../../input/decode.ts';
import type { Source } from '../../input/source.ts';

/** A JSON text, and the line of its file that it starts on. */
export interface JsonText {
  text: string;
  line: number;
}

const BATCH_CHARACTERS = 2 ** 20;

/** By its extension, or by a second object that starts a line after a whole first one. */
export function isJsonLines(source: Source, path: string): boolean {
  return syntaxByName(path) === 'json-lines' || hasObjectOnEachLine({ head: source.head(path) });
}

/** The lines that are not blank, about a megabyte at a time. */
export async function* lineBatches(source: Source, path: string): AsyncGenerator<JsonText[]> {
  const location = source.location(path);
  const start = Buffer.concat(await fs.createReadStream(location, { end: 511 }).toArray());
  const { name, guessed } = detectEncoding(start);
  const bytes = fs.createReadStream(location);
  let batch: JsonText[] = [];
  let size = 0;
  let line = 0;
  try {
    // The sample may end in the middle of a character, so a guess is no reason to doubt UTF-8.
    const input = bytes.pipe(iconv.decodeStream(guessed ? 'utf-8' : name));
    for await (const text of createInterface({ input, crlfDelay: Infinity })) {
      line++;
      if (text.trim()) batch.push({ text, line });
      if ((size += text.length) < BATCH_CHARACTERS) continue;
      yield batch;
      [batch, size] = [[], 0];
    }
    yield batch;
  } finally {
    bytes.destroy();
  }
}
