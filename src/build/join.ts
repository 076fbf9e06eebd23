import type { Dataset } from '../model/dataset.ts';
import type { OutputFile, Piece, PiecesOf } from '../model/output.ts';
import { planSearchIndex } from '../search/index.ts';
import type { Build, BuiltDatasets } from './build-datasets.ts';
import type { Span } from './kept/piece-file.ts';
import type { PublicFiles } from './public-files.ts';

/** The files of the third step: schema pages, lists, feeds, host rules, the catalogue's exports, public/ and the search index. */
export async function writeJoined(
  { run, plan, keys, lister, site, results }: Build,
  built: BuiltDatasets,
  publicFiles: PublicFiles,
): Promise<void> {
  const { catalog } = plan;
  for (const schema of catalog.schemas) {
    await site.keepOrWrite(keys.schema(schema), () => lister.schema(schema));
    await site.keepOrWrite(keys.schemaUse(schema), () => lister.schemaUse(schema));
  }

  const piecesOf: PiecesOf<never> = <Value>({ name }: Piece<Value, never>) => {
    const index = lister.pieceNames.indexOf(name);
    if (index < 0) throw new Error(`No exporter lists the piece "${name}"`);
    return Promise.resolve(
      ({ id }: Dataset) => results.pieces.read(built.results.get(id)?.pieces as Span, index) as Value,
    );
  };
  const isOurs = ({ path }: OutputFile): boolean => !publicFiles.replaces(path.slice(catalog.base.length));
  await site.write('catalog', Iterator.from(lister.catalog(piecesOf)).filter(isOurs));
  await site.write('assets', lister.assets(site.usedAssets()));
  await site.write('public', await publicFiles.list(catalog.base, () => site.paths()));

  if (!catalog.searchable) return;
  run.progress('Indexing for search');
  const index = await planSearchIndex(catalog, piecesOf);
  await site.keepOrWrite(index.fingerprint(), () => index.files(run));
}
