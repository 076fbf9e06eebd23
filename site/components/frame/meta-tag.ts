import { type Inline, markup } from '../../../src/markup/template.ts';

/** Astro leaves `<` as it is in an attribute, which is valid but misleads scrapers that do not parse HTML. */
export function metaTag(name: string, content = ''): Inline {
  return content && markup`<meta name="${name}" content="${content}">`;
}
