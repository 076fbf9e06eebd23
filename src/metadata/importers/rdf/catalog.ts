import { safeSegment } from '../../../addresses/segments.ts';
import type { Dataset } from '../../../model/dataset.ts';
import type { CatalogMetadata, License } from '../../../model/metadata.ts';
import { expand, type Name } from '../../../model/namespaces.ts';
import type { Imported } from '../importer.ts';
import { someOf } from '../loose-values.ts';
import { ImportedRecord } from '../record.ts';
import { readFields } from './dataset.ts';
import { readService } from './distribution.ts';
import type { Graph, Node, Term } from './graph.ts';
import { DESCRIPTION, readAgent, readReference, TITLE } from './values.ts';
import { takeVersions, versionsByDataset } from './versions.ts';

/** The address of a dataset on a site of our own, which it keeps when it is read back. */
const OUR_ADDRESS = /\/datasets\/([\w.-]*[a-z\d])\/$/i;

export function readGraph(graph: Graph): Imported {
  const nodes = graph.nodes('dcat:Dataset');
  const versions = versionsByDataset(graph, nodes);
  const folded = new Set([...versions.values()].flat().map(({ id }) => id));
  const serving = inverse(graph, 'dcat:servesDataset');
  const containing = inverse(graph, 'dcat:seriesMember');
  const datasets = nodes
    .filter(({ id }) => !folded.has(id))
    .map((subject) => {
      const record = new ImportedRecord(graph.run, graph.place(subject), (_, typed) => graph.place(subject, typed));
      const node = graph.open(subject);
      const fields = readFields(node, record);
      const stated = new Set(
        graph
          .values(subject, 'dcat:inSeries')
          .filter(isNode)
          .map(({ id }) => id),
      );
      for (const series of containing.get(subject.id) ?? [])
        if (!stated.has(series.id)) fields.series?.push(readReference(graph, series, 'dcat:inSeries') ?? {});
      const accessed = graph
        .values(subject, 'dcat:distribution')
        .filter(isNode)
        .flatMap((file) => graph.values(file, 'dcat:accessService').filter(isNode));
      const services = new Set([...(serving.get(subject.id) ?? []), ...accessed].map(({ id }) => id));
      const ownId = OUR_ADDRESS.exec(subject.id)?.[1];
      const dataset = record.dataset(
        {
          ...fields,
          id: ownId && safeSegment(ownId),
          services: Array.from(services, (id) => readService(graph, { id })),
          versions: takeVersions(node, versions.get(subject.id) ?? [], record),
          more: node.rest(),
        },
        graph.typed(subject),
      );
      liftLicense(dataset);
      return dataset;
    });
  return { datasets, catalog: readCatalog(graph, new Set(nodes.map(({ id }) => id))) };
}

function isNode(term: Term): term is Node {
  return 'id' in term;
}

/** The subjects that have each node as the value of a property. */
function inverse(graph: Graph, name: Name): Map<string, Node[]> {
  const pairs = graph.nodes().flatMap((subject) =>
    graph
      .values(subject, name)
      .filter(isNode)
      .map(({ id }) => ({ id, subject })),
  );
  return new Map(
    Array.from(
      Map.groupBy(pairs, ({ id }) => id),
      ([id, found]) => [id, found.map(({ subject }) => subject)],
    ),
  );
}

/** DCAT-AP states licences on distributions. One that they all share is the dataset's. */
function liftLicense(dataset: Dataset): void {
  const same = (a?: License, b?: License): boolean => (a?.url ?? a?.name) === (b?.url ?? b?.name);
  const files = dataset.versions.flatMap(({ distributions }) => distributions);
  if (files.every(({ license }) => same(license, files[0]?.license))) dataset.license ??= files[0]?.license;
  for (const version of dataset.versions)
    for (const file of version.distributions)
      if (same(file.license, version.license ?? dataset.license)) delete file.license;
}

/** The catalogue's own licence is that of the list and not of the datasets, so it stays among the rest, as do services that serve none of them. */
function readCatalog(graph: Graph, datasets: Set<string>): Partial<CatalogMetadata> {
  const [subject = { id: '' }] = graph
    .nodes('dcat:Catalog')
    .toSorted((a, b) => graph.values(b, 'dcat:dataset').length - graph.values(a, 'dcat:dataset').length);
  const node = graph.open(subject);
  node.type('dcat:Catalog', 'foaf:Document');
  node.skip(['dcat:dataset', 'dcat:service', 'foaf:homepage', 'dct:modified', 'dct:language']);
  const fields = {
    title: node.text(...TITLE),
    description: node.text(...DESCRIPTION),
    publisher: node.one(['dct:publisher'], (term) => readAgent(graph, term)),
    contact: node.one(['dcat:contactPoint'], (term) => readAgent(graph, term)),
  };
  const unattached = graph
    .nodes('dcat:DataService')
    .filter(
      (service) => !graph.values(service, 'dcat:servesDataset').some((term) => isNode(term) && datasets.has(term.id)),
    )
    .map((service) => graph.statement(expand('dcat:service'), service));
  return { ...fields, more: someOf([...(node.rest() ?? []), ...unattached]) };
}
