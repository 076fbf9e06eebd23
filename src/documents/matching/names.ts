import type { Node, PassageTree } from './passage-tree.ts';

/** A name that the publisher gives a passage. It is evidence for a link, and never enough by itself. */
export type Naming = (node: Node) => string | undefined;

const LEVELS = 3;

const sourceId: Naming = ({ passage }) => passage.sourceId;

/** Its own label with the two above it, such as `4(a) 1. ii.`. */
const labelPath: Naming = (node) => {
  if (!node.passage.label) return undefined;
  const labels: string[] = [];
  for (let level: Node | undefined = node; level && labels.length < LEVELS; level = level.parent)
    if (level.passage.label) labels.push(level.passage.label);
  return labels.length > 1 ? labels.join(' ') : undefined;
};

const SAMPLE = 2000;

/** The kinds of name that the text linked so far has kept. Ids are often regenerated, and numbers often shift. */
export function namesThatHold({ nodes }: PassageTree): Naming[] {
  const stride = Math.ceil(nodes.length / SAMPLE);
  const sample = nodes.filter(({ partner }, index) => partner && index % stride === 0);
  const holds = (nameOf: Naming, share: number): boolean => {
    const named = sample.filter(nameOf);
    return named.filter((node) => node.partner && nameOf(node) === nameOf(node.partner)).length >= share * named.length;
  };
  return [...(holds(sourceId, 0.95) ? [sourceId] : []), ...(holds(labelPath, 0.6) ? [labelPath] : [])];
}
