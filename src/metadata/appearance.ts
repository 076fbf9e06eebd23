import { hash } from 'node:crypto';
import { lineFinder } from '../input/lines.ts';
import type { Run } from '../input/run.ts';
import { CATALOG_FILE, resolvePath } from '../input/source.ts';
import { isRecord, readStructured } from '../input/structured.ts';
import type { BrandFile } from '../model/appearance.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Place } from '../model/finding.ts';
import { accentStyles } from './accent.ts';
import { brandFile } from './brand-file.ts';
import { readFreePages } from './free-pages.ts';

const TRANSLATION = /^content\/translations\/([\w-]+)\.(json|ya?ml)$/i;

/** Reads the publisher's logo, styles, components, free pages and translations. */
export async function readAppearance(catalog: Catalog, run: Run): Promise<void> {
  if (run.quickLook) return;
  const paths = run.source.list('content');
  await readBrand(catalog, run, paths.find((path) => CATALOG_FILE.test(path)) ?? '');
  await readFreePages(catalog, run, paths);
  for (const path of paths) {
    const language = TRANSLATION.exec(path)?.[1];
    const strings = language && (await run.findings.attempt(() => readStructured(run.source, path).value));
    if (language && isRecord(strings))
      (catalog.translations ??= {})[language] = Object.fromEntries(
        Object.entries(strings).map(([key, value]) => [key, String(value)]),
      );
  }
}

async function readBrand(catalog: Catalog, { source, findings }: Run, settings: string): Promise<void> {
  const placeOf = (typed: string): Place => {
    const text = source.text(settings);
    return lineFinder(text, settings)(Math.max(0, text.indexOf(typed)));
  };
  const find = (typed: string): Promise<(BrandFile & { path: string }) | undefined> =>
    findings.attempt(() => brandFile(source, resolvePath('content', typed)), { place: placeOf(typed) });
  const styles: BrandFile[] = [];
  if (catalog.colors) {
    const text = accentStyles(catalog.colors, findings, placeOf);
    styles.push({ name: `colors-${hash('sha256', text).slice(0, 8)}.css`, text });
  }
  for (const typed of new Set(catalog.css)) {
    const file = await find(typed);
    if (file) styles.push(file);
  }
  catalog.brand = { logo: catalog.logo ? await find(catalog.logo) : undefined, styles, attachments: new Map() };
  catalog.overrides = [];
  for (const [name, typed] of Object.entries(catalog.components ?? {})) {
    const file = await find(typed);
    if (file) catalog.overrides.push({ name, path: file.path, place: placeOf(`${name}:`) });
  }
}
