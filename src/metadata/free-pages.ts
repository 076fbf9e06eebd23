import { posix } from 'node:path';
import { decodePath } from '../addresses/root.ts';
import { createAddresses } from '../addresses/index.ts';
import { Segments, slugify } from '../addresses/segments.ts';
import { renderFreePage } from '../documents/free-page.ts';
import { isAttachment } from '../formats/served.ts';
import { lineFinder } from '../input/lines.ts';
import type { Run } from '../input/run.ts';
import { resolvePath } from '../input/source.ts';
import type { FreePage } from '../model/appearance.ts';
import type { Catalog } from '../model/catalog.ts';
import { UNTAGGED } from '../model/text.ts';
import { brandFile } from './brand-file.ts';

const FREE_PAGE = /^content\/(?:pages\/)?([^/]+?)(?:\.([a-z]{2,3}(?:-\w+)*))?\.mdx?$/i;

/** The first segments of the addresses that the site has for itself. */
const RESERVED = [
  'api',
  'bookmarks',
  'browse',
  'catalog-metadata',
  'datasets',
  'licenses',
  'pagefind',
  'practices',
  'publishers',
  'schemas',
  'series',
  'themes',
];

/** `about.md` is a page, and `about.fr.md` the same page in French. */
export async function readFreePages(catalog: Catalog, run: Run, paths: string[]): Promise<void> {
  const { languages } = catalog;
  const reserved = new Segments([...RESERVED, ...languages]);
  const pages = new Map<string, FreePage>();
  for (const path of paths) {
    const { slug, language = UNTAGGED } = pageAt(path) ?? {};
    if (!slug) continue;
    if (reserved.has(slug) || pages.get(slug)?.html[language] !== undefined) {
      run.findings.add({
        code: 'page-name-taken',
        severity: 'error',
        place: { file: path },
        cause: reserved.has(slug)
          ? `The site uses the address /${slug}/ itself.`
          : `Another page has the address /${slug}/.`,
        fix: 'Give the file another name.',
      });
      continue;
    }
    const rendered = await run.findings.attempt(() => renderFreePage(run, path, linker(catalog, run, path, language)));
    if (!rendered) continue;
    const page = pages.get(slug) ?? { slug, title: {}, html: {} };
    page.title[language] = rendered.title;
    page.html[language] = rendered.html;
    pages.set(slug, page);
  }
  catalog.pages = [...pages.values()];
}

function pageAt(path: string): { slug: string; language?: string } | undefined {
  const [, name, language] = FREE_PAGE.exec(path) ?? [];
  return name && !/^(readme|licen[cs]e)$/i.test(name) ? { slug: slugify(name), language } : undefined;
}

/** Gives the address of a path from the home page, of another page, or of an image or PDF, which it adds to the site. */
function linker(
  catalog: Catalog,
  { source, findings }: Run,
  file: string,
  language: string,
): (reference: string) => string | undefined {
  const addresses = createAddresses(catalog, catalog.languages.includes(language) ? language : undefined);
  return (reference) => {
    if (reference.startsWith('/')) return addresses.linked(reference);
    const path = resolvePath(posix.dirname(file), decodePath(reference.replace(/[?#].*/s, '')));
    const page = source.has(path) && pageAt(path);
    if (page) return addresses.freePage(page.slug);
    if (catalog.brand && source.has(path) && isAttachment(path)) {
      const attachment = brandFile(source, path);
      catalog.brand.attachments.set(attachment.name, attachment);
      return addresses.asset(attachment.name);
    }
    const text = source.text(file);
    findings.add({
      code: 'link-dead',
      severity: 'warning',
      place: lineFinder(text, file)(Math.max(0, text.indexOf(reference))),
      cause: `"${reference}" is no page, image or PDF beside this file, so it shows as plain words.`,
      fix: 'Correct the path, or start it with "/" for an address of the site, such as /datasets/fares/.',
    });
    return undefined;
  };
}
