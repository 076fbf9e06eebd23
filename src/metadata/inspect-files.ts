import { posix } from 'node:path';
import { safeSegment, Segments, slugify } from '../addresses/segments.ts';
import { formatName, mediaTypeOf } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset, Distribution, Version } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { plainText } from '../model/text.ts';
import { settleFormat } from './file-format.ts';

/** Names each version and distribution, and takes the size, checksum and format of each local file. */
export async function inspectFiles(catalog: Catalog, run: Run): Promise<void> {
  for (const dataset of catalog.datasets) {
    const slugs = new Segments();
    for (const version of dataset.versions) {
      version.slug = slugs.claim(safeSegment(version.version));
      nameDistributions(dataset, version, run);
      const names = new Segments();
      for (const distribution of version.distributions) {
        const { path } = distribution;
        if (path && !(withdrawalOf(dataset, version) && !run.source.has(path))) {
          const severity = dataset.imported ? 'warning' : 'error';
          const inspect = (): void => {
            const digest = run.source.digest(path);
            const { name, ext } = posix.parse(safeSegment(posix.basename(path)));
            const file = (distribution.file = { name: names.claim(name, ext), path, ...digest });
            settleFormat({ dataset, version, distribution, file }, run);
          };
          await run.findings.attempt(inspect, { place: distribution.place, dataset: dataset.id, severity });
        }
        distribution.mediaType ??= path
          ? mediaTypeOf(path)
          : distribution.format
            ? undefined
            : mediaTypeOf(fileName(distribution));
        distribution.format ??= formatName(distribution.mediaType, path ?? '');
      }
    }
  }
}

function fileName({ path, url }: Distribution): string {
  return posix.basename(path ?? URL.parse(url ?? '')?.pathname ?? '');
}

/** The default id is the file's base name; base names that collide keep their extension. */
function nameDistributions(dataset: Dataset, { distributions }: Version, run: Run): void {
  const ids = new Segments();
  for (const distribution of distributions.filter(({ idStated }) => idStated)) {
    const id = safeSegment(distribution.id);
    if (ids.has(id) && !dataset.imported) {
      run.findings.add({
        code: 'duplicate-distribution',
        severity: 'error',
        place: distribution.place,
        dataset: dataset.id,
        cause: `Another file of this version has the id "${id}".`,
        fix: 'Give each file of a version its own id.',
      });
    }
    distribution.id = ids.claim(id);
  }
  const unnamed = distributions
    .filter(({ idStated }) => !idStated)
    .map((distribution) => ({ distribution, ...posix.parse(fileName(distribution)) }));
  const namesakes = Map.groupBy(unnamed, ({ name }) => name.toLowerCase());
  for (const { distribution, name, base } of unnamed) {
    const collides = namesakes.get(name.toLowerCase())?.length !== 1 || ids.has(name);
    distribution.id = ids.claim(
      name ? safeSegment(collides ? base : name) : slugify(plainText(distribution.title) || 'distribution'),
    );
  }
}
