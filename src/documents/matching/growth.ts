import { FAMILY_SIZE, LEAST_SIMILARITY, likeness, similarity, similarityNeeded, support } from './evidence.ts';
import type { Naming } from './names.ts';
import { canLink, link, type Node, type PassageTree, type Pair, unlinked } from './passage-tree.ts';

/** How many unlinked passages beside a link are tried, and how many passages are searched for them. */
const WINDOW = 4;
const SEARCHED = 6;
/** What one unit of support is worth against likeness, which runs from 0 to 1. */
const SUPPORT_WEIGHT = 0.17;
const RANKS_PER_UNIT = 200;
const NOT_YET = -1;
const NEVER = -2;

/**
 * Spreads links outwards from those that exist, best first. Each new link is evidence for the
 * passages round it, which is how repeated boilerplate finds its own counterpart.
 */
export class Growth {
  readonly #old: PassageTree;
  readonly #namings: readonly Naming[];
  /** Candidates by rank. */
  readonly #queue: (Pair[] | undefined)[] = [];
  /** Candidates that fell short, and may pass at a lower floor or with more support. */
  #waiting: Pair[] = [];
  /** By index from the outline's start: whether an old node's link has been looked round. */
  readonly #visited: Uint8Array;
  #best = -1;
  #floor = 1;

  constructor(old: PassageTree, namings: readonly Naming[]) {
    this.#old = old;
    this.#visited = new Uint8Array(old.nodes.length + 2);
    this.#namings = namings;
  }

  /** Makes the supported links of at least the similarity `floor`, among `candidates` and round every link. */
  spread(floor: number, candidates: readonly Pair[] = []): void {
    this.#floor = floor;
    const { start, nodes, end } = this.#old;
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const pair of waiting.concat(candidates)) this.#consider(...pair);
    for (const node of [start].concat(nodes, end))
      if (node.partner && !this.#visited[node.index + 1]) this.#lookAround(node, node.partner);
    while (this.#best >= 0) {
      const pair = this.#queue[this.#best]?.pop();
      if (!pair) this.#best--;
      else if (this.#rank(...pair) < this.#best) this.#consider(...pair);
      else {
        link(...pair);
        this.#lookAround(...pair);
      }
    }
  }

  #lookAround(old: Node, next: Node): void {
    this.#visited[old.index + 1] = 1;
    for (const side of ['previous', 'next'] as const)
      if (!old[side]?.partner || !next[side]?.partner) this.#considerAll(beside(old, side), beside(next, side));
    if (old.parent && next.parent) this.#consider(old.parent, next.parent);
    if (old.children?.some(({ partner }) => !partner) && next.children) {
      const [oldChildren, nextChildren] = [unlinked(old.children), unlinked(next.children)];
      if (oldChildren.length * nextChildren.length <= FAMILY_SIZE ** 2) this.#considerAll(oldChildren, nextChildren);
    }
  }

  #considerAll(olds: readonly Node[], nexts: readonly Node[]): void {
    // The queue gives back the last first, and among equals the first in reading order should win.
    for (const old of olds.toReversed()) for (const next of nexts.toReversed()) this.#consider(old, next);
  }

  #consider(old: Node, next: Node): void {
    const rank = this.#rank(old, next);
    if (rank === NOT_YET) this.#waiting.push([old, next]);
    if (rank < 0) return;
    (this.#queue[rank] ??= []).push([old, next]);
    this.#best = Math.max(this.#best, rank);
  }

  /** Below zero for a link that is not to be made. */
  #rank(old: Node, next: Node): number {
    if (!canLink(old, next)) return NEVER;
    const similar = similarity(old, next);
    if (old.passage.isParagraph && similar < Math.max(this.#floor, LEAST_SIMILARITY))
      return similar < LEAST_SIMILARITY ? NEVER : NOT_YET;
    const supported = support(old, next, this.#namings);
    if (similar < similarityNeeded(old, next, supported)) return NOT_YET;
    // Two passages without any words are equal, which says nothing.
    const alike = old.passage.isParagraph || old.words.single.length > 0 ? likeness(old, next) : 0.5;
    return Math.round((alike + SUPPORT_WEIGHT * supported) * RANKS_PER_UNIT);
  }
}

function beside(node: Node, side: 'previous' | 'next'): Node[] {
  const found: Node[] = [];
  let neighbour = node[side];
  for (let step = 0; neighbour && step < SEARCHED && found.length < WINDOW; step++, neighbour = neighbour[side])
    if (!neighbour.partner) found.push(neighbour);
  return found;
}
