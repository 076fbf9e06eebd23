import { posix } from 'node:path';
import { companionsOf, formatOf } from '../formats/identify.ts';
import { formatByMediaType, formatByName } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import type { LocalFile } from '../model/dataset.ts';

/** Gives a file the media type and format that its first bytes show, where its name says nothing or is wrong. */
export function settleFormat({ dataset, version, distribution, file: { path } }: LocalFile, run: Run): void {
  const format = formatOf(run.source, path, distribution.mediaType);
  if (!format) return;
  const about = { severity: 'warning', place: { file: path }, dataset: dataset.id } as const;
  for (const companion of companionsOf(run.source, path, format).values()) {
    if (version.distributions.some((other) => other.path === companion)) continue;
    run.findings.add({
      code: 'companion-not-listed',
      ...about,
      cause: `"${posix.basename(companion)}" is read with this file, but is not published with it.`,
      fix: 'List it under "distributions" too.',
    });
  }
  const claimed = [formatByName(path) ?? [], formatByMediaType(distribution.mediaType) ?? []].flat();
  if (claimed.includes(format)) return;
  if (claimed[0]) {
    run.findings.add({
      code: 'wrong-extension',
      ...about,
      cause: `The file is named or described as ${claimed[0].name}, but it is ${format.name}, and was read as that.`,
      fix: `Give it the extension .${format.extensions?.[0]}, so that other programs open it too. If it is released, do so in the next version.`,
    });
    delete distribution.mediaType;
    delete distribution.format;
  }
  distribution.mediaType ??= format.mediaTypes?.[0];
}
