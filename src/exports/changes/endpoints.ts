import type { Addresses } from '../../addresses/index.ts';
import type { Catalog } from '../../model/catalog.ts';
import { type Dataset, type Version } from '../../model/dataset.ts';
import { documentsOf, hasMapping } from '../../model/editions.ts';
import type { MessageKey } from '../../model/message.ts';
import type { SitePath } from '../../model/output.ts';
import { type Table, tablesOf } from '../../model/table.ts';
import type { API_SHAPES } from './api-shapes.ts';

export interface Endpoint {
  /** Below `api/v1`. */
  path: string;
  shape: keyof typeof API_SHAPES;
  summary: MessageKey;
  /** One of this site's files, where it has any. */
  example(catalog: Catalog, addresses: Addresses): SitePath | undefined;
}

type Example = Endpoint['example'];

function inSomeVersion(
  address: (addresses: Addresses, dataset: Dataset, version: Version) => SitePath | false | undefined,
): Example {
  return ({ datasets }, addresses) =>
    datasets
      .values()
      .flatMap((dataset) =>
        dataset.versions.toReversed().flatMap((version) => address(addresses, dataset, version) || []),
      )
      .next().value;
}

function inSomeTable(
  has: (table: Table) => unknown,
  address: (addresses: Addresses, ...table: [string, string, string]) => SitePath,
): Example {
  return inSomeVersion((addresses, { id }, version) => {
    const table = tablesOf(version).find(has);
    return table && address(addresses, id, version.slug, table.slug);
  });
}

const VERSION = '/datasets/{id}/{version}';

export const ENDPOINTS: Endpoint[] = [
  {
    path: '/datasets.json',
    shape: 'DatasetList',
    summary: 'api.about.datasetList',
    example: (_, addresses) => addresses.datasetsApi(),
  },
  {
    path: '/datasets/{id}.json',
    shape: 'Dataset',
    summary: 'api.about.dataset',
    example: inSomeVersion((addresses, { id }) => addresses.datasetApi(id)),
  },
  {
    path: `${VERSION}/changes.json`,
    shape: 'Changes',
    summary: 'api.about.changes',
    example: inSomeVersion((addresses, { id }, { slug, changes }) => changes && addresses.changesApi(id, slug)),
  },
  {
    path: `${VERSION}/paragraphs.json`,
    shape: 'Paragraphs',
    summary: 'api.about.paragraphs',
    example: inSomeVersion(
      (addresses, { id }, version) => documentsOf(version).length > 0 && addresses.paragraphsApi(id, version.slug),
    ),
  },
  {
    path: `${VERSION}/mapping.json`,
    shape: 'Mapping',
    summary: 'api.about.mapping',
    example: inSomeVersion(
      (addresses, dataset, version) =>
        hasMapping(dataset, version) && addresses.mapping(dataset.id, version.slug, 'json'),
    ),
  },
  {
    path: `${VERSION}/tables/{table}/index.json`,
    shape: 'Table',
    summary: 'api.about.table',
    example: inSomeTable(
      ({ pages }) => pages,
      (addresses, ...table) => addresses.rowsApi(...table),
    ),
  },
  {
    path: `${VERSION}/tables/{table}/rows-{page}.json`,
    shape: 'Rows',
    summary: 'api.about.rows',
    example: inSomeTable(
      ({ pages, rows }) => pages && rows,
      (addresses, ...table) => addresses.rowsApiPage(...table, 1),
    ),
  },
  {
    path: `${VERSION}/tables/{table}/keys-{page}.json`,
    shape: 'Keys',
    summary: 'api.about.keys',
    example: inSomeTable(
      ({ pages, rows }) => pages?.keys && rows,
      (addresses, ...table) => addresses.rowKeysApi(...table, 1),
    ),
  },
  {
    path: '/schemas.json',
    shape: 'SchemaList',
    summary: 'api.about.schemaList',
    example: (_, addresses) => addresses.schemasApi(),
  },
  {
    path: '/schemas/{name}/{version}.json',
    shape: 'Schema',
    summary: 'api.about.schema',
    example: ({ schemas: [schema] }, addresses) => schema && addresses.schemaApi(schema.name, schema.version),
  },
];
