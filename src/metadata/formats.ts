import mime from 'mime';
import { extensionOf } from '../input/source.ts';

/** Extensions that the `mime` package lacks, or knows by a type that data publishers do not use. */
const MEDIA_TYPES = new Map(
  Object.entries({
    jsonl: 'application/jsonl',
    ndjson: 'application/x-ndjson',
    parquet: 'application/vnd.apache.parquet',
    mdx: 'text/markdown',
  }),
);

const FORMAT_NAMES = new Map(
  Object.entries({
    geojson: 'GeoJSON',
    jsonld: 'JSON-LD',
    jsonl: 'JSON Lines',
    ndjson: 'JSON Lines',
    parquet: 'Parquet',
    md: 'Markdown',
    ttl: 'Turtle',
    htm: 'HTML',
  }),
);

export function mediaTypeOf(name: string): string | undefined {
  return MEDIA_TYPES.get(extensionOf(name)) ?? mime.getType(extensionOf(name)) ?? undefined;
}

/** A short name for people, from the media type, else from the file's name. */
export function formatName(mediaType: string | undefined, name: string): string | undefined {
  const known = MEDIA_TYPES.keys().find((extension) => MEDIA_TYPES.get(extension) === mediaType && extension !== 'mdx');
  const typed = mediaType === 'application/octet-stream' ? undefined : mediaType && mime.getExtension(mediaType);
  const extension = known ?? typed ?? extensionOf(name);
  return FORMAT_NAMES.get(extension) ?? (/^[a-z\d]{1,8}$/.test(extension) ? extension.toUpperCase() : undefined);
}
