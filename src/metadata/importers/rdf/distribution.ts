import { fileType } from '../../../formats/file-types.ts';
import { SCHEMA_ADDRESS } from '../../../formats/schema-files.ts';
import { webUrl } from '../../../markup/html.ts';
import type { Distribution } from '../../../model/dataset.ts';
import type { DataService, Statement } from '../../../model/metadata.ts';
import type { Name } from '../../../model/namespaces.ts';
import { plainText, untagged } from '../../../model/text.ts';
import { someOf } from '../loose-values.ts';
import type { ImportedRecord } from '../record.ts';
import type { Graph, Node, Term } from './graph.ts';
import { DESCRIPTION, readLicense, readUrl, TITLE } from './values.ts';

export function readDistribution(graph: Graph, term: Term, record: ImportedRecord): Distribution {
  const more: Statement[] = [];
  const blank = { id: '', place: record.place };
  if (!('id' in term))
    return {
      ...blank,
      accessUrl: record.url('dcat:distribution', graph.typed(term), 'dcat:accessURL', more),
      more: someOf(more),
    };
  const node = graph.open(term);
  const isDescribed = node.type('dcat:Distribution') ?? node.rest();
  const path = node.one(['dcat:downloadURL', 'dcat:accessURL'], (value) => {
    const named = 'id' in value ? graph.sourcePath(value) : undefined;
    return named && named !== graph.path && graph.run.source.has(named)
      ? record.file('dcat:downloadURL', named, '')
      : undefined;
  });
  const address = (name: Name): string | undefined =>
    node.one([name], (value) => readUrl(graph, value)) ?? record.url(name, node.word(name), name, more);
  const url = address('dcat:downloadURL');
  const accessUrl = address('dcat:accessURL') ?? (isDescribed ? undefined : webUrl(node.iri));
  const named = (value: Term): string | undefined =>
    ('id' in value && plainText(graph.open(value).text('rdfs:label', 'rdf:value', 'skos:prefLabel'))) ||
    graph.typed(value);
  const fields = {
    iri: node.iri,
    title: node.text(...TITLE),
    description: node.text(...DESCRIPTION),
    ...fileType(node.one(['dcat:mediaType'], named), node.one(['dct:format', 'dc:format'], named)),
    license: node.one(['dct:license'], (value) => readLicense(graph, value)),
    byteSize: node.one(['dcat:byteSize'], (value) =>
      /^\d{1,15}(\.0*)?$/.test(graph.typed(value) ?? '') ? Number(graph.typed(value)) : undefined,
    ),
    sha256: node.one(['spdx:checksum'], (value) => ('id' in value ? readSha256(graph, value) : undefined)),
    statedSchema: node.one(['dct:conformsTo'], (value) =>
      SCHEMA_ADDRESS.test(graph.typed(value) ?? '') ? readUrl(graph, value) : undefined,
    ),
  };
  return {
    ...blank,
    ...fields,
    path,
    url,
    accessUrl: accessUrl === url ? undefined : accessUrl,
    more: someOf([...more, ...(node.rest() ?? [])]),
  };
}

function readSha256(graph: Graph, checksum: Node): string | undefined {
  const node = graph.open(checksum);
  const value = node.word('spdx:checksumValue') ?? '';
  return /sha-?256$/i.test(node.word('spdx:algorithm') ?? '') && /^[\da-f]{64}$/i.test(value) ? value : undefined;
}

export function readService(graph: Graph, service: Node): DataService {
  const node = graph.open(service);
  node.type('dcat:DataService');
  node.skip(['dcat:servesDataset']);
  const endpointUrl = node.one(['dcat:endpointURL'], (value) => readUrl(graph, value));
  return {
    iri: node.iri,
    title: node.text(...TITLE) ?? untagged(endpointUrl ?? graph.typed(service) ?? 'API'),
    description: node.text(...DESCRIPTION),
    endpointUrl,
    endpointDescription: node.one(['dcat:endpointDescription'], (value) => readUrl(graph, value)),
    realTime: node.one(
      ['dct:accrualPeriodicity'],
      (value) => graph.typed(value)?.endsWith('/frequency/CONT') || undefined,
    ),
    more: node.rest(),
  };
}
