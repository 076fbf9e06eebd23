// A site that the first release of Datafolio built has no list of its files. They are known by their places and by its API.

import fs from 'node:fs';
import { join, posix } from 'node:path';
import { z } from 'zod';
import { sha256Of } from '../../input/digests.ts';

const checksummed = z.array(z.object({ url: z.string().nullable(), sha256: z.string().nullable() }));
const DATASET = z.object({
  id: z.string(),
  versions: z.array(z.object({ version: z.string(), released: z.boolean(), distributions: checksummed })),
});
const SCHEMA = z.object({ files: checksummed });

/** Addresses that only we give, whatever the file holds. */
const OURS = new RegExp(
  `^(${[
    String.raw`404\.html|data\.json|feed\.xml|sitemap(-\d+)?\.xml|catalog\.(jsonld|rdf|ttl)`,
    String.raw`_datafolio/.+|_locators/.+\.json|pagefind/.+`,
    String.raw`api/v1/((datasets|schemas|openapi|routes)\.json|(datasets|schemas)/.+\.(json|csv))`,
    String.raw`datasets/[^/]+/(v/[^/]+/)?(dcat\.(jsonld|rdf|ttl)|(datapackage|csv-metadata|croissant)\.json)`,
    String.raw`datasets/[^/]+/(attachments/.+|v/[^/]+/(derived/.+|docs/[^/]+/parts\.json))`,
    String.raw`([^/]+/)?datasets/[^/]+/p/(\d+|shards)\.json`,
    String.raw`(datasets|schemas)/[^/]+/feed\.xml|schemas/[^/]+/[^/]+/files/catalog\.xml|licenses/[^/]+/files/[^/]+`,
  ].join('|')})$`,
);
const COPY = /^(datasets\/[^/]+\/v|schemas\/[^/]+)\/[^/]+\/files\//;
const PAGE_SIGN = /<meta name="generator" content="Datafolio">|\/_datafolio\//;

export function datasetsOfFirstSite(folder: string): z.infer<typeof DATASET>[] {
  return readAll(join(folder, 'api/v1/datasets'), DATASET, false);
}

export function wroteFirstSite(folder: string): (path: string) => boolean {
  const textOf = (path: string): string => {
    const location = join(folder, path);
    return fs.statSync(location, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(location, 'latin1') : '';
  };
  const listed = [
    ...datasetsOfFirstSite(folder).flatMap(({ versions }) => versions.flatMap(({ distributions }) => distributions)),
    ...readAll(join(folder, 'api/v1/schemas'), SCHEMA, true).flatMap(({ files }) => files),
  ];
  const checksums = new Set(listed.map(({ sha256 }) => sha256));
  const hasPagesRules = textOf('_headers').includes('/_datafolio/');
  return (path) => {
    if (OURS.test(path)) return true;
    // By its bytes, since the API does not list the copies at former addresses.
    const location = join(folder, path);
    if (COPY.test(path) && fs.lstatSync(location).isFile() && checksums.has(sha256Of(location))) return true;
    if (/\.html?$/.test(path))
      return posix.basename(path) === 'index.html' ? PAGE_SIGN.test(textOf(path)) : isStandIn(textOf(path));
    if (path === '_headers' || path === '_redirects') return hasPagesRules;
    if (path === '.htaccess' || path === 'nginx.conf') return textOf(path).includes('# Written by Datafolio.');
    return path === 'robots.txt' && /^Sitemap: \S+\n$/.test(textOf(path));
  };
}

function isStandIn(page: string): boolean {
  return PAGE_SIGN.test(page) && page.includes('http-equiv="refresh"');
}

/** The JSON files of a folder that have the shape. */
function readAll<T>(folder: string, shape: z.ZodType<T>, recursive: boolean): T[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive, encoding: 'utf8' }) : [];
  return names.sort().flatMap((name) => {
    try {
      return name.endsWith('.json') ? [shape.parse(JSON.parse(fs.readFileSync(join(folder, name), 'utf8')))] : [];
    } catch {
      return [];
    }
  });
}
