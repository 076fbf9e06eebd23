// The images that released text shows. Each is stored once, in Base64, under the name that it has on the site.

import { hash } from 'node:crypto';
import { LineReader } from '../line-reader.ts';
import { blocksOf, type DatasetText } from './stored.ts';
import { joinFiles, type TextFolder } from './text-files.ts';

/** In bytes. A larger image is shown only while the source has it unchanged. */
export const LARGEST_IMAGE = 10_000_000;

const IMAGE_FILE = /^image-([^+]+)\.txt$/;
const LINE = /.{1,120}/g;

/** An image goes once no block links to it. */
export function imageLines({ images, releases }: DatasetText): Map<string, string[]> {
  const files = new Map<string, string[]>();
  if (images.size === 0) return files;
  for (const { files: documents, docs } of [...releases.values()].flat()) {
    for (const [, target] of blocksOf(documents, docs).flatMap(({ attributes }) => attributes.links ?? [])) {
      if (typeof target === 'string' || target.kind !== 'attachment' || files.has(`image-${target.name}`)) continue;
      const lines = images.get(target.name)?.match(LINE);
      if (lines) files.set(`image-${target.name}`, lines);
    }
  }
  return files;
}

export function readImages(folder: TextFolder, { images }: DatasetText): void {
  for (const name of folder.names.flatMap((file) => IMAGE_FILE.exec(file)?.[1] ?? [])) {
    const reader = new LineReader();
    const base64 = [...joinFiles(`image-${name}`, folder, reader)].join('');
    // The name starts with the checksum.
    if (!name.startsWith(hash('sha256', Buffer.from(base64, 'base64')).slice(0, 8)))
      reader.fail('this image has been changed');
    images.set(name, base64);
  }
}
