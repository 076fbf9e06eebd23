import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import { LEDGER_FOLDER } from '../../input/source.ts';
import { EXTENSION } from '../format.ts';
import { readLedgerFile, readWholeRecord } from '../read.ts';
import type { LedgerWrites } from '../store.ts';
import { writesOfRecord } from '../writes.ts';
import { Erasures, erasuresOf, formatErasure, isErasureOf, newErasure } from './erasures.ts';
import { lettersOf } from './letters.ts';

export interface LedgerErasure {
  writes: LedgerWrites;
  /** Finds these words, and no others that are erased. */
  only: Erasures;
  /** How many wordings, headings and titles held them, by the id of the dataset. */
  counts: Map<string, number>;
  /** Whether they were erased before. Their first reason stays. */
  isRepeated: boolean;
  /** The ledger files that still have them, in an id or in the name of a version. */
  kept: string[];
  /** Longer words in the ledger that have them inside, and are not erased. */
  longerWords: string[];
}

/** Adds an erasure to those of the run, and gives the ledger files without its words. */
export function eraseFromLedger(words: string, reason: string, run: Run): LedgerErasure {
  const erasures = erasuresOf(run);
  const [path, stored] = newErasure(words, { date: run.now.toISOString().slice(0, 10), reason });
  const only = new Erasures();
  only.stored.set(path, stored);
  const { codes, breaks } = lettersOf(words);
  if (codes.length < 2 || (codes.length === 2 && !breaks[1]))
    refuse('The words have fewer than three letters or digits.', 'Give more of what is to be erased.');
  if (only.in(reason) ?? erasures.in(reason))
    refuse('The reason holds words that are to be erased, and readers would see it.', 'Give it without them.');

  const writes: LedgerWrites = new Map();
  const isRepeated = erasures.stored.values().some((earlier) => isErasureOf(words, earlier));
  for (const [file, earlier] of [...erasures.stored, ...(isRepeated ? [] : only.stored)]) {
    if (earlier !== stored && !only.in(earlier.reason)) continue;
    erasures.stored.set(file, { ...earlier, reason });
    // These go first: with them, a run that is killed before the rest is finished by the next build.
    writes.set(file, formatErasure({ ...earlier, reason }));
  }

  const counts = new Map<string, number>();
  const files = run.source.list(LEDGER_FOLDER);
  for (const head of files.filter((file) => file.endsWith(EXTENSION))) {
    const { record, text, erased } = readWholeRecord(run, head);
    if (erased === 0) continue;
    counts.set(record.id, erased);
    for (const [file, content] of writesOfRecord(record, text, head, run)) writes.set(file, content);
  }
  return { writes, only, counts, isRepeated, ...leftOver(words, only, files, writes, run) };
}

function refuse(cause: string, fix: string): never {
  throw new InputError({ code: 'erasure-refused', place: { file: LEDGER_FOLDER }, cause, fix });
}

function leftOver(
  words: string,
  only: Erasures,
  files: string[],
  writes: LedgerWrites,
  run: Run,
): Pick<LedgerErasure, 'kept' | 'longerWords'> {
  const pieces = words.match(/[\p{L}\p{M}\p{N}\u{10000}-\u{10ffff}]+/gu) ?? [];
  const around = new RegExp(String.raw`\p{L}{0,30}${pieces.join(String.raw`\s*`)}\p{L}{0,30}`, 'giu');
  const quickly = new RegExp(pieces[0] ?? '', 'iu');
  const [kept, longer] = [new Set<string>(), new Set<string>()];
  for (const file of new Set([...files, ...writes.keys()])) {
    const content = writes.has(file) ? (writes.get(file) ?? '') : readLedgerFile(run, file);
    for (const line of content.split('\n').filter((one) => quickly.test(one))) {
      // Only what stands in quotes, and is no key, is the publisher's.
      const values = Array.from(line.matchAll(/"((?:[^"\\]|\\.)*)"(:?)/g), ([, value, colon]) => (colon ? '' : value));
      const text = values.join('\n');
      if (only.in(text)) kept.add(file);
      else for (const [word] of text.matchAll(around)) longer.add(word);
    }
  }
  return { kept: [...kept], longerWords: [...longer] };
}
