import { posix } from 'node:path';
import type { Run } from '../../input/run.ts';
import { resolvePath } from '../../input/source.ts';
import { webUrl } from '../../markup/html.ts';
import type { Place } from '../../model/finding.ts';
import type { License } from '../../model/metadata.ts';
import { importedLicense, knownLicense, nearestLicense } from './known-licenses.ts';

export type StatedLicense = string | { name: string; url?: string; path?: string };

/** A licence in one of our own files, where one that nobody could look up is an error. */
export function readLicense(run: Run, stated: StatedLicense, place: Place): License | undefined {
  const reference = typeof stated === 'string' ? stated : stated.path;
  const file = reference && resolvePath(posix.dirname(place.file), reference);
  if (typeof stated !== 'string' && !file) return importedLicense(stated);
  if (typeof stated === 'string' && (webUrl(stated) ?? knownLicense(stated))) return importedLicense({ name: stated });
  if (file && run.source.has(file))
    return { name: typeof stated === 'string' ? posix.basename(file) : stated.name, file };
  const meant = typeof stated === 'string' ? nearestLicense(stated) : undefined;
  run.findings.add({
    code: 'unknown-license',
    severity: 'error',
    place,
    cause: `The licence "${reference}" is not an SPDX id, a full address or a file in the project.`,
    fix: meant
      ? `Did you mean "${meant}"?`
      : 'Write an SPDX id such as CC-BY-4.0, the address of the terms, the path of a file, or { name: …, url: … }.',
  });
  return undefined;
}
