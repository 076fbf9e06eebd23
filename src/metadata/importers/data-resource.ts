import fs from 'node:fs';
import { posix } from 'node:path';
import iconv from 'iconv-lite';
import { safeSegment } from '../../addresses/segments.ts';
import { fileType } from '../../formats/file-types.ts';
import { extensionOf } from '../../formats/names.ts';
import type { CacheKey } from '../../input/cache.ts';
import type { Run } from '../../input/run.ts';
import { isRecord, readStructured } from '../../input/structured.ts';
import { webUrl } from '../../markup/html.ts';
import type { Distribution } from '../../model/dataset.ts';
import type { License, Statement } from '../../model/metadata.ts';
import type { Dialect } from '../../model/table.ts';
import { importedLicense } from '../licenses/known-licenses.ts';
import { listIn, someOf, statementsIn, textIn, wordIn, wordsIn } from './loose-values.ts';
import type { ImportedRecord } from './record.ts';

type Keys = Record<string, unknown>;

/** A resource of a data package. Inline data, an inline schema and data in parts each become a file. */
export async function readResource(keys: Keys, record: ImportedRecord, run: Run): Promise<Distribution> {
  const { name, title, description, path, url, data, schema, dialect, encoding, format, mediatype, ...others } = keys;
  const { licenses, bytes, hash, type, profile, $schema, ...rest } = others;
  const more = statementsIn(rest);
  const references = listIn(path ?? url).flatMap((part) => wordIn(part) ?? []);
  const [remote, ...moreRemote] = references.filter((reference) => /^\w+:\/\//.test(reference));
  const local = remote ? [] : references.flatMap((reference) => record.file('path', reference) ?? []);
  const id = wordIn(name);
  const stem = safeSegment(id ?? posix.parse(references[0] ?? 'data').name);
  const make = (suffix: string, key: CacheKey, content: () => string | Buffer): Promise<string> =>
    mountBeside(record.place.file, stem, suffix, key, content, run);
  const attempt = <T>(work: () => T | Promise<T>): Promise<T | undefined> =>
    run.findings.attempt(work, { severity: 'warning', place: record.place });

  let [file] = local;
  const inline =
    references.length === 0 && data !== undefined && data !== null ? inlineFile(data, wordIn(format)) : undefined;
  if (inline) file = await make(`.${inline.extension}`, [inline.text], () => inline.text);
  if (file && local.length > 1) {
    const suffix = `.${extensionOf(file)}`;
    file = await attempt(() =>
      make(
        suffix,
        local.map((part) => run.source.digest(part)),
        () => joinParts(local.map((part) => run.source.bytes(part))),
      ),
    );
  }
  more.push(...statementsIn({ part: moreRemote }));
  const dialectFile = typeof dialect === 'string' ? record.file('dialect', dialect) : undefined;
  const stated = dialectFile ? await attempt(() => readStructured(run.source, dialectFile).value) : dialect;
  const schemaPath = isRecord(schema)
    ? await make('.schema.json', [schema], () => `${JSON.stringify(schema, undefined, 2)}\n`)
    : typeof schema === 'string' && !webUrl(schema)
      ? record.file('schema', schema)
      : undefined;
  const folder = posix.dirname(record.place.file);
  return {
    id: id ?? '',
    idStated: id !== undefined,
    place: record.place,
    title: textIn(title),
    description: textIn(description),
    path: file,
    url: record.url('path', remote, 'dcat:downloadURL', more),
    ...(file && extensionOf(file) ? {} : fileType(wordIn(mediatype), wordIn(format))),
    byteSize: typeof bytes === 'number' ? bytes : undefined,
    sha256: /^sha256:([\da-f]{64})$/i.exec(wordIn(hash) ?? '')?.[1],
    license: readLicenses(listIn(licenses), record, more, run),
    statedSchema: schemaPath
      ? posix.relative(`/${folder}`, `/${schemaPath}`)
      : webUrl(wordIn(typeof schema === 'string' ? schema : undefined)),
    schemaBase: folder,
    dialect: inline ? undefined : readDialect(isRecord(stated) ? stated : {}, wordIn(encoding)),
    more: someOf(more),
  };
}

/** The first licence; the others go into `more`. */
export function readLicenses(
  [first, ...others]: unknown[],
  record: ImportedRecord,
  more: Statement[],
  run: Run,
): License | undefined {
  more.push(...statementsIn({ license: others }));
  const keys: Keys = isRecord(first) ? first : { name: first };
  const address = wordIn(keys['path'] ?? keys['url']);
  const license = importedLicense({
    name: wordIn(keys['name'] ?? keys['id'] ?? keys['type']),
    title: wordIn(keys['title']),
    url: address,
  });
  const file = license && !license.url && address ? record.file('licenses', address) : undefined;
  return license && file && run.source.has(file) ? { ...license, file } : license;
}

function readDialect(keys: Keys, encoding: string | undefined): Dialect | undefined {
  const character = (value: unknown): string | undefined =>
    typeof value === 'string' && /^[\t -~]$/.test(value) ? value : undefined;
  const csv = isRecord(keys['csv']) ? keys['csv'] : keys;
  const headerRows = listIn(keys['headerRows']).filter((row): row is number => Number.isInteger(row));
  const dialect: Dialect = {
    encoding: encoding && iconv.encodingExists(encoding) && !/^utf-?8/i.test(encoding) ? encoding : undefined,
    delimiter: character(csv['delimiter']),
    quoteChar: character(csv['quoteChar']),
    commentPrefix: wordIn(keys['commentChar']),
    headerRow: keys['header'] === false ? 0 : headerRows[0],
    firstDataRow: headerRows.length > 1 ? Math.max(...headerRows) + 1 : undefined,
    missingValues: someOf(wordsIn(csv['nullSequence'])),
  };
  const given = Object.entries(dialect).filter(([, value]) => value !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

/** Rows that are lists become CSV; text stays as it is; anything else is JSON. */
function inlineFile(data: unknown, format = 'txt'): { extension: string; text: string } {
  if (typeof data === 'string') return { extension: /^\w{1,8}$/.test(format) ? format : 'txt', text: data };
  if (!Array.isArray(data) || !data.every(Array.isArray))
    return { extension: 'json', text: `${JSON.stringify(data, undefined, 2)}\n` };
  const cell = (value: unknown): string => {
    const text = typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
    return /[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return { extension: 'csv', text: data.map((row) => `${row.map(cell).join(',')}\n`).join('') };
}

/** Publishers often repeat the header in each part, although the specification has it only in the first. */
function joinParts(parts: Buffer[]): Buffer {
  const header = parts[0]?.subarray(0, parts[0].indexOf('\n') + 1) ?? Buffer.alloc(0);
  return Buffer.concat(
    parts.flatMap((part, index) => {
      const rows = index > 0 && part.subarray(0, header.length).equals(header) ? part.subarray(header.length) : part;
      const unended = header.length > 0 && index < parts.length - 1 && rows.length > 0 && rows.at(-1) !== 0x0a;
      return unended ? [rows, Buffer.from('\n')] : [rows];
    }),
  );
}

/** Gives a made file a source path that no other file has. */
async function mountBeside(
  descriptor: string,
  stem: string,
  suffix: string,
  key: CacheKey,
  content: () => string | Buffer,
  { source, cache }: Run,
): Promise<string> {
  const location = await cache.file(['package file', key], (target) => fs.writeFileSync(target, content()));
  const named = (name: string): string => posix.join(posix.dirname(descriptor), name + suffix);
  let path = named(stem);
  for (let number = 2; source.has(path); number++) path = named(`${stem}-${number}`);
  source.mount(path, location);
  return path;
}
