import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { isRelease, localFiles } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';

/** What is sealed for good is read, however much a file's size and times look as they did. So are the schemas and docs after it. */
export function hashNewReleases({ datasets }: Catalog, { mode, quickLook, source }: Run): void {
  if (mode !== 'build' || quickLook) return;
  for (const { dataset, version, file } of localFiles(datasets)) {
    if (version.sealed || !isRelease(version) || withdrawalOf(dataset, version)) continue;
    source.digests.distrust();
    Object.assign(file, source.digest(file.path));
  }
}
