import { shardOf } from '../addresses/documents.ts';
import { excerpt } from '../markup/excerpt.ts';
import { type Block, type Document, fullLabel, partOf } from '../model/document.ts';
import { remembering } from '../model/remembering.ts';
import { type LabelRow, type LabelShard, partKey, type Step } from './indexes.ts';
import { isHeading, keyOf, spellingsOf, wordsOf } from './labels.ts';

export const BLOCKS_IN_A_SHARD = 300;
/** A label that more blocks than this have, such as "(a)", does not narrow a search. */
const RARE = 12;

export function shardCount(documents: readonly Document[]): number {
  const blocks = documents.reduce((sum, document) => sum + document.blocks.length, 0);
  return documents.length && Math.max(1, Math.ceil(blocks / BLOCKS_IN_A_SHARD));
}

export function stepOf(block: Block): Step | undefined {
  const label = fullLabel(block);
  if (label) return block.number ? [label, block.number] : label;
  // As long as a printed citation gives it.
  const heading = block.heading && excerpt(block.heading.replace(/[.:]$/, ''), 80);
  if (block.ordinal) return heading ? [`¶${block.ordinal}`, heading] : `¶${block.ordinal}`;
  return heading ? { heading } : undefined;
}

/** Gives the keys of a step, and works out each only once, since labels repeat. */
export function stepKeys(): (step: Step) => string[] {
  const known = new Map<string, string[]>();
  return (step) => {
    const name = typeof step === 'string' ? step : JSON.stringify(step);
    let keys = known.get(name);
    if (!keys) known.set(name, (keys = spellingsOf(step).map(({ core }) => keyOf(core))));
    return keys;
  };
}

/** A row for each block of some documents that has an id and a step. `positionOf` gives a document's index. */
export function* labelRows(
  documents: readonly Document[],
  positionOf: (document: Document) => number,
): Generator<LabelRow> {
  for (const document of documents) {
    const position = positionOf(document);
    const ways: Step[][] = [];
    for (const [index, block] of document.blocks.entries()) {
      const { id, parent, text } = block;
      const step = stepOf(block);
      const above = (parent >= 0 && ways[parent]) || [];
      const steps = step ? above.concat([step]) : above;
      ways.push(steps);
      if (id && step) yield text ? [id, position, steps] : [id, position, steps, partOf(document, index).slug];
    }
  }
}

/** Files each row under the innermost rare label on the way to its block, which a citation of the block cannot leave out. */
export function fileRows<Row>(rows: readonly Row[], stepsOf: (row: Row) => Step[], count: number): Row[][] {
  const shards = Array.from({ length: count }, (): Row[] => []);
  const keysOf = stepKeys();
  const uses = new Map<string, number>();
  for (const row of rows) {
    const words = wordsOf(stepsOf(row).at(-1) ?? '');
    uses.set(words, (uses.get(words) ?? 0) + 1);
  }
  const usesOf = remembering((step: Step) =>
    keysOf(step).length > 0 ? Math.max(RARE, uses.get(wordsOf(step)) ?? 0) : Infinity,
  );
  const shardsOf = remembering((step: Step) => [...new Set(keysOf(step).map((key) => shards[shardOf(key, count)]))]);
  const rarest = (among: Step[]): Step => among.reduce((best, other) => (usesOf(other) <= usesOf(best) ? other : best));
  for (const row of rows) {
    const steps = stepsOf(row);
    // A heading may be left out of a citation, so a block that is filed under one is also filed under a label.
    const labels = steps.filter((other) => !isHeading(other));
    const narrows = labels.some((other) => !wordsOf(other).startsWith('¶') || usesOf(other) <= BLOCKS_IN_A_SHARD);
    const heads = narrows && labels.length < steps.length ? [labels, steps] : [steps];
    for (const head of heads) for (const shard of shardsOf(rarest(head))) if (shard?.at(-1) !== row) shard?.push(row);
  }
  return shards;
}

/** The labels of one version, or of the prose docs. `latest` are the documents whose parts a `?version=` address may name. */
export function labelShards(documents: readonly Document[], latest: readonly Document[]): LabelShard[] {
  const rows = [...labelRows(documents, (document) => documents.indexOf(document))];
  const shards = fileRows(rows, (row) => row[2], shardCount(documents)).map((rows): LabelShard => ({
    rows,
    parts: {},
  }));
  for (const document of documents) {
    const today = latest.find(({ id }) => id === document.id);
    if (!today || today.parts.length < 2) continue;
    const parts = new Map(document.blocks.map(({ id }, index) => [id, partOf(document, index).slug]));
    for (const { slug, start, end } of today.parts) {
      const first = today.blocks.slice(start, end).find(({ id }) => id && parts.has(id));
      const key = partKey(document.id, slug);
      const [holder, there] = [shards[shardOf(key, shards.length)], first && parts.get(first.id)];
      if (slug && holder && there) holder.parts[key] = there;
    }
  }
  return shards;
}
