import type { Naming } from './names.ts';
import type { Node } from './passage-tree.ts';
import { overlap } from './words.ts';

/** How far to look for a linked neighbour. */
const REACH = 40;
/** A parent with more children than this says little about any one of them. */
export const FAMILY_SIZE = 40;
/** Paragraphs that are less similar than this are never linked, whatever else speaks for it. */
export const LEAST_SIMILARITY = 0.15;

/** From 0 to 1: the share of their combined words that two passages have in common. */
export function similarity(old: Node, next: Node): number {
  if (old.passage.key === next.passage.key) return 1;
  const shared = overlap(old.words.single, next.words.single);
  return old.gist === next.gist ? Math.max(0.9, shared * 0.98) : shared * 0.98;
}

/** `similarity`, with a regard for the order of the words. */
export function likeness(old: Node, next: Node): number {
  const words = similarity(old, next);
  return old.gist === next.gist ? words : 0.7 * words + 0.3 * overlap(old.words.pairs, next.words.pairs);
}

/** What speaks for a link besides the words. Each agreeing neighbour, or the parent, counts about 1. */
export function support(old: Node, next: Node, namings: readonly Naming[] = []): number {
  const { heading } = old.passage;
  const isSameFamily = old.parent?.partner === next.parent;
  let total = neighbourSupport(old, next, 'previous') + neighbourSupport(old, next, 'next') + childSupport(old, next);
  if (isSameFamily) total += (old.parent?.children?.length ?? 0) <= FAMILY_SIZE ? 1 : 0.4;
  if (isInStep(old, next)) {
    const isFamilyInStep = old.repeated && !old.parent?.partner && isInStep(old.parent, next.parent);
    total += isSameFamily || isFamilyInStep ? 0.3 : 0.1;
  }
  if (heading && heading === next.passage.heading && old.passage.isParagraph) total += 1.2;
  if (namings.some((nameOf) => nameOf(old) !== undefined && nameOf(old) === nameOf(next))) total += 0.9;
  return total;
}

/**
 * Whether a label has changed as those of the linked siblings beside it have: not at all, or by the
 * same number. In a run of identical stubs nothing else tells one from the next.
 */
function isInStep(old: Node | undefined, next: Node | undefined): boolean {
  const shift = old && next && shiftOf(old, next);
  if (!old || shift === undefined) return false;
  let isAlone = true;
  for (const side of ['previous', 'next'] as const) {
    let sibling = nearestLinked(old, side);
    let other = sibling?.partner;
    // A sibling that is not linked yet is known by a link inside it.
    while (sibling && sibling.parent !== old.parent) {
      sibling = sibling.parent;
      other = sibling?.partner ?? other?.parent;
    }
    if (!sibling?.passage.label || !other || sibling === old) continue;
    if (shiftOf(sibling, other) === shift) return true;
    isAlone = false;
  }
  return isAlone && shift === 0;
}

const LAST_NUMBER = /^(.*?)(\d+)(\D*)$/;

/** By how much a label's number has risen. Undefined where more than that has changed. */
function shiftOf({ passage: old }: Node, { passage: next }: Node): number | undefined {
  if (!old.label || !next.label) return undefined;
  if (old.label === next.label) return 0;
  const [before, after] = [LAST_NUMBER.exec(old.label), LAST_NUMBER.exec(next.label)];
  const isAlike = before && after && before[1] === after[1] && before[3] === after[3];
  return isAlike ? Number(after[2]) - Number(before[2]) : undefined;
}

/** Whether the nearest linked passages on one side are linked to each other, and how near they are. */
function neighbourSupport(old: Node, next: Node, side: 'previous' | 'next'): number {
  const [oldNeighbour, nextNeighbour] = [nearestLinked(old, side), nearestLinked(next, side)];
  if (!oldNeighbour || !nextNeighbour || oldNeighbour.partner !== nextNeighbour) return 0;
  const oldDistance = Math.abs(old.index - oldNeighbour.index);
  const nextDistance = Math.abs(next.index - nextNeighbour.index);
  if (oldDistance === nextDistance) return oldDistance === 1 ? 1 : 0.7;
  return 0.4 + 0.4 / Math.max(oldDistance, nextDistance);
}

export function nearestLinked(node: Node, side: 'previous' | 'next'): Node | undefined {
  let neighbour = node[side];
  for (let step = 0; neighbour && step < REACH; step++, neighbour = neighbour[side])
    if (neighbour.partner) return neighbour;
  return undefined;
}

/** By the share of their linked children that are linked to each other's. */
function childSupport(old: Node, next: Node): number {
  if (!old.children || !next.children) return 0;
  let linked = 0;
  let agreeing = 0;
  for (const [node, other] of [
    [old, next],
    [next, old],
  ] as const) {
    for (const { partner } of node.children?.slice(0, FAMILY_SIZE) ?? []) {
      if (partner) linked++;
      if (partner?.parent === other) agreeing++;
    }
  }
  return linked && (1.8 * agreeing) / linked;
}

/** The least similarity at which two passages with this much support are the same passage. */
export function similarityNeeded(old: Node, next: Node, supported: number): number {
  if (!old.passage.isParagraph)
    return supported >= 3 || childSupport(old, next) > 1 ? 0 : supported >= 1 ? 0.3 : Infinity;
  // Boilerplate is alike wherever it stands, so one neighbour is not enough.
  if ((old.repeated || next.repeated) && supported < 1.3) return Infinity;
  // The stub of a repealed article does not continue the stub of one of its items.
  const isStub = old.repeated && old.words.single.length < 3;
  if (isStub && Boolean(old.parent?.partner) !== Boolean(next.parent?.partner)) return Infinity;
  if (supported >= 4.2) return LEAST_SIMILARITY;
  if (supported >= 1.9) return 0.27;
  if (supported >= 1.3) return 0.33;
  return supported >= 0.5 ? 0.45 : Infinity;
}
