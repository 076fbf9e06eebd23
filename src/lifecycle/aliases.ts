import { createAddresses } from '../addresses/index.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import type { Place } from '../model/finding.ts';
import type { Expiring } from '../model/lifecycle.ts';
import type { SitePath } from '../model/output.ts';
import { reportUnknownSchema } from './notices.ts';
import { isOver } from './periods.ts';

/** Leaves in the catalogue only the aliases that have not ended and that hide no other address. */
export function settleAliases(catalog: Catalog, run: Run, settings: Place): void {
  const holders = [catalog.redirects, catalog.schemaAliases];
  const hasAliases = catalog.datasets.some(({ aliases, formerAddresses }) => aliases ?? formerAddresses);
  if (!hasAliases && !holders.some(Boolean)) return;

  const addresses = createAddresses(catalog);
  const space = new AddressSpace(catalog);
  const folder = (path: SitePath, name: string): string | undefined => (space.claim(path, 'folder') ? undefined : name);
  const single = (path: string): string | undefined =>
    space.claim(addresses.statedPath(path), 'single') ? undefined : path;

  const schemas = new Set(catalog.schemas.map(({ name }) => name));
  catalog.schemaAliases &&= keep(run, catalog.schemaAliases, settings, ({ from, to }) => {
    if (!schemas.has(to)) reportUnknownSchema(run, to, schemas, settings);
    return folder(addresses.schemaHistory(from), from);
  });
  for (const dataset of catalog.datasets)
    dataset.aliases &&= keep(run, dataset.aliases, dataset.place, ({ id }) => folder(addresses.dataset(id), id));
  for (const dataset of catalog.datasets)
    dataset.formerAddresses &&= keep(run, dataset.formerAddresses, dataset.place, ({ path }) => single(path));
  catalog.redirects &&= keep(run, catalog.redirects, settings, ({ from }) => single(from));
}

/** The same for the former names of a dataset's files. */
export function settleFileAliases({ versions }: Dataset, run: Run): void {
  for (const { distributions } of versions) {
    const names = new Set(distributions.map(({ file }) => file?.name.toLowerCase()));
    for (const distribution of distributions) {
      distribution.aliases &&= keep(run, distribution.aliases, distribution.place, ({ name }) =>
        names.size === names.add(name.toLowerCase()).size ? name : undefined,
      );
    }
  }
}

/** `claim` gives the address where it is taken. */
function keep<Alias extends Expiring>(
  run: Run,
  aliases: Alias[],
  place: Place,
  claim: (alias: Alias) => string | undefined,
): Alias[] {
  return aliases.filter((alias) => {
    if (isOver(alias.until, run.now)) return false;
    const taken = claim(alias);
    if (taken === undefined) return true;
    run.findings.add({
      code: 'alias-taken',
      severity: 'error',
      place,
      cause: `"${taken}" cannot redirect, since the site already has something at that address.`,
      fix: 'Take out the alias: an address can mean only one thing.',
    });
    return false;
  });
}

/** The addresses in use, compared as a file system that ignores case would. */
class AddressSpace {
  readonly #singles = new Set<string>();
  /** Everything below these is in use too. */
  readonly #folders = new Set<string>();

  constructor(catalog: Catalog) {
    for (const language of catalog.languages) {
      const addresses = createAddresses(catalog, language);
      const fixed = Object.values(addresses).filter((address): address is () => SitePath => address.length === 0);
      for (const address of fixed) this.claim(address(), 'single');
      for (const { slug } of catalog.pages ?? []) this.claim(addresses.freePage(slug), 'single');
      for (const name of ['_datafolio', '_locators', 'pagefind', 'api/v1'])
        this.claim(addresses.statedPath(name), 'folder');
      for (const { id } of catalog.datasets) this.claim(addresses.dataset(id), 'folder');
      for (const { name } of catalog.schemas) this.claim(addresses.schemaHistory(name), 'folder');
    }
  }

  /** False where the address is in use. */
  claim(path: SitePath, kind: 'single' | 'folder'): boolean {
    const key = path.toLowerCase().replace(/\/(index\.html)?$/, '');
    const steps = key.split('/');
    if (this.#singles.has(key) || steps.some((_, end) => this.#folders.has(steps.slice(0, end + 1).join('/'))))
      return false;
    (kind === 'folder' ? this.#folders : this.#singles).add(key);
    return true;
  }
}
