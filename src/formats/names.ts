import { posix } from 'node:path';
import mime from 'mime';
import type { Format, Syntax } from './format.ts';
import { FORMATS } from './list.ts';

/** In lower case and without its dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase();
}

export function extensionsOf({ extensions = [], otherExtensions = [] }: Format): string[] {
  return [...extensions, ...otherExtensions];
}

/** The first format with each key. */
function indexBy(keysOf: (format: Format) => string[] | undefined): Map<string, Format> {
  return new Map(FORMATS.toReversed().flatMap((format) => (keysOf(format) ?? []).map((key) => [key, format])));
}

const BY_EXTENSION = indexBy(extensionsOf);
const BY_OWN_EXTENSION = indexBy(({ extensions }) => extensions);
const BY_MEDIA_TYPE = indexBy(({ mediaTypes }) => mediaTypes);
const BY_WORD = indexBy(({ name, extensions }) => extensions && [name.toLowerCase(), ...extensions]);

/** The format that a file's name claims. */
export function formatByName(path: string): Format | undefined {
  return BY_EXTENSION.get(extensionOf(path));
}

export function formatByMediaType(mediaType = ''): Format | undefined {
  return BY_MEDIA_TYPE.get(mediaType.replace(/\s*;.*/, '').toLowerCase());
}

/** The format that a catalogue means by a word such as "CSV" or "JSON Lines". */
export function formatByWord(word: string): Format | undefined {
  return BY_WORD.get(word.toLowerCase());
}

export function syntaxByName(path: string): Syntax | undefined {
  return formatByName(path)?.syntax;
}

/** Whether the name is that of JSON or YAML. */
export function isStructured(path: string): boolean {
  const syntax = syntaxByName(path);
  return syntax === 'json' || syntax === 'yaml';
}

/** Formats that are not in the list get theirs from the `mime` package. */
export function mediaTypeOf(name: string): string | undefined {
  const extension = extensionOf(name);
  const { extensions = [], mediaTypes = [] } = BY_OWN_EXTENSION.get(extension) ?? {};
  return mediaTypes[extensions.indexOf(extension)] ?? mediaTypes[0] ?? mime.getType(extension) ?? undefined;
}

/** A short name for people, from the media type, else from the file's name. */
export function formatName(mediaType: string | undefined, name: string): string | undefined {
  const listed = formatByMediaType(mediaType);
  if (listed) return listed.name;
  const typed = mediaType === 'application/octet-stream' ? undefined : mediaType && mime.getExtension(mediaType);
  const extension = typed ?? extensionOf(name);
  return (
    BY_OWN_EXTENSION.get(extension)?.name ?? (/^[a-z\d]{1,8}$/.test(extension) ? extension.toUpperCase() : undefined)
  );
}

/** What a data file can give. An archive gives whatever its members do. */
export type Content = 'tables' | 'document';

export function gives(format: Format | undefined, content: Content): boolean {
  return (format?.[content] ?? format?.members) !== undefined;
}

/** JSON and archives may rightly hold something else. */
export function holdsOnlyTables({ tables, syntax, document }: Format): boolean {
  return tables !== undefined && !syntax && !document;
}
