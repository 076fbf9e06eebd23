import fs from 'node:fs';
import { basename, join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { SEALED_VITE } from '../astro/vite-settings.ts';

/**
 * The files that a page gets only if it has one of their classes. Every selector in them needs a class that no other
 * file has. Each part doubles the number of style sheets, since a page loads one and no more.
 */
export const OPTIONAL_STYLES = [['search.css'], ['documents.css', 'history.css'], ['schemas.css'], ['tables.css']];

export interface Styles {
  /** For each optional part, the classes that call for it. */
  classes: string[][];
  /** A style sheet for each choice of parts. In its index, the bit of value 2^n stands for part n. */
  sheets: string[];
}

/** Compiles the files that `site.css` imports. Every sheet has them in that order. */
export async function compileStyles(folder: string): Promise<Styles> {
  const list = fs.readFileSync(join(folder, 'site.css'), 'utf8');
  const names = Array.from(list.matchAll(/@import '(.+)'/g), ([, path = '']) => basename(path));
  const { output } = (await build({
    ...SEALED_VITE,
    root: folder,
    build: { write: false, rolldownOptions: { input: names.map((name) => join(folder, name)) } },
  })) as Rolldown.RolldownOutput;
  const compiled = output.filter((file) => file.type === 'asset');
  const files = names.map((name) => ({
    part: OPTIONAL_STYLES.findIndex((part) => part.includes(name)),
    css: String(compiled.find((file) => file.names.includes(name))?.source ?? '').trim(),
  }));
  const cssOf = (wanted: (part: number) => boolean): string =>
    files.map(({ part, css }) => (wanted(part) ? css : '')).join('');
  return {
    classes: OPTIONAL_STYLES.map((_, index) => [
      ...classesIn(cssOf((part) => part === index)).difference(classesIn(cssOf((part) => part !== index))),
    ]),
    sheets: Array.from({ length: 2 ** OPTIONAL_STYLES.length }, (_, choice) =>
      cssOf((part) => part === -1 || (choice & (1 << part)) !== 0),
    ),
  };
}

function classesIn(css: string): Set<string> {
  const selectors = css.replace(/\{[^{}]*\}/g, ' ');
  return new Set(selectors.match(/(?<=\.)[a-z][\w-]*/g));
}
