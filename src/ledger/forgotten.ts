// What `datafolio forget` has taken out of the ledger, so that the gap is not taken for a loss.

import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { Run } from '../input/run.ts';
import { LEDGER_FOLDER } from '../input/source.ts';
import { LineReader } from './line-reader.ts';
import { readLedgerFile } from './read.ts';
import type { LedgerWrite } from './writes.ts';

export const FORGOTTEN_FILE = `${LEDGER_FOLDER}/forgotten.txt`;

export const ERASURES_FOLDER = `${LEDGER_FOLDER}/erased`;

/** What `forget` knows the file of an erasure by: `erased/<name>`. */
export function erasureName(path: string): string {
  return path.slice(LEDGER_FOLDER.length + 1).replace(/\.txt$/, '');
}

/** The token tells whether a site or a commit is older than the line, and so whether the line is about it. */
const FORGETTING = z.object({ id: z.string(), version: z.string().optional(), token: z.string() });

export type Forgetting = z.output<typeof FORGETTING>;

export function readForgotten(run: Run): Forgetting[] {
  if (!run.source.has(FORGOTTEN_FILE)) return [];
  const reader = new LineReader();
  return Array.from(reader.lines(readLedgerFile(run, FORGOTTEN_FILE), FORGOTTEN_FILE), (line) =>
    reader.value(FORGETTING, line),
  );
}

export function addForgotten(ids: string[], version: string | undefined, run: Run): LedgerWrite {
  const added = ids.map((id): Forgetting => ({ id, version, token: randomBytes(8).toString('hex') }));
  return [FORGOTTEN_FILE, [...readForgotten(run), ...added].map((one) => `${JSON.stringify(one)}\n`).join('')];
}
