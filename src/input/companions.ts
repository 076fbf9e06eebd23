import { posix } from 'node:path';
import type { Format } from '../formats/format.ts';
import { companionsOf } from '../formats/identify.ts';
import { formatByName } from '../formats/names.ts';
import type { DataFile } from '../model/dataset.ts';
import { InputError } from './findings.ts';
import type { Source } from './source.ts';

/** The files that are read with one, by extension. A required one that is missing is an `InputError`. */
export function requireCompanions(source: Source, path: string, format: Format): Map<string, string> {
  const companions = companionsOf(source, path, format);
  const missing = format.companions?.required.filter((extension) => !companions.has(extension)) ?? [];
  if (missing.length === 0) return companions;
  const names = missing.map((extension) => `"${posix.parse(path).name}.${extension}"`).join(' and ');
  throw new InputError({
    code: 'companion-missing',
    place: { file: path },
    cause: `This ${format.name} file cannot be read without ${names}.`,
    fix: 'Put all the files that were exported together in one folder, under one name.',
  });
}

/** The checksums of a file and of those that are read with it: all that its content depends on. */
export function checksumsOf(source: Source, path: string, format: Format): [string, string][] {
  return [path, ...companionsOf(source, path, format).values()].map((file) => [file, source.digest(file).sha256]);
}

/** Whether two files have the same bytes, and so have the files that are read with them. */
export function haveSameContent(source: Source, old: DataFile, next: DataFile): boolean {
  const beside = ({ path }: DataFile): string =>
    [...companionsOf(source, path, formatByName(path)).values()].map((file) => source.digest(file).sha256).join();
  return old.sha256 === next.sha256 && beside(old) === beside(next);
}
