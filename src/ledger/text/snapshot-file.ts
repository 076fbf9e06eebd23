// The file of a snapshot: what differs from its base, and the wordings that neither its bases nor living text hold.

import { createHash, type Hash } from 'node:crypto';
import { z } from 'zod';
import type { ParagraphId } from '../../model/document.ts';
import { remembering } from '../../model/remembering.ts';
import { jsonLine, LineReader, splitWord } from '../line-reader.ts';
import { erasure, paragraph, REMOVED, segment } from '../lines.ts';
import { blockLines, giveText, readBlockLine, spellOut, type WrittenBlock } from './block-lines.ts';
import {
  type Contents,
  type DatasetText,
  type ReplacedBlock,
  type Snapshot,
  type StoredBlock,
  type StoredDocument,
  wordingKey,
} from './stored.ts';
import { joinFiles, type TextFolder } from './text-files.ts';

const SECTIONS = [
  ['file', 'files'],
  ['doc', 'docs'],
] as const;

const DOCUMENT = z.looseObject({
  id: segment,
  title: z.string().optional(),
  language: z
    .string()
    .regex(/^[a-z]{2,3}(-\w+)*$/i)
    .optional(),
  untitled: z.boolean().optional(),
  erased: erasure.optional(),
});
const REPLACED = REMOVED.extend({
  successors: z.array(paragraph).optional(),
  text: z.string().optional(),
  erased: erasure.optional(),
});
const KEEP_LINE = /^keep ([a-z\d]{4,32}) (\d{1,9})$/;

/** What a snapshot's file is written or read against. */
interface Layer<Line> {
  base?: Layer<Line>;
  /** Its blocks in order, documents run together. */
  blocks: Line[];
  /** The blocks whose words, or mark that they are dropped, are in its own file, by `wordingKey`. */
  held: Map<string, Held>;
}

type Held = Pick<StoredBlock, 'text'> & { attributes: Pick<StoredBlock['attributes'], 'dropped' | 'erased'> };

/** The wording that a block has where its line is followed by none. */
function heldBefore(base: Layer<unknown> | undefined, block: WrittenBlock, text: DatasetText): Held | undefined {
  const living = text.wordings.get(block.id)?.[block.wording - 1];
  if (living?.text) return { text: living.text, attributes: {} };
  for (let layer = base, key = wordingKey(block); layer; layer = layer.base) {
    const held = layer.held.get(key);
    if (held) return held;
  }
  if (!living) return undefined;
  return { text: '', attributes: living.erased ? { erased: living.erased } : { dropped: { key: living.key ?? 0 } } };
}

function positionsOf(blocks: readonly { id: ParagraphId }[]): Map<string, number> {
  const positions = new Map<string, number>();
  blocks.forEach(({ id }, index) => positions.set(id, index));
  return positions;
}

function sealOf(hash: Hash): string {
  return hash.digest('hex').slice(0, 16);
}

/** Gives the lines of each of a dataset's snapshots. */
export function snapshotWriter(text: DatasetText): (snapshot: Snapshot) => string[] {
  const byName = new Map([...text.releases.values()].flat().map((snapshot) => [snapshot.name, snapshot]));
  type Line = Pick<StoredBlock, 'id' | 'text'> & { line: string };
  const write = remembering((snapshot: Snapshot): Layer<Line> & { lines: string[] } => {
    const named = byName.get(snapshot.base ?? '');
    const base = named && write(named);
    const positions = positionsOf(base?.blocks ?? []);
    const layer = { base, blocks: [] as Line[], held: new Map<string, Held>(), lines: [] as string[] };
    const { lines } = layer;
    if (named) lines.push(jsonLine('base', named.name));
    for (const [keyword, section] of SECTIONS) {
      for (const [id, { about, blocks }] of snapshot[section]) {
        lines.push(jsonLine(keyword, { id, ...about }));
        let run: { first: string; start: number; count: number } | undefined;
        const endRun = (): void => {
          if (run) lines.push(`keep ${run.first} ${run.count}`);
          run = undefined;
        };
        blockLines(blocks).forEach((line, index) => {
          const block = blocks[index] as StoredBlock;
          const position = positions.get(block.id) ?? -1;
          const old = base?.blocks[position];
          const isKept = old?.line === line && old.text === block.text;
          layer.blocks.push(isKept ? old : { id: block.id, text: block.text, line });
          if (isKept && run && run.start + run.count === position) return void run.count++;
          endRun();
          if (isKept) return void (run = { first: block.id, start: position, count: 1 });
          lines.push(line);
          if (block.wording === 0) return;
          const { dropped } = block.attributes;
          const before = dropped ? undefined : heldBefore(base, block, text);
          if (block.text && before?.text === block.text) return;
          if (!dropped) lines.push(jsonLine('text', block.text));
          layer.held.set(wordingKey(block), block);
        });
        endRun();
      }
    }
    for (const replaced of snapshot.replaced) lines.push(jsonLine('replaced', inOrder(replaced)));
    const hash = createHash('sha256');
    for (const line of lines) hash.update(line).update('\n');
    lines.push(jsonLine('sealed', sealOf(hash)));
    return layer;
  });
  return (snapshot) => write(snapshot).lines;
}

function inOrder({ id, document, date, parent, wording, key, successors, text, erased }: ReplacedBlock): object {
  return { id, document, date, parent, wording, key, successors, text, erased };
}

/** Gives each snapshot by its name. `text` must have its living wordings by then. */
export function snapshotReader(folder: TextFolder, text: DatasetText): (name: string) => Snapshot {
  const begun = new Set<string>();
  const read = remembering((name: string): Layer<WrittenBlock> & { snapshot: Snapshot } => {
    begun.add(name);
    const reader: LineReader = new LineReader();
    const snapshot: Snapshot = { name, files: new Map(), docs: new Map(), replaced: [] };
    const layer: Layer<WrittenBlock> = { blocks: [], held: new Map() };
    const documents: { document: StoredDocument; start: number }[] = [];
    const hash = createHash('sha256');
    let positions: Map<string, number> | undefined;
    let waiting: WrittenBlock | undefined;
    let isSealed = false;

    const settle = (block: WrittenBlock, own?: string): void => {
      if (block.wording === 0) return giveText(block, '');
      const isOwn = own !== undefined || block.attributes.dropped !== undefined;
      const held = isOwn ? undefined : heldBefore(layer.base, block, text);
      if (!isOwn && !held) reader.fail(`wording ${block.wording} of ${block.id} is missing`);
      // Another branch has taken the words out, and all that shows them goes too.
      if (held?.text === '') {
        const { dropped, erased } = held.attributes;
        block.attributes = { ...block.attributes, links: undefined, dropped, erased };
      }
      giveText(block, own ?? held?.text ?? '');
      if (isOwn) layer.held.set(wordingKey(block), block);
    };
    const startDocument = (contents: Contents, json: string): void => {
      const { id, ...about } = reader.value(DOCUMENT, json);
      if (contents.has(id)) reader.fail(`it has the document "${id}" twice`);
      const document = { about, blocks: [] };
      contents.set(id, document);
      documents.push({ document, start: layer.blocks.length });
    };
    const keep = (line: string): void => {
      const [, first = '', count] = KEEP_LINE.exec(line) ?? [];
      const olds = layer.base?.blocks ?? [];
      const start = (positions ??= positionsOf(olds)).get(first) ?? olds.length;
      if (!count || start + Number(count) > olds.length) reader.fail('this line refers to blocks that are missing');
      for (const block of olds.slice(start, start + Number(count))) layer.blocks.push(block);
    };

    for (const line of joinFiles(name, folder, reader)) {
      const [keyword, json] = splitWord(line);
      if (isSealed) reader.fail('it goes on after its seal');
      const block = waiting;
      waiting = undefined;
      if (block) settle(block, keyword === 'text' ? reader.value(TEXT, json) : undefined);
      if (keyword === 'text' && block) {
        // It has been read with its block.
      } else if (keyword === 'block' && documents.length > 0)
        layer.blocks.push((waiting = readBlockLine(line, reader)));
      else if (keyword === 'keep' && documents.length > 0) keep(line);
      else if (keyword === 'file' || keyword === 'doc') startDocument(snapshot[`${keyword}s`], json);
      else if (keyword === 'replaced') snapshot.replaced.push(reader.value(REPLACED, json));
      else if (keyword === 'base' && !layer.base && documents.length === 0) {
        snapshot.base = reader.value(TEXT, json);
        if (begun.has(snapshot.base)) reader.fail('it is its own base');
        layer.base = read(snapshot.base);
      } else if (keyword !== 'sealed') reader.fail('this line is not one of its records');
      else if (reader.value(TEXT, json) === sealOf(hash.copy())) isSealed = true;
      else reader.fail('the lines of this file have been changed');
      hash.update(line).update('\n');
    }
    if (!isSealed) reader.fail('it has no seal');
    if (new Set(layer.blocks.map(({ id }) => id)).size < layer.blocks.length) reader.fail('two blocks have one id');
    for (const [index, { document, start }] of documents.entries())
      document.blocks = spellOut(layer.blocks.slice(start, documents[index + 1]?.start));
    begun.delete(name);
    return { ...layer, snapshot };
  });
  return (name) => read(name).snapshot;
}

const TEXT = z.string();
