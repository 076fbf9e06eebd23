import { shardOf } from '../addresses/documents.ts';
import type { Dataset } from '../model/dataset.ts';
import type { Document } from '../model/document.ts';
import { type TermShard } from './indexes.ts';
import { stepKeys, stepOf } from './label-shards.ts';
import { tokenise } from './labels.ts';
import { titlesOf } from './locator-index.ts';

const BLOCKS_IN_A_SHARD = 5000;
const DATASETS_IN_A_SHARD = 40;
/** Beyond this many datasets a term says nothing, so the rest are not listed. */
const LISTED = 24;

/** Given the documents of each dataset, of which summaries will do. */
export function termShardCount(citable: readonly Document[][]): number {
  const blocks = citable.flat().reduce((sum, { parts }) => sum + (parts.at(-1)?.end ?? 0), 0);
  return Math.ceil(Math.max(blocks / BLOCKS_IN_A_SHARD, citable.length / DATASETS_IN_A_SHARD));
}

/** What a citation may know a dataset by: the words of its titles, and its labels. */
export function termsOf(dataset: Dataset, documents: Document[]): string[] {
  if (documents.length === 0) return [];
  const keysOf = stepKeys();
  const titles = [dataset.id, ...titlesOf(dataset), ...documents.map(({ title }) => title)];
  const terms = new Set(titles.flatMap(tokenise).map(({ text }) => text));
  for (const step of documents.flatMap(({ blocks }) => blocks.map(stepOf)))
    for (const key of step ? keysOf(step) : []) terms.add(key);
  return [...terms];
}

/** Which datasets a citation may mean. */
export function termShards(
  datasets: readonly Dataset[],
  terms: (dataset: Dataset) => string[],
  count: number,
): TermShard[] {
  const holders = new Map<string, string[]>();
  for (const dataset of datasets) {
    for (const term of terms(dataset)) {
      const ids = holders.get(term) ?? [];
      if (ids.length < LISTED) holders.set(term, [...ids, dataset.id]);
    }
  }
  const groups = Map.groupBy(holders, ([term]) => shardOf(term, count));
  return Array.from({ length: count }, (_, shard) => Object.fromEntries(groups.get(shard) ?? []));
}
