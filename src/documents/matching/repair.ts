import { TELLING_WORDS, uniquePairs } from './anchors.ts';
import { likeness } from './evidence.ts';
import { canLink, link, type Node, type PassageTree } from './passage-tree.ts';

/** How much more alike two neighbours must be crosswise, together, for us to believe that they changed places. */
const COST_OF_CROSSING = 0.35;

/** Two parallel clauses that are both reworded can each look a little more like the other's old text. */
export function uncross({ nodes }: PassageTree): void {
  for (const first of nodes) {
    const second = first.next;
    const [late, early] = [first.partner, second?.partner];
    if (!second || !late || !early || early.next !== late || first.passage.isParagraph !== second.passage.isParagraph)
      continue;
    if (first.gist === late.gist || second.gist === early.gist) continue;
    const gain = likeness(first, late) + likeness(second, early) - likeness(first, early) - likeness(second, late);
    if (gain >= COST_OF_CROSSING) continue;
    link(first, early);
    link(second, late);
  }
}

/** Links unchanged text that is left over exactly once on each side: it has moved. Returns how many. */
export function linkLeftovers(olds: readonly Node[], nexts: readonly Node[]): number {
  const moved = uniquePairs(olds, nexts, (node) => node.passage.key).filter(
    ([old, next]) => canLink(old, next) && old.words.single.length >= (old.repeated ? TELLING_WORDS : 2),
  );
  for (const pair of moved) link(...pair);
  return moved.length;
}
