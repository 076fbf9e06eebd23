import fs from 'node:fs';
import { sep } from 'node:path';
import { BETWEEN_PATHS, type PackedFiles } from './manifest.ts';

export interface Survey extends Pick<PackedFiles, 'paths' | 'sizes'> {
  out: string;
  ended: number;
}

/** The paths of the files that are gone, or are not as the build that `ended` left them. */
export function alteredFiles({ out, paths, sizes, ended }: Survey): string[] {
  return paths.split(BETWEEN_PATHS).filter((path, index) => {
    const stats = statOf(out + sep + path);
    return !stats || stats.size !== sizes[index] || stats.mtimeMs > ended;
  });
}

function statOf(location: string): fs.Stats | undefined {
  try {
    return fs.statSync(location, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
