// The ledger file, as docs/citations.md describes it. `parse.ts` reads what this writes.

import { hash } from 'node:crypto';
import { sketchPassage } from '../documents/matching/passage-tree.ts';
import { LEDGER_FOLDER } from '../input/source.ts';
import { compareText } from '../model/text.ts';
import type { Contents, DatasetRecord, Entry, ReleaseRecord } from './record.ts';

export const MAGIC = 'datafolio-ledger';
export const FORMAT = 1;
export const EXTENSION = '.ledger';

/** In lower case, so that a change of case alone is no rename on a file system that ignores case. */
export function ledgerPath(id: string): string {
  return `${LEDGER_FOLDER}/${id.toLowerCase()}${EXTENSION}`;
}

/** Closes the lines of a release, so that an edit or a lost line in them is found. */
export function sealOf(lines: string): string {
  return hash('sha256', lines).slice(0, 16);
}

export function formatRecord(record: DatasetRecord): string {
  const { id, folder, key, trace, anonymous, title, publisher, living } = record;
  const sketches = new Map<number, string>();
  const sections = [
    [
      `${MAGIC} ${FORMAT}`,
      line('dataset', { id, folder, key, trace, anonymous }),
      line('title', title),
      ...(publisher ? [line('publisher', publisher)] : []),
    ],
    ...record.releases.map((release) => releaseLines(release, sketches)),
    ...(['current', 'docs'] as const).map((kind) =>
      living[kind].size > 0 ? [kind, ...contentLines(living[kind], livingLine)] : [],
    ),
    paragraphLines(record),
    ['end'],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

/** In the order of their ids, so that the lines which two branches add fall in different places and merge cleanly. */
function paragraphLines({ wordings, removed, lineage }: DatasetRecord): string[] {
  const lines: [id: string, line: string][] = [];
  for (const [id, list] of wordings)
    list.forEach(
      (wording, index) => wording && lines.push([id, line('wording', [id, index + 1, wording.since, wording.text])]),
    );
  for (const { id, from, version, document, date, parent, wording, key } of removed)
    lines.push([id, line('removed', { id, from, version, document, date, parent, wording, key })]);
  for (const { from, to } of lineage) lines.push([from, line('lineage', [from, to])]);
  return [...new Set(lines.sort(([a], [b]) => compareText(a, b)).map(([, text]) => text))];
}

function line(keyword: string, value: unknown): string {
  return `${keyword} ${JSON.stringify(value)}`;
}

function sorted(lines: string[]): string[] {
  return [...new Set(lines)].sort(compareText);
}

function releaseLines(release: ReleaseRecord, sketches: Map<number, string>): string[] {
  const { version, slug, issued, recorded } = release;
  const releasedLine = (entry: Entry): string => {
    let sketch = entry.sketch ?? sketches.get(entry.key);
    if (sketch === undefined) sketches.set(entry.key, (sketch = sketchPassage(entry)));
    return `${sketch || '-'}${entry.label ? ` ${JSON.stringify([entry.label])}` : ''}`;
  };
  const head = [
    line('release', { version, slug, issued, recorded }),
    ...sorted(release.files.map(({ id, name, sha256 }) => line('file', { id, name, sha256 }))),
    ...sorted(release.schemaFiles.map(({ schema, name, sha256 }) => line('schema', { schema, name, sha256 }))),
    ...release.amendments.map(({ date, reason, files }) => line('amended', { date, reason, files })),
  ].join('\n');
  const { contents, stored } = release;
  if (stored?.contents === contents && stored.text.startsWith(`${head}\ndocument `)) return [stored.text];
  const text = [head].concat(contentLines(contents, releasedLine)).join('\n');
  return [text, line('sealed', sealOf(text))];
}

/** Living text needs no sketch, since its words are kept. Its headings and the publisher's ids are, for matching. */
function livingLine({ label = '', heading = '', sourceId = '' }: Entry): string {
  const names = [label, heading, sourceId];
  while (names.at(-1) === '') names.pop();
  return names.length > 0 ? `- ${JSON.stringify(names)}` : '-';
}

function contentLines(contents: Contents, restOf: (entry: Entry) => string): string[] {
  const lines: string[] = [];
  for (const [document, entries] of [...contents].sort(([a], [b]) => compareText(a, b))) {
    lines.push(line('document', document));
    const depths: number[] = [];
    for (const entry of entries) {
      const depth = entry.parent < 0 ? 0 : (depths[entry.parent] ?? 0) + 1;
      depths.push(depth);
      lines.push(`block ${entry.id} ${depth} ${entry.wording} ${keyText(entry.key)} ${restOf(entry)}`);
    }
  }
  return lines;
}

/** In two halves, because writing a number beyond 32 bits in another base is slow. */
function keyText(key: number): string {
  const half = (value: number): string => (0x1000000 + value).toString(16).slice(1);
  return half(Math.floor(key / 0x1000000)) + half(key % 0x1000000);
}
