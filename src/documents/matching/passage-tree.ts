import type { Block, Document } from '../../model/document.ts';
import { fingerprint, type Fingerprints, sketchedWords, sketchOf, type Words, wordsOf } from './words.ts';

/** What the matcher knows of a block. The fingerprints are of its heading and text together. */
export interface Passage extends Fingerprints, Pick<Block, 'parent' | 'label' | 'heading' | 'text' | 'sourceId'> {
  /** Whether it has words of its own. Only a paragraph continues a paragraph. */
  isParagraph: boolean;
  /** Stands in for `text` where that is no longer at hand. */
  sketch?: string;
}

export function passageOf(block: Block): Passage {
  const { key, gist } = fingerprint(contentOf(block));
  return passageWith(block, key, gist);
}

/** What `Document.prints` holds. */
export function printsOf(blocks: readonly Block[]): Float64Array {
  const prints = new Float64Array(blocks.length * 2);
  blocks.forEach((block, index) => {
    const { key, gist } = fingerprint(contentOf(block));
    prints[index * 2] = key;
    prints[index * 2 + 1] = gist;
  });
  return prints;
}

/** Makes something of each block and its fingerprints. */
export function mapPassages<Made>(
  { blocks, prints = printsOf(blocks) }: Document,
  make: (block: Block, key: number, gist: number) => Made,
): Made[] {
  return blocks.map((block, index) => make(block, prints[index * 2] ?? 0, prints[index * 2 + 1] ?? 0));
}

export function passagesOf(document: Document): Passage[] {
  return mapPassages(document, passageWith);
}

function passageWith({ parent, label, heading, text, sourceId }: Block, key: number, gist: number): Passage {
  return { parent, label, heading, text, sourceId, key, gist, isParagraph: text !== '' };
}

function contentOf({ heading, text }: Pick<Passage, 'heading' | 'text'>): string {
  return heading ? `${heading}\n${text}` : text;
}

export function sketchPassage(passage: Passage): string {
  return (passage.sketch ??= sketchOf(contentOf(passage)));
}

/** A passage in its tree, with the passage of the other version that it is linked to. */
export class Node {
  readonly passage: Passage;
  readonly index: number;
  readonly gist: number;
  readonly #bySketch: boolean;
  parent?: Node;
  children?: Node[];
  previous?: Node;
  next?: Node;
  partner?: Node;
  /** Whether its gist occurs more than once in either version. */
  repeated = false;
  #words?: Words;

  constructor(passage: Passage, index: number, bySketch: boolean) {
    this.passage = passage;
    this.index = index;
    this.gist = bySketch ? passage.key : passage.gist;
    this.#bySketch = bySketch;
  }

  /** A paragraph's own words, else its heading's. Made on first use: most passages are linked by fingerprint alone. */
  get words(): Words {
    const { passage } = this;
    return (this.#words ??= this.#bySketch
      ? sketchedWords(sketchPassage(passage))
      : wordsOf(passage.text || (passage.heading ?? '')));
  }
}

export type Pair = [old: Node, next: Node];

/** One version's passages. `start` comes before them all and is the root; `end` comes after them all. */
export interface PassageTree {
  nodes: Node[];
  start: Node;
  end: Node;
}

const EDGE: Passage = { parent: -1, text: '', key: 0, gist: 0, isParagraph: false };

/** Two versions, with only their starts and their ends linked. */
export function outlinePair(
  old: readonly Passage[],
  next: readonly Passage[],
  bySketch = false,
): [PassageTree, PassageTree] {
  const [before, after] = [outlineOf(old, bySketch), outlineOf(next, bySketch)];
  link(before.start, after.start);
  link(before.end, after.end);
  return [before, after];
}

function outlineOf(passages: readonly Passage[], bySketch: boolean): PassageTree {
  const start = new Node(EDGE, -1, bySketch);
  const end = new Node(EDGE, passages.length, bySketch);
  const nodes = passages.map((passage, index) => new Node(passage, index, bySketch));
  for (const node of nodes) {
    node.parent = (node.passage.parent < 0 ? undefined : nodes[node.passage.parent]) ?? start;
    (node.parent.children ??= []).push(node);
    node.previous = node.index === 0 ? start : nodes[node.index - 1];
    node.next = nodes[node.index + 1] ?? end;
  }
  start.next = nodes[0] ?? end;
  end.previous = nodes.at(-1) ?? start;
  return { nodes, start, end };
}

export function link(old: Node, next: Node): void {
  old.partner = next;
  next.partner = old;
}

export function canLink(old: Node, next: Node): boolean {
  return !old.partner && !next.partner && old.passage.isParagraph === next.passage.isParagraph;
}

export function unlinked(nodes: readonly Node[] = []): Node[] {
  return nodes.filter(({ partner }) => !partner);
}
