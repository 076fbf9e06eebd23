import type { VersionDescription } from '../model/editions.ts';
import { FORMAT, MAGIC, sealOf } from './format.ts';
import { LineReader, splitWord } from './line-reader.ts';
import { VALUES } from './lines.ts';
import { type DatasetRecord, emptyRecord, type ReleaseRecord } from './record.ts';

/** The number of a ledger file's format. One that we cannot read is an `InputError`. */
export function formatOf(text: string, file: string): number {
  const reader = new LineReader();
  const [first] = reader.lines(text, file);
  return reader.format(first, MAGIC, FORMAT);
}

/** Reads the head of a record, whose line ends are `\n`. Anything that we would not have written is an `InputError`. */
export function parseRecord(text: string, file: string): DatasetRecord {
  const reader: LineReader = new LineReader();
  const lines = reader.lines(text.trimEnd(), file);
  reader.format(lines.next().value as string | undefined, MAGIC, FORMAT);
  const record = emptyRecord('');
  let open: { release: ReleaseRecord; lines: string[] } | undefined;
  let isEnded = false;
  for (const line of lines) {
    const [keyword, rest] = splitWord(line);
    if (isEnded) reader.fail('it goes on after its end');
    if (open) {
      const { release } = open;
      const [slug, json] = splitWord(rest);
      const stray = `this line does not belong in version "${release.version}"`;
      if (slug !== release.slug) reader.fail(stray);
      if (keyword === 'file') release.files.push(reader.value(VALUES.file, json));
      else if (keyword === 'schema') release.schemaFiles.push(reader.value(VALUES.schema, json));
      else if (keyword === 'remote') (release.remoteFiles ??= []).push(reader.value(VALUES.remote, json));
      else if (keyword === 'key') (release.rowKeys ??= []).push(reader.value(VALUES.key, json));
      else if (keyword === 'moved') (release.movedSchemaFiles ??= []).push(reader.value(VALUES.schema, json));
      else if (keyword === 'amended') release.amendments.push(reader.value(VALUES.amended, json));
      else if (keyword === 'description')
        release.description = reader.value(VALUES.description, json) as VersionDescription;
      else if (keyword !== 'sealed') reader.fail(stray);
      else if (reader.value(VALUES.sealed, json) === sealOf(open.lines.join('\n'))) open = undefined;
      else reader.fail(`the lines of version "${release.version}" have been changed`);
      open?.lines.push(line);
    } else if (keyword === 'release') {
      open = { release: addRelease(record, rest, reader), lines: [line] };
    } else if (keyword === 'living') record.living.push(reader.value(VALUES.living, rest));
    else if (keyword === 'former') (record.former ??= []).push(reader.value(VALUES.former, rest));
    else if (keyword === 'gone') (record.goneDocuments ??= []).push(reader.value(VALUES.gone, rest));
    else if (line === 'end') isEnded = true;
    else readName(record, line, reader);
  }
  if (!isEnded) reader.fail('it is cut short');
  if (!record.id || Object.keys(record.title).length === 0) reader.fail('it does not name its dataset');
  return record;
}

export function addRelease({ releases }: DatasetRecord, json: string, reader: LineReader): ReleaseRecord {
  const release = { ...reader.value(VALUES.release, json), files: [], schemaFiles: [], amendments: [] };
  const slug = release.slug.toLowerCase();
  if (releases.some((other) => other.version === release.version || other.slug.toLowerCase() === slug))
    reader.fail(`it has version "${release.version}" twice`);
  releases.push(release);
  return release;
}

/** One of the lines that say whose record it is. A merge may leave two titles, and the next build writes the right one. */
export function readName(record: DatasetRecord, line: string, reader: LineReader): void {
  const [keyword, json] = splitWord(line);
  if (keyword === 'dataset' && !record.id) Object.assign(record, reader.value(VALUES.dataset, json));
  else if (keyword === 'title' || keyword === 'publisher') record[keyword] = reader.value(VALUES[keyword], json);
  else reader.fail('this line is not one of its records');
}
