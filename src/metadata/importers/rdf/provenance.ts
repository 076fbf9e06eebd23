import type { Measurement, ProvenanceStep, Quality } from '../../../model/metadata.ts';
import { localName } from '../../../model/namespaces.ts';
import { plainText, type Text, untagged } from '../../../model/text.ts';
import type { ImportedRecord } from '../record.ts';
import type { Description } from './description.ts';
import type { Graph, Term } from './graph.ts';
import { DESCRIPTION, readAgent, readConcept, readDate, readWords, TITLE } from './values.ts';

/** PROV activities, by their stated position, else in the order of the file. */
export function takeSteps(dataset: Description, record: ImportedRecord): ProvenanceStep[] {
  const { graph } = dataset;
  return dataset
    .all(['prov:wasGeneratedBy'], (term) => {
      if (!('id' in term)) return undefined;
      const node = graph.open(term);
      node.type('prov:Activity');
      const description = node.text(...DESCRIPTION, ...TITLE) ?? (node.iri ? untagged(localName(node.iri)) : undefined);
      if (!description) return undefined;
      const position = Number(node.word('schema:position')) || 0;
      const agent = node.one(['prov:wasAssociatedWith'], (value) => readAgent(graph, value));
      const date = readDate(node, record, 'dct:date', 'prov:endedAtTime');
      return { position, step: { description, agent, date, iri: node.iri, more: node.rest() } };
    })
    .sort((a, b) => a.position - b.position)
    .map(({ step }) => step);
}

/** DQV annotations and measurements. */
export function takeQuality(dataset: Description): Quality | undefined {
  const { graph } = dataset;
  const statement = dataset.one(['dqv:hasQualityAnnotation'], (term) => readAnnotation(graph, term));
  const measurements = dataset.all(['dqv:hasQualityMeasurement'], (term) => readMeasurement(graph, term));
  return statement || measurements.length > 0 ? { statement, measurements } : undefined;
}

function readAnnotation(graph: Graph, term: Term): Text | undefined {
  if (!('id' in term)) return readWords(graph, term);
  const node = graph.open(term);
  node.skip(['rdf:type', 'oa:motivatedBy', 'oa:hasTarget']);
  const body = node.one(['oa:hasBody', 'oa:bodyValue'], (value) => readWords(graph, value));
  return node.rest() ? undefined : body;
}

function readMeasurement(graph: Graph, term: Term): Measurement | undefined {
  if (!('id' in term)) return undefined;
  const node = graph.open(term);
  node.type('dqv:QualityMeasurement');
  node.skip(['dqv:computedOn']);
  const metric = node.one(['dqv:isMeasurementOf'], (value) => readConcept(graph, value, 'dqv:Metric'));
  const unit = node.one(['sdmx:unitMeasure'], (value) => readConcept(graph, value, 'skos:Concept'));
  const value = node.word('dqv:value');
  return metric && value
    ? { metric: metric.label, metricIri: metric.iri, value, unit: unit && plainText(unit.label), more: node.rest() }
    : undefined;
}
