import { posix } from 'node:path';
import type { Run } from '../../input/run.ts';
import { nearest } from '../../input/spelling.ts';
import type { Dataset } from '../../model/dataset.ts';
import { listedPaths } from '../import.ts';

const IN_DATASET_FOLDER = /^content\/datasets\/[^/]+(?=\/)/i;
const NAMES = ['dataset.yaml', 'dataset.yml', 'dataset.json'];

/** The first of each folder's files. A second one, in another syntax, is an error. */
export function oneInEachFolder(paths: string[], run: Run): string[] {
  return Array.from(Map.groupBy(paths, (path) => posix.dirname(path)).values(), ([first = '', ...others]) => {
    for (const file of others) {
      run.findings.add({
        code: 'metadata-twice',
        severity: 'error',
        place: { file },
        cause: `This folder also has ${posix.basename(first)}, and only one of the two can be read.`,
        fix: 'Merge them, and delete the other.',
      });
    }
    return first;
  });
}

/** Reports the files in `content/` that were meant to be a dataset and became none. `unread` holds no metadata. */
export function reportStrays(unread: string[], ownFiles: string[], datasets: Dataset[], run: Run): void {
  const used = [...ownFiles, ...listedPaths(datasets), ...datasets.map(({ place }) => place.file)];
  const faulty = run.findings.all.flatMap(({ severity, place }) => (severity === 'error' ? place.file : []));
  const folderOf = (path: string): string | undefined => IN_DATASET_FOLDER.exec(path)?.[0];
  const paths = new Set([...used, ...faulty]);
  const folders = new Set(Array.from(paths, folderOf));
  const warn = (file: string, cause: string, fix: string): void =>
    run.findings.add({ code: 'dataset-not-read', severity: 'warning', place: { file }, cause, fix });
  const strays = unread.filter((path) => !paths.has(path));
  for (const [folder, files] of Map.groupBy(strays, folderOf)) {
    const isDescribed = folder === undefined || folders.has(folder);
    const meant = files.filter((path) =>
      isDescribed
        ? /\/dataset\.ya?ml$/i.test(path)
        : /^dataset\.(ya?ml|json)\./i.test(posix.basename(path)) || isNearName(path),
    );
    for (const file of meant)
      warn(
        file,
        'A file of this name is not read here, so it makes no dataset.',
        'Move or rename it to content/datasets/<id>/dataset.yaml.',
      );
    if (!isDescribed && meant.length === 0)
      warn(
        folder,
        'This folder has no dataset.yaml, so none of its files is published.',
        'Add a dataset.yaml with a "title" and "distributions", or run "datafolio add" on a file.',
      );
    if (folder !== undefined) continue;
    for (const file of files.filter((path) => /^content\/datasets\/(?!readme\.)/i.test(path) && !meant.includes(path)))
      warn(
        file,
        'This file is in no dataset, so it is not published.',
        'Run "datafolio add" on it, or list it in a dataset.yaml.',
      );
  }
}

function isNearName(path: string): boolean {
  return /\.(ya?ml|json)$/i.test(path) && nearest(posix.basename(path), NAMES) !== undefined;
}
