import type { Format } from '../format.ts';
import { hintsAtSchema } from './json-schema.ts';

export const tableSchema: Format = {
  name: 'Table Schema',
  schema: {
    language: 'table-schema',
    recognises: (file) => hintsAtSchema(file, /\bfields["']?\s*:|table-?schema/),
    load: async () => (await import('../../schema/table-schema/index.ts')).tableSchemaReader,
  },
};
