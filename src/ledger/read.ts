import { decode } from '../input/decode.ts';
import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import { LEDGER_FOLDER } from '../input/source.ts';
import { EXTENSION, ledgerPath } from './format.ts';
import { parseRecord } from './parse.ts';
import type { DatasetRecord } from './record.ts';

/** A ledger file as it is on disk, but for its line ends and byte-order mark. */
export interface StoredRecord {
  path: string;
  text: string;
  record: DatasetRecord;
}

export function readRecord(run: Run, path: string, headOnly = false): StoredRecord {
  // Never by detection, which an HTML sample among the kept wordings could mislead.
  const text = decode(run.source.bytes(path), { name: 'utf-8', guessed: false });
  const record = parseRecord(text, path, headOnly);
  // macOS may give a name back with its accents decomposed.
  if (path.normalize('NFC') !== ledgerPath(record.id).normalize('NFC')) {
    throw new InputError({
      code: 'ledger-damaged',
      place: { file: path, line: 2 },
      cause: `The ledger of "${record.id}" is in a file of another name.`,
      fix: `Name it ${ledgerPath(record.id)}, or delete it if it is a copy. To rename a dataset, list its old id under "aliases".`,
    });
  }
  return { path, text, record };
}

/** Every ledger file of a project, without its paragraphs. One that cannot be read is an error among the findings, and is left out. */
export async function readHeads(run: Run): Promise<{ stored: StoredRecord[]; isWhole: boolean }> {
  const paths = run.quickLook ? [] : run.source.list(LEDGER_FOLDER).filter((path) => path.endsWith(EXTENSION));
  const stored: StoredRecord[] = [];
  for (const path of paths) {
    const one = await run.findings.attempt(() => readRecord(run, path, true));
    if (one) stored.push(one);
  }
  return { stored, isWhole: stored.length === paths.length };
}
