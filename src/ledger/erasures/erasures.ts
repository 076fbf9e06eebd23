// The words that a project has erased. The ledger has only a digest of them, by which they are recognised.

import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { z } from 'zod';
import type { Run } from '../../input/run.ts';
import { decode } from '../../input/decode.ts';
import { LEDGER_FOLDER } from '../../input/source.ts';
import type { Erasure } from '../../model/lifecycle.ts';
import { rememberingWeakly } from '../../model/remembering.ts';
import { compareText } from '../../model/text.ts';
import { jsonLine, LineReader, splitWord } from '../line-reader.ts';
import { day } from '../lines.ts';
import { TEXT_EXTENSION } from '../text/text-files.ts';
import { type Letters, lettersOf, spellingsOf } from './letters.ts';

/** Each erasure is a file of its own, so that those of two branches merge. */
export const ERASURES_FOLDER = `${LEDGER_FOLDER}/erased`;

const STORED = z.object({
  date: day,
  reason: z.string(),
  /** The number of letters. */
  length: z.int().min(1),
  /** 16 bits of a hash that is quick to take at every word. */
  hint: z.int().min(0),
  salt: z.string(),
  digest: z.string().regex(/^[\da-f]{64}$/),
});

export type StoredErasure = z.output<typeof STORED>;

/** A word of this many letters is also found with an ending, as in a plural. */
const STEM = 6;
const FACTOR = 0x01000193;
const ERASED_NAME = /^erased-[\da-f]{6}(\.|$)/;
/** These tell where something is in the source, and are on no page. */
const UNSHOWN_KEYS = new Set(['place', 'path', 'file']);

export class Erasures {
  /** By source path. */
  readonly stored = new Map<string, StoredErasure>();

  get isEmpty(): boolean {
    return this.stored.size === 0;
  }

  /** Changes with what is erased, and with the reasons. */
  get key(): string[] {
    return Array.from(this.stored.values(), ({ digest, date, reason }) => `${digest} ${date} ${reason}`);
  }

  /** The first erasure whose words a text holds, however they are cased, spaced, escaped or marked up. */
  in(text: string | undefined): Erasure | undefined {
    if (!text || this.isEmpty) return undefined;
    const spellings = spellingsOf(text).map(lettersOf);
    for (const stored of this.stored.values())
      if (spellings.some((letters) => holds(letters, stored))) return { date: stored.date, reason: stored.reason };
    return undefined;
  }

  /** The same for every string of some plain data. */
  within(value: unknown): Erasure | undefined {
    if (typeof value === 'string') return this.in(value);
    if (typeof value !== 'object' || !value) return undefined;
    for (const [key, inner] of Object.entries(value)) {
      const erasure = UNSHOWN_KEYS.has(key) ? undefined : this.within(inner);
      if (erasure) return erasure;
    }
    return undefined;
  }

  /** A segment of an address, or another that stands for it wherever it holds erased words. */
  name(name: string): string {
    if (ERASED_NAME.test(name) || !this.in(name)) return name;
    const { ext } = posix.parse(name);
    return `erased-${hash('sha256', name).slice(0, 6)}${/^\.\w{1,8}$/.test(ext) && !this.in(ext) ? ext : ''}`;
  }
}

function hintOf(hashed: number): number {
  return Math.imul(hashed, 0x9e3779b1) >>> 16;
}

function digestOf(codes: Uint16Array, salt: string): string {
  return hash('sha256', `${salt} ${codes.join()}`);
}

/** The words must start where a word does, and end where one does unless the last is long. */
function holds({ codes, breaks, gaps }: Letters, { length, hint, salt, digest }: StoredErasure): boolean {
  let [hashed, power] = [0, 1];
  for (let end = 1; end <= codes.length; end++) {
    const start = end - length;
    hashed = (Math.imul(hashed, FACTOR) + (codes[end - 1] ?? 0)) | 0;
    if (start > 0) hashed = (hashed - Math.imul(power, codes[start - 1] ?? 0)) | 0;
    else power = Math.imul(power, FACTOR);
    if (start < 0 || !breaks[start] || hintOf(hashed) !== hint) continue;
    const ends = breaks[end] || (length >= STEM && !gaps.subarray(end - STEM + 1, end).includes(1));
    if (ends && digestOf(codes.subarray(start, end), salt) === digest) return true;
  }
  return false;
}

/** The path and the record of an erasure of some words. The same words on the same day give the same file on any branch. */
export function newErasure(words: string, { date, reason }: Erasure): [path: string, stored: StoredErasure] {
  const { codes } = lettersOf(words);
  const salt = hash('sha256', `${date} ${reason}`).slice(0, 16);
  const hint = hintOf(codes.reduce((hashed, code) => (Math.imul(hashed, FACTOR) + code) | 0, 0));
  const digest = digestOf(codes, salt);
  return [
    `${ERASURES_FOLDER}/${date}-${digest.slice(0, 8)}${TEXT_EXTENSION}`,
    { date, reason, length: codes.length, hint, salt, digest },
  ];
}

/** Whether an erasure is of just these words. */
export function isErasureOf(words: string, { salt, digest }: StoredErasure): boolean {
  return digestOf(lettersOf(words).codes, salt) === digest;
}

export function formatErasure(stored: StoredErasure): string {
  return `${jsonLine('erased', stored)}\n`;
}

/** Read once in a run. A damaged file ends the run, since nothing may be published without it. */
export const erasuresOf = rememberingWeakly(({ source, quickLook }: Run): Erasures => {
  const erasures = new Erasures();
  const paths = quickLook ? [] : source.list(ERASURES_FOLDER).filter((path) => path.endsWith(TEXT_EXTENSION));
  for (const path of paths.sort(compareText)) {
    const reader: LineReader = new LineReader();
    const [line = ''] = reader.lines(decode(source.bytes(path), { name: 'utf-8', guessed: false }), path);
    const [keyword, json] = splitWord(line);
    if (keyword !== 'erased') reader.fail('this line is not an erasure');
    erasures.stored.set(path, reader.value(STORED, json));
  }
  return erasures;
});
