import { hash } from 'node:crypto';
import type { Content } from '../../../model/output.ts';
import { remembering } from '../../../model/remembering.ts';
import { type Description, namespacesOf } from './descriptions.ts';
import { SYNTAXES } from './index.ts';
import type { Syntax, SyntaxWriter } from './syntax.ts';

/** The distinct descriptions of some graphs. It is plain data. */
export interface GraphIndex {
  /** A hash of what each says. */
  keys: string[];
  prefixes: number[];
  /** By extension: where each ends in the text. */
  ends: Record<string, number[]>;
}

/** Some graphs, written out in every syntax, from which the file of one or of many is put together. */
export interface GraphTexts {
  index: GraphIndex;
  /** The descriptions, each after the syntax's `between`. */
  text(syntax: Syntax): Uint8Array;
}

export interface WrittenGraphs extends GraphTexts {
  /** The descriptions of each graph, by its name. */
  graphs: Map<string, number[]>;
}

export type Writers = Map<Syntax, SyntaxWriter>;

export async function loadWriters(): Promise<Writers> {
  return new Map(await Array.fromAsync(SYNTAXES, async (syntax) => [syntax, await syntax.load()] as const));
}

export function writeGraphs(named: Iterable<[name: string, graph: Description[]]>, writers: Writers): WrittenGraphs {
  const descriptions: Description[] = [];
  const positions = new Map<string, number>();
  const positionOf = (description: Description): number => {
    let position = positions.get(description.json);
    if (position === undefined) positions.set(description.json, (position = descriptions.push(description) - 1));
    return position;
  };
  const graphs = new Map(Array.from(named, ([name, graph]) => [name, [...new Set(graph.map(positionOf))]]));
  const ends: GraphIndex['ends'] = {};
  const texts = new Map<Syntax, Uint8Array>();
  const written = descriptions.map((description) => writeDescription(description, writers));
  for (const [index, syntax] of [...writers.keys()].entries()) {
    const pieces = written.map(({ texts }) => texts[index] ?? '');
    const text = pieces.join('');
    const bytes = Buffer.from(text);
    // Where all is ASCII, a character is a byte.
    const lengthOf = (piece: string): number =>
      bytes.length === text.length ? piece.length : Buffer.byteLength(piece);
    let end = 0;
    ends[syntax.extension] = pieces.map((piece) => (end += lengthOf(piece)));
    texts.set(syntax, bytes);
  }
  const keys = written.map(({ key }) => key);
  const prefixes = descriptions.map((description) => description.prefixes);
  return { index: { keys, prefixes, ends }, graphs, text: (syntax) => texts.get(syntax) as Uint8Array };
}

interface WrittenDescription {
  key: string;
  /** In the order of the writers. */
  texts: string[];
}

const MOST_RECENT = 1000;

/** Datasets repeat the descriptions of their licences, publishers and themes. */
const recent = new Map<string, WrittenDescription>();

function writeDescription(description: Description, writers: Writers): WrittenDescription {
  let written = recent.get(description.json);
  if (written) return written;
  const key = hash('sha1', description.json, 'base64');
  written = { key, texts: Array.from(writers, ([{ between }, { describe }]) => between + describe(description)) };
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(description.json, written);
  return written;
}

/** Some of the descriptions of some graphs. */
export type Selection = [written: GraphTexts, positions: number[]];

export function oneGraph(written: WrittenGraphs, name: string): Selection[] {
  return [[written, written.graphs.get(name) ?? []]];
}

/** All the graphs together, with nothing said twice. */
export function union(all: GraphTexts[]): Selection[] {
  const seen = new Set<string>();
  return all.map((written) => {
    const { keys } = written.index;
    return [written, [...keys.keys()].filter((position) => seen.size < seen.add(keys[position] ?? '').size)];
  });
}

const startOf = remembering((writer: SyntaxWriter) =>
  remembering((prefixes: number) => Buffer.from(writer.start(namespacesOf(prefixes)))),
);

export function* fileOf(selections: Selection[], syntax: Syntax, writers: Writers): Generator<Content> {
  let used = 0;
  for (const [{ index }, positions] of selections) for (const at of positions) used |= index.prefixes[at] ?? 0;
  yield startOf(writers.get(syntax) as SyntaxWriter)(used);
  let skipped = syntax.between.length;
  for (const [written, positions] of selections) {
    const [bytes, ends = []] = [written.text(syntax), written.index.ends[syntax.extension]];
    let from: number | undefined;
    for (const [step, position] of positions.entries()) {
      from ??= (ends[position - 1] ?? 0) + skipped;
      skipped = 0;
      if (positions[step + 1] === position + 1) continue;
      yield bytes.subarray(from, ends[position]);
      from = undefined;
    }
  }
  yield syntax.end;
}
