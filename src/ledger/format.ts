// The head of a dataset's record, as docs/ledger.md describes it. `parse.ts` reads what this writes.

import { hash } from 'node:crypto';
import { LEDGER_FOLDER } from '../input/source.ts';
import { compareText } from '../model/text.ts';
import { jsonLine } from './line-reader.ts';
import type { DatasetRecord, ReleaseRecord } from './record.ts';

export const MAGIC = 'datafolio-ledger';
export const FORMAT = 2;
export const EXTENSION = '.ledger';

/** In lower case, so that a change of case alone is no rename on a file system that ignores case. */
export function ledgerPath(id: string): string {
  return `${LEDGER_FOLDER}/${id.toLowerCase()}${EXTENSION}`;
}

/** The folder that holds the text of the record whose head is at `path`. */
export function textFolder(path: string): string {
  return `${path.slice(0, -EXTENSION.length)}.text`;
}

/** Closes the lines of a release, so that an edit or a lost line in them is found. */
export function sealOf(lines: string): string {
  return hash('sha256', lines).slice(0, 16);
}

export function formatRecord({ title, publisher, releases, living, former = [], ...names }: DatasetRecord): string {
  const { id, folder, key, trace, anonymous, goneDocuments = [] } = names;
  const sections = [
    [
      `${MAGIC} ${FORMAT}`,
      jsonLine('dataset', { id, folder, key, trace, anonymous }),
      jsonLine('title', title),
      ...(publisher ? [jsonLine('publisher', publisher)] : []),
    ],
    sorted(former.map((name) => jsonLine('former', name))),
    sorted(living.map((name) => jsonLine('living', name))),
    sorted(goneDocuments.map(({ id, to }) => jsonLine('gone', { id, to }))),
    ...releases.map(releaseLines),
    ['end'],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

function sorted(lines: string[]): string[] {
  return [...new Set(lines)].sort(compareText);
}

/** Every line names its release. Git would take a line that two new releases share for one, and give it to only one of them. */
function releaseLines(release: ReleaseRecord): string[] {
  const { version, slug, issued, recorded, snapshots, description } = release;
  const { remoteFiles = [], rowKeys = [], movedSchemaFiles = [] } = release;
  const line = (keyword: string, value: unknown): string => jsonLine(`${keyword} ${slug}`, value);
  const lines = [
    jsonLine('release', { version, slug, issued, recorded, snapshots }),
    ...(description ? [line('description', description)] : []),
    ...sorted(release.files.map(({ id, name, sha256 }) => line('file', { id, name, sha256 }))),
    ...sorted(
      release.schemaFiles.map(({ schema, name, sha256, rules, revised }) =>
        line('schema', { schema, name, sha256, rules, revised }),
      ),
    ),
    ...sorted(remoteFiles.map(({ id, url, sha256 }) => line('remote', { id, url, sha256 }))),
    ...sorted(rowKeys.map(({ id, columns }) => line('key', { id, columns }))),
    ...sorted(
      movedSchemaFiles.map(({ schema, name, sha256, rules }) => line('moved', { schema, name, sha256, rules })),
    ),
    ...release.amendments.map((amendment) => line('amended', amendment)),
  ];
  return [...lines, line('sealed', sealOf(lines.join('\n')))];
}
