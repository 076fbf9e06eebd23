import { posix } from 'node:path';
import { Segments, slugify } from '../addresses/segments.ts';
import { proseDocPaths } from '../documents/read-documents.ts';
import type { Format } from '../formats/format.ts';
import { companionsOf, formatOf } from '../formats/identify.ts';
import { formatByName, gives } from '../formats/names.ts';
import { isPaperwork, isToolSettings } from '../formats/not-data.ts';
import type { Run } from '../input/run.ts';
import { blankDataset, currentVersion } from '../model/blank.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import { untagged } from '../model/text.ts';
import { isSchemaFile, unlessFaulty } from '../schema/recognise.ts';

interface LooseFile {
  path: string;
  format?: Format;
  companions: string[];
}

/** In a quick look: a dataset for each data file that no metadata describes, and a note on each file that makes none. */
export async function looseDatasets(catalog: Catalog, paths: string[], run: Run): Promise<Dataset[]> {
  const { source, quickLook } = run;
  const described = new Set(catalog.datasets.flatMap((dataset) => pathsOf(dataset, run)));
  const files: LooseFile[] = [];
  for (const path of paths) {
    if (described.has(path) || (await isSchemaFile(source, path))) continue;
    const format = unlessFaulty(() => formatOf(source, path)) ?? formatByName(path);
    files.push({ path, format, companions: [...companionsOf(source, path, format).values()] });
  }
  const companions = new Set(files.flatMap((file) => file.companions));
  const data = files.filter((file) => {
    if (companions.has(file.path)) return false;
    const reason = quickLook?.file ? undefined : whyNotData(file, catalog);
    if (!reason) return true;
    run.findings.add({
      code: 'file-not-used',
      severity: 'note',
      place: { file: file.path },
      cause: `This file makes no dataset, since ${reason}.`,
      fix: 'To publish it, list it under "distributions" in a dataset.yaml.',
    });
    return false;
  });
  // Of "fares.csv" and "fares.md", the table gets the plain id.
  const taken = new Segments(catalog.datasets.map(({ id }) => id));
  const byRank = data.toSorted((a, b) => Number(isOnlyProse(a.format)) - Number(isOnlyProse(b.format)));
  const ids = new Map(byRank.map(({ path }) => [path, taken.claim(slugify(posix.parse(path).name))]));
  return data.map(({ path, companions }) => {
    const place = { file: path };
    const dataset = blankDataset(
      ids.get(path) ?? '',
      untagged(quickLook?.file ? posix.basename(path) : path),
      place,
      false,
    );
    const distributions = [path, ...companions].map((file) => ({ id: '', place, path: file }));
    return { ...dataset, versions: [currentVersion(place, distributions)] };
  });
}

function pathsOf(dataset: Dataset, run: Run): (string | undefined)[] {
  const files = dataset.versions.flatMap(({ distributions }) => distributions.map(({ path }) => path));
  return [...files, dataset.license?.file, ...proseDocPaths(dataset, run)];
}

function whyNotData({ path, format }: LooseFile, { datasets }: Catalog): string | undefined {
  if (isToolSettings(path)) return "it holds a tool's settings";
  if (isPaperwork(path) && (!format || isOnlyProse(format))) return 'its name says that it is about the folder';
  if (!format) return 'its format is not one that Datafolio reads';
  if (!(gives(format, 'tables') || format.document || format.hasFields || format.kind === 'display'))
    return `it is ${format.name} that holds no metadata and no schema`;
  if (isOnlyProse(format) && datasets.length > 0) return 'it is a text that the metadata in this folder does not list';
  return undefined;
}

function isOnlyProse(format?: Format): boolean {
  return format?.document !== undefined && !format.hasFields && !format.tables && !format.signature;
}
