// A project's `public/`, whose files are copied into the site as they are.

import { join } from 'node:path';
import { createRoot } from '../addresses/root.ts';
import { pointerFinding } from '../input/pointers.ts';
import type { Run } from '../input/run.ts';
import { isWithin, PUBLIC_FOLDER, SITE_MARKER } from '../input/source.ts';
import type { OutputFile } from '../model/output.ts';

/** Ours only names the sitemap, so the publisher's own takes its place. */
const REPLACEABLE = 'robots.txt';

/** Where a file would hide a redirect, or stand in for something that was released or withdrawn. */
const LASTING = /^datasets\/[^/]+\/(v|files|p)\//i;

export class PublicFiles {
  readonly #run: Run;
  /** Below the site. */
  readonly #paths: string[];

  /** A site that is built into `public/`, as GitLab Pages wants it, takes nothing from there. */
  constructor(run: Run, out?: string) {
    const { source, quickLook, options } = run;
    const isCopied =
      !quickLook && options.copyPublic !== false && !(out && isWithin(join(source.root, PUBLIC_FOLDER), out));
    this.#run = run;
    this.#paths = (isCopied ? source.list(PUBLIC_FOLDER, { hidden: true }) : []).map((path) =>
      path.slice(PUBLIC_FOLDER.length + 1),
    );
  }

  /** Whether our file at this path gives way to the publisher's. */
  replaces(path: string): boolean {
    return path === REPLACEABLE && this.#paths.includes(path);
  }

  /** The files to copy. One that would take the place of one of `ours`, even where case is ignored, is reported and left out. */
  async list(base: string, ours: () => Iterable<string>): Promise<OutputFile[]> {
    const { source, findings } = this.#run;
    if (this.#paths.length === 0) return [];
    const taken = new Places();
    const tops = new Set(this.#paths.map(topOf));
    for (const path of ours()) if (tops.has(topOf(path))) taken.add(path);
    for (const path of [SITE_MARKER, '_datafolio', 'pagefind']) taken.add(path);
    const files: OutputFile[] = [];
    for (const path of this.#paths) {
      const file = `${PUBLIC_FOLDER}/${path}`;
      if (LASTING.test(path) || taken.blocks(path)) {
        findings.add({
          code: 'public-clash',
          severity: 'warning',
          place: { file },
          cause: `The site has something of its own at "${path}", so this file is left out.`,
          fix: /^(_redirects|\.htaccess|nginx\.conf)$/.test(path)
            ? 'State your redirects under "redirects" in catalog.yaml. Or set "host: static" there, so that no rules are written.'
            : 'Give the file another name, or delete it.',
        });
        continue;
      }
      taken.add(path);
      await findings.attempt(() => {
        const pointer = pointerFinding(source, file);
        if (pointer) findings.add(pointer);
        files.push({ path: createRoot(base).file(path), copyOf: source.location(file), measures: source.digest(file) });
      });
    }
    return files;
  }
}

function topOf(path: string): string {
  const end = path.indexOf('/');
  return (end < 0 ? path : path.slice(0, end)).toLowerCase();
}

/** Paths of files, none of which can also be a folder. */
class Places {
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();

  add(path: string): void {
    this.#files.add(path.toLowerCase());
    for (const folder of foldersOf(path)) this.#folders.add(folder);
  }

  blocks(path: string): boolean {
    const key = path.toLowerCase();
    return this.#folders.has(key) || [key, ...foldersOf(path)].some((one) => this.#files.has(one));
  }
}

function foldersOf(path: string): string[] {
  const steps = path.toLowerCase().split('/');
  return steps.slice(1).map((_, index) => steps.slice(0, index + 1).join('/'));
}
