import type { Format } from '../format.ts';

export const parquet: Format = {
  name: 'Parquet',
  extensions: ['parquet'],
  mediaTypes: ['application/vnd.apache.parquet', 'application/x-parquet', 'application/parquet'],
  signature: 'PAR1',
  // A CSV file may have a first column of that name, and goes on with text.
  resembles: ({ bytes }) => bytes.subarray(4, 64).includes(0),
  kind: 'open',
  tables: async () => (await import('../../tables/read/parquet.ts')).readParquet,
};
