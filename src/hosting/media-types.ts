import { posix } from 'node:path';
import mime from 'mime';
import type { Addresses } from '../addresses/index.ts';
import { extensionOf, mediaTypeOf } from '../formats/names.ts';
import { COMMON_EXTENSIONS, UNCOMMON_TYPES } from '../formats/served.ts';
import type { Catalog } from '../model/catalog.ts';
import { localFiles } from '../model/dataset.ts';
import type { Rules } from '../model/hosting.ts';

export const FEED = { name: 'feed.xml', type: 'application/atom+xml' };

/** Only these characters reach a host's configuration. */
const PLAIN_TYPE = /^[\w.+-]+\/[\w.+-]+$/;

export function mediaTypes(catalog: Catalog, addresses: Addresses): Pick<Rules, 'types' | 'statedTypes'> {
  const files = [...localFiles(catalog.datasets)];
  const names = [...files.map(({ file }) => file), ...catalog.schemas.flatMap((schema) => schema.files)];
  const extensions = new Set([...COMMON_EXTENSIONS, ...names.map(({ name }) => extensionOf(name))]);
  const types: Rules['types'] = {};
  for (const extension of [...extensions].filter((name) => /^[a-z\d]+$/.test(name)).sort()) {
    const type = mediaTypeOf(`file.${extension}`);
    if (type) types[extension] = type;
  }
  const statedTypes: Rules['statedTypes'] = {};
  for (const { dataset, version, distribution, file } of files) {
    const { mediaType = '' } = distribution;
    if (PLAIN_TYPE.test(mediaType) && (mediaType !== mediaTypeOf(file.name) || file.name === FEED.name))
      statedTypes[addresses.dataFile(dataset.id, version.slug, file.name)] = mediaType;
  }
  return { types: { ...types, ...UNCOMMON_TYPES }, statedTypes };
}

/** `path` is percent-encoded. */
export function typeAt({ types, statedTypes }: Rules, path: string): string {
  const extension = extensionOf(path);
  return (
    statedTypes[path] ??
    (posix.basename(path) === FEED.name ? FEED.type : undefined) ??
    (Object.hasOwn(types, extension) ? types[extension] : mime.getType(extension)) ??
    'application/octet-stream'
  );
}
