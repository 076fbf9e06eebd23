import { startOf } from '../formats/identify.ts';
import { FORMATS } from '../formats/list.ts';
import type { Format } from '../formats/format.ts';
import { InputError } from '../input/findings.ts';
import type { Source } from '../input/source.ts';
import type { SchemaReader } from './reader.ts';

type SchemaFormat = NonNullable<Format['schema']>;

/** The reader of each schema language, by its language. */
export type SchemaReaders = Map<string, SchemaReader>;

const LANGUAGES = FORMATS.flatMap(({ schema }) => schema ?? []);

export async function loadSchemaReaders(languages = LANGUAGES): Promise<SchemaReaders> {
  const readers: SchemaReaders = new Map();
  for (const { language, load } of languages) readers.set(language, await load());
  return readers;
}

/** Whether a file is a schema or a part of one, and so not data. It loads only the readers that the file's start calls for. */
export async function isSchemaFile(source: Source, path: string): Promise<boolean> {
  return readerOf(await loadSchemaReaders(likelyLanguages(source, path)), source, path) !== undefined;
}

export function readerOf(readers: SchemaReaders, source: Source, path: string): SchemaReader | undefined {
  return likelyLanguages(source, path)
    .flatMap(({ language }) => readers.get(language) ?? [])
    .find((reader) => unlessFaulty(() => reader.confirms?.(source, path) ?? true));
}

function likelyLanguages(source: Source, path: string): SchemaFormat[] {
  const file = startOf(source, path);
  return LANGUAGES.filter(({ recognises }) => unlessFaulty(() => recognises(file)));
}

/** For a first look at a file. Its faults are reported when it is read in earnest. */
export function unlessFaulty<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
