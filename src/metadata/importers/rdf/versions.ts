import { Segments } from '../../../addresses/segments.ts';
import { CURRENT, type Version } from '../../../model/dataset.ts';
import { localName, type Name } from '../../../model/namespaces.ts';
import { compareNaturally, compareText } from '../../../model/text.ts';
import { currentVersion } from '../../../model/blank.ts';
import type { ImportedRecord } from '../record.ts';
import type { Description } from './description.ts';
import { readDistribution } from './distribution.ts';
import type { Graph, Node, Term } from './graph.ts';
import { DESCRIPTION, readDate, readLicense, takePersistentIds, TITLE } from './values.ts';

const HAS_VERSION: Name[] = [
  'dcat:hasVersion',
  'dcat:hasCurrentVersion',
  'dct:hasVersion',
  'pav:hasVersion',
  'pav:hasCurrentVersion',
];
const VERSION_OF: Name[] = ['dcat:isVersionOf', 'dct:isVersionOf'];
const PREVIOUS: Name[] = ['dcat:previousVersion', 'pav:previousVersion'];
const NUMBER: Name[] = ['dcat:version', 'owl:versionInfo', 'pav:version', 'schema:version'];
const SHARED: Name[] = [
  ...TITLE,
  ...DESCRIPTION,
  'dct:license',
  'dct:publisher',
  'dcat:contactPoint',
  'dcat:keyword',
  'dcat:theme',
  'dct:identifier',
];
const LONGEST_NUMBER = 40;

/** The datasets that are versions of each other dataset, by its id. A version has no versions of its own. */
export function versionsByDataset(graph: Graph, datasets: Node[]): Map<string, Node[]> {
  const ids = new Set(datasets.map(({ id }) => id));
  const linked = (node: Node, names: Name[]): string[] =>
    names
      .flatMap((name) => graph.values(node, name))
      .flatMap((term) => ('id' in term && ids.has(term.id) && term.id !== node.id ? term.id : []));
  const parents = new Map<string, string>();
  for (const node of datasets) for (const version of linked(node, HAS_VERSION)) parents.set(version, node.id);
  for (const node of datasets) for (const parent of linked(node, VERSION_OF)) parents.set(node.id, parent);
  const versions = datasets.filter(({ id }) => parents.has(id) && !parents.has(parents.get(id) ?? ''));
  return Map.groupBy(versions, ({ id }) => parents.get(id) ?? '');
}

/** Oldest first. Distributions that only the dataset itself has are its newest version. */
export function takeVersions(dataset: Description, members: Node[], record: ImportedRecord): Version[] {
  const { graph } = dataset;
  const ids = new Set(members.map(({ id }) => id));
  const isMember = (term: Term): true | undefined => ('id' in term && ids.has(term.id)) || undefined;
  dataset.all(HAS_VERSION, isMember);
  const versions = inOrder(
    graph,
    members.map((node) => ({ node, version: readVersion(graph.open(node), dataset.node, isMember, record) })),
  );
  const key = (term: Term): string => ('id' in term ? term.id : term.text);
  const versioned = new Set(members.flatMap((node) => graph.values(node, 'dcat:distribution').map(key)));
  const own = dataset
    .all(['dcat:distribution'], (term) => (versioned.has(key(term)) ? [] : [readDistribution(graph, term, record)]))
    .flat();
  const number = takeNumber(dataset);
  const notes = dataset.text('adms:versionNotes');
  if (own.length > 0 || versions.length === 0 || (number && !versions.some(({ version }) => version === number)))
    versions.push({ ...currentVersion(record.place, own), version: number ?? CURRENT, notes });
  const names = new Segments();
  return versions.map((version) => ({ ...version, version: names.claim(version.version) }));
}

function takeNumber(node: Description): string | undefined {
  return node.one(NUMBER, (term) =>
    'id' in term || term.text.length > LONGEST_NUMBER ? undefined : node.graph.typed(term),
  );
}

function readVersion(
  node: Description,
  dataset: Node,
  isSibling: (term: Term) => true | undefined,
  record: ImportedRecord,
): Version {
  const { graph } = node;
  node.type('dcat:Dataset', 'rdfs:Resource', 'foaf:Document');
  node.skip(VERSION_OF);
  node.skip(SHARED, dataset);
  node.all([...PREVIOUS, 'dcat:nextVersion'], isSibling);
  const issued = readDate(node, record, 'dct:issued');
  const version = takeNumber(node) ?? issued?.iso?.slice(0, 10) ?? localName(graph.typed(node.node) ?? 'version');
  return {
    version,
    slug: version,
    place: graph.place(node.node),
    iri: node.iri,
    issued,
    ...takePersistentIds(node),
    title: node.text(...TITLE),
    description: node.text(...DESCRIPTION),
    notes: node.text('adms:versionNotes'),
    draft: node.one(
      ['adms:status'],
      (term) => /\/(DEVELOP|UnderDevelopment)$/.test(graph.typed(term) ?? '') || undefined,
    ),
    license: node.one(['dct:license'], (term) => readLicense(graph, term)),
    distributions: node.all(['dcat:distribution'], (term) => readDistribution(graph, term, record)),
    more: node.rest(),
  };
}

/** By date where all have one, else by number; but a version always follows the one that it names as previous. */
function inOrder(graph: Graph, members: { node: Node; version: Version }[]): Version[] {
  const dated = members.every(({ version }) => version.issued?.iso);
  members.sort(
    ({ version: a }, { version: b }) =>
      (dated ? compareText(a.issued?.iso ?? '', b.issued?.iso ?? '') : 0) || compareNaturally(a.version, b.version),
  );
  const waiting = new Map(members.map((member) => [member.node.id, member]));
  const ordered: Version[] = [];
  for (const first of members) {
    const chain: Version[] = [];
    for (let member = waiting.get(first.node.id); member;) {
      const { node, version } = member;
      waiting.delete(node.id);
      chain.push(version);
      const [previous] = PREVIOUS.flatMap((name) => graph.values(node, name));
      member = previous && 'id' in previous ? waiting.get(previous.id) : undefined;
    }
    ordered.push(...chain.reverse());
  }
  return ordered;
}
