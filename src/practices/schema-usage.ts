import type { Run } from '../input/run.ts';
import { type Dataset, localFiles } from '../model/dataset.ts';
import { surveyOf } from './survey.ts';

/** What one dataset's files use of a schema. */
export interface SchemaUsage {
  schema: string;
  /** Of elements, attributes, properties and columns. Absent where a file was not read whole. */
  names?: string[];
  /** The most values that any one field has. */
  values: number;
}

export async function schemaUsageOf(dataset: Dataset, run: Run): Promise<SchemaUsage[]> {
  const usage = new Map<string, SchemaUsage>();
  for (const { distribution } of localFiles([dataset])) {
    const schema = distribution.schema?.name;
    if (schema === undefined) continue;
    const before = usage.get(schema) ?? { names: [], values: 0 };
    if (!before.names) continue;
    const { names, fields } = await surveyOf(distribution, run);
    usage.set(schema, {
      schema,
      names: names && [...new Set([...before.names, ...names])],
      values: Math.max(before.values, ...fields.map(({ count }) => count)),
    });
  }
  return [...usage.values()];
}
