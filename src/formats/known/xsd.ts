import type { Format } from '../format.ts';

export const xsd: Format = {
  name: 'XSD',
  extensions: ['xsd'],
  mediaTypes: ['application/xml'],
  syntax: 'xml',
  schema: {
    language: 'xsd',
    recognises: ({ extension }) => extension === 'xsd',
    load: async () => (await import('../../schema/xsd/index.ts')).xsdReader,
  },
};
