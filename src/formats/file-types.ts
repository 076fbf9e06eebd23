import type { DistributionMetadata } from '../model/metadata.ts';
import { localName } from '../model/namespaces.ts';
import { formatName, mediaTypeOf } from './names.ts';

const MEDIA_TYPE =
  /(?:^|\/media-?types\/)((?:application|audio|font|image|message|model|multipart|text|video)\/[\w.+-]+)/i;

/** The codes in the table of file types of the EU, by our names of formats in upper case. */
export const EU_FILE_TYPES = new Map([
  ...'ATOM CSV DOC DOCX DXF GEOJSON GML GPKG GTFS HTML JPEG JSON KML KMZ ODS ODT PARQUET PDF PNG RSS SHP SQL TIFF TSV TXT XLS XLSX XML ZIP'
    .split(' ')
    .map((code) => [code, code] as const),
  ['JSON-LD', 'JSON_LD'],
  ['TURTLE', 'RDF_TURTLE'],
  ['RDF', 'RDF_XML'],
  ['WMS', 'WMS_SRVC'],
  ['WFS', 'WFS_SRVC'],
]);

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
