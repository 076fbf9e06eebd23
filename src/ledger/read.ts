import { posix } from 'node:path';
import { decode } from '../input/decode.ts';
import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import { LEDGER_FOLDER } from '../input/source.ts';
import { rememberingWeakly } from '../model/remembering.ts';
import { erasuresOf } from './erasures/erasures.ts';
import { eraseInHead } from './erasures/in-metadata.ts';
import { TextEraser } from './erasures/in-text.ts';
import { parseFirstFormat } from './first-format.ts';
import { EXTENSION, FORMAT, ledgerPath, textFolder } from './format.ts';
import { formatOf, parseRecord } from './parse.ts';
import type { DatasetRecord } from './record.ts';
import { isTextFile, readText } from './text/folder.ts';
import type { DatasetText } from './text/stored.ts';
import type { TextFolder } from './text/text-files.ts';

/** The head of a record as it is on disk. */
export interface StoredRecord {
  path: string;
  format: number;
  record: DatasetRecord;
}

/** A file as it is on disk, but for its line ends and byte-order mark. */
export function readLedgerFile({ source }: Run, path: string): string {
  // Never by detection, which an HTML sample among the kept wordings could mislead.
  return decode(source.bytes(path), { name: 'utf-8', guessed: false });
}

/** Without its text, and without erased words. */
export function readRecord(run: Run, path: string): StoredRecord {
  const stored = readHead(run, path);
  eraseInHead(stored.record, erasuresOf(run));
  return stored;
}

export function parseHead(content: string, path: string): StoredRecord {
  const format = formatOf(content, path);
  const record = format === FORMAT ? parseRecord(content, path) : parseFirstFormat(content, path, true).record;
  return { path, format, record };
}

function readHead(run: Run, path: string): StoredRecord {
  const { format, record } = parseHead(readLedgerFile(run, path), path);
  // macOS may give a name back with its accents decomposed.
  if (path.normalize('NFC') !== ledgerPath(record.id).normalize('NFC')) {
    throw new InputError({
      code: 'ledger-damaged',
      place: { file: path, line: 2 },
      cause: `The ledger of "${record.id}" is in a file of another name.`,
      fix: `Name it ${ledgerPath(record.id)}, or delete it if it is a copy. To rename a dataset, list its old id under "aliases".`,
    });
  }
  return { path, format, record };
}

/** Erased words, which a merge may have brought back, are taken out as it is read. `erased` counts the values that held them. */
export function readWholeRecord(run: Run, path: string): StoredRecord & { text: DatasetText; erased: number } {
  const stored = readHead(run, path);
  const { record, text } =
    stored.format === FORMAT
      ? { ...stored, text: readText(stored.record, openTextFolder(run, path)) }
      : parseFirstFormat(readLedgerFile(run, path), path);
  const erasures = erasuresOf(run);
  return { ...stored, record, text, erased: eraseInHead(record, erasures) + new TextEraser(erasures).text(text) };
}

const ledgerFilesOf = rememberingWeakly(({ source }: Run) => source.list(LEDGER_FOLDER));

/** The folders that held any of the ledger's files when the run first looked. */
export const textFoldersOf = rememberingWeakly(
  (run: Run) => new Set(ledgerFilesOf(run).map((path) => posix.dirname(path).normalize('NFC'))),
);

/** The files of text that go with the head at `path`, and the path of each. */
export function openTextFolder(run: Run, path: string): TextFolder & { pathOf(name: string): string } {
  const folder = textFolder(path);
  const paths = new Map(run.source.list(folder).map((file) => [file.slice(folder.length + 1).normalize('NFC'), file]));
  const pathOf = (name: string): string => paths.get(name) ?? `${folder}/${name}`;
  const names = [...paths.keys()].filter(isTextFile);
  return { path: folder, names, pathOf, read: (name) => readLedgerFile(run, pathOf(name)) };
}

/** Every file of the record whose head is at `path`, the head first. */
export function filesOfRecord(run: Run, path: string): string[] {
  const { names, pathOf } = openTextFolder(run, path);
  return [path, ...names.map(pathOf)];
}

/** The head of every record of a project. One that cannot be read is an error among the findings, and is left out. */
export async function readHeads(run: Run): Promise<{ stored: StoredRecord[]; isWhole: boolean }> {
  const paths = run.quickLook ? [] : ledgerFilesOf(run).filter((path) => path.endsWith(EXTENSION));
  const stored: StoredRecord[] = [];
  for (const path of paths) {
    const one = await run.findings.attempt(() => readRecord(run, path));
    if (one) stored.push(one);
  }
  return { stored, isWhole: stored.length === paths.length };
}
