import type { FileStart, Format } from '../format.ts';

const tables: Format['tables'] = async () => (await import('../../tables/read/json.ts')).readJsonRecords;

export const json: Format = {
  name: 'JSON',
  extensions: ['json'],
  mediaTypes: ['application/json'],
  resembles: ({ head }) => /^\s*(\[\s*)?\{\s*"/.test(head),
  kind: 'open',
  syntax: 'json',
  hasFields: true,
  mayHoldMetadata: true,
  tables,
};

export const jsonLines: Format = {
  name: 'JSON Lines',
  extensions: ['jsonl', 'ndjson'],
  mediaTypes: ['application/jsonl', 'application/x-ndjson'],
  otherExtensions: ['jsonlines', 'ldjson'],
  resembles: hasObjectOnEachLine,
  kind: 'open',
  syntax: 'json-lines',
  hasFields: true,
  tables,
};

/** Whether a second object starts a line after a whole first one. */
export function hasObjectOnEachLine({ head }: Pick<FileStart, 'head'>): boolean {
  return /^\s*\{.*\}[ \t]*\r?\n\s*\{/.test(head);
}
