import { parquet } from '../../../formats/known/parquet.ts';
import { formatByMediaType } from '../../../formats/names.ts';
import type { SitePath } from '../../../model/output.ts';
import type { Subject } from '../facts.ts';
import { schemaOrgProperties, type View } from '../schema-org.ts';
import { portableType, relativeTo, type TableFile } from './table-files.ts';

const TERMS =
  'citeAs column extract field fileObject fileProperty fileSet format includes isLiveDataset jsonPath key md5 parentField path recordSet references regex repeated replace separator source subField transform';

/** The context that Croissant 1.0 prescribes, but for its language. */
const CONTEXT = {
  '@vocab': 'https://schema.org/',
  sc: 'https://schema.org/',
  cr: 'http://mlcommons.org/croissant/',
  rai: 'http://mlcommons.org/croissant/RAI/',
  dct: 'http://purl.org/dc/terms/',
  conformsTo: 'dct:conformsTo',
  data: { '@id': 'cr:data', '@type': '@json' },
  examples: { '@id': 'cr:examples', '@type': '@json' },
  dataType: { '@id': 'cr:dataType', '@type': '@vocab' },
  ...Object.fromEntries(TERMS.split(' ').map((term) => [term, `cr:${term}`])),
};

const DATA_TYPES: Record<string, string> = {
  integer: 'sc:Integer',
  year: 'sc:Integer',
  number: 'sc:Float',
  boolean: 'sc:Boolean',
  date: 'sc:Date',
  datetime: 'sc:DateTime',
};

/** Croissant 1.0, for machine-learning tools. It has no way to state a dialect, so only plain CSV and TSV get record sets. `path` is its own. */
export function croissant(subject: Subject, tables: TableFile[], path: SitePath, view: View): object {
  const { catalog, addresses, text } = view;
  const fileId = ({ name }: TableFile): string => `${name}-file`;
  return {
    '@context': { '@language': catalog.languages[0], ...CONTEXT },
    '@type': 'sc:Dataset',
    conformsTo: 'http://mlcommons.org/croissant/1.0',
    ...schemaOrgProperties(subject, view),
    distribution: tables.map((file) => ({
      '@type': 'cr:FileObject',
      '@id': fileId(file),
      name: fileId(file),
      description: text(file.distribution.description ?? file.distribution.title) || undefined,
      contentUrl: catalog.url ? addresses.absolute(file.path) : relativeTo(path, file.path),
      contentSize: `${file.size} B`,
      encodingFormat: file.mediaType,
      sha256: file.sha256,
    })),
    recordSet: tables.filter(isReadable).map((file) => {
      const { name, table } = file;
      const fieldId = (column: string): string => `${name}/${encodeURIComponent(column.toWellFormed())}`;
      return {
        '@type': 'cr:RecordSet',
        '@id': name,
        name,
        key: table.key?.map((column) => ({ '@id': fieldId(column) })),
        field: table.columns.map((column) => ({
          '@type': 'cr:Field',
          '@id': fieldId(column.name),
          name: column.name,
          description: column.description,
          dataType: DATA_TYPES[portableType(column)] ?? 'sc:Text',
          source: { fileObject: { '@id': fileId(file) }, extract: { column: column.name } },
        })),
      };
    }),
  };
}

function isReadable({ dialect, mediaType }: TableFile): boolean {
  if (!dialect) return formatByMediaType(mediaType) === parquet;
  const { delimiter = ',', headerRow = 1, encoding = 'utf-8' } = dialect;
  return headerRow === 1 && encoding === 'utf-8' && delimiter === (formatByMediaType(mediaType)?.delimiter ?? '\t');
}
