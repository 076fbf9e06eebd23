import { linkAnchors, uniquePairs } from './anchors.ts';
import { linkUnrivalled, similarPairs } from './distant.ts';
import { Growth } from './growth.ts';
import { namesThatHold } from './names.ts';
import { link, type Node, type PassageTree, outlinePair, type Pair, type Passage, unlinked } from './passage-tree.ts';
import { linkLeftovers, uncross } from './repair.ts';

export interface MatchOptions {
  /** Links that are already settled, as an index into the old passages for each new one, or -1. */
  settled?: readonly number[];
  /** Compares sketches, where the text of the old passages is no longer at hand. */
  bySketch?: boolean;
}

/** Close likenesses are settled before loose ones: `near` is the floor beside a link, and `far` anywhere else. */
const ROUNDS = [
  { near: 0.6, far: 0.7 },
  { near: 0.45, far: 0.5 },
  { near: 0, far: 0.36 },
];

const textOf = (node: Node): number => node.passage.key;

/** For each new passage, the index of the old one that it continues, or -1. Takes near-linear time. */
export function matchPassages(
  oldPassages: readonly Passage[],
  nextPassages: readonly Passage[],
  { settled = [], bySketch = false }: MatchOptions = {},
): number[] {
  const [old, next] = settle(outlinePair(oldPassages, nextPassages, bySketch), settled);
  linkAnchors(old, next);
  const namings = namesThatHold(old);
  const growth = new Growth(old, namings);
  let [olds, nexts] = [old.nodes, next.nodes];
  const rest = (): [Node[], Node[]] => [(olds = unlinked(olds)), (nexts = unlinked(nexts))];
  let similar: Pair[] = [];
  let searchedAmong = Infinity;
  for (const { near, far } of ROUNDS) {
    growth.spread(
      near,
      [...namings, textOf].flatMap((valueOf) => uniquePairs<string | number>(...rest(), valueOf)),
    );
    // A search finds more once the passages are fewer, since more of their words are then rare.
    const isWorthSearching = rest()[0].length < searchedAmong * 0.8;
    if (isWorthSearching) [similar, searchedAmong] = [similarPairs(olds, nexts), olds.length];
    growth.spread(near, isWorthSearching ? similar : []);
    if (linkUnrivalled(similar, far) > 0) growth.spread(near);
  }
  if (linkLeftovers(...rest()) > 0) growth.spread(0);
  uncross(old);
  return next.nodes.map(({ partner }) => partner?.index ?? -1);
}

/** Makes the links that `indexes` states: for each new passage an old one, or -1. */
export function settle(
  [old, next]: [PassageTree, PassageTree],
  indexes: readonly number[],
): [PassageTree, PassageTree] {
  for (const [position, index] of indexes.entries()) {
    const [before, after] = [index < 0 ? undefined : old.nodes[index], next.nodes[position]];
    if (before && after) link(before, after);
  }
  return [old, next];
}
