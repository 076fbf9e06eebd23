import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import { InputError } from '../../input/findings.ts';
import type { Place } from '../../model/finding.ts';

export interface Tag {
  name: string;
  /** When it was made, in ISO 8601 with its zone. */
  date: string;
  /** Empty for a lightweight tag. */
  message: string;
}

/** What a command prints, or undefined where it fails. Git may not fetch, write to its index or start a watcher. */
export function git(cwd: string, args: string[], options: SpawnSyncOptions = {}): Buffer | undefined {
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none', GIT_OPTIONAL_LOCKS: '0' };
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd,
    env,
    maxBuffer: 2 ** 28,
    ...options,
  });
  return status === 0 ? ((stdout as Buffer | null) ?? Buffer.alloc(0)) : undefined;
}

/** The git repository that holds the source. It is only read, and never asked to fetch. */
export class Repository {
  readonly #root: string;
  readonly #place: Place;
  readonly #shallow: boolean;

  /** `place` is where findings point. */
  constructor(root: string, place: Place) {
    this.#root = root;
    this.#place = place;
    const shallow = this.#git(['rev-parse', '--is-shallow-repository']);
    if (shallow === undefined)
      this.#fail(
        'git-unavailable',
        'Versions are taken from git, but git is not installed or the project is in no repository.',
        'Build from a clone of the repository, with git on the path.',
      );
    this.#shallow = shallow?.trim() === 'true';
  }

  /** That none matches is an error, unless `mayBeGone`. */
  tags(pattern: string, mayBeGone = false): Tag[] {
    const format =
      '%(refname:strip=2)%00%(creatordate:iso-strict)%00%(if)%(taggerdate)%(then)%(contents:subject)%0a%0a%(contents:body)%(end)%00';
    const fields = (this.#git(['tag', '--list', `--format=${format}`, '--', pattern]) ?? '')
      .split('\0')
      .map((field) => field.trim());
    if (this.#shallow) this.#missing(`The clone is shallow, so it may lack some of the tags "${pattern}".`);
    if (fields.length < 3 && !mayBeGone) this.#missing(`No git tag matches "${pattern}".`);
    return Array.from({ length: Math.floor(fields.length / 3) }, (_, index) => {
      const [name = '', date = '', message = ''] = fields.slice(index * 3);
      return { name, date, message };
    });
  }

  /** The object id of each ordinary file of the source at a tag or commit, by source path. */
  files(ref: string): Map<string, string> {
    const commit = this.#git(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`])?.trim();
    const listing = commit && this.#git(['ls-tree', '-r', '-z', commit]);
    if (listing === undefined) return this.#missing(`The repository has no tag or commit "${ref}".`);
    return new Map(
      Array.from(listing.matchAll(/100\d{3} blob (\w+)\t([^\0]+)/g), ([, id = '', path = '']) => [
        path.normalize('NFC'),
        id,
      ]),
    );
  }

  extract(id: string, location: string): void {
    const descriptor = fs.openSync(location, 'w');
    try {
      if (this.#git(['cat-file', 'blob', id], { stdio: ['ignore', descriptor, 'ignore'] }) !== undefined) return;
    } finally {
      fs.closeSync(descriptor);
    }
    this.#fail(
      'git-ref-missing',
      'The clone is partial, and lacks the files of this version.',
      'Clone the repository without --filter.',
    );
  }

  #git(args: string[], options: SpawnSyncOptions = {}): string | undefined {
    const output = git(this.#root, args, options);
    return output && String(output);
  }

  #missing(cause: string): never {
    const fix = this.#shallow
      ? 'This is a shallow clone: run "git fetch --unshallow --tags", or in GitHub Actions give the checkout step "fetch-depth: 0".'
      : 'Run "git fetch --tags", or correct the name.';
    return this.#fail('git-ref-missing', cause, fix);
  }

  #fail(code: string, cause: string, fix: string): never {
    throw new InputError({ code, place: this.#place, cause, fix });
  }
}
