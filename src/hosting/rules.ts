import { posix } from 'node:path';
import { type Addresses, createAddresses } from '../addresses/index.ts';
import { dateRedirects } from '../locators/dates.ts';
import { webUrl } from '../markup/html.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, latestVersion } from '../model/dataset.ts';
import { latestEditions } from '../model/editions.ts';
import type { Gone, Redirect, Rules } from '../model/hosting.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import type { SitePath } from '../model/output.ts';
import { timelineOf } from './date-patterns.ts';
import { mediaTypes } from './media-types.ts';

export function rulesOf(catalog: Catalog): Rules {
  const addresses = createAddresses(catalog);
  const translated = catalog.languages.map((language) => createAddresses(catalog, language));
  return {
    base: catalog.base,
    homes: translated.map(({ home }) => home()),
    redirects: [
      ...translated.flatMap((inLanguage) => [...renamings(catalog, inLanguage)]),
      ...formerAddresses(catalog, addresses),
      ...catalog.datasets.flatMap((dataset) => [...fileAliases(dataset, addresses)]),
      ...catalog.datasets.flatMap((dataset) => latestFiles(dataset, addresses)),
    ],
    gone: catalog.datasets.flatMap((dataset) => [
      ...goneFolders(dataset, addresses, translated),
      ...withheldFiles(dataset, addresses),
    ]),
    timelines: catalog.datasets.flatMap((dataset) => timelineOf(dataset) ?? []),
    releaseDates: catalog.datasets
      .flatMap((dataset) => dateRedirects(dataset, addresses))
      .map((redirect) => ({ ...redirect, status: 302 })),
    ...mediaTypes(catalog, addresses),
  };
}

function* renamings(catalog: Catalog, addresses: Addresses): Generator<Redirect> {
  const { dataset, datasetApi, schemaHistory } = addresses;
  const hasFiles = addresses.home() === catalog.base;
  const apiFolder = (id: string): SitePath => datasetApi(id).replace(/\.json$/, '/') as SitePath;
  for (const { id, aliases = [] } of catalog.datasets) {
    for (const alias of aliases) {
      yield { from: dataset(alias.id), to: dataset(id), status: 301, below: true };
      if (!hasFiles) continue;
      yield { from: datasetApi(alias.id), to: datasetApi(id), status: 301 };
      yield { from: apiFolder(alias.id), to: apiFolder(id), status: 301, below: true };
    }
  }
  for (const { from, to } of catalog.schemaAliases ?? [])
    yield { from: schemaHistory(from), to: schemaHistory(to), status: 301, below: true };
}

/** The single addresses of a former site. */
export function* formerAddresses(catalog: Catalog, addresses: Addresses): Generator<Redirect> {
  for (const dataset of catalog.datasets) {
    for (const { path } of dataset.formerAddresses ?? [])
      yield { from: addresses.statedPath(path), to: addresses.dataset(dataset.id), status: 301 };
  }
  for (const { from, to } of catalog.redirects ?? []) {
    const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(to) ?? [];
    const target = webUrl(to) ?? addresses.statedPath(path) + rest;
    yield { from: addresses.statedPath(from), to: inert(target), status: 301 };
  }
}

/** Percent-encodes whatever could end an address, or stand for a variable, in some host's rules. */
function inert(address: string): string {
  return address.replace(/[^\w:/?#@&=+,.~%[\]-]/gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

function* fileAliases({ id, versions }: Dataset, { dataFile }: Addresses): Generator<Redirect> {
  for (const { slug, distributions } of versions) {
    for (const { file, aliases = [] } of distributions) {
      if (!file) continue;
      for (const { name } of aliases)
        yield { from: dataFile(id, slug, name), to: dataFile(id, slug, file.name), status: 301 };
    }
  }
}

/** A file of the latest version is found by its name, by its id with its extension, and by any name that it has had. */
function latestFiles(dataset: Dataset, addresses: Addresses): Redirect[] {
  const { slug, distributions } = latestVersion(dataset);
  const present = new Map(distributions.flatMap(({ id, file }) => (file ? [[id, file.name]] : [])));
  if (present.size === 0) return [];
  const targets = new Map<string, string>();
  for (const { id, file, aliases = [] } of dataset.versions.flatMap((version) => version.distributions)) {
    const target = present.get(id);
    if (!target || !file) continue;
    for (const { name } of [file, ...aliases]) targets.set(name, target);
  }
  for (const [id, name] of present)
    targets.set(posix.extname(id) === posix.extname(name) ? id : id + posix.extname(name), name);
  for (const name of present.values()) targets.set(name, name);
  return Array.from(targets, ([name, target]) => ({
    from: addresses.latestFile(dataset.id, name),
    to: addresses.dataFile(dataset.id, slug, target),
    status: 302,
  }));
}

function* withheldFiles(dataset: Dataset, addresses: Addresses): Generator<Gone> {
  for (const version of dataset.versions) {
    const page = addresses.version(dataset.id, version.slug);
    for (const { name } of version.distributions.flatMap(({ withheld }) => withheld ?? [])) {
      yield { folder: addresses.dataFile(dataset.id, version.slug, name), page };
      if (version === latestVersion(dataset)) yield { folder: addresses.latestFile(dataset.id, name), page };
    }
  }
}

function goneFolders(dataset: Dataset, addresses: Addresses, translated: Addresses[]): Gone[] {
  const { id } = dataset;
  // A record that vanished from an imported catalogue had no files here, and there may be thousands.
  if (dataset.imported && dataset.versions.every(({ distributions }) => distributions.length === 0)) return [];
  return dataset.versions
    .filter((version) => withdrawalOf(dataset, version))
    .flatMap((version) => {
      const { slug } = version;
      const isLatest = version === latestVersion(dataset);
      const files = [addresses.dataFile(id, slug, ''), addresses.derivedFile(id, slug, '')];
      if (isLatest) files.push(addresses.latestFile(id, ''));
      if (isLatest && withdrawalOf(dataset)) files.push(addresses.attachment(id, ''));
      return [
        ...files.map((folder) => ({ folder, page: addresses.version(id, slug) })),
        ...translated.flatMap((pages) => {
          const folders = [pages.pinnedDocument(id, slug, ''), pages.row(id, slug, '')];
          if (isLatest && latestEditions(dataset).length === 0) folders.push(pages.document(id, ''));
          return folders.map((folder) => ({ folder, page: pages.version(id, slug) }));
        }),
      ];
    });
}
