import type { DistributionMetadata } from '../../model/metadata.ts';
import { localName } from '../../model/namespaces.ts';
import { formatName, mediaTypeOf } from '../../formats/names.ts';

const MEDIA_TYPE =
  /(?:^|\/media-?types\/)((?:application|audio|font|image|message|model|multipart|text|video)\/[\w.+-]+)/i;

/** An address that is a schema file's, and not a page about one. */
export const SCHEMA_ADDRESS = /\.(xsd|dtd)$|(schema|metadata).*\.(json|ya?ml)$/i;

/** Codes of the EU's table of file types that are not an extension. */
const EXTENSIONS: Record<string, string> = {
  JSON_LD: 'jsonld',
  RDF_TURTLE: 'ttl',
  RDF_XML: 'rdf',
  RDF_N_TRIPLES: 'nt',
  GZIP: 'gz',
};

/** Sorts out a stated media type and format, either of which may be the other, or an IRI. */
export function fileType(
  statedType?: string,
  statedFormat?: string,
): Pick<DistributionMetadata, 'mediaType' | 'format'> {
  const stated = [statedFormat, statedType].filter((word) => word !== undefined);
  const named = stated.find((word) => !MEDIA_TYPE.test(word));
  const name = named?.includes('://') ? localName(named) : named?.replace(/^\./, '');
  const extension =
    name && (Object.hasOwn(EXTENSIONS, name) ? EXTENSIONS[name] : /^\w+$/.test(name) ? name : undefined);
  const implied = extension ? mediaTypeOf(`file.${extension}`) : undefined;
  const mediaType = stated.map((word) => MEDIA_TYPE.exec(word)?.[1]?.toLowerCase()).findLast(Boolean) ?? implied;
  const usual = implied ? formatName(undefined, `file.${extension}`) : undefined;
  return { mediaType, format: usual ?? (name === named ? name : name?.replace(/_SRVC$/, '').replaceAll('_', ' ')) };
}
