import type { Format } from '../format.ts';

const RDF = { kind: 'open', mayHoldMetadata: true } as const;

export const RDF_SYNTAXES: Format[] = [
  { ...RDF, name: 'Turtle', extensions: ['ttl'], mediaTypes: ['text/turtle'] },
  { ...RDF, name: 'N3', extensions: ['n3'], mediaTypes: ['text/n3'] },
  { ...RDF, name: 'NT', extensions: ['nt'], mediaTypes: ['application/n-triples'] },
  { ...RDF, name: 'TRIG', extensions: ['trig'], mediaTypes: ['application/trig'] },
  {
    ...RDF,
    name: 'RDF',
    extensions: ['rdf'],
    mediaTypes: ['application/rdf+xml'],
    otherExtensions: ['rdfs', 'owl'],
    syntax: 'xml',
  },
  {
    ...RDF,
    name: 'JSON-LD',
    extensions: ['jsonld'],
    mediaTypes: ['application/ld+json'],
    otherExtensions: ['json-ld'],
    syntax: 'json',
  },
];
