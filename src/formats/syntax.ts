import type { Source } from '../input/source.ts';
import type { Syntax } from './format.ts';
import { formatOf } from './identify.ts';
import { formatKindOfWord } from './kinds.ts';
import { extensionOf, formatByName } from './names.ts';

/** The syntaxes that a schema can be applied to, and that can be compared record by record. */
export type RecordSyntax = Exclude<Syntax, 'yaml'>;

/** What a data file is written in, by its format or by the suffix of its media type. */
export function syntaxOf(source: Source, path: string, mediaType = ''): RecordSyntax | undefined {
  const format = formatOf(source, path, mediaType);
  // Catalogues often give an archive the media type of what it holds.
  if (format?.members ?? isArchive(path)) return undefined;
  const syntax = format?.syntax;
  if (syntax === 'xml' || /[/+]xml(;|$)/.test(mediaType)) return 'xml';
  if (syntax === 'json-lines' || /jsonl\b|ndjson/.test(mediaType)) return 'json-lines';
  return syntax === 'json' || /[/+]json(;|$)/.test(mediaType) ? 'json' : undefined;
}

/** By the first character. A format built on XML or JSON may have any extension. */
export function apparentSyntax(source: Source, path: string): RecordSyntax | undefined {
  if (isArchive(path)) return undefined;
  const first = source.head(path).trimStart()[0];
  return first === '<' ? 'xml' : first === '{' || first === '[' ? 'json' : undefined;
}

/** Whether the file's name leaves open that it is XML or JSON, which can name their own schema. */
export function mayNameSchema(path: string): boolean {
  const format = formatByName(path);
  if (isArchive(path)) return false;
  return !format?.extensions?.includes(extensionOf(path)) || Boolean(format.syntax ?? format.vague);
}

function isArchive(path: string): boolean {
  return formatKindOfWord(extensionOf(path)) === 'archive';
}
