import type { Catalog } from '../model/catalog.ts';
import { compareText, primaryLanguage, UNTAGGED } from '../model/text.ts';
import type { Import } from './import.ts';

const MOST_LANGUAGES = 4;

/** Without a `catalog.yaml`, the catalogue is what the source says that it is, in the languages that most titles have. */
export function describeFromSource(catalog: Catalog, { catalogs }: Import): void {
  const titled = catalogs.filter(({ title }) => title);
  const names = new Set(titled.map(({ title }) => JSON.stringify(title)));
  const [only, second] = catalog.datasets;
  const { title, ...stated } = (names.size === 1 ? titled[0] : catalogs.length === 1 ? catalogs[0] : undefined) ?? {};
  Object.assign(catalog, stated, { title: title ?? (only && !second ? only.title : catalog.title) });
  const tags = catalog.datasets.flatMap(({ title }) => [...new Set(Object.keys(title).map(primaryLanguage))]);
  const [first, ...rest] = [...Map.groupBy(tags, (tag) => tag)]
    .filter(([tag, uses]) => tag !== UNTAGGED && /^[a-z]{2,3}$/.test(tag) && uses.length * 2 >= catalog.datasets.length)
    .sort(
      ([a, usesOfA], [b, usesOfB]) =>
        usesOfB.length - usesOfA.length || Number(b === 'en') - Number(a === 'en') || compareText(a, b),
    )
    .slice(0, MOST_LANGUAGES)
    .map(([tag]) => tag);
  if (first) catalog.languages = [first, ...rest];
}
