import { syntaxOf } from '../formats/syntax.ts';
import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import type { ContentDiff } from '../model/changes.ts';
import type { SchemaDiff } from '../model/schema-diff.ts';
import { isSchemaFile } from '../schema/recognise.ts';

export interface FileDiff extends ContentDiff {
  schema?: SchemaDiff;
}

export interface FileDiffOptions {
  /** The columns or fields that identify a row or record. */
  key?: string[];
  /** For tables: a file to write the whole diff to. */
  patch?: string;
}

/** Undefined where the files are not of its kind. */
type Differ = (run: Run, old: string, next: string, options: FileDiffOptions) => Promise<FileDiff | undefined>;

// Each loads its engine when it is tried, so that comparing two tables starts at once.

const schemas: Differ = async (run, old, next) => {
  if (!(await isSchemaFile(run.source, old)) && !(await isSchemaFile(run.source, next))) return undefined;
  const { readSchemaAt } = await import('../schema/read-content.ts');
  const { diffSchemas } = await import('../schema/diff/index.ts');
  return { schema: diffSchemas(await readSchemaAt(run, old), await readSchemaAt(run, next)) };
};

const tables: Differ = async (run, old, next, options) => {
  const { diffTables } = await import('../tables/diff/index.ts');
  try {
    return { table: await diffTables(run, old, next, options) };
  } catch (error) {
    if (error instanceof InputError && error.finding.code === 'not-a-table') return undefined;
    throw error;
  }
};

const documents: Differ = async (run, old, next) => {
  const { readDocument } = await import('../documents/read-document.ts');
  const { diffDocuments } = await import('../documents/matching/diff.ts');
  const [before, after] = [await readDocument(run, old), await readDocument(run, next)];
  const { withAttributes } = await import('./attributes.ts');
  return before && after && { document: await withAttributes(run, diffDocuments(before, after), [old, next], after) };
};

const records: Differ = async (run, old, next, { key }) => {
  if (!syntaxOf(run.source, old) || !syntaxOf(run.source, next)) return undefined;
  const { diffRecords } = await import('./records/diff.ts');
  return { records: diffRecords(run, old, next, key) };
};

/** Compares two schemas, tables, documents or files of records. */
export async function diffFiles(run: Run, old: string, next: string, options: FileDiffOptions): Promise<FileDiff> {
  for (const differ of [schemas, tables, documents, records]) {
    const diff = await differ(run, old, next, options);
    if (diff) return diff;
  }
  const empty = [old, next].find((path) => run.source.size(path) === 0);
  throw new InputError({
    code: 'not-comparable',
    place: { file: empty ?? next },
    cause: empty ? `"${empty}" is empty.` : `"${old}" and "${next}" are not two files of a kind that can be compared.`,
    fix: 'Give two schemas, two tables, two documents, or two XML or JSON files.',
  });
}
