// Finds the words that a fingerprint was made from, in text that has since been divided in another way.

import { GrowingKey } from './words.ts';

export interface FoundWords {
  heading?: string;
  text: string;
}

/** Text in one piece, with the offsets at which the pieces that it was joined from start. */
export interface JoinedText {
  text: string;
  starts: number[];
}

interface Attempt {
  /** Where a block may start, and where its heading may end. */
  from: 'pieces' | 'words';
  headings: 'none' | 'pieces' | 'words';
  longest: number;
}

/** The likely and cheap first. */
const ATTEMPTS: Attempt[] = [
  { from: 'pieces', headings: 'pieces', longest: 1500 },
  { from: 'pieces', headings: 'pieces', longest: 12_000 },
  { from: 'words', headings: 'none', longest: 2500 },
  { from: 'pieces', headings: 'words', longest: 2500 },
  { from: 'pieces', headings: 'none', longest: 1_000_000 },
];

const LONGEST_HEADING = 300;
const HEADING_PIECES = 3;
/** After a block that is found, the next may start behind a label of this many words. */
const LABEL_WORDS = 3;
/** Characters hashed in one attempt on one text, which is about a second's work, and more for each block that is wanted. */
const EFFORT = { least: 200e6, each: 20_000 };
const SPACE = 32;
const NEWLINE = 10;

/** Joins pieces with `joint`, and leaves one space wherever there is white space. */
export function joinPieces(pieces: Iterable<string>, joint: '' | ' '): JoinedText {
  const kept: string[] = [];
  const starts: number[] = [];
  let [length, endsInSpace] = [0, true];
  for (const raw of pieces) {
    let piece = (joint + raw).replace(/[ \t\r\n]+/g, ' ');
    if (endsInSpace && piece.startsWith(' ')) piece = piece.slice(1);
    if (piece === '') continue;
    if (piece !== ' ') starts.push(length + (piece.startsWith(' ') ? 1 : 0));
    kept.push(piece);
    length += piece.length;
    endsInSpace = piece.endsWith(' ');
  }
  return { text: kept.join(''), starts };
}

/** The words of each key that some run of one of the texts has. A text is made only if keys are left for it. */
export function findByKey(keys: Iterable<number>, texts: (() => JoinedText)[]): Map<number, FoundWords> {
  const search = new Search(keys);
  const made: JoinedText[] = [];
  for (const attempt of ATTEMPTS)
    for (const [index, make] of texts.entries()) if (!search.isDone) search.run((made[index] ??= make()), attempt);
  return search.found;
}

class Search {
  readonly found = new Map<number, FoundWords>();
  readonly #wanted: Set<number>;
  /** Marks the low 20 bits of each wanted key, which rules out nearly every candidate at once. */
  readonly #filter = new Uint8Array(1 << 20);
  /** For each text, the characters of the blocks that have been found in it. No other block starts there. */
  readonly #covered = new Map<JoinedText, Uint8Array>();
  #effort = 0;

  constructor(keys: Iterable<number>) {
    this.#wanted = new Set(keys);
    for (const key of this.#wanted) this.#filter[key % (1 << 20)] = 1;
  }

  get isDone(): boolean {
    return this.found.size === this.#wanted.size;
  }

  run(joined: JoinedText, { from, headings, longest }: Attempt): void {
    const { text, starts } = joined;
    const covered = this.#covered.get(joined) ?? new Uint8Array(text.length);
    this.#covered.set(joined, covered);
    this.#effort = EFFORT.least + EFFORT.each * this.#wanted.size;
    const tryAt = (start: number, piece: number): number | undefined => {
      let ends: number[] = [];
      if (headings === 'words') ends = spacesIn(text, start, start + LONGEST_HEADING);
      if (headings === 'pieces') {
        while ((starts[piece] ?? Infinity) <= start) piece++;
        ends = [...starts.slice(piece, piece + HEADING_PIECES), text.length + 1]
          .map((next) => (text.charCodeAt(next - 1) === SPACE || next > text.length ? next - 1 : next))
          .filter((end) => end - start <= LONGEST_HEADING);
      }
      let reached: number | undefined;
      for (const headingEnd of [start, ...ends]) reached = this.#walk(text, start, headingEnd, longest) ?? reached;
      if (reached !== undefined) covered.fill(1, start, reached);
      return reached;
    };
    const first = from === 'pieces' ? starts : [0, ...spacesIn(text, 0, text.length).map((space) => space + 1)];
    for (const [piece, start] of first.entries()) {
      if (this.isDone || this.#effort < 0) return;
      // Where one block ends, the next is likely to start.
      for (let end = covered[start] ? undefined : tryAt(start, piece); end !== undefined;) {
        const nexts = [
          end,
          ...spacesIn(text, end, end + 40)
            .slice(0, LABEL_WORDS + 1)
            .map((space) => space + 1),
        ];
        end = undefined;
        for (const next of nexts) if (next < text.length && !covered[next]) end ??= tryAt(next, piece);
      }
    }
  }

  /** Hashes onwards from `start`, with a heading up to `headingEnd`, and gives the end of the last block that it finds. */
  #walk(text: string, start: number, headingEnd: number, longest: number): number | undefined {
    const growing = new GrowingKey();
    let body = start;
    if (headingEnd > start) {
      for (let at = start; at < headingEnd; at++) growing.add(text.charCodeAt(at));
      growing.add(NEWLINE);
      body = text.charCodeAt(headingEnd) === SPACE ? headingEnd + 1 : headingEnd;
    }
    const filter = this.#filter;
    const limit = Math.min(text.length, body + longest);
    let reached: number | undefined;
    for (let at = body; ; growing.add(text.charCodeAt(at++))) {
      if (filter[growing.low & 0xfffff] === 1 && at > start && this.#wanted.has(growing.key)) {
        const heading = headingEnd > start ? text.slice(start, headingEnd) : undefined;
        this.found.set(growing.key, { heading, text: text.slice(body, at) });
        reached = at;
      }
      if (at >= limit) break;
    }
    this.#effort -= limit - start;
    return reached;
  }
}

function spacesIn(text: string, start: number, end: number): number[] {
  const spaces: number[] = [];
  for (let at = start; at < end && at < text.length; at++) if (text.charCodeAt(at) === SPACE) spaces.push(at);
  return spaces;
}
