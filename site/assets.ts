import type { Site } from './context.ts';

const CLASS = ' class=';
const MOST_REMEMBERED = 10_000;

const PARTS = OPTIONAL_STYLE_CLASSES.map((classes) => new Set(classes));

/** By the value of a `class` attribute. Pages repeat a few hundred of them. */
const knownParts = new Map<string, number>();

/** Which of the optional parts of the styles some HTML needs, a bit for each. Text that looks like a class only costs a page some rules. */
export function stylePartsOf(html: string): number {
  const value = /["']?[^"'<>]*/y;
  let parts = 0;
  for (let at = html.indexOf(CLASS); at !== -1; at = html.indexOf(CLASS, value.lastIndex)) {
    value.lastIndex = at + CLASS.length;
    value.test(html);
    parts |= partsOfClasses(html.slice(at + CLASS.length, value.lastIndex));
  }
  return parts;
}

function partsOfClasses(value: string): number {
  let parts = knownParts.get(value);
  if (parts !== undefined) return parts;
  const names = value.split(/[\s"']/);
  parts = PARTS.reduce((bits, part, index) => (names.some((name) => part.has(name)) ? bits | (1 << index) : bits), 0);
  // A slice would keep its whole page in memory.
  if (knownParts.size < MOST_REMEMBERED) knownParts.set(structuredClone(value), parts);
  return parts;
}

/** The style sheet that has those parts. Components link to `site.css`, which has all, and this takes its place. */
export function styleSheetFor(site: Site, parts: number): string {
  return site.asset(`site-${parts}.css`);
}

/** The file names of the assets that some HTML refers to. */
export function assetsIn(site: Site, html: string): string[] {
  // A search is far quicker from a rare character than from a slash.
  const folder = site.addresses.asset('').slice(site.catalog.base.length);
  const names = [];
  const name = /[\w.-]*/y;
  for (let at = html.indexOf(folder); at !== -1; at = html.indexOf(folder, name.lastIndex)) {
    name.lastIndex = at + folder.length;
    names.push(name.exec(html)?.[0] ?? '');
  }
  return names;
}
