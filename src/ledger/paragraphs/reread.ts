// One file, read in two ways: which paragraphs of the new reading hold the words of each old one.

import { matchPassages } from '../../documents/matching/match.ts';
import type { Entry } from './edition.ts';

/** A paragraph keeps its id where the two readings share this much of its letters and give the rest to no other. */
const SAME = 0.9;
/** Words that are not found whole are looked for in runs of this many letters. */
const RUN = 24;
/** How far on from the words before they are looked for first, in letters. */
const NEAR = 20_000;
/** Letters that may be passed over in looking further afield. */
const EFFORT = 5e9;

export interface ComparedReadings {
  /** The new entries that are old paragraphs. */
  same: Map<Entry, Entry>;
  /** For each other old paragraph, the new ones that hold its words, in reading order. */
  holders: Map<Entry, Entry[]>;
}

export function compareReadings(olds: readonly Entry[], nexts: readonly Entry[]): ComparedReadings {
  const same = new Map<Entry, Entry>();
  const matches = matchPassages(olds, nexts, { bySketch: olds.some(({ isParagraph, text }) => isParagraph && !text) });
  nexts.forEach((next, index) => {
    const old = olds[matches[index] ?? -1];
    // One whose words are not at hand is known only by its likeness.
    if (old?.isParagraph && (old.text === next.text || !old.text)) same.set(next, old);
  });
  const kept = new Map(Array.from(same, ([next, old]) => [old, next]));
  const letters = new Letters(nexts, (next) => !same.has(next));
  const shares = new Map<Entry, Map<Entry, number>>();
  for (const old of olds) {
    const partner = kept.get(old);
    if (partner) letters.passTo(partner);
    else if (old.isParagraph) shares.set(old, letters.sharesOf(old.text));
  }

  const sources = Map.groupBy(
    [...shares.values()].flatMap((share) => [...share.keys()]),
    (next) => next,
  );
  const holders = new Map<Entry, Entry[]>();
  for (const [old, share] of shares) {
    const [[only, count] = [], second] = share;
    const most = Math.max(lettersOf(old.text).length, lettersOf(only?.text ?? '').length);
    if (
      only?.isParagraph &&
      !same.has(only) &&
      !second &&
      sources.get(only)?.length === 1 &&
      (count ?? 0) >= most * SAME
    )
      same.set(only, old);
    else holders.set(old, [...new Set([...share.keys()].flatMap((next) => letters.paragraphFor(next) ?? []))]);
  }
  return { same, holders };
}

/** Without what readers differ in: spaces, punctuation, case and the forms of characters. */
function lettersOf(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The letters of a reading in one run, which is searched in reading order. */
class Letters {
  readonly #all: readonly Entry[];
  readonly #text: string;
  readonly #spans: { index: number; start: number; end: number }[] = [];
  readonly #indexes = new Map<Entry, number>();
  #cursor = 0;
  #effort = EFFORT;

  /** Of an entry that is not open, only the label is taken. */
  constructor(entries: readonly Entry[], isOpen: (entry: Entry) => boolean) {
    this.#all = entries;
    const pieces: string[] = [];
    let end = 0;
    entries.forEach((entry, index) => {
      const piece = lettersOf((entry.label ?? '') + (isOpen(entry) ? ` ${entry.heading ?? ''} ${entry.text}` : ''));
      pieces.push(piece);
      this.#spans.push({ index, start: end, end: (end += piece.length) });
      this.#indexes.set(entry, index);
    });
    this.#text = pieces.join('');
  }

  /** Goes on from the end of an entry, so that a few common letters are found where they belong. */
  passTo(entry: Entry): void {
    this.#cursor = this.#spans[this.#indexes.get(entry) ?? 0]?.end ?? 0;
  }

  /** How many of the letters of some words each entry has. */
  sharesOf(words: string): Map<Entry, number> {
    const wanted = lettersOf(words);
    const shares = new Map<Entry, number>();
    if (!wanted || this.#count(wanted, shares)) return shares;
    // A label that has come out of the words, or a note that has gone into them, spoils only the runs that cross it.
    for (let start = 0; start + RUN <= wanted.length;)
      start += this.#count(wanted.slice(start, start + RUN), shares) ? RUN : 4;
    if (wanted.length > RUN) this.#count(wanted.slice(-RUN), shares, wanted.length % RUN);
    // A few words, with a label among them.
    for (let cut = 1; shares.size === 0 && cut <= Math.min(RUN, wanted.length / 2); cut++)
      this.#count(wanted.slice(cut), shares);
    return shares;
  }

  /** The entry, or where it is only a heading, the first paragraph below it. */
  paragraphFor(entry: Entry): Entry | undefined {
    const start = this.#indexes.get(entry) ?? this.#all.length;
    for (let index = start, next; (next = this.#all[index]) && (index === start || next.parent >= start); index++)
      if (next.isParagraph) return next;
    return undefined;
  }

  /** `most` is how many letters of the run are not counted yet. */
  #count(run: string, shares: Map<Entry, number>, most = run.length): boolean {
    const from = Math.max(0, this.#cursor - (run.length - most));
    let at = this.#text.slice(from, from + NEAR + run.length).indexOf(run);
    if (at >= 0) at += from;
    else if (run.length >= RUN && (this.#effort -= this.#text.length) > 0) at = this.#text.indexOf(run);
    if (at < 0) return false;
    const end = (this.#cursor = at + run.length);
    for (let place = this.#spanAt(end - most); (this.#spans[place]?.start ?? end) < end; place++) {
      const span = this.#spans[place] as { index: number; start: number; end: number };
      const entry = this.#all[span.index] as Entry;
      const count = Math.min(end, span.end) - Math.max(end - most, span.start);
      if (count > 0) shares.set(entry, (shares.get(entry) ?? 0) + count);
    }
    return true;
  }

  #spanAt(offset: number): number {
    let low = 0;
    for (let high = this.#spans.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((this.#spans[middle]?.start ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
