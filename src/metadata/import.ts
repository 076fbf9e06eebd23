import type { FileStart } from '../formats/format.ts';
import { startOf } from '../formats/identify.ts';
import { FORMATS } from '../formats/list.ts';
import { formatByName } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import { resolvePath } from '../input/source.ts';
import type { Dataset } from '../model/dataset.ts';
import { formatPlace } from '../model/finding.ts';
import type { CatalogMetadata } from '../model/metadata.ts';

export interface Import {
  datasets: Dataset[];
  /** What each file that was read says of the catalogue. */
  catalogs: Partial<CatalogMetadata>[];
  /** The paths that hold no metadata. */
  unread: string[];
}

/** Reads every file among `paths` that holds metadata in another format. */
export async function importMetadata(paths: string[], run: Run): Promise<Import> {
  const candidates = new Map<string, FileStart>();
  for (const path of paths) {
    const file = startOf(run.source, path);
    const wanted = !file.extension || formatByName(path)?.mayHoldMetadata || path === run.quickLook?.file;
    const head = wanted ? await run.findings.attempt(() => file.head, { severity: 'warning' }) : undefined;
    if (head !== undefined) candidates.set(path, file);
  }
  const unread = new Set(paths);
  const found: Dataset[][] = [];
  const catalogs: Import['catalogs'] = [];
  for (const format of FORMATS.flatMap(({ metadata }) => metadata ?? [])) {
    for (const file of candidates.values()) {
      if (!format.recognises(file)) continue;
      const read = await format.load();
      const outcome = await run.findings.attempt(async () => ({ imported: await read(file, run) }));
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
