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
const HEADING_PIECES = 5;
/** After a block that is found, the next may start behind a label of this many words. */
const LABEL_WORDS = 3;
/** Characters hashed in one attempt on one text, which is about a second's work, and more for each block that is wanted. */
const EFFORT = { least: 200e6, each: 20_000 };
const SPACE = 32;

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
      while ((starts[piece] ?? Infinity) <= start) piece++;
      const bodies =
        headings === 'words'
          ? spacesIn(text, start, start + LONGEST_HEADING).map((space) => space + 1)
          : [...starts.slice(piece, piece + HEADING_PIECES), text.length];
      let reached = this.#walk(text, start, undefined, longest);
      for (const body of headings === 'none' ? [] : bodies)
        for (const heading of body - start <= LONGEST_HEADING ? headingsIn(text.slice(start, body)) : [])
          reached = this.#walk(text, body, heading, longest) ?? reached;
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

  /** Hashes a heading and the text from `body` onwards, and gives the end of the last block that it finds. */
  #walk(text: string, body: number, heading: string | undefined, longest: number): number | undefined {
    const growing = new GrowingKey();
    if (heading) for (const character of `${heading}\n`.split('')) growing.add(character.charCodeAt(0));
    const filter = this.#filter;
    const limit = Math.min(text.length, body + longest);
    let reached: number | undefined;
    for (let at = body; ; growing.add(text.charCodeAt(at++))) {
      if (filter[growing.low & 0xfffff] === 1 && (at > body || heading) && this.#wanted.has(growing.key)) {
        this.found.set(growing.key, { heading, text: text.slice(body, at) });
        reached = at;
      }
      if (at >= limit) break;
    }
    this.#effort -= limit - body + (heading?.length ?? 0);
    return reached;
  }
}

function spacesIn(text: string, start: number, end: number): number[] {
  const spaces: number[] = [];
  for (let at = start; at < end && at < text.length; at++) if (text.charCodeAt(at) === SPACE) spaces.push(at);
  return spaces;
}

/** A reader may have taken the stop or the dash off the end of a heading. */
function headingsIn(words: string): string[] {
  const whole = words.trimEnd();
  const bare = whole.replace(/[\s.:—–-]{1,8}$/, '');
  return [...new Set([whole, whole.replace(/\s?[—–-]{1,2}$/, ''), bare])].filter(Boolean);
}
