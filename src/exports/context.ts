import { type Addresses, createAddresses } from '../addresses/index.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import type { OutputFile, Piece, PiecesOf, Producer, SitePath } from '../model/output.ts';

export interface ExportContext {
  catalog: Catalog;
  /** In the catalogue's first language. */
  addresses: Addresses;
  /** Where a source path is on this machine, to copy it. */
  locate(path: string): string;
  /** For the files of the catalogue, whose datasets are only summaries. */
  piecesOf: PiecesOf<ExportContext>;
}

export interface Exporter extends Producer<ExportContext> {
  /** What its files of the catalogue need of each dataset. */
  pieces?: Piece<unknown, ExportContext>[];
}

/** Its pieces are made when they are asked for, which needs the catalogue's datasets whole. */
export function exportContext(catalog: Catalog, locate: ExportContext['locate']): ExportContext {
  const context: ExportContext = {
    catalog,
    addresses: createAddresses(catalog),
    locate,
    async piecesOf<Value>(piece: Piece<Value, ExportContext>) {
      const values = new Map<Dataset, Value>();
      for (const dataset of catalog.datasets) values.set(dataset, await piece.make(dataset, context));
      return (dataset: Dataset) => values.get(dataset) as Value;
    },
  };
  return context;
}

export function jsonFile(path: SitePath, value: () => unknown): OutputFile {
  return { path, content: () => `${JSON.stringify(value())}\n` };
}
