import type { Site } from './context.ts';

/** Any of some classes in a `class` attribute. Text that looks like one only costs a page some rules. */
const PART_IS_USED = OPTIONAL_STYLE_CLASSES.map(
  (classes) => new RegExp(`class=["']?(?:[^"'<>]*\\s)?(?:${classes.join('|')})(?![\\w-])`),
);

/** Which of the optional parts of the styles some HTML needs, a bit for each. */
export function stylePartsOf(html: string): number {
  return PART_IS_USED.reduce((parts, pattern, index) => (pattern.test(html) ? parts | (1 << index) : parts), 0);
}

/** The style sheet that has those parts. Components link to `site.css`, which has all, and this takes its place. */
export function styleSheetFor(site: Site, parts: number): string {
  return site.asset(`site-${parts}.css`);
}

/** The file names of the assets that some HTML refers to. */
export function assetsIn(site: Site, html: string): string[] {
  const folder = site.addresses.asset('');
  const names = [];
  const name = /[\w.-]*/y;
  for (let at = html.indexOf(folder); at !== -1; at = html.indexOf(folder, name.lastIndex)) {
    name.lastIndex = at + folder.length;
    names.push(name.exec(html)?.[0] ?? '');
  }
  return names;
}
