import type { Format } from '../format.ts';

/** The parts that a DTD takes in. */
export const DTD_MODULES = ['mod', 'ent'];

export const dtd: Format = {
  name: 'DTD',
  extensions: ['dtd'],
  mediaTypes: ['application/xml-dtd'],
  otherExtensions: DTD_MODULES,
  schema: {
    language: 'dtd',
    recognises: (file) =>
      file.extension === 'dtd' ||
      (DTD_MODULES.includes(file.extension) && /<!(--|ELEMENT|ENTITY|ATTLIST)/.test(file.head)),
    load: async () => (await import('../../schema/dtd/index.ts')).dtdReader,
  },
};
