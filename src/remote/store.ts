import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { safeSegment } from '../addresses/segments.ts';
import { SCHEMA_EXTENSION, schemaExtensionFor } from '../formats/schema-files.ts';
import { decode } from '../input/decode.ts';
import { isWithin, type Source } from '../input/source.ts';
import { compareText } from '../model/text.ts';
import { DownloadError } from './download.ts';
import { addressKey, type Origin, ORIGINS_FILE, VENDOR_FOLDER, vendoredOrigins } from './vendored.ts';

/** The folder of saved files, and the record of where each came from. */
export class Store {
  readonly #root: string;
  readonly #origins: Map<string, Origin>;

  constructor(source: Source) {
    this.#root = source.root;
    this.#origins = new Map(vendoredOrigins(source).map((origin) => [addressKey(origin.url), origin]));
  }

  get origins(): Origin[] {
    return [...this.#origins.values()].sort((a, b) => compareText(a.url, b.url));
  }

  /** Keeps the bytes as they are, at a path that follows the address, so that relative references mostly still hold. */
  save(url: string, fetched: { url: string; bytes: Buffer }): Origin {
    const { bytes } = fetched;
    const extension = schemaExtensionFor(decode(bytes.subarray(0, 4096)));
    if (!extension) throw new DownloadError('the server sent a web page, not a schema or a context');
    const path = this.#origins.get(addressKey(url))?.path ?? this.#freePath(new URL(url), extension);
    const origin = {
      url,
      ...(fetched.url !== url && { fetchedFrom: fetched.url }),
      path,
      size: bytes.length,
      sha256: sha256(bytes),
    };
    this.#write(path, bytes);
    this.#origins.set(addressKey(url), origin);
    this.#write(ORIGINS_FILE, `${JSON.stringify({ files: this.origins }, null, 2)}\n`);
    return origin;
  }

  #freePath(url: URL, extension: string): string {
    const steps = [url.host, ...url.pathname.split('/').filter(Boolean)].map(safeSegment);
    if (steps.length === 1) steps.push('index');
    const wanted = posix.join(VENDOR_FOLDER, ...steps);
    const path = SCHEMA_EXTENSION.test(wanted) ? wanted : wanted + extension;
    const taken = this.origins.some((origin) => origin.path.toLowerCase() === path.toLowerCase());
    return taken ? path.replace(SCHEMA_EXTENSION, `-${sha256(url.href).slice(0, 8)}$&`) : path;
  }

  /** A path from the record, or a symbolic link on the way, must not lead out of the folder. */
  #write(path: string, content: Buffer | string): void {
    const location = join(this.#root, path);
    const folder = join(this.#root, VENDOR_FOLDER);
    let existing = dirname(location);
    while (!fs.existsSync(existing)) existing = dirname(existing);
    if (!isWithin(folder, location) || fs.realpathSync(existing) !== existing)
      throw new DownloadError(
        `"${path}" leads outside ${VENDOR_FOLDER}/`,
        `Make ${VENDOR_FOLDER}/ a plain folder, with no links in it.`,
      );
    const temporary = `${location}.${process.pid}.part`;
    try {
      fs.mkdirSync(dirname(location), { recursive: true });
      fs.writeFileSync(temporary, content, { flag: 'wx' });
      fs.renameSync(temporary, location);
    } catch (error) {
      if (fs.existsSync(temporary)) fs.rmSync(temporary);
      throw new DownloadError(
        `"${path}" cannot be written (${(error as NodeJS.ErrnoException).code})`,
        'Check the folder’s permissions and the free space.',
      );
    }
  }
}

function sha256(content: Buffer | string): string {
  return createHash('sha256').update(content).digest('hex');
}
