// The schema files that a release is sealed with.

import type { Run } from '../input/run.ts';
import type { Version } from '../model/dataset.ts';
import { remembering, rememberingWeakly } from '../model/remembering.ts';
import type { Schema, SchemaLink } from '../model/schema.ts';
import { rulesChecksum } from '../schema/rules-checksum.ts';
import type { ReleaseRecord, SchemaFileRecord } from './record.ts';

export type FindSchema = (link: SchemaLink) => Schema | undefined;

/** Many releases share a schema. */
const rulesOf = rememberingWeakly((run: Run) =>
  rememberingWeakly(({ language }: Schema) => remembering((path: string) => rulesChecksum(run.source, path, language))),
);

/**
 * The files that a version's schemas are made of, and not a README that lies beside them. One that has
 * changed since `sealed` and has the same rules gains the day on which that was found.
 */
export function schemaFilesOf(
  { distributions }: Version,
  sealed: ReleaseRecord | undefined,
  findSchema: FindSchema,
  run: Run,
): SchemaFileRecord[] {
  const schemas = new Set(distributions.flatMap(({ schema }) => (schema && findSchema(schema)) ?? []));
  return [...schemas].flatMap((schema) =>
    schema.files
      .filter(({ path }) => schema.paths.includes(path))
      .map(({ name, sha256, path }): SchemaFileRecord => {
        const file = { schema: `${schema.name}/${schema.version}`, name, sha256, path };
        if (run.quickLook) return file;
        const was = sealed?.schemaFiles.find((other) => other.schema === file.schema && other.name === name);
        const rules = (was?.sha256 === sha256 ? was.rules : undefined) ?? rulesOf(run)(schema)(path);
        const isRevised = was && was.sha256 !== sha256 && hasSameRules(was, { ...file, rules });
        const today = run.now.toISOString().slice(0, 10);
        return { ...file, rules, revised: isRevised ? [...new Set([...(was.revised ?? []), today])] : was?.revised };
      }),
  );
}

/** A release of format 1 has no checksum of its rules until a build has written one. */
export function hasSameRules(was: SchemaFileRecord, now: SchemaFileRecord): boolean {
  return was.sha256 === now.sha256 || (was.rules !== undefined && was.rules === now.rules);
}
