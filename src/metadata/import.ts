import { posix } from 'node:path';
import type { Run } from '../input/run.ts';
import { extensionOf, resolvePath } from '../input/source.ts';
import type { Dataset } from '../model/dataset.ts';
import { formatPlace } from '../model/finding.ts';
import type { CatalogMetadata } from '../model/metadata.ts';
import { csvw } from './importers/csvw.ts';
import { dataPackage } from './importers/data-package.ts';
import { dataJson } from './importers/data-json.ts';
import type { Candidate, Importer } from './importers/importer.ts';
import { jkan } from './importers/jkan.ts';
import { dcat } from './importers/rdf/index.ts';

/** Formats that list local files come first, since a file that one of them lists is data. */
const IMPORTERS: Importer[] = [dataPackage, csvw, jkan, dataJson, dcat];

const EXTENSIONS = new Set(
  'json jsonld json-ld yaml yml ttl n3 nt trig rdf rdfs owl xml md markdown txt'.split(' '),
).add('');

export interface Import {
  datasets: Dataset[];
  /** What each file that was read says of the catalogue. */
  catalogs: Partial<CatalogMetadata>[];
  /** The paths that hold no metadata. */
  unread: string[];
}

/** Reads every file among `paths` that holds metadata in another format. */
export async function importMetadata(paths: string[], run: Run): Promise<Import> {
  const candidates = new Map<string, Candidate>();
  for (const path of paths) {
    const extension = extensionOf(path);
    const wanted = EXTENSIONS.has(extension) || path === run.quickLook?.file;
    const head = wanted ? await run.findings.attempt(() => run.source.head(path), { severity: 'warning' }) : undefined;
    if (head !== undefined) candidates.set(path, { path, name: posix.basename(path).toLowerCase(), extension, head });
  }
  const unread = new Set(paths);
  const found: Dataset[][] = [];
  const catalogs: Import['catalogs'] = [];
  for (const importer of IMPORTERS) {
    for (const file of candidates.values()) {
      if (!importer.recognises(file)) continue;
      const outcome = await run.findings.attempt(async () => ({ imported: await importer.read(file, run) }));
      if (outcome && !outcome.imported) continue;
      const { datasets = [], parts = [], catalog } = outcome?.imported ?? {};
      found.push(datasets);
      if (catalog) catalogs.push(catalog);
      for (const path of [file.path, ...parts, ...listedPaths(datasets)]) candidates.delete(path);
      for (const path of [file.path, ...parts]) unread.delete(path);
    }
  }
  return { datasets: tellApart(found.flat(), run), catalogs, unread: [...unread] };
}

/** The source paths of the datasets' files and schemas. */
export function listedPaths(datasets: Pick<Dataset, 'versions'>[]): string[] {
  return datasets.flatMap(({ versions }) =>
    versions.flatMap(({ distributions }) =>
      distributions.flatMap(({ path, statedSchema, schemaBase = '' }) =>
        [path ?? [], statedSchema ? resolvePath(schemaBase, statedSchema) : []].flat(),
      ),
    ),
  );
}

/** The same file in several syntaxes, such as `catalog.ttl` and `catalog.rdf`, counts once. Other records that share an identifier stay apart. */
function tellApart(datasets: Dataset[], run: Run): Dataset[] {
  const firsts = new Map<string | undefined, Dataset>();
  const stem = (file: string): string => file.replace(/\.[^./]*$/, '');
  return datasets.filter((dataset) => {
    const first = firsts.get(dataset.importKey);
    if (first && first.place.file !== dataset.place.file && stem(first.place.file) === stem(dataset.place.file))
      return false;
    const identifier = dataset.identifier ?? dataset.iri;
    // Under one IRI they would be one dataset in the RDF that we write.
    if (first?.iri === dataset.iri) delete dataset.iri;
    if (first && identifier) {
      run.findings.add({
        code: 'duplicate-identifier',
        severity: 'warning',
        place: dataset.place,
        cause: `The record at ${formatPlace(first.place)} also has the identifier "${identifier}". Both are shown.`,
        fix: 'Give each dataset an identifier of its own.',
      });
    }
    if (!first) firsts.set(dataset.importKey, dataset);
    return true;
  });
}
