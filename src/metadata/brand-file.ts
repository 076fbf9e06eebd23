import { posix } from 'node:path';
import { safeSegment } from '../addresses/segments.ts';
import type { Source } from '../input/source.ts';
import type { BrandFile } from '../model/appearance.ts';

/** A file of the publisher's as an asset of the site. One that is missing is an `InputError`. */
export function brandFile(source: Source, path: string): BrandFile & { path: string } {
  const { name, ext } = posix.parse(safeSegment(posix.basename(path)));
  return { name: `${name}-${source.digest(path).sha256.slice(0, 8)}${ext}`, path };
}
