import { type Addresses, createAddresses } from '../src/addresses/index.ts';
import { type Catalog, fallbackOrder } from '../src/model/catalog.ts';
import type { SitePath } from '../src/model/output.ts';
import { pickText, primaryLanguage, type Text, UNTAGGED } from '../src/model/text.ts';
import { createFormats, type Formats } from './formats.ts';
import { createTranslator, type Translator } from './translations/index.ts';

/** What every component is given as `site`: the catalogue, seen in one language. */
export interface Site extends Translator {
  catalog: Catalog;
  language: string;
  /** This page in each of the site's languages, given its path in this one. */
  translationsOf(path: SitePath): { language: string; path: SitePath }[];
  format: Formats;
  addresses: Addresses;
  /** The best translation. `lang` is set where it is not in the page's language. */
  localise<Value extends string>(text: Record<string, Value>): { value: Value; lang?: string };
  /** The best translation, for attributes and titles. */
  text(text: Text | undefined): string;
  /** The address of a file in `scripts/` or `styles/`, by its plain name, such as `copy.js`. */
  asset(name: string): SitePath;
  hasAsset(name: string): boolean;
}

export function createSite(catalog: Catalog, language: string, assets: Record<string, string>): Site {
  const addresses = createAddresses(catalog, language);
  const homes = catalog.languages.map((language) => ({ language, home: createAddresses(catalog, language).home() }));
  const order = fallbackOrder(catalog, language);
  const localise = <Value extends string>(text: Record<string, Value>): { value: Value; lang?: string } => {
    const picked = pickText(text, order);
    const lang = picked.language === UNTAGGED ? catalog.languages[0] : picked.language;
    return {
      value: picked.value as Value,
      lang: primaryLanguage(lang) === primaryLanguage(language) ? undefined : lang,
    };
  };
  return {
    catalog,
    language,
    addresses,
    localise,
    translationsOf: (path) =>
      homes.map(({ language, home }) => ({ language, path: (home + path.slice(addresses.home().length)) as SitePath })),
    ...createTranslator(language, catalog.translations?.[language]),
    format: createFormats(language),
    text: (text) => (text ? localise(text).value : ''),
    hasAsset: (name) => name in assets,
    asset(name) {
      const hashed = assets[name];
      if (!hashed) throw new Error(`The theme has no asset ${name}`);
      return addresses.asset(hashed);
    },
  };
}
