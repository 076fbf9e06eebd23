// A program that moves staged files into a site. It reads an `Update` from standard input, and
// prints the system's error as JSON if it fails. It imports nothing of ours, to start at once.
import fs from 'node:fs';
import { dirname, join } from 'node:path';

export interface Update {
  staging: string;
  out: string;
  /** Paths below the two folders. */
  staged: string[];
  removed: string[];
  markerName: string;
  marker: string;
  markerMeanwhile: string;
}

function update({ staging, out, staged, removed, markerName, marker, markerMeanwhile }: Update): void {
  const mark = (text: string): void => {
    fs.writeFileSync(join(staging, markerName), text);
    move(join(staging, markerName), join(out, markerName));
  };
  // Until the last step the marker matches no manifest, so the build after a failure starts afresh.
  mark(markerMeanwhile);
  // New files go in before the pages that link to them, and old ones go out last.
  const { added = [], replaced = [] } = Object.groupBy(staged, (path) =>
    fs.existsSync(join(out, path)) ? 'replaced' : 'added',
  );
  for (const path of [...added, ...replaced]) move(join(staging, path), join(out, path));
  for (const path of removed) {
    fs.rmSync(join(out, path), { force: true });
    for (let folder = dirname(join(out, path)); isEmptyFolder(folder); folder = dirname(folder)) fs.rmdirSync(folder);
  }
  mark(marker);
}

function move(from: string, to: string): void {
  fs.mkdirSync(dirname(to), { recursive: true });
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    fs.copyFileSync(from, to);
  }
}

function isEmptyFolder(location: string): boolean {
  if (!fs.existsSync(location)) return false;
  const folder = fs.opendirSync(location);
  const empty = folder.readSync() === null;
  folder.closeSync();
  return empty;
}

const job = JSON.parse(fs.readFileSync(0, 'utf8')) as Update;
try {
  update(job);
} catch (error) {
  const { code, syscall, path } = error as NodeJS.ErrnoException;
  fs.writeSync(1, JSON.stringify({ code, syscall, path }));
  process.exitCode = 1;
}
