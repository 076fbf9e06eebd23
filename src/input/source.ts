import fs from 'node:fs';
import { join, posix, relative, sep, isAbsolute } from 'node:path';
import { DEFAULT_LIMITS, type Limits } from '../model/limits.ts';
import { compareText } from '../model/text.ts';
import { decode, detectEncoding } from './decode.ts';
import { type Digest, Digests } from './digests.ts';
import { type Findings, InputError } from './findings.ts';

/** Marks a folder as a site that we built: it may be replaced, and is never read as a source. */
export const SITE_MARKER = '.datafolio';

/** The file that makes a folder a project. */
export const CATALOG_FILE = /^content\/catalog\.(ya?ml|json)$/i;

export const LEDGER_FOLDER = 'content/ledger';

/** Its files are copied into the site. */
export const PUBLIC_FOLDER = 'public';

/** Left out even where hidden files are asked for. */
const NEVER_LISTED = ['node_modules', '.git', '.DS_Store'];

const HEAD_BYTES = 16_384;

/**
 * The only way to the publisher's files. Paths are relative to `root`, with `/`, and one that
 * leads outside it, even through a symbolic link, is refused with an `InputError`. An accented letter is
 * found however the disk spells it, and is listed as one character (NFC).
 */
export class Source {
  readonly root: string;
  limits: Limits = DEFAULT_LIMITS;
  readonly #findings: Findings;
  readonly #mounts = new Map<string, string>();
  /** Such as the members of an archive. They follow from files that `onRead` was told of. */
  readonly #madeWhileRead = new Set<string>();
  /** The real locations of the files that a listing has met. */
  readonly #listed = new Map<string, string>();
  readonly digests = new Digests();
  /** Told of each look at the source: whether a file is there, what is in it, or what a folder holds. */
  onRead?: (kind: 'has' | 'file' | 'list', path: string) => void;

  constructor(root: string, findings: Findings) {
    this.root = fs.realpathSync(root);
    this.#findings = findings;
  }

  /**
   * The files below a folder, sorted, but for hidden ones unless asked, `node_modules` and built sites. The ledger's
   * are listed only with their own folder. What cannot be followed is reported.
   */
  list(folder = '', { hidden = false } = {}): string[] {
    this.#tell('list', folder);
    const start = this.#locate(folder);
    if (!start || !fs.statSync(start).isDirectory()) return [];
    return [...this.#walk(folder, start, new Set([start]), hidden)].sort(compareText);
  }

  /** Whether the path is a file inside the source. */
  has(path: string): boolean {
    this.#tell('has', path);
    const location = this.#locate(path);
    return location !== undefined && fs.lstatSync(location, { throwIfNoEntry: false })?.isFile() === true;
  }

  /** Where a file is on this machine, for an engine that opens it by itself. */
  location(path: string): string {
    return this.#find(path).location;
  }

  #find(path: string): { location: string; size: number; stats: fs.Stats } {
    this.#tell('file', path);
    const location = this.#locate(path);
    const stats = location && fs.lstatSync(location, { throwIfNoEntry: false });
    if (stats && stats.isFile()) return { location, size: stats.size, stats };
    if (!location && (leadsOutside(path) || fs.existsSync(join(this.root, path)))) {
      throw new InputError({
        code: 'outside-source',
        place: { file: path },
        cause: `"${path}" leads outside the source folder.`,
        fix: 'Copy the file into the source folder, or widen the source with --root.',
      });
    }
    throw new InputError({
      code: 'file-missing',
      place: { file: path },
      cause: `There is no file "${path}".`,
      fix: 'Correct the path, or add the file.',
    });
  }

  /** The whole file, which must be within the `fileSize` limit. */
  bytes(path: string): Buffer {
    const { location, size } = this.#find(path);
    // A ledger file holds the text of many others, so a limit that suits those may be too low for it.
    const limit = Math.max(this.limits.fileSize, path.startsWith(`${LEDGER_FOLDER}/`) ? DEFAULT_LIMITS.fileSize : 0);
    if (size > limit) {
      throw new InputError({
        code: 'file-too-large',
        place: { file: path },
        cause: `The file has ${size} bytes, and at most ${limit} are read at once.`,
        fix: 'Split the file, or raise limits.fileSize in catalog.yaml.',
      });
    }
    return reading(path, () => fs.readFileSync(location));
  }

  /** The decoded text. An encoding that had to be guessed is reported. */
  text(path: string): string {
    const bytes = this.bytes(path);
    const encoding = detectEncoding(bytes);
    if (encoding.guessed) {
      this.#findings.add({
        code: 'encoding-guessed',
        severity: 'warning',
        place: { file: path, line: bytes.toString('utf8').split('\uFFFD', 1)[0]?.split('\n').length },
        cause: 'The file is not UTF-8 and names no other encoding, so it was read as Windows-1252.',
        fix: 'Save it as UTF-8.',
      });
    }
    return decode(bytes, encoding);
  }

  /** The first few thousand bytes, to recognise a format by. */
  firstBytes(path: string): Buffer {
    const buffer = Buffer.alloc(HEAD_BYTES);
    const length = this.#opened(path, (descriptor) => fs.readSync(descriptor, buffer));
    return buffer.subarray(0, length);
  }

  /** The same as text. */
  head(path: string): string {
    return decode(this.firstBytes(path));
  }

  size(path: string): number {
    return this.#find(path).size;
  }

  digest(path: string): Digest {
    this.#tell('file', path);
    const known = this.digests.known(path);
    if (known) return known;
    const { location, stats } = this.#find(path);
    return reading(path, () => this.digests.take(path, location, stats));
  }

  /** Gives a source path to a file that the build made, such as one taken from git or from inline data. */
  mount(path: string, location: string): void {
    this.#mounts.set(path, location);
    if (this.onRead) this.#madeWhileRead.add(path);
  }

  #tell(kind: 'has' | 'file' | 'list', path: string): void {
    if (!this.#madeWhileRead.has(path)) this.onRead?.(kind, path);
  }

  #locate(path: string): string | undefined {
    const known = this.#mounts.get(path) ?? this.#listed.get(path);
    if (known) return known;
    if (leadsOutside(path)) return undefined;
    try {
      const stored = asStored(this.root, path);
      // Most paths that are asked after are not there, and an exception costs ten times as much as this.
      if (!fs.existsSync(stored)) return undefined;
      const location = fs.realpathSync.native(stored);
      return isWithin(this.root, location) ? location : undefined;
    } catch {
      return undefined;
    }
  }

  *#walk(folder: string, location: string, ancestors: Set<string>, hidden: boolean): Generator<string> {
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(location, { withFileTypes: true });
    } catch (error) {
      const cause = `The folder cannot be read (${(error as NodeJS.ErrnoException).code})`;
      return this.#skip(folder || '.', cause, 'Check its permissions, and that its name is UTF-8.');
    }
    if (folder && entries.some(({ name }) => name === SITE_MARKER)) return;
    for (const entry of entries) {
      if ((entry.name.startsWith('.') && !hidden) || NEVER_LISTED.includes(entry.name)) continue;
      // The ledger's files are written back under the names that they are listed by.
      const name = folder.startsWith(LEDGER_FOLDER) ? entry.name : entry.name.normalize('NFC');
      const path = posix.join(folder, name);
      if (name !== entry.name && entries.some((other) => other.name === name)) {
        this.#skip(path, 'A second file has this name, with its accents stored another way', 'Rename one of the two.');
        continue;
      }
      const target = entry.isSymbolicLink() ? this.#locate(path) : join(location, entry.name);
      if (!target) {
        const cause = fs.existsSync(join(location, entry.name)) ? 'outside the source folder' : 'to no file';
        this.#skip(path, `This link leads ${cause}`, 'Put a copy of the file or folder in its place, or delete it.');
        continue;
      }
      if (ancestors.has(target) || path === LEDGER_FOLDER) continue;
      const kind = entry.isSymbolicLink() ? fs.statSync(target) : entry;
      if (kind.isFile()) {
        this.#listed.set(path, target);
        yield path;
      } else if (kind.isDirectory()) yield* this.#walk(path, target, new Set(ancestors).add(target), hidden);
      else this.#skip(path, 'This is a pipe, a socket or a device', 'Save its data as a plain file.');
    }
  }

  #skip(file: string, cause: string, fix: string): void {
    this.#findings.add({
      code: 'file-skipped',
      severity: 'warning',
      place: { file },
      cause: `${cause}, so it is left out.`,
      fix,
    });
  }

  #opened<T>(path: string, use: (descriptor: number) => T): T {
    const location = this.location(path);
    const descriptor = reading(path, () => fs.openSync(location, 'r'));
    try {
      return use(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

/** The location of a path whose accents may be composed where those on the disk are not, as after a copy from macOS, or the reverse. */
function asStored(root: string, path: string): string {
  const typed = join(root, path);
  if (/^[ -~]*$/.test(path) || fs.existsSync(typed)) return typed;
  return posix
    .normalize(path)
    .split('/')
    .reduce((folder, name) => {
      const isSame = (stored: string): boolean => stored.normalize('NFC') === name.normalize('NFC');
      return join(folder, fs.existsSync(join(folder, name)) ? name : (fs.readdirSync(folder).find(isSame) ?? name));
    }, root);
}

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError({
      code: 'file-unreadable',
      place: { file: path },
      cause: `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`,
      fix: 'Check its permissions, and close any program that has locked it.',
    });
  }
}

/** The source path that `reference` names when it is written in `folder`. Either slash will do. */
export function resolvePath(folder: string, reference: string): string {
  const path = reference.replaceAll('\\', '/').normalize('NFC');
  return /^(\/|[a-z]:)/i.test(path) ? path : posix.join(folder, path);
}

/** Whether a location on this machine is `folder` or below it. */
export function isWithin(folder: string, location: string): boolean {
  const way = relative(folder, location);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function leadsOutside(path: string): boolean {
  return /^(\.\.(\/|$)|\/|[a-z]:)/i.test(posix.normalize(path));
}
