import type { Cache } from '../../input/cache.ts';
import { blocksKey, type Document } from '../../model/document.ts';

/** Gives the result of comparing two documents, which may depend on nothing but their blocks and `terms`. */
export type Comparer = <Result>(
  terms: unknown,
  old: Document | undefined,
  next: Document | undefined,
  compare: () => Result,
) => Result;

/** Below this many blocks, comparing again is as quick as the cache. */
const FEWEST_KEPT = 1000;

export const compareAfresh: Comparer = (_terms, _old, _next, compare) => compare();

export function keepingComparisons(cache: Cache): Comparer {
  return (terms, old, next, compare) => {
    if (!old || !next || Math.min(old.blocks.length, next.blocks.length) < FEWEST_KEPT) return compare();
    const sides = [old, next].map(blocksKey);
    return cache.valueNow(['comparison', terms, sides], compare);
  };
}
