import { nearestLinked, similarity, support } from './evidence.ts';
import { type Node, type PassageTree, unlinked } from './passage-tree.ts';
import { countShared } from './words.ts';

/** Where the words of an old paragraph went, other than to the paragraph that kept its id. */
export interface Descent {
  old: Node;
  next: Node;
  /** `likely` is a match that was too doubtful to make. */
  kind: 'split' | 'merged' | 'likely';
}

const NEARBY = 5;
/** The share of a paragraph's word pairs that must be in another for it to be a part of that one. */
const CONTAINED = 0.6;

/** Explains the paragraphs of two linked outlines that are left without a partner. */
export function findLineage(old: PassageTree, next: PassageTree): Descent[] {
  const lineage: Descent[] = [];
  const explained = new Set<Node>();
  const add = (descent: Descent): void => {
    lineage.push(descent);
    explained.add(descent.old).add(descent.next);
  };
  const orphans = ({ nodes }: PassageTree): Node[] =>
    unlinked(nodes).filter((node) => node.passage.text && !explained.has(node));
  for (const node of orphans(next)) {
    const whole = counterparts(node).find((other) => isPartOf(node, other));
    if (whole) add({ old: whole, next: node, kind: 'split' });
  }
  for (const node of orphans(old)) {
    const whole = counterparts(node).find((other) => isPartOf(node, other));
    if (whole) add({ old: node, next: whole, kind: 'merged' });
  }
  for (const node of orphans(next)) {
    const [likely] = unlinked(counterparts(node))
      .filter((other) => !explained.has(other))
      .map((other) => ({ other, score: similarity(other, node) * support(other, node) }))
      .sort((a, b) => b.score - a.score);
    if (likely && likely.score >= 0.4) add({ old: likely.other, next: node, kind: 'likely' });
  }
  return lineage;
}

/** The paragraphs of the other version round the place where this one would stand. */
function counterparts(node: Node): Node[] {
  const found = new Set<Node>();
  for (const [side, onward] of [
    ['previous', 'next'],
    ['next', 'previous'],
  ] as const) {
    let other = nearestLinked(node, side)?.partner;
    for (let step = 0; other && step < NEARBY; step++, other = other[onward]) if (other.passage.text) found.add(other);
  }
  return [...found];
}

/** Whether `whole` has the words of `part`, and its own partner does not account for them. */
function isPartOf(part: Node, whole: Node): boolean {
  const { pairs } = part.words;
  if (pairs.length < 3 || whole.words.pairs.length <= pairs.length) return false;
  const contained = countShared(pairs, whole.words.pairs) / pairs.length;
  const elsewhere = whole.partner ? countShared(pairs, whole.partner.words.pairs) / pairs.length : 0;
  return contained >= CONTAINED && elsewhere < contained / 2;
}
