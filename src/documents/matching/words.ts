// Text as numbers. Fingerprints and sketches are stored in ledgers, so these hashes are part of
// the ledger's format.

const SEPARATOR = 1;
const LETTER = 2;
const DIGIT = 3;
/** A letter of a script that is written without spaces. */
const UNSPACED = 4;

const UNSPACED_SCRIPTS = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}ー]/u;
const SKETCH_WORDS = 8;
const SKETCH_DIGITS = 3;
const SKETCH_RANGE = 36 ** SKETCH_DIGITS;

/** By UTF-16 code unit, filled as units are met: its class above 16 bits, and its lower case in them. */
const CHARACTERS = new Int32Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  let kind = SEPARATOR;
  if (/\p{Nd}/u.test(character)) kind = DIGIT;
  else if (/[\p{L}\p{M}\p{N}]/u.test(character)) kind = UNSPACED_SCRIPTS.test(character) ? UNSPACED : LETTER;
  else if (!character.isWellFormed()) kind = LETTER;
  return (CHARACTERS[code] = (kind << 16) | character.toLowerCase().charCodeAt(0));
}

export interface Fingerprints {
  /** Equal for equal text. Below 2⁴⁸. */
  key: number;
  /** Equal for text that differs only in digits, punctuation or case, as renumbered cross-references do. */
  gist: number;
}

export function fingerprint(text: string): Fingerprints {
  let low = 0x811c9dc5 | 0;
  let high = 0x2545f491;
  let letters = 0;
  let moreLetters = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = (Math.imul(high, 0x2c1b3c6d) + (low >>> 13)) | 0;
    const entry = CHARACTERS[code] || classify(code);
    // All ones for a letter, whose class is even: a branch here would be mispredicted at every word.
    const isLetter = ((entry >> 16) & 1) - 1;
    letters = (letters & ~isLetter) | (Math.imul(letters ^ entry, 0x01000193) & isLetter);
    moreLetters = (moreLetters + ((letters >>> 11) & isLetter)) | 0;
  }
  const key = (scramble(high) >>> 16) * 2 ** 32 + (low >>> 0);
  return { key, gist: letters ? (moreLetters & 0xffff) * 2 ** 32 + (letters >>> 0) : key };
}

/** The `key` of a text that grows a character at a time. `fingerprint` has the same steps, written out for speed. */
export class GrowingKey {
  /** The low 32 bits of the key, which are quick to look at. */
  low = 0x811c9dc5 | 0;
  #high = 0x2545f491;

  add(code: number): void {
    this.low = Math.imul(this.low ^ code, 0x01000193);
    this.#high = (Math.imul(this.#high, 0x2c1b3c6d) + (this.low >>> 13)) | 0;
  }

  get key(): number {
    return (scramble(this.#high) >>> 16) * 2 ** 32 + (this.low >>> 0);
  }
}

function scramble(hash: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 16);
}

/** Calls back with a hash of each word. Where a script has no spaces, each two letters in a row are a word. */
function eachWord(text: string, use: (word: number) => void): void {
  let word = 0;
  let letterBefore = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const entry = CHARACTERS[code] || classify(code);
    const kind = entry >> 16;
    if (kind === LETTER || kind === DIGIT) {
      word = Math.imul(word ^ entry, 0x01000193);
      letterBefore = 0;
      continue;
    }
    if (word) use(scramble(word) >>> 2);
    word = 0;
    if (kind === UNSPACED) use(scramble(Math.imul(letterBefore, 0x01000193) ^ entry) >>> 2);
    letterBefore = kind === UNSPACED ? entry : 0;
  }
  if (word) use(scramble(word) >>> 2);
}

/** Distinct hashes in rising order. */
export type WordSet = Int32Array;

export interface Words {
  single: WordSet;
  /** Each two words in a row, which tell a rewording from other text on the same subject. */
  pairs: WordSet;
}

export function wordsOf(text: string): Words {
  const words: number[] = [];
  eachWord(text, (word) => words.push(word));
  const pairs = words.slice(1).map((word, index) => (Math.imul(words[index] ?? 0, 31) + word) >>> 2);
  return { single: toSet(words), pairs: toSet(pairs.length > 0 ? pairs : words) };
}

function toSet(hashes: number[]): WordSet {
  const sorted = new Int32Array(hashes).sort();
  let size = 0;
  for (const hash of sorted) if (size === 0 || hash !== sorted[size - 1]) sorted[size++] = hash;
  return sorted.subarray(0, size);
}

/** A sample of a text's words, from which the text cannot be read. Similar texts have similar samples. */
export function sketchOf(text: string): string {
  const least: number[] = [];
  let bar = Infinity;
  eachWord(text, (word) => {
    if (word >= bar || least.includes(word)) return;
    let place = Math.min(least.length, SKETCH_WORDS - 1);
    for (; place > 0 && (least[place - 1] ?? 0) > word; place--) least[place] = least[place - 1] ?? 0;
    least[place] = word;
    bar = least[SKETCH_WORDS - 1] ?? Infinity;
  });
  return least.map((word) => (SKETCH_RANGE + (word % SKETCH_RANGE)).toString(36).slice(1)).join('');
}

export function sketchedWords(sketch: string): Words {
  const words: number[] = [];
  for (let start = 0; start < sketch.length; start += SKETCH_DIGITS)
    words.push(parseInt(sketch.slice(start, start + SKETCH_DIGITS), 36));
  const single = toSet(words);
  return { single, pairs: single };
}

export function countShared(a: WordSet, b: WordSet): number {
  let shared = 0;
  for (let inA = 0, inB = 0; inA < a.length && inB < b.length;) {
    const difference = (a[inA] ?? 0) - (b[inB] ?? 0);
    if (difference <= 0) inA++;
    if (difference >= 0) inB++;
    if (difference === 0) shared++;
  }
  return shared;
}

/** The share of their combined members that two sets have in common. */
export function overlap(a: WordSet, b: WordSet): number {
  const shared = countShared(a, b);
  return shared && shared / (a.length + b.length - shared);
}
