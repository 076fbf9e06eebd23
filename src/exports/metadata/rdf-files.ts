import type { Dataset } from '../../model/dataset.ts';
import type { Piece } from '../../model/output.ts';
import { rememberingLast, rememberingWeakly } from '../../model/remembering.ts';
import type { ExportContext, Exporter } from '../context.ts';
import { describedVersions } from './facts.ts';
import { catalogGraph, datasetGraph, versionGraph } from './graph/index.ts';
import type { Description } from './syntaxes/descriptions.ts';
import { SYNTAXES } from './syntaxes/index.ts';
import type { Syntax } from './syntaxes/syntax.ts';
import {
  fileOf,
  type GraphIndex,
  type GraphTexts,
  loadWriters,
  oneGraph,
  type Selection,
  union,
  writeGraphs,
  type Writers,
} from './syntaxes/written-graphs.ts';

let loading: Promise<Writers> | undefined;
const writers = (): Promise<Writers> => (loading ??= loadWriters());

/** A dataset's graphs are written out once, for its own files and for its pieces. */
const writtenGraphs = rememberingWeakly((context: ExportContext) =>
  rememberingLast(async (dataset: Dataset) => writeGraphs(graphsOf(dataset, context), await writers())),
);

const INDEX: Piece<GraphIndex, ExportContext> = {
  name: 'graphs',
  make: async (dataset, context) => (await writtenGraphs(context)(dataset)).index,
};

const textPiece = (syntax: Syntax): Piece<Uint8Array, ExportContext> => ({
  name: `graphs.${syntax.extension}`,
  make: async (dataset, context) => (await writtenGraphs(context)(dataset)).text(syntax),
});

/** DCAT for each dataset and version, and for the catalogue, which repeats them all. */
export const rdfFiles: Exporter = {
  pieces: [INDEX, ...SYNTAXES.map(textPiece)],

  *dataset(dataset, context) {
    for (const slug of [undefined, ...describedVersions(dataset).map(({ slug }) => slug)]) {
      for (const syntax of SYNTAXES) {
        yield {
          path: context.addresses.datasetRdf(dataset.id, syntax.extension, slug),
          pieces: async () =>
            fileOf(oneGraph(await writtenGraphs(context)(dataset), slug ?? ''), syntax, await writers()),
        };
      }
    }
  },

  *catalog(context) {
    let all: Promise<Selection[]> | undefined;
    for (const syntax of SYNTAXES) {
      yield {
        path: context.addresses.catalogRdf(syntax.extension),
        pieces: async () => fileOf(await (all ??= allGraphs(context)), syntax, await writers()),
      };
    }
  },
};

async function allGraphs(context: ExportContext): Promise<Selection[]> {
  const { catalog, piecesOf } = context;
  const indexOf = await piecesOf(INDEX);
  const texts = new Map(
    await Array.fromAsync(SYNTAXES, async (syntax) => [syntax, await piecesOf(textPiece(syntax))] as const),
  );
  const graphsOf = (dataset: Dataset): GraphTexts => ({
    index: indexOf(dataset),
    text: (syntax) => texts.get(syntax)?.(dataset) as Uint8Array,
  });
  return union([writeGraphs([['', catalogGraph(context)]], await writers()), ...catalog.datasets.map(graphsOf)]);
}

/** By the slug of their version. The dataset's own has none, and has all its versions. */
function graphsOf(dataset: Dataset, context: ExportContext): [string, Description[]][] {
  const versions = describedVersions(dataset).map((version): [string, Description[]] => [
    version.slug,
    versionGraph(dataset, version, context),
  ]);
  return [['', [...datasetGraph(dataset, context), ...versions.flatMap(([, graph]) => graph)]], ...versions];
}
