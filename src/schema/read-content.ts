import { isStructured } from '../formats/names.ts';
import { Findings, InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import type { Finding } from '../model/finding.ts';
import type { SchemaContent } from '../model/schema.ts';
import { Library } from './locating/library.ts';
import type { ReaderContext, SchemaReference } from './reader.ts';
import { unlessFaulty } from './recognise.ts';

/** A result, with all that it depends on beyond its entries. */
interface KeptContent {
  content: SchemaContent;
  findings: Finding[];
  lookups: [SchemaReference, string][];
  state: string;
}

/** The schema that starts at one file, without examples. A file that is no schema is an `InputError`. */
export async function readSchemaAt(run: Run, path: string): Promise<SchemaContent> {
  return readContent(run, await Library.open(run), [path], false);
}

export async function readContent(
  run: Run,
  library: Library,
  entries: string[],
  examples: boolean,
): Promise<SchemaContent> {
  const [first = ''] = entries;
  const checksums = entries.map((path) => run.source.digest(path).sha256);
  // Almost any object is a JSON Schema, so a file that was named as a schema needs no telltale keyword.
  const reader = library.reader(first) ?? (isStructured(first) ? library.languages.get('json-schema') : undefined);
  if (!reader) {
    throw new InputError({
      code: 'schema-unrecognised',
      place: { file: first },
      cause: 'This is not a schema in XSD, DTD, JSON Schema, Table Schema or CSVW.',
      fix: 'Name a schema in one of those languages, or link this file as documentation.',
    });
  }
  const stateOf = ({ content, lookups }: Pick<KeptContent, 'content' | 'lookups'>): string => {
    const targets = lookups.map(([reference, from]) => library.resolve(reference, from) ?? '');
    const paths = [...new Set([...content.paths, ...targets])];
    return JSON.stringify([targets, paths.map((path) => unlessFaulty(() => run.source.digest(path).sha256))]);
  };
  const read = async (): Promise<KeptContent> => {
    const findings = new Findings();
    const lookups = new Map<string, KeptContent['lookups'][number]>();
    const context: ReaderContext = {
      run: { ...run, findings },
      resolve({ place, ...reference }, from) {
        lookups.set(JSON.stringify([reference, from]), [reference, from]);
        return library.resolve(reference, from);
      },
    };
    const content = await reader.read(entries, context);
    if (examples) await reader.addExamples?.(content, context);
    const result = { content, lookups: [...lookups.values()] };
    return { ...result, findings: findings.all, state: stateOf(result) };
  };
  // Only reading tells which files matter. Where a kept result finds them changed, their new state extends the key.
  const key: unknown[] = ['schema', entries, checksums, examples, run.source.limits, run.options.xsdEngine];
  for (;;) {
    const reading = await run.cache.value(key, read);
    const state = stateOf(reading);
    if (state === reading.state) {
      for (const finding of reading.findings) run.findings.add(finding);
      return reading.content;
    }
    key.push(state);
  }
}
