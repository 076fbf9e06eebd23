import { remembering } from '../src/model/remembering.ts';
import type { Site } from './context.ts';

/** Finds a class of any optional part but those in `found`, with a group for each part. */
const finderOf = remembering((found: number) => {
  const groups = OPTIONAL_STYLE_CLASSES.map((names, part) => `(${found & (1 << part) ? '(?!)' : names.join('|')})`);
  return new RegExp(`class=["']?(?:[^"'<>\\s]*\\s)*?(?:${groups.join('|')})["'>\\s]`, 'g');
});

/** Which of the optional parts of the styles some HTML needs, a bit for each. Text that looks like a class only costs a page some rules. */
export function stylePartsOf(html: string): number {
  for (let parts = 0, from = 0; ;) {
    const finder = finderOf(parts);
    finder.lastIndex = from;
    const match = finder.exec(html);
    if (!match) return parts;
    parts |= 1 << match.slice(1).findIndex(Boolean);
    from = match.index;
  }
}

/**
 * Components link to `site.css`, which has all the parts, and the sheet that has just these takes its place.
 * The page comes in pieces, since joining them would copy it.
 */
export function withStyleSheet(site: Site, html: string, parts: number): string[] {
  const whole = site.asset('site.css');
  const at = html.indexOf(whole);
  return at === -1 ? [html] : [html.slice(0, at), site.asset(`site-${parts}.css`), html.slice(at + whole.length)];
}

const copies = new Map<string, string>();

/** A name that is cut out of a page would keep the whole page in memory. */
function ownCopyOf(name: string): string {
  let copy = copies.get(name);
  if (copy === undefined) copies.set((copy = structuredClone(name)), copy);
  return copy;
}

/** The file names of the assets that some HTML refers to. */
export function assetsIn(site: Site, html: string): string[] {
  // A search is far quicker from a rare character than from a slash.
  const folder = site.addresses.asset('').slice(site.catalog.base.length);
  const names = [];
  const name = /[\w.-]*/y;
  for (let at = html.indexOf(folder); at !== -1; at = html.indexOf(folder, name.lastIndex)) {
    name.lastIndex = at + folder.length;
    names.push(ownCopyOf(name.exec(html)?.[0] ?? ''));
  }
  return names;
}
