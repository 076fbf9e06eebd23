/** The types that hosts are apt to get wrong by themselves, by extension. */
export const UNCOMMON_TYPES: Record<string, string> = {
  ttl: 'text/turtle; charset=utf-8',
  jsonld: 'application/ld+json',
  rdf: 'application/rdf+xml',
  xsd: 'application/xml',
  bib: 'application/x-bibtex; charset=utf-8',
  ris: 'application/x-research-info-systems; charset=utf-8',
  parquet: 'application/vnd.apache.parquet',
};

/** A host is told the types of these, whether or not a dataset has such a file. */
export const COMMON_EXTENSIONS =
  'html css js json xml txt md csv zip xlsx pdf dtd yaml yml wasm svg png jpg jpeg gif webp avif ico woff2'.split(' ');

/** The names of files in which a browser runs scripts. */
export const SCRIPTABLE = /\.(html?|xhtml|xht|svg)$/i;

/** The names of the pictures that a page can show. */
export const IMAGE = /\.(png|jpe?g|gif|webp|avif|svg)$/i;

/** What a free page may show or offer. Data belongs in a dataset, where it can be withdrawn. */
export function isAttachment(path: string): boolean {
  return IMAGE.test(path) || /\.pdf$/i.test(path);
}

/** Shiki's grammar for each extension that it does not know by itself. */
export const GRAMMARS: Record<string, string> = {
  xsd: 'xml',
  dtd: 'xml',
  jsonld: 'json',
  geojson: 'json',
  ttl: 'turtle',
};
