import type { Cache } from './cache.ts';
import type { Findings } from './findings.ts';
import type { Source } from './source.ts';

export interface RunOptions {
  /** A project, a folder of files, or one file. The default is the working folder. */
  source?: string;
  /** For one file: a wider folder than its own to read from. */
  root?: string;
  /** The site's address, in place of the one in `catalog.yaml`. */
  url?: string;
  /** The base path, in place of the address's own. */
  base?: string;
  /** False leaves out the search index. */
  search?: boolean;
  /** Makes warnings and unmet practices fail the run. */
  strict?: boolean;
  /** Fails where the ledger would change. */
  frozen?: boolean;
  /** False leaves `public/` out of the site. */
  copyPublic?: boolean;
  xsdEngine?: 'auto' | 'libxml2' | 'xerces';
  /** Reports what the metadata lacks for a profile. */
  profile?: 'dcat-ap' | 'dcat-us';
  /** Told of each step of long work. */
  onProgress?: (message: string) => void;
}

/** What every stage works with. */
export interface Run {
  /** Only `build` writes the ledger; `check` needs no derived files. */
  mode: 'build' | 'check' | 'dev';
  options: RunOptions;
  source: Source;
  /** Present where the source is not a project. `file` is the one file that was asked for. */
  quickLook?: { file?: string };
  findings: Findings;
  cache: Cache;
  /** An empty folder that is removed when the run ends. */
  scratch: string;
  /** Honours `SOURCE_DATE_EPOCH`. */
  now: Date;
  progress(message: string): void;
  /** Registers something to release when the run ends, such as an engine. */
  defer(release: () => void | Promise<void>): void;
}
