import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isStructured, syntaxByName } from '../../formats/names.ts';
import type { Run } from '../../input/run.ts';
import { resolvePath, type Source } from '../../input/source.ts';
import { isRecord, readStructured } from '../../input/structured.ts';
import type { Dialect } from '../../model/table.ts';
import { readSchemaAt } from '../../schema/read-content.ts';
import { describeFile } from '../../tables/describe-file.ts';
import { inferSchema, type TableSchema } from '../../tables/infer-schema.ts';
import { tableFormatOf } from '../../tables/read/formats.ts';
import { TableFile } from '../../tables/table-file.ts';

/** A file outside the project, with the run that reads it. */
export interface GivenFile {
  run: Run;
  path: string;
}

/** Files to write, by source path: a text, or the location of a file to copy. */
export type NewFiles = Map<string, string | { copyOf: string }>;

export interface SchemaChoice {
  /** For the `schema` key. */
  reference?: string;
  files: NewFiles;
  /** What to tell the publisher. */
  remarks: string[];
}

export interface SchemaSetting {
  project: Source;
  /** The dataset's folder. */
  folder: string;
  version: string;
  /** The `schema` key of the file that the new one continues. */
  earlier?: string;
}

/** Copies a schema into the project with all that it refers to, unless the project has just those files already. */
export async function takeSchema(
  { run, path }: GivenFile,
  name: string,
  setting: SchemaSetting,
): Promise<SchemaChoice> {
  const { project, version } = setting;
  const { paths } = await readSchemaAt(run, path);
  const top = paths.reduce((folder, other) => {
    while (folder !== '.' && !other.startsWith(`${folder}/`)) folder = posix.dirname(folder);
    return folder;
  }, posix.dirname(path));
  const isCopy = (entry: string): boolean =>
    paths.every((own) => {
      const theirs = posix.join(posix.dirname(entry), posix.relative(posix.dirname(path), own));
      return project.has(theirs) && project.digest(theirs).sha256 === run.source.digest(own).sha256;
    });
  const kept = project
    .list('schemas')
    .findLast((entry) => posix.basename(entry) === posix.basename(path) && isCopy(entry));
  if (kept) return { reference: posix.relative('schemas', kept), files: new Map(), remarks: [] };
  const home = schemaName(setting) ?? freeName(project, name);
  const placed = (own: string): string => posix.join(home, version, posix.relative(top, own));
  const files: NewFiles = new Map(paths.map((own) => [`schemas/${placed(own)}`, { copyOf: run.source.location(own) }]));
  return { reference: placed(path), files, remarks: [] };
}

/** A Table Schema for a table. The earlier schema stays where it still fits, or is not one that can be carried on. */
export async function deriveSchema(
  { run, path }: GivenFile,
  name: string,
  setting: SchemaSetting & { dialect?: Dialect; key?: string[] },
): Promise<SchemaChoice> {
  const unchanged: SchemaChoice = { reference: setting.earlier, files: new Map(), remarks: [] };
  const format = tableFormatOf(run.source, path);
  const earlier = earlierSchema(setting);
  if (!format || (setting.earlier && !earlier)) return unchanged;
  const missingValues = [setting.dialect?.missingValues ?? [], earlier?.missingValues ?? []].flat().map(String);
  const file = new TableFile(run, path, format, { ...setting.dialect, missingValues });
  const { profiles, remarks: findings } = await describeFile(run, file, setting.key);
  for (const finding of findings) run.findings.add(finding);
  const [profile] = profiles.toSorted((a, b) => b.bytes - a.bytes);
  if (!profile) return unchanged;
  const schema = await inferSchema(await file.sheet(profiles.indexOf(profile)), profile.columns, earlier);
  if (setting.key) schema.primaryKey = setting.key;
  const text = `${JSON.stringify(schema, null, 2)}\n`;
  if (isDeepStrictEqual(JSON.parse(text), earlier)) return unchanged;
  const entry =
    setting.earlier && syntaxByName(setting.earlier) === 'json'
      ? posix.basename(setting.earlier)
      : `${name}.schema.json`;
  const reference = `${schemaName(setting) ?? freeName(setting.project, name)}/${setting.version}/${entry}`;
  const remarks = earlier ? describeDifferences(earlier, schema) : [describeKey(schema, setting.key)];
  if (profiles.length > 1) remarks.push(`The schema describes the largest sheet, "${profile.sheet}".`);
  return { reference, files: new Map([[`schemas/${reference}`, text]]), remarks };
}

/** The name under `schemas/` that the earlier schema has, so that the new one becomes its next version. */
function schemaName({ project, earlier }: SchemaSetting): string | undefined {
  const steps = earlier?.replace(/^schemas\//, '').split('/') ?? [];
  return steps.length > 2 && steps[0] !== '..' && project.has(`schemas/${steps.join('/')}`) ? steps[0] : undefined;
}

/** A schema must not become a version of another that only shares its file's name, as `schema.xsd` often does. */
function freeName(project: Source, name: string): string {
  const taken = new Set(project.list('schemas').map((path) => path.split('/')[1]));
  let free = name;
  for (let number = 2; taken.has(free); number += 1) free = `${name}-${number}`;
  return free;
}

function earlierSchema({
  project,
  folder,
  earlier,
}: SchemaSetting): (TableSchema & { missingValues?: unknown[] }) | undefined {
  if (!earlier || !isStructured(earlier)) return undefined;
  const path = [folder, 'schemas', ''].map((base) => resolvePath(base, earlier)).find((path) => project.has(path));
  const value = path && readStructured(project, path).value;
  const fields = isRecord(value) ? value['fields'] : undefined;
  return Array.isArray(fields) && fields.every(isRecord) ? (value as TableSchema) : undefined;
}

function describeKey({ primaryKey }: TableSchema, stated?: string[]): string {
  if (!primaryKey)
    return 'Found no columns that tell every row apart. With a "primaryKey", rows can be cited and compared.';
  const key = [primaryKey].flat().join(' + ');
  return stated
    ? `The key is ${key}.`
    : `Suggested key: ${key}. Check it and the types in the schema, and describe the fields there.`;
}

function describeDifferences(earlier: TableSchema, schema: TableSchema): string[] {
  const find = ({ fields }: TableSchema, name: string): TableSchema['fields'][number] | undefined =>
    fields.find((field) => field.name === name);
  return [
    ...earlier.fields.filter(({ name }) => !find(schema, name)).map(({ name }) => `Column "${name}" is gone.`),
    ...schema.fields.flatMap(({ name, type }) => {
      const before = find(earlier, name);
      if (!before) return `Column "${name}" is new.`;
      return before.type === type ? [] : `Column "${name}" was ${before.type} and is now ${type}: check its values.`;
    }),
  ];
}
