import { webUrl } from '../../../markup/html.ts';
import type { Agent, Concept, License, Period, Reference, StatedDate } from '../../../model/metadata.ts';
import { asIri, expand, type Name } from '../../../model/namespaces.ts';
import { plainText, type Text, UNTAGGED, untagged } from '../../../model/text.ts';
import { bareDoi, bareHandle } from '../../identifiers.ts';
import { importedLicense } from '../../licenses/known-licenses.ts';
import { conceptOf } from '../../vocabularies/terms.ts';
import { emailIn } from '../loose-values.ts';
import type { ImportedRecord } from '../record.ts';
import type { Description } from './description.ts';
import type { Graph, Term } from './graph.ts';

// Each of these reads one value of a property, which may be a literal where a resource belongs.
// Undefined leaves the value to be kept as it is.

export const TITLE: Name[] = ['dct:title', 'dc:title', 'schema:name', 'rdfs:label', 'skos:prefLabel'];
export const DESCRIPTION: Name[] = [
  'dct:description',
  'dc:description',
  'schema:description',
  'dct:abstract',
  'rdfs:comment',
];
const LABEL: Name[] = ['skos:prefLabel', 'rdfs:label', 'dct:title', 'foaf:name', 'rdf:value', 'schema:name'];

export function literalText(term: Term): Text | undefined {
  return 'id' in term || !term.text.trim() ? undefined : { [term.language ?? UNTAGGED]: term.text.trim() };
}

export function readUrl(graph: Graph, term: Term): string | undefined {
  return webUrl(graph.typed(term));
}

export function readDate(node: Description, record: ImportedRecord, ...names: Name[]): StatedDate | undefined {
  return node.one(names, (term, name) => ('id' in term ? undefined : record.date(name, term.text.trim())));
}

export function readAgent(graph: Graph, term: Term): Agent | undefined {
  if (!('id' in term))
    return literalText(term) && { name: { [term.language ?? UNTAGGED]: term.text.trim() }, email: emailIn(term.text) };
  const node = graph.open(term);
  const type = node.type(
    'foaf:Person',
    'vcard:Individual',
    'schema:Person',
    'foaf:Organization',
    'vcard:Organization',
    'schema:Organization',
    'foaf:Agent',
    'vcard:Kind',
    'prov:Agent',
  );
  const email = node.one(['vcard:hasEmail', 'foaf:mbox', 'schema:email'], (value) => emailIn(graph.typed(value)));
  const url = node.one(['foaf:homepage', 'vcard:hasURL', 'schema:url'], (value) => readUrl(graph, value));
  const fallback = email ?? url ?? graph.typed(term);
  const name =
    node.text('foaf:name', 'vcard:fn', 'vcard:organization-name', ...LABEL) ??
    (fallback ? untagged(fallback) : undefined);
  const kind = type?.endsWith('Organization')
    ? 'organization'
    : /Person|Individual/.test(type ?? '')
      ? 'person'
      : undefined;
  return (
    name && {
      name,
      kind,
      iri: node.iri,
      email: email ?? emailIn(node.iri?.startsWith('mailto:') ? node.iri : undefined),
      url,
      more: node.rest(),
    }
  );
}

/** `known` looks a term up in the vocabulary that the property calls for. */
export function readConcept<Known extends Concept>(
  graph: Graph,
  term: Term,
  type: Name,
  known?: (stated: string) => Known | undefined,
): Known | Concept | undefined {
  const stated = graph.typed(term);
  if (!('id' in term))
    return stated
      ? (known?.(stated) ?? (asIri(stated) ? conceptOf(stated) : { label: { [term.language ?? UNTAGGED]: stated } }))
      : undefined;
  const node = graph.open(term);
  node.type(type, 'skos:Concept');
  const label = node.text(...LABEL);
  const found = known?.(stated ?? plainText(label));
  const usual = found ?? (stated ? conceptOf(stated) : undefined);
  const isWellKnown = usual && !(UNTAGGED in usual.label);
  const named = isWellKnown
    ? { ...usual.label, ...(label && UNTAGGED in label ? {} : label) }
    : (label ?? usual?.label);
  return named && { ...usual, label: named, iri: node.iri ?? found?.iri, more: node.rest() };
}

export function readLicense(graph: Graph, term: Term): License | undefined {
  const stated = graph.typed(term);
  const title = 'id' in term ? plainText(graph.open(term).text(...LABEL), ['en']) || undefined : undefined;
  return importedLicense({ name: stated, title });
}

export function readReference(graph: Graph, term: Term, name: Name): Reference | undefined {
  const stated = graph.typed(term);
  const property = name === 'dct:source' ? expand(name) : undefined;
  if (!('id' in term))
    return stated
      ? { property, ...(webUrl(stated) ? { url: webUrl(stated) } : { title: literalText(term) }) }
      : undefined;
  const node = graph.open(term);
  const isDataset = graph.is(term, 'dcat:Dataset');
  node.type('dcat:DatasetSeries', 'dct:Standard', 'prov:Entity');
  node.skip(['dcat:seriesMember']);
  const url = webUrl(node.iri);
  const iri = node.iri ?? (isDataset ? node.word('dct:identifier') : undefined);
  const title = node.text(...TITLE) ?? (stated && !url ? untagged(stated) : undefined);
  if (!title && !iri) return undefined;
  return {
    title,
    description: node.text(...DESCRIPTION),
    url,
    iri: iri === url ? undefined : iri,
    property,
    more: isDataset ? undefined : node.rest(),
  };
}

/** Words, or a blank node that has nothing but words. */
export function readWords(graph: Graph, term: Term): Text | undefined {
  if (!('id' in term)) return literalText(term);
  const node = graph.open(term);
  node.skip(['rdf:type']);
  const text = node.text(...LABEL, ...DESCRIPTION);
  return node.iri || node.rest() ? undefined : text;
}

/** Takes the words of the first such statement, in all the languages that literals give it in. */
export function takeWords(node: Description, ...names: Name[]): Text | undefined {
  return node.text(...names) ?? node.one(names, (term) => readWords(node.graph, term));
}

export function readPeriod(graph: Graph, term: Term, record: ImportedRecord): Period | undefined {
  if (!('id' in term)) return record.period('dct:temporal', graph.typed(term))[0];
  const node = graph.open(term);
  node.type('dct:PeriodOfTime');
  const instant = (name: Name): StatedDate | undefined =>
    node.one([name], (value) =>
      'id' in value
        ? readDate(
            graph.open(value),
            record,
            'time:inXSDDate',
            'time:inXSDDateTimeStamp',
            'time:inXSDDateTime',
            'time:inXSDgYear',
          )
        : undefined,
    );
  const start = readDate(node, record, 'dcat:startDate', 'schema:startDate') ?? instant('time:hasBeginning');
  const end = readDate(node, record, 'dcat:endDate', 'schema:endDate') ?? instant('time:hasEnd');
  return (start ?? end) ? { start, end, more: node.rest() } : undefined;
}

/** A DOI and a handle among the other identifiers. One that says more than its notation is kept as well. */
export function takePersistentIds(node: Description): { doi?: string; handle?: string } {
  const ids: { doi?: string; handle?: string } = {};
  node.all(['adms:identifier'], (term) => {
    const identifier = 'id' in term ? node.graph.open(term) : undefined;
    identifier?.type('adms:Identifier');
    const notation = identifier?.word('skos:notation') ?? node.graph.typed(term);
    const [doi, handle] = [ids.doi ? undefined : bareDoi(notation), ids.handle ? undefined : bareHandle(notation)];
    Object.assign(ids, doi && { doi }, handle && { handle });
    return (doi ?? handle) && !identifier?.rest() ? true : undefined;
  });
  return ids;
}
