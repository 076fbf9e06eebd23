import type { Addresses } from '../../addresses/index.ts';
import { datasetAt } from '../../model/editions.ts';
import type { OutputFile, SitePath } from '../../model/output.ts';
import { plainText } from '../../model/text.ts';
import { type ExportContext, type Exporter, jsonFile } from '../context.ts';
import { DATA_JSON_RECORD, dataJson } from './data-json.ts';
import { describedVersions, latestSubject, pinnedSlug, type Subject } from './facts.ts';
import { rdfFiles } from './rdf-files.ts';
import { SYNTAXES } from './syntaxes/index.ts';
import { TABLE_FORMATS } from './tables/index.ts';
import { tableFiles } from './tables/table-files.ts';

const catalogFiles: Exporter = {
  pieces: [DATA_JSON_RECORD],
  *catalog(context) {
    const { catalog, addresses, locate } = context;
    yield { path: addresses.dataJson(), pieces: () => dataJson(context) };
    for (const { license } of catalog.groups?.licenses ?? []) {
      const path = license && addresses.licenseFile(license);
      if (path && license.file) yield { path, copyOf: locate(license.file) };
    }
  },
};

const datasetFiles: Exporter = {
  *dataset(dataset, context) {
    yield* filesOf(latestSubject(dataset), context);
    for (const version of describedVersions(dataset))
      yield* filesOf({ dataset: datasetAt(dataset, version), version, pinned: true }, context);
  },
};

export const metadataExporters: Exporter[] = [rdfFiles, catalogFiles, datasetFiles];

function* filesOf(subject: Subject, context: ExportContext): Generator<OutputFile> {
  const { dataset } = subject;
  const { catalog, addresses } = context;
  const slug = pinnedSlug(subject);
  const tables = tableFiles(subject, addresses);
  for (const { address, applies, write } of TABLE_FORMATS) {
    if (!tables.some(applies)) continue;
    const path = addresses[address](dataset.id, slug);
    yield jsonFile(path, () =>
      write(subject, tables, path, { catalog, addresses, text: (text) => plainText(text, catalog.languages) }),
    );
  }
}

/** The files that describe a dataset or one of its versions, for pages to link to. */
export function metadataLinks(
  subject: Subject,
  addresses: Addresses,
): { name: string; mediaType: string; path: SitePath }[] {
  const { id } = subject.dataset;
  const slug = pinnedSlug(subject);
  const tables = tableFiles(subject, addresses);
  return [
    ...SYNTAXES.map(({ name, mediaType, extension }) => ({
      name,
      mediaType,
      path: addresses.datasetRdf(id, extension, slug),
    })),
    ...TABLE_FORMATS.filter(({ applies }) => tables.some(applies)).map(({ name, mediaType, address }) => ({
      name,
      mediaType,
      path: addresses[address](id, slug),
    })),
  ];
}
