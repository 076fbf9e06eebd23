// Earlier contents of files, as far as the clone has them. Where git cannot tell, there are none.

import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { git } from './repository.ts';

/** A file as it was at `commit`, after which it was changed or deleted. */
export interface EarlierFile {
  path: string;
  commit: string;
  blob: string;
}

/** How far back to look, so that a long history costs no more than a short one. */
const MOST = { commits: 500, files: 5000, bytes: 2 ** 26 };

const RAW = ['--raw', '-z', '--no-abbrev', '--no-renames', '--relative', '--diff-filter=MD'];

/** The commit that is checked out in the repository around a folder. */
export function headOf(root: string): string | undefined {
  for (let folder = root; !fs.existsSync(join(folder, '.git')); folder = dirname(folder))
    if (dirname(folder) === folder) return undefined;
  return git(root, ['rev-parse', '--verify', '--quiet', 'HEAD'])?.toString().trim();
}

/** The files of `head` that match a pattern, and may differ in the working copy. */
export function uncommitted(root: string, head: string, patterns: string[]): EarlierFile[] {
  return filesIn(git(root, ['diff-index', ...RAW, head, '--', ...patterns])?.toString() ?? '', head).slice(
    0,
    MOST.files,
  );
}

/** What the commits up to `head` replaced, newest first. A merge counts as one change to the branch that it was made on. */
export function replacedBefore(root: string, head: string, patterns: string[]): EarlierFile[] {
  const options = ['--first-parent', '-m', '--no-follow', '--no-show-signature', `--max-count=${MOST.commits}`];
  const log = git(root, ['log', ...options, '--format=%x01%P', ...RAW, head, '--', ...patterns])?.toString() ?? '';
  const commits = log.split('\x01').slice(1);
  return commits.flatMap((entry) => filesIn(entry, /^\w*/.exec(entry)?.[0] ?? '')).slice(0, MOST.files);
}

function filesIn(raw: string, commit: string): EarlierFile[] {
  const changes = raw.matchAll(/:\d+ \d+ (\w+) \w+ [MD]\0([^\0]+)/g);
  return Array.from(changes, ([, blob = '', path = '']) => ({ path, commit, blob }));
}

/** The contents of objects, by their ids, or by `<commit>:./<path>`. One that the clone lacks is left out. */
export function readObjects(root: string, names: string[]): Map<string, Buffer> {
  const batch = (mode: string, some: string[]): Buffer | undefined =>
    some.length > 0 ? git(root, ['cat-file', mode], { input: `${some.join('\n')}\n` }) : undefined;
  const distinct = [...new Set(names)];
  const lines = batch('--batch-check', distinct)?.toString().split('\n') ?? [];
  let total = 0;
  const wanted = distinct.flatMap((name, index) => {
    const size = Number(/ blob (\d+)$/.exec(lines[index] ?? '')?.[1]);
    return size >= 0 && (total += size) <= MOST.bytes ? [{ name, size }] : [];
  });
  const output = batch(
    '--batch',
    wanted.map(({ name }) => name),
  );
  const contents = new Map<string, Buffer>();
  let end = -1;
  for (const { name, size } of wanted) {
    if (!output) break;
    const start = output.indexOf('\n', end + 1) + 1;
    contents.set(name, output.subarray(start, (end = start + size)));
  }
  return contents;
}
