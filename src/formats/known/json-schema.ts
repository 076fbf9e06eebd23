import type { FileStart, Format } from '../format.ts';

const HINT =
  /\$(schema|ref|defs)\b|\b(properties|definitions|allOf|anyOf|oneOf|enum)["']?\s*:|\btype["']?\s*:\s*\[?[\s-]*["']?(object|array|string|number|integer|boolean)\b/;

/** Whether a file has the name of a schema in JSON or YAML, and a start that matches `hint`. */
export function hintsAtSchema(file: FileStart, hint: RegExp): boolean {
  return ['json', 'jsonld', 'jsonschema', 'schema', 'yaml', 'yml'].includes(file.extension) && hint.test(file.head);
}

export const jsonSchema: Format = {
  name: 'JSON Schema',
  schema: {
    language: 'json-schema',
    recognises: (file) => hintsAtSchema(file, HINT),
    load: async () => (await import('../../schema/json-schema/index.ts')).jsonSchemaReader,
  },
};
