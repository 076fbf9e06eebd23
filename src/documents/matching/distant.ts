import { TELLING_WORDS } from './anchors.ts';
import { likeness } from './evidence.ts';
import { canLink, link, type Node, type Pair } from './passage-tree.ts';

/** Words that more passages than this have do not help to find one. */
const COMMON = 24;
const CANDIDATES = 4;
/** Boilerplate resembles much, so it needs more words in common than other text does. */
const TELLING_BOILERPLATE = 12;
/** By how much a pair must be more alike than any rival to be linked on its words alone. */
const MARGIN = 0.12;

/** For each new passage, the few old ones that share most of its rare words and word pairs, wherever they stand. */
export function similarPairs(olds: readonly Node[], nexts: readonly Node[]): Pair[] {
  if (nexts.length === 0) return [];
  const holders = new Map<number, Node[]>();
  for (const node of olds) {
    for (const term of searchTerms(node)) {
      const nodes = holders.get(term);
      if (!nodes) holders.set(term, [node]);
      else if (nodes.length <= COMMON) nodes.push(node);
    }
  }
  return nexts.flatMap((next) => {
    const votes = new Map<Node, number>();
    for (const term of searchTerms(next)) {
      const nodes = holders.get(term);
      if (nodes && nodes.length <= COMMON)
        for (const old of nodes) votes.set(old, (votes.get(old) ?? 0) + 1 / nodes.length);
    }
    return [...votes]
      .filter(([old]) => canLink(old, next))
      .sort((a, b) => b[1] - a[1])
      .slice(0, CANDIDATES)
      .map(([old]): Pair => [old, next]);
  });
}

/** The sets are ordered by hash, so their first members are a sample that similar passages share. */
function searchTerms({ words }: Node): number[] {
  return [...words.single.subarray(0, 16), ...words.pairs.subarray(0, 24)];
}

/** Links the pairs that are at least `least` alike and have no close rival. Returns how many. */
export function linkUnrivalled(pairs: readonly Pair[], least: number): number {
  const scored = pairs.filter((pair) => canLink(...pair)).map((pair) => ({ pair, alike: likeness(...pair) }));
  const runnerUp = new Map<Node, number>();
  const best = new Map<Node, Pair>();
  for (const { pair, alike } of scored.sort((a, b) => b.alike - a.alike)) {
    for (const node of pair) {
      if (!best.has(node)) best.set(node, pair);
      else if (!runnerUp.has(node)) runnerUp.set(node, alike);
    }
  }
  const unrivalled = scored.filter(({ pair, alike }) =>
    pair.every(
      (node) =>
        best.get(node) === pair &&
        alike >= Math.max(least, (runnerUp.get(node) ?? 0) + MARGIN) &&
        alike * node.words.single.length >= (node.repeated ? TELLING_BOILERPLATE : TELLING_WORDS) - 1,
    ),
  );
  for (const { pair } of unrivalled) link(...pair);
  return unrivalled.length;
}
