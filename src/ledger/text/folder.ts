// All the text of one dataset, to and from the files of its folder.

import type { DatasetRecord } from '../record.ts';
import { imageLines, readImages } from './images.ts';
import { livingLines, readLiving } from './living-file.ts';
import { snapshotReader, snapshotWriter } from './snapshot-file.ts';
import { type DatasetText, emptyText, snapshotName } from './stored.ts';
import { splitIntoFiles, TEXT_EXTENSION, type TextFolder } from './text-files.ts';

const LIVING_FILE = /^((?:docs|current)-[^+]+)\.txt$/;

/** A snapshot that the head does not name is left unread: a run that was killed wrote it, and its site was never published. */
export function readText(record: DatasetRecord, folder: TextFolder): DatasetText {
  const text = emptyText();
  const seen = new Set<string>();
  const found = folder.names.flatMap((name) => LIVING_FILE.exec(name)?.[1] ?? []);
  for (const name of [...new Set([...record.living, ...found])].sort()) readLiving(name, folder, text, seen);
  readImages(folder, text);
  const read = snapshotReader(folder, text);
  for (const { version, slug, snapshots: length = 0 } of record.releases)
    if (length > 0)
      text.releases.set(
        version,
        Array.from({ length }, (_, count) => read(snapshotName(slug, count))),
      );
  return text;
}

/**
 * The files by their names, and the head that names them. A file comes before those that it may take
 * words over from, so that a run which is killed between two loses none.
 */
export function formatText(
  record: DatasetRecord,
  text: DatasetText,
): { head: DatasetRecord; files: Map<string, string> } {
  const files = new Map<string, string>();
  const add = (name: string, lines: string[]): void => {
    for (const [file, content] of [...splitIntoFiles(name, lines)].reverse()) files.set(file, content);
  };
  const living = livingLines(text);
  for (const [name, lines] of [...imageLines(text), ...living]) add(name, lines);
  const linesOf = snapshotWriter(text);
  const snapshots = [...text.releases.values()].flat().map((snapshot) => [snapshot.name, linesOf(snapshot)] as const);
  for (const [name, lines] of snapshots.reverse()) add(name, lines);
  const releases = record.releases.map((release) => ({
    ...release,
    snapshots: text.releases.get(release.version)?.length,
  }));
  return { head: { ...record, releases, living: [...living.keys()] }, files };
}

/** Whether a file in a dataset's text folder is one that we write. */
export function isTextFile(name: string): boolean {
  return /^(v|docs|current|image)-[^/]+$/.test(name) && name.endsWith(TEXT_EXTENSION);
}
