import { type ExportContext, exportContext, type Exporter } from '../../exports/context.ts';
import { EXPORTERS } from '../../exports/index.ts';
import type { Source } from '../../input/source.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { Output, OutputFile, PiecesOf } from '../../model/output.ts';
import type { Schema } from '../../model/schema.ts';
import { searchPieces } from '../../search/index.ts';
import type { Theme } from '../theme.ts';

/** One producer's share of the work on a dataset. */
export interface DatasetStep {
  files(dataset: Dataset): Iterable<Output>;
  /** Ask for them right after the files, which may have worked out the same. */
  pieces(dataset: Dataset): Promise<unknown[]>;
}

/** Lists every file of a site but the search index, in the kinds that `Producer` has. */
export interface Lister {
  steps: DatasetStep[];
  schema(schema: Schema): Iterable<OutputFile>;
  schemaUse(schema: Schema): Iterable<OutputFile>;
  catalog(piecesOf: PiecesOf<ExportContext>): Iterable<OutputFile>;
  /** The scripts and styles that pages with these `assets` need, or else all. */
  assets(used?: Iterable<string>): OutputFile[];
  /** In the order in which the steps give them. */
  pieceNames: string[];
  /** For a catalogue whose datasets are whole: makes pieces when they are asked for. */
  freshPieces: PiecesOf<ExportContext>;
}

export function createLister(catalog: Catalog, theme: Theme, source: Source): Lister {
  const context = exportContext(catalog, (path) => source.location(path));
  const producers: Exporter[] = [...EXPORTERS, ...theme.pagesOf(catalog), { pieces: searchPieces(catalog) }];
  return {
    steps: producers
      .filter((producer) => producer.dataset ?? producer.pieces)
      .map((producer) => ({
        files: (dataset) => producer.dataset?.(dataset, context) ?? [],
        async pieces(dataset) {
          const values: unknown[] = [];
          for (const piece of producer.pieces ?? []) values.push(await piece.make(dataset, context));
          return values;
        },
      })),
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
    pieceNames: producers.flatMap(({ pieces = [] }) => pieces.map(({ name }) => name)),
    freshPieces: context.piecesOf,
  };
}
