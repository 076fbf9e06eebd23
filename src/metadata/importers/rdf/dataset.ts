import type { Dataset } from '../../../model/dataset.ts';
import type { Name } from '../../../model/namespaces.ts';
import { knownFrequency } from '../../vocabularies/frequencies.ts';
import { knownLanguage } from '../../vocabularies/languages.ts';
import { knownAccess } from '../../vocabularies/terms.ts';
import type { ImportedRecord } from '../record.ts';
import type { Description } from './description.ts';
import type { Term } from './graph.ts';
import { takeQuality, takeSteps } from './provenance.ts';
import * as read from './values.ts';

/** Takes all that the model has a field for, but for distributions, versions and services. */
export function readFields(node: Description, record: ImportedRecord): Partial<Dataset> {
  const { graph } = node;
  const agent = (term: Term): ReturnType<typeof read.readAgent> => read.readAgent(graph, term);
  const references = (...names: Name[]): Dataset['sources'] =>
    node.all(names, (term, name) => read.readReference(graph, term, name));
  node.type('dcat:Dataset', 'dcat:DatasetSeries', 'dcat:Resource', 'prov:Entity', 'rdfs:Resource', 'foaf:Document');
  return {
    iri: node.iri,
    identifier: node.word('dct:identifier', 'dc:identifier'),
    ...read.takePersistentIds(node),
    title: node.text(...read.TITLE),
    description: node.text(...read.DESCRIPTION),
    publisher: node.one(['dct:publisher', 'dc:publisher', 'schema:publisher'], agent),
    creators: node.all(['dct:creator', 'dc:creator', 'schema:creator'], agent),
    contact: node.one(['dcat:contactPoint', 'adms:contactPoint'], agent),
    license: node.one(['dct:license', 'schema:license'], (term) => read.readLicense(graph, term)),
    rights: read.takeWords(node, 'dct:rights', 'dc:rights'),
    accessRights: node.one(['dct:accessRights'], (term) =>
      read.readConcept(graph, term, 'dct:RightsStatement', knownAccess),
    ),
    keywords: node.all(['dcat:keyword', 'schema:keywords'], read.literalText),
    themes: node.all(['dcat:theme'], (term) => read.readConcept(graph, term, 'skos:Concept')),
    languages: node.all(['dct:language', 'dc:language'], (term) =>
      read.readConcept(graph, term, 'dct:LinguisticSystem', knownLanguage),
    ),
    spatial: node.all(['dct:spatial'], (term) => read.readConcept(graph, term, 'dct:Location')),
    temporal: node.all(['dct:temporal'], (term) => read.readPeriod(graph, term, record)),
    frequency: node.one(['dct:accrualPeriodicity'], (term) =>
      read.readConcept(graph, term, 'dct:Frequency', knownFrequency),
    ),
    issued: read.readDate(node, record, 'dct:issued', 'schema:datePublished'),
    modified: read.readDate(node, record, 'dct:modified', 'schema:dateModified'),
    landingPage: node.one(['dcat:landingPage'], (term) => read.readUrl(graph, term)),
    conformsTo: references('dct:conformsTo'),
    provenance: read.takeWords(node, 'dct:provenance'),
    sources: references('dct:source', 'prov:hadPrimarySource', 'dc:source'),
    derivedFrom: references('prov:wasDerivedFrom'),
    series: references('dcat:inSeries'),
    steps: takeSteps(node, record),
    quality: takeQuality(node),
  };
}
