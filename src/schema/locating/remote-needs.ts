import type { Run } from '../../input/run.ts';
import { webUrl } from '../../markup/html.ts';
import type { Catalog } from '../../model/catalog.ts';
import { localFiles } from '../../model/dataset.ts';
import type { Place } from '../../model/finding.ts';
import { originOf } from '../../remote/vendored.ts';
import type { SchemaReference } from '../reader.ts';
import { unlessFaulty } from '../recognise.ts';
import { readDeclaration } from './declaration.ts';
import { discover } from './discover.ts';
import { findSchemaFiles } from './find-schema.ts';
import { Library } from './library.ts';

export interface RemoteNeed {
  url: string;
  /** Where it is named. */
  place: Place;
}

/** The web addresses that data files and schemas name, and that lead to no file of the source. */
export async function missingSchemas(catalog: Catalog, run: Run): Promise<RemoteNeed[]> {
  const library = await Library.open(run);
  const needs: RemoteNeed[] = [];
  const need = ({ address, place }: SchemaReference, from: string): void => {
    const url = address && webUrl(URL.parse(address, originOf(run.source, from))?.href);
    if (url) needs.push({ url: url.replace(/#.*/s, ''), place: place ?? { file: from } });
  };
  const used = discover(run, library).flatMap(({ entries }) => entries);
  for (const use of localFiles(catalog.datasets)) {
    const paths = findSchemaFiles(use, run, library);
    used.push(...paths);
    if (paths.length > 0) continue;
    const {
      distribution: { statedSchema, place },
      file,
    } = use;
    const named = statedSchema
      ? { address: statedSchema, place }
      : unlessFaulty(() => readDeclaration(run.source, file.path))?.references[0];
    if (named) need(named, file.path);
  }
  for (const path of library.closure(used))
    for (const reference of library.references(path)) if (!library.resolve(reference, path)) need(reference, path);
  return needs;
}
