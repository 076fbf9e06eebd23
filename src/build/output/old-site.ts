import type { Run } from '../../input/run.ts';
import { answerOf, startThread } from '../../input/thread.ts';
import { alteredFiles, type Survey } from './altered-files.ts';
import { type Manifest, readManifest, unpackBundles } from './manifest.ts';
import { readMarker } from './marker.ts';

/** What can be used of the site that is already in the output folder. */
export interface OldSite {
  /** Absent where there is no site, or none that the cache knows. */
  siteHash?: string;
  /** Every file that it was built with. */
  paths: string[];
  /** The hashes of the files that are still as they were written. */
  intact: Map<string, string>;
  /** The bundles whose files are all intact. */
  bundles: Manifest['bundles'];
}

const FILES_WORTH_A_THREAD = 5000;

/** Begins to check the old site's files, on another thread if they are many. What it returns gives the result. */
export function surveyOldSite(run: Run, out: string): () => Promise<OldSite> {
  const old: OldSite = { paths: [], intact: new Map(), bundles: new Map() };
  const manifest = readManifest(run.cache, out);
  const isBorneOut = (): boolean => readMarker(out)?.siteHash === manifest?.siteHash;
  if (!manifest || !isBorneOut()) return () => Promise.resolve(old);
  const { paths, sizes } = manifest.files;
  const survey: Survey = { out, paths, sizes, ended: manifest.ended };
  const begun =
    sizes.length >= FILES_WORTH_A_THREAD &&
    answerOf<string[]>(startThread(import.meta, 'survey-worker', run, { workerData: survey }));
  return async () => {
    const altered = new Set(begun ? await begun : alteredFiles(survey));
    // Another build may have replaced the site meanwhile.
    if (!isBorneOut()) return old;
    old.siteHash = manifest.siteHash;
    const bundles = unpackBundles(manifest);
    for (const [key, bundle] of bundles) {
      let isWhole = true;
      for (const file of bundle.files) {
        old.paths.push(file.path);
        if (altered.has(file.path)) isWhole = false;
        else old.intact.set(file.path, file.hash);
      }
      if (isWhole) old.bundles.set(key, bundle);
    }
    for (const [key, { inner }] of old.bundles)
      if (!inner.every((one) => old.bundles.has(one))) old.bundles.delete(key);
    return old;
  };
}
