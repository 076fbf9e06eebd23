// What a site says of its releases, in its marker.

import { hash } from 'node:crypto';
import { z } from 'zod';
import { mayHaveParagraphs } from '../../documents/read-documents.ts';
import type { Forgetting } from '../../ledger/forgotten.ts';
import type { Catalog } from '../../model/catalog.ts';
import { isRelease } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import { plainText } from '../../model/text.ts';
import { datasetsOfFirstSite } from '../output/first-sites.ts';
import { readMarker } from '../output/marker.ts';
import type { DatasetPlan, Plan } from '../plan.ts';
import {
  digestOfFiles,
  type Evidence,
  PUBLISHED_RECORD,
  type PublishedRecord,
  together,
  type Witness,
} from './evidence.ts';

const PUBLISHED = z.object({
  catalog: z.array(z.string()),
  forgotten: z.array(z.string()),
  erasures: z.array(z.string()),
  records: z.array(PUBLISHED_RECORD),
});

/** One folder may take the sites of several projects in turn. A project is known by either of these. */
function namesOf({ title, url }: Catalog): string[] {
  return [plainText(title), ...(url ? [url] : [])].map((name) => hash('sha256', name).slice(0, 16));
}

/** For the marker of the site that this plan gives. */
export function describePublished({ catalog, datasets }: Plan, forgotten: Forgetting[], erasures: string[]): string {
  const published: z.input<typeof PUBLISHED> = {
    catalog: namesOf(catalog),
    forgotten: forgotten.map(({ token }) => token),
    erasures,
    records: datasets.flatMap((planned) => recordOf(planned) ?? []),
  };
  return JSON.stringify(published);
}

function recordOf({ dataset, docs }: DatasetPlan): PublishedRecord | undefined {
  const releases = dataset.versions.filter(isRelease).map((version) => ({
    version: version.version,
    files: withdrawalOf(dataset, version)
      ? undefined
      : digestOfFiles(version.distributions.flatMap(({ file }) => file?.sha256 ?? [])),
    amendments: version.amendments?.length,
  }));
  if (releases.length > 0) return { id: dataset.id, releases };
  if (dataset.versions.every(({ draft }) => draft)) return undefined;
  return dataset.imported || docs.length > 0 || mayHaveParagraphs(dataset) ? { id: dataset.id, releases } : undefined;
}

/** With `catalog`, the site of another project is no evidence. */
export function evidenceInSite(out: string, catalog?: Catalog): Witness {
  const marker = readMarker(out);
  if (!marker) return together();
  if (marker.files.length === 0) return { records: evidenceInFirstSite(out, catalog), erasures: [] };
  const published = PUBLISHED.safeParse(unlessMalformed(marker.published)).data;
  if (!published || (catalog && !namesOf(catalog).some((name) => published.catalog.includes(name)))) return together();
  const knew = (token: string): boolean => published.forgotten.includes(token);
  return {
    records: published.records.map((record) => ({ record, isOld: false, knew })),
    erasures: published.erasures.map((path) => ({ path, knew })),
  };
}

function unlessMalformed(json = ''): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Such a site does not say whose it is, so only the datasets that the catalogue has count. */
function evidenceInFirstSite(out: string, catalog?: Catalog): Evidence[] {
  const ids = catalog && new Set(catalog.datasets.map(({ id }) => id));
  return datasetsOfFirstSite(out).flatMap(({ id, versions }) => {
    const releases = versions
      .filter(({ released }) => released)
      .map(({ version, distributions }) => {
        const checksums = distributions.flatMap(({ sha256 }) => sha256 ?? []);
        return { version, files: checksums.length > 0 ? digestOfFiles(checksums) : undefined };
      });
    return releases.length > 0 && ids?.has(id) !== false
      ? { record: { id, releases }, isOld: true, knew: () => false }
      : [];
  });
}
