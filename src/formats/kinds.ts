import type { Distribution } from '../model/dataset.ts';
import type { FormatKind } from './format.ts';
import { RDF_SYNTAXES } from './known/rdf.ts';
import { formatByWord } from './names.ts';

/** The names and media types that catalogues give to formats and services that are not in the list. */
const KINDS: [FormatKind, RegExp][] = [
  [
    'proprietary',
    /^(xls|xlsb|doc|ppt|mdb|accdb|sav|dta|sas7bdat|sas|spss|stata|gdb|fgdb|dwg|numbers|mat)$|ms-excel$|msword|ms-?access|geodatabase/,
  ],
  ['api', /^(api|wms|wfs|wmts|wcs|sparql|odata|geoservice|rest)$|\b(api|rest)\b/],
  [
    'open',
    /^(ods|kml|kmz|gml|gpx|gpkg|shp|shapefile|geopackage|gtfs|nq|nc|netcdf|hdf5?|geotiff|las|laz|ics|sqlite|rss|atom|arrow)$|json|(?<!svg\+|xhtml\+)\bxml$|\/csv$/,
  ],
  ['display', /^(xhtml|docx|odt|pptx|rtf|png|jpe?g|gif|svg)$/],
  ['archive', /^(zip|gz|tar|tgz|7z|bz2|xz|zst)$/],
];

export function formatKindOfWord(word: string): FormatKind | undefined {
  return formatByWord(word)?.kind ?? KINDS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** The address is asked first: catalogues often call an .xlsx file "Excel", with the media type of .xls. */
export function formatKind({ format = '', mediaType = '', url = '' }: Distribution): FormatKind {
  if (/\.(xlsx|csv|json|ods)(\?|$)/i.test(url)) return 'open';
  return formatKindOfWord(format.toLowerCase()) ?? formatKindOfWord(mediaType) ?? 'unknown';
}

const RDF_TYPES = [...RDF_SYNTAXES.flatMap(({ mediaTypes = [] }) => mediaTypes), 'turtle', 'n-quads'];

export function isRdf({ mediaType = '' }: Distribution): boolean {
  return RDF_TYPES.some((type) => mediaType.includes(type.replace(/^\w+\//, '')));
}

/** Whether it has fields or elements that a schema could describe. RDF names its own vocabulary. */
export function hasFields({ tables, format = '' }: Distribution): boolean {
  const listed = formatByWord(format);
  return Boolean(tables?.length) || Boolean(listed?.tables ?? listed?.hasFields) || /^(xls|ods)$/i.test(format);
}
