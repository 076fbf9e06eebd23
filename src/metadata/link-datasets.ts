import type { Run } from '../input/run.ts';
import { nearest } from '../input/spelling.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import type { Reference } from '../model/metadata.ts';
import { plainText } from '../model/text.ts';
import { groupDatasets } from './group-datasets.ts';

/** Once ids are settled: turns references to datasets of this catalogue into links, both ways, and forms the groups. */
export function linkDatasets(catalog: Catalog, run: Run): void {
  const byId = new Map(catalog.datasets.map((dataset) => [dataset.id, dataset]));
  const byName = new Map<string, Dataset>();
  for (const dataset of catalog.datasets.toReversed())
    for (const name of [dataset.identifier, dataset.iri]) if (name) byName.set(name, dataset);

  for (const dataset of catalog.datasets) {
    const link = (reference: Reference): Reference => {
      const name = reference.dataset ?? reference.iri ?? reference.url ?? plainText(reference.title);
      const target = (dataset.imported && !dataset.folder ? undefined : byId.get(name)) ?? byName.get(name);
      if (target && target !== dataset)
        return { dataset: target.id, title: target.title, iri: target.iri, property: reference.property };
      const mayBeId = !dataset.imported && !target && /^[a-z\d]+(-[a-z\d]+)+$/.test(name);
      const meant = !target && (reference.dataset ?? mayBeId) ? nearest(name, byId.keys()) : undefined;
      if (!reference.dataset && (!meant || meant === dataset.id)) return reference;
      run.findings.add({
        code: 'unknown-dataset',
        severity: reference.dataset ? 'error' : 'warning',
        place: dataset.place,
        dataset: dataset.id,
        cause: `No other dataset has the id "${name}".`,
        fix: meant
          ? `Did you mean "${meant}"?`
          : 'Give the id of a dataset of this catalogue, or "title" and "url" for one elsewhere.',
      });
      return { ...reference, dataset: undefined, title: reference.title ?? { und: name } };
    };
    dataset.sources = dataset.sources.map(link);
    dataset.derivedFrom = dataset.derivedFrom.map(link);
    dataset.series = dataset.series.map(link);
    dataset.vocabularies &&= dataset.vocabularies.map(link);
    for (const id of new Set([...dataset.derivedFrom, ...dataset.sources].map((origin) => origin.dataset))) {
      const origin = id === undefined ? undefined : byId.get(id);
      if (origin) (origin.derivatives ??= []).push({ dataset: dataset.id, title: dataset.title, iri: dataset.iri });
    }
  }
  groupDatasets(catalog);
}
