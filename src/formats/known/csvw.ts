import type { FileStart, Format } from '../format.ts';
import { hintsAtSchema } from './json-schema.ts';

/** The end of the name of a CSVW file, with the extension of the table that it is named after. */
export const CSVW_NAME_END = /(\.\w+)?-metadata\.json$|\.json$/i;

/** One file is both the metadata and the schema of its tables. */
export const csvw: Format = {
  name: 'CSVW',
  schema: {
    language: 'csvw',
    recognises: (file) => hintsAtSchema(file, /ns\\?\/csvw|"(tableSchema|columns)"/),
    load: async () => (await import('../../schema/csvw/index.ts')).csvwReader,
  },
  metadata: {
    recognises: (file) => file.name.endsWith('-metadata.json') || isCsvw(file),
    load: async () => (await import('../../metadata/importers/csvw.ts')).csvw,
  },
};

export function isCsvw({ head }: FileStart): boolean {
  return /^\s*\{/.test(head) && /"@context"\s*:\s*\[?\s*"[^"]*\/ns\\?\/csvw|"tableSchema"\s*:/.test(head);
}
