import type { Format } from '../format.ts';

export const xlsx: Format = {
  name: 'XLSX',
  extensions: ['xlsx'],
  mediaTypes: ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
  otherExtensions: ['xlsm'],
  signature: 'PK\u0003\u0004',
  resembles: ({ bytes }) => /xl\/(workbook|worksheets\/\w+|_rels\/workbook)\.xml/.test(bytes.toString('latin1')),
  kind: 'open',
  tables: async () => (await import('../../tables/read/workbook.ts')).readWorkbook,
};
