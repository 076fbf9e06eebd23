import { type ExportContext, exportContext } from '../../exports/context.ts';
import { EXPORTERS } from '../../exports/index.ts';
import type { Source } from '../../input/source.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { Output, OutputFile, PiecesOf } from '../../model/output.ts';
import type { Schema } from '../../model/schema.ts';
import { searchPieces } from '../../search/index.ts';
import type { Theme } from '../theme.ts';

/** Lists every file of a site but the search index, in the kinds that `Producer` has. */
export interface Lister {
  dataset(dataset: Dataset): Iterable<Output>;
  schema(schema: Schema): Iterable<OutputFile>;
  schemaUse(schema: Schema): Iterable<OutputFile>;
  catalog(piecesOf: PiecesOf<ExportContext>): Iterable<OutputFile>;
  /** The scripts and styles that pages with these `assets` need, or else all. */
  assets(used?: Iterable<string>): OutputFile[];
  pieceNames: string[];
  /** In the order of their names. */
  piecesOf(dataset: Dataset): Promise<unknown[]>;
  /** For a catalogue whose datasets are whole: makes pieces when they are asked for. */
  freshPieces: PiecesOf<ExportContext>;
}

export function createLister(catalog: Catalog, theme: Theme, source: Source): Lister {
  const context = exportContext(catalog, (path) => source.location(path));
  const producers = [...EXPORTERS, theme.pagesOf(catalog)];
  const pieces = [...EXPORTERS.flatMap((exporter) => exporter.pieces ?? []), ...searchPieces(catalog)];
  return {
    *dataset(dataset) {
      for (const producer of producers) yield* producer.dataset?.(dataset, context) ?? [];
    },
    *schema(schema) {
      for (const producer of producers) yield* producer.schema?.(schema, context) ?? [];
    },
    *schemaUse(schema) {
      for (const producer of producers) yield* producer.schemaUse?.(schema, context) ?? [];
    },
    *catalog(piecesOf) {
      for (const producer of producers) yield* producer.catalog?.({ ...context, piecesOf }) ?? [];
    },
    assets: (used) =>
      theme.assetFiles(used).map(([name, bytes]) => ({ path: context.addresses.asset(name), content: () => bytes })),
    pieceNames: pieces.map(({ name }) => name),
    async piecesOf(dataset) {
      const values: unknown[] = [];
      for (const piece of pieces) values.push(await piece.make(dataset, context));
      return values;
    },
    freshPieces: context.piecesOf,
  };
}
