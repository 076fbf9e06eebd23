// The file of one living document. It follows the order of the text, so that it merges where its source does.

import { crc32 } from 'node:zlib';
import { z } from 'zod';
import { InputError } from '../../input/findings.ts';
import type { ParagraphId } from '../../model/document.ts';
import { jsonLine, LineReader, splitWord } from '../line-reader.ts';
import { day, erasure, paragraph, REMOVED, segment, wordingNumber } from '../lines.ts';
import { blockLines, giveText, readBlockLine, spellOut, type WrittenBlock } from './block-lines.ts';
import { type DatasetText, type Living, LIVING, type LivingRemoved, type StoredWording } from './stored.ts';
import { joinFiles, type TextFolder } from './text-files.ts';

const MARKER = z.strictObject({
  key: z.int().min(0).optional(),
  erased: erasure.optional(),
  withdrawn: erasure.optional(),
});
const WORDING = z.tuple([paragraph, wordingNumber.min(1), day.nullable(), z.union([z.string(), MARKER])]);
const LINEAGE = z.tuple([paragraph, paragraph]);

/** Git merges these files line by line, so each wording has a checksum of its own. */
function checkOf(json: string): string {
  return crc32(json).toString(16).padStart(8, '0');
}

/** The lines of each file of living text, by its name. */
export function livingLines(text: DatasetText): Map<string, string[]> {
  const files = new Map<string, string[]>();
  const lineage = Map.groupBy(text.lineage, ({ from }) => from);
  for (const kind of LIVING) {
    const removed = Map.groupBy(
      text.removed.filter(({ from }) => from === kind),
      ({ document }) => document,
    );
    for (const id of [...new Set([...text.living[kind].keys(), ...removed.keys()])].sort()) {
      const name = `${kind}-${id.toLowerCase()}`;
      const lines = files.get(name) ?? [];
      files.set(name, lines);
      const blocks = text.living[kind].get(id)?.blocks;
      lines.push(jsonLine(blocks ? 'document' : 'former', id), '');
      const group = (line: string, id: ParagraphId): void => {
        lines.push(line);
        text.wordings.get(id)?.forEach((wording, index) => wording && lines.push(wordingLine(id, index + 1, wording)));
        for (const to of new Set(lineage.get(id)?.map(({ to }) => to))) lines.push(jsonLine('lineage', [id, to]));
        lines.push('');
      };
      const waiting = Map.groupBy(removed.get(id) ?? [], ({ after }) => after);
      const removedAfter = (first: ParagraphId | undefined): void => {
        const stack: LivingRemoved[] = [];
        for (let after = first; ;) {
          for (const next of waiting.get(after)?.toReversed() ?? []) stack.push(next);
          waiting.delete(after);
          const block = stack.pop();
          if (!block) return;
          const { id, date, parent, wording, key } = block;
          group(jsonLine('removed', { id, date, parent, wording, key }), (after = id));
        }
      };
      removedAfter(undefined);
      blockLines(blocks ?? []).forEach((line, index) => {
        const id = blocks?.[index]?.id as ParagraphId;
        group(line, id);
        removedAfter(id);
      });
      // What followed a block that has moved to another document.
      for (const after of [...waiting.keys()]) removedAfter(after);
    }
  }
  return files;
}

function wordingLine(id: ParagraphId, number: number, { text, since, key, erased, withdrawn }: StoredWording): string {
  const json = JSON.stringify([id, number, since ?? null, text || { key, erased, withdrawn }]);
  return `wording ${checkOf(json)} ${json}`;
}

/** Adds one file to `text`. `seen` has the ids of the living blocks that have been read. */
export function readLiving(name: string, folder: TextFolder, text: DatasetText, seen: Set<string>): void {
  const reader: LineReader = new LineReader();
  const kind = name.slice(0, name.indexOf('-')) as Living;
  const documents = new Map<string, WrittenBlock[]>();
  let document: string | undefined;
  let last: ParagraphId | undefined;
  let wanted: { id: ParagraphId; wording: number } | undefined;
  const endGroup = (): void => {
    if (wanted && wanted.wording > 0 && !text.wordings.get(wanted.id)?.[wanted.wording - 1])
      reader.fail(`wording ${wanted.wording} of ${wanted.id}, before this line, is missing`);
  };
  for (const line of joinFiles(name, folder, reader)) {
    const [keyword, json] = splitWord(line);
    if (keyword === 'wording') {
      if (addWording(json, text, reader, `${folder.path}/${name}.txt`) !== last)
        reader.fail('this wording has no block');
      continue;
    }
    if (keyword === 'lineage') {
      const [from, to] = reader.value(LINEAGE, json);
      text.lineage.push({ from, to });
      continue;
    }
    endGroup();
    if (keyword === 'document' || keyword === 'former') {
      document = reader.value(segment, json);
      if (keyword === 'document') documents.set(document, documents.get(document) ?? []);
      last = wanted = undefined;
    } else if (keyword === 'block' && document) {
      const block = (wanted = readBlockLine(line, reader));
      last = block.id;
      // Two branches that each add the same words give them the same id.
      if (seen.size === seen.add(block.id).size) continue;
      documents
        .set(document, documents.get(document) ?? [])
        .get(document)
        ?.push(block);
    } else if (keyword === 'removed' && document) {
      const removed = (wanted = reader.value(REMOVAL, json));
      text.removed.push({ ...removed, document, from: kind, after: last });
      last = removed.id;
    } else reader.fail('this line is not one of its records');
  }
  endGroup();
  for (const [id, blocks] of documents) {
    for (const block of blocks) giveText(block, text.wordings.get(block.id)?.[block.wording - 1]?.text ?? '');
    text.living[kind].set(id, { about: {}, blocks: spellOut(blocks) });
  }
}

const REMOVAL = REMOVED.omit({ document: true });

function addWording(rest: string, { wordings }: DatasetText, reader: LineReader, file: string): ParagraphId {
  const [check, json] = splitWord(rest);
  if (check !== checkOf(json)) reader.fail('this wording has been changed');
  const [id, number, since, words] = reader.value(WORDING, json);
  const wording: StoredWording = typeof words === 'string' ? { text: words } : { text: '', ...words };
  if (since) wording.since = since;
  const list = wordings.get(id) ?? [];
  const other = list[number - 1];
  if (other?.text && wording.text && other.text !== wording.text) {
    throw new InputError({
      code: 'ledger-conflict',
      place: { file },
      cause: `Two branches have each given paragraph ${id} a wording ${number}.`,
      fix: 'Keep this file as the branch that is published has it (git checkout <branch> -- <file>), then build again.',
    });
  }
  if (!other || !wording.text) list[number - 1] = wording;
  wordings.set(id, list);
  return id;
}
