import type { Format } from '../format.ts';

const document: Format['document'] = async () => (await import('../../documents/xml/index.ts')).readXmlOutline;

export const xml: Format = {
  name: 'XML',
  extensions: ['xml'],
  mediaTypes: ['application/xml', 'text/xml'],
  resembles: ({ head }) => /^\s*<(\?xml\s|!--|!DOCTYPE\s|[\p{L}_][\p{L}\d_.:-]*(\s|\/?>))/u.test(head),
  kind: 'open',
  syntax: 'xml',
  hasFields: true,
  mayHoldMetadata: true,
  document,
};

/** Akoma Ntoso, JATS, TEI and DocBook. */
export const proseXml: Format = {
  name: 'XML for texts',
  otherExtensions: ['akn', 'nxml', 'tei', 'dbk'],
  syntax: 'xml',
  document,
};
