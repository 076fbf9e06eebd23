import { posix } from 'node:path';
import type { Source } from '../input/source.ts';
import type { FileStart, Format } from './format.ts';
import { FORMATS } from './list.ts';
import { type Content, extensionOf, formatByMediaType, formatByName, gives, mediaTypeOf } from './names.ts';

/** What a download is called where nobody named it: no extension, a number, a server's script, or "data". */
const TELLS_NOTHING = /^(|\d+|dat|data|bin|tmp|download|php|aspx?|ashx)$/;

export function startOf(source: Source, path: string): FileStart {
  let bytes: Buffer | undefined;
  let head: string | undefined;
  return {
    path,
    name: posix.basename(path).toLowerCase(),
    extension: extensionOf(path),
    get bytes() {
      return (bytes ??= source.firstBytes(path));
    },
    get head() {
      return (head ??= source.head(path));
    },
  };
}

/**
 * What a file is, by its name, the media type that is stated for it, and its first bytes. A project,
 * a quick look and `diff` all ask here. A file that cannot be opened is an `InputError`.
 */
export function formatOf(source: Source, path: string, mediaType?: string): Format | undefined {
  const file = startOf(source, path);
  const named = formatByName(path);
  const stated = formatByMediaType(mediaType);
  if (named) return corrected(named.vague && gives(stated, 'tables') ? (stated ?? named) : named, file);
  const nameless = TELLS_NOTHING.test(file.extension);
  // Many formats that are not in the list are built on one that is, as SVG is on XML.
  if (!nameless && mediaTypeOf(path)) return undefined;
  if (stated) return corrected(stated, file);
  return bySignature(file) ?? (nameless ? byResemblance(file) : undefined);
}

/** Whether a file may give tables or a document, by its name and its media type. It opens nothing. */
export function mayGive(content: Content, path: string, mediaType?: string): boolean {
  const claimed = [formatByName(path), formatByMediaType(mediaType)];
  return claimed.some((format) => gives(format, content)) || (!mediaType && TELLS_NOTHING.test(extensionOf(path)));
}

/**
 * The claimed format stands unless the bytes rule it out and show another that can be read. A file that
 * is only damaged, or is a server's error page, is thus left for the claimed format's reader to refuse.
 */
function corrected(claimed: Format, file: FileStart): Format {
  if (claimed.signature ? isSigned(claimed, file) : !isRead(claimed)) return claimed;
  const signed = bySignature(file);
  if (signed) return isRead(signed) ? signed : claimed;
  const alike = claimed.signature && claimed.tables ? byResemblance(file) : undefined;
  return alike?.delimiter ? alike : claimed;
}

function isRead(format: Format): boolean {
  return gives(format, 'tables') || gives(format, 'document');
}

function isSigned({ signature }: Format, { bytes }: FileStart): boolean {
  return signature !== undefined && bytes.toString('latin1', 0, signature.length) === signature;
}

/** Whether what should be text starts as a format that is not, with bytes that no column's name has. */
export function startsWithSignature(text: string): boolean {
  return FORMATS.some(({ signature = '' }) => /\W/.test(signature) && text.startsWith(signature));
}

function bySignature(file: FileStart): Format | undefined {
  return FORMATS.find((format) => isSigned(format, file) && (format.resembles?.(file) ?? true));
}

function byResemblance(file: FileStart): Format | undefined {
  const isText = !/[^\P{Cc}\s]/u.test(file.head.slice(0, 2000));
  return isText ? FORMATS.find((format) => !format.signature && format.resembles?.(file)) : undefined;
}

/** The files beside `path` that are read with it, by extension. Either case of the extension will do. */
export function companionsOf(source: Source, path: string, format: Format | undefined): Map<string, string> {
  const { required = [], optional = [] } = format?.companions ?? {};
  const stem = path.slice(0, path.length - posix.extname(path).length);
  return new Map(
    [...required, ...optional].flatMap((extension) => {
      const lower = `${stem}.${extension}`;
      const upper = `${stem}.${extension.toUpperCase()}`;
      // The file's own case first, since some file systems would find either.
      const found = (/\.[A-Z]+$/.test(path) ? [upper, lower] : [lower, upper]).find((name) => source.has(name));
      return found ? [[extension, found]] : [];
    }),
  );
}
