import type { FileStart, Format } from '../format.ts';
import { isCsvw } from './csvw.ts';

const RDF_EXTENSIONS = /^(ttl|n3|nt|trig|rdf|jsonld|json-ld)$/;

const STARTS = {
  'json-ld': /"@(context|id|graph)"/,
  xml: /^[^<]*(<[?!][^<]*)*<(\w+:RDF|dcat:\w+)\s/,
  turtle: /^\s*(@prefix|@base|prefix\s|base\s|<[a-z]+:[^>]*>\s+<)/im,
};

/** DCAT 2 and 3 and their profiles, in Turtle, RDF/XML or JSON-LD. */
export const dcat: Format = {
  name: 'DCAT',
  metadata: {
    recognises(file) {
      const { extension, head } = file;
      if (isCsvw(file)) return false;
      if (RDF_EXTENSIONS.test(extension)) return true;
      if (/^(md|markdown|ya?ml)$/.test(extension) || !/\/ns\\?\/dcat#|dcat[-:]/i.test(head)) return false;
      return STARTS[rdfSyntaxOf(file)].test(head);
    },
    load: async () => (await import('../../metadata/importers/rdf/index.ts')).dcat,
  },
};

/** By content, since extensions are often wrong. */
export function rdfSyntaxOf({ head }: FileStart): keyof typeof STARTS {
  if (/^\s*(\{|\[\s*(\{|\]\s*$))/.test(head)) return 'json-ld';
  return /^\s*<(\?xml|!|[\w:.-]+\s)/.test(head) ? 'xml' : 'turtle';
}
