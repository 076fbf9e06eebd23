import { posix } from 'node:path';
import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import type { Distribution } from '../../model/dataset.ts';
import type { Finding } from '../../model/finding.ts';
import { message, separated } from '../../model/message.ts';
import type { Key } from '../../model/shape.ts';
import { reasonSaying, type Validation } from '../../model/validation.ts';
import type { OpenTable, TableFile } from '../table-file.ts';
import { checkCells } from './cells.ts';
import { Faults } from './faults.ts';
import { checkHeader } from './header.ts';
import { checkReferences, checkUnique } from './keys.ts';

type Siblings = ReadonlyMap<Distribution, TableFile>;

/** Validates a file against its declared table, and reports its faults. Foreign keys may lead to its `siblings`. */
export async function validateTable(
  run: Run,
  file: TableFile,
  siblings: Siblings,
  fault: Pick<Finding, 'severity' | 'dataset'>,
): Promise<Validation> {
  const targets = new Map(file.declared?.shape.keys?.map((key) => [key, referencedFiles(key, file, siblings)]));
  const cacheKey = ['table validation', file.key, [...targets.values()].map((files) => files.map(({ key }) => key))];
  const validation = await run.cache.value(cacheKey, () => validate(file, targets));
  const { errors, errorCount, reason } = validation;
  for (const { message, line, row, count } of errors) {
    run.findings.add({
      code: 'table-invalid',
      ...fault,
      place: { file: file.path, line },
      cause: line === undefined && row !== undefined ? `Row ${row}: ${message}` : message,
      fix: 'Correct the table or its schema. To publish it as it is, give the reason as "knownFaults" in dataset.yaml.',
      ...(count > 1 && { count }),
    });
  }
  const more = errorCount - errors.reduce((sum, { count }) => sum + count, 0);
  const about = { dataset: fault.dataset, place: { file: file.path } };
  if (more > 0) {
    const cause = `${more} more values break the schema, of ${errorCount} in all.`;
    run.findings.add({
      code: 'table-invalid',
      ...fault,
      ...about,
      cause,
      fix: 'Correct those listed, and check again.',
    });
  }
  if (reason) {
    const fix = 'Add what is lacking to the version, or write the rule without look-arounds and back-references.';
    run.findings.add({ code: 'table-rule-unchecked', severity: 'warning', ...about, cause: reason, fix });
  }
  return validation;
}

async function validate(file: TableFile, targets: Map<Key, TableFile[]>): Promise<Validation> {
  const sheets = await file.open();
  const table = await file.sheet(sheets.findIndex(({ declared }) => declared));
  const faults = new Faults(table);
  checkHeader(table, faults);
  for (const column of table.columns) {
    await checkCells(table, column, faults);
    if (column.field?.shape.value?.facets?.unique && !isKeyAlone(column.field.name, [...targets.keys()]))
      await checkUnique(table, { kind: 'unique', fields: [column.name] }, faults);
  }
  for (const [key, files] of targets) {
    if (key.kind !== 'foreign') await checkUnique(table, key, faults);
    else {
      const named = sheets.filter(({ sheet }) => sheet === key.references?.name);
      const others = key.references?.name
        ? [...named, ...(await Promise.all(files.map(openIfReadable))).flat()]
        : [table];
      await checkReferences(table, key, others, faults);
    }
  }
  return {
    status: faults.count > 0 ? 'invalid' : 'valid',
    engine: 'DuckDB',
    errors: faults.first(),
    errorCount: faults.count,
    ...(faults.unchecked.length > 0 &&
      reasonSaying(message('unchecked.rules', { rules: separated(faults.unchecked, 'semicolon') }))),
  };
}

function isKeyAlone(name: string, keys: Key[]): boolean {
  return keys.some(({ kind, fields }) => kind !== 'foreign' && fields.length === 1 && fields[0] === name);
}

/** The files that a foreign key names: by their id, else by their file's name, else by the table that describes them. */
function referencedFiles({ references }: Key, file: TableFile, siblings: Siblings): TableFile[] {
  if (!references?.name) return [];
  const name = posix.basename(references.name).toLowerCase();
  const tests: ((distribution: Distribution, other: TableFile) => boolean)[] = [
    ({ id }) => id.toLowerCase() === name,
    (_, { path }) => [posix.basename(path), posix.parse(path).name].some((own) => own.toLowerCase() === name),
    (_, other) => other !== file && other.declared?.name.toLowerCase() === name,
    (_, { declared }) => declared !== undefined && declared.key === references.component,
  ];
  const matches = tests.map((test) => [...siblings].filter((entry) => test(...entry)).map(([, other]) => other));
  return matches.find(({ length }) => length > 0) ?? [];
}

/** A file that cannot be read has a finding of its own. */
async function openIfReadable(file: TableFile): Promise<OpenTable[]> {
  try {
    return await file.open();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
