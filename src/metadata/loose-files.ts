import { posix } from 'node:path';
import { Segments, slugify } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import { extensionOf } from '../input/source.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import { untagged } from '../model/text.ts';
import { isSchemaFile } from '../schema/recognise.ts';
import { blankDataset, currentVersion } from '../model/blank.ts';

const DATA_EXTENSIONS = new Set(['csv', 'tsv', 'xlsx', 'parquet', 'json', 'jsonl', 'ndjson', 'geojson', 'xml', 'pdf']);

/** The settings of a repository's tools, which are no data unless they are asked for by name. */
const TOOL_FILE =
  /(^|\/)((package(-lock)?|npm-shrinkwrap|composer|deno|bower|biome|renovate|vercel|turbo|lerna|[jt]sconfig(\.[\w-]+)?)\.json|(pom|phpunit)\.xml)$/;

/** In a quick look: a dataset for each data file that no metadata describes. */
export function looseDatasets(catalog: Catalog, paths: string[], { source, quickLook }: Run): Dataset[] {
  const described = new Set(
    catalog.datasets.flatMap(({ versions }) =>
      versions.flatMap(({ distributions }) => distributions.map(({ path }) => path)),
    ),
  );
  const ids = new Segments(catalog.datasets.map(({ id }) => id));
  return paths
    .filter(
      (path) =>
        (quickLook?.file ?? (DATA_EXTENSIONS.has(extensionOf(path)) && !TOOL_FILE.test(path))) &&
        !described.has(path) &&
        !isSchemaFile(source, path),
    )
    .map((path) => {
      const place = { file: path };
      const { name, base } = posix.parse(path);
      const dataset = blankDataset(ids.claim(slugify(name)), untagged(quickLook?.file ? base : path), place, false);
      return { ...dataset, versions: [currentVersion(place, [{ id: '', place, path }])] };
    });
}
