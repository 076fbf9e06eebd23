import fs from 'node:fs';

/** For a file that neither side will change. */
export function linkOrCopy(original: string, location: string): void {
  try {
    fs.linkSync(original, location);
  } catch {
    fs.copyFileSync(original, location, fs.constants.COPYFILE_FICLONE);
  }
}
