import { canLink, link, type Node, type PassageTree, type Pair, unlinked } from './passage-tree.ts';
import { fingerprint } from './words.ts';

/** Fewer words than this may be alike by chance, so they do not show that a passage has moved. */
export const TELLING_WORDS = 5;
/** A paragraph of fewer characters, such as "[Reserved]", is left for its neighbours to place. */
const SHORT_TEXT = 15;
const NO_WORDS = fingerprint('').gist;

/** Links the passages whose text alone identifies them, and marks the others as `repeated`. */
export function linkAnchors(old: PassageTree, next: PassageTree): void {
  // A map is several times faster with small integers as keys.
  const pairs = uniquePairs(old.nodes, next.nodes, (node) => node.gist & 0x3fffffff).filter(
    ([a, b]) => a.gist === b.gist,
  );
  const inOrder = longestInOrder(pairs);
  let passed = 0;
  for (const pair of pairs) {
    const { isParagraph, text } = pair[0].passage;
    const isInOrder = inOrder[passed] === pair;
    if (isInOrder) passed++;
    const isPlain = isInOrder && pair[0].gist !== NO_WORDS && !(isParagraph && text.length < SHORT_TEXT);
    if (canLink(...pair) && (isPlain || pair[0].words.single.length >= TELLING_WORDS)) link(...pair);
  }
  const [oldRest, nextRest] = [unlinked(old.nodes), unlinked(next.nodes)];
  for (const side of [oldRest, nextRest])
    for (const alike of Map.groupBy(side, (node) => node.gist).values())
      if (alike.length > 1) for (const node of alike) node.repeated = true;

  // Among passages that differ only in their numbers, equal text may be the work of renumbering:
  // "see section 5" has become "see section 6". It counts only between the same two anchors.
  const gaps = [gapStarts(old), gapStarts(next)];
  for (const pair of uniquePairs(oldRest, nextRest, (node) => node.passage.key)) {
    const [{ index, parent }, after] = pair;
    const isInFamily = !parent?.partner || parent.partner === after.parent;
    const isInPlace = isInFamily && gaps[0]?.[index]?.partner === gaps[1]?.[after.index];
    if (isInPlace && canLink(...pair) && pair[0].words.single.length >= TELLING_WORDS) link(...pair);
  }
}

/** For each node, the last linked node before it. */
function gapStarts({ nodes, start }: PassageTree): Node[] {
  let last = start;
  return nodes.map((node) => (node.partner ? (last = node) : last));
}

/** The pairs whose value occurs once on each side, in the order of `next`. */
export function uniquePairs<Value>(
  old: readonly Node[],
  next: readonly Node[],
  valueOf: (node: Node) => Value | undefined,
): Pair[] {
  const seen = new Map<Value, { old: Node; next?: Node; once: boolean }>();
  for (const node of old) {
    const value = valueOf(node);
    if (value === undefined) continue;
    const entry = seen.get(value);
    if (entry) entry.once = false;
    else seen.set(value, { old: node, next: undefined, once: true });
  }
  const met = [];
  for (const node of next) {
    const value = valueOf(node);
    const entry = value === undefined ? undefined : seen.get(value);
    if (!entry) continue;
    if (entry.next) entry.once = false;
    entry.next = node;
    met.push(entry);
  }
  const pairs: Pair[] = [];
  for (const entry of met) if (entry.once && entry.next) pairs.push([entry.old, entry.next]);
  return pairs;
}

/** Of pairs in the order of the new version, the most that are also in the order of the old one. */
export function longestInOrder(pairs: readonly Pair[]): Pair[] {
  interface Run {
    last: Pair;
    before?: Run;
  }
  const runs: Run[] = [];
  for (const pair of pairs) {
    let low = 0;
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.last[0].index ?? 0) < pair[0].index) low = middle + 1;
      else high = middle;
    }
    runs[low] = { last: pair, before: low > 0 ? runs[low - 1] : undefined };
  }
  const longest: Pair[] = [];
  for (let run = runs.at(-1); run; run = run.before) longest.push(run.last);
  return longest.reverse();
}
