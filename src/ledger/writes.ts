import type { Run } from '../input/run.ts';
import { formatRecord, ledgerPath, textFolder } from './format.ts';
import { filesOfRecord, openTextFolder, readLedgerFile, textFoldersOf } from './read.ts';
import type { DatasetRecord } from './record.ts';
import { formatText } from './text/folder.ts';
import type { DatasetText } from './text/stored.ts';

/** A source path with its new content. Null deletes the file. */
export type LedgerWrite = [path: string, content: string | null];

/** Every file of a record, by its name in the text folder. The head has the name ''. */
export function formatFiles(record: DatasetRecord, text: DatasetText): Map<string, string> {
  const { head, files } = formatText(record, text);
  return files.set('', formatRecord(head));
}

/**
 * The files of a record that differ from those on disk, where its head is at `storedPath`. The head
 * comes after the text that it names, and deletions come last.
 */
export function writesOfRecord(
  record: DatasetRecord,
  text: DatasetText,
  storedPath: string | undefined,
  run: Run,
): LedgerWrite[] {
  const files = formatFiles(record, text);
  const isInPlace = storedPath?.normalize('NFC') === ledgerPath(record.id).normalize('NFC');
  if (!storedPath || !isInPlace) {
    const path = ledgerPath(record.id);
    const writes = Array.from(files, ([name, content]): LedgerWrite => [
      name ? `${textFolder(path)}/${name}` : path,
      content,
    ]);
    const folder = textFoldersOf(run).has(textFolder(path).normalize('NFC')) ? openTextFolder(run, path) : undefined;
    const stale = folder?.names.filter((name) => !files.has(name)).map(folder.pathOf) ?? [];
    return [...writes, ...deletions([...stale, ...(storedPath ? filesOfRecord(run, storedPath) : [])])];
  }
  const { names, pathOf } = openTextFolder(run, storedPath);
  const writes = [...files].flatMap(([name, content]): LedgerWrite[] => {
    const path = name ? pathOf(name) : storedPath;
    const isThere = name === '' || names.includes(name);
    return isThere && readLedgerFile(run, path).trimEnd() === content.trimEnd() ? [] : [[path, content]];
  });
  return [...writes, ...deletions(names.filter((name) => !files.has(name)).map(pathOf))];
}

export function deletions(paths: string[]): LedgerWrite[] {
  return paths.map((path) => [path, null]);
}
