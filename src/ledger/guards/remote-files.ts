// A released file that is hosted elsewhere keeps its address and its stated checksum.

import type { Distribution, Version } from '../../model/dataset.ts';
import type { RemoteFileRecord } from '../record.ts';

export interface RemoteChange {
  name: string;
  how: string;
  distribution?: Distribution;
}

export function remoteFilesOf({ distributions }: Version): RemoteFileRecord[] {
  return distributions.flatMap(({ id, path, url, sha256 }) =>
    url && !path ? [{ id, url, sha256: sha256?.toLowerCase() }] : [],
  );
}

/** A file or a checksum that is added changes no link, and a ledger of format 1 has neither. */
export function remoteChanges(sealed: RemoteFileRecord[], version: Version): RemoteChange[] {
  const now = remoteFilesOf(version);
  const fresh = now.filter(({ url }) => !sealed.some((was) => was.url === url));
  return sealed.flatMap((was): RemoteChange[] => {
    const kept = now.filter(({ url }) => url === was.url);
    if (kept.some(({ sha256 }) => !was.sha256 || sha256 === was.sha256)) return [];
    const file = kept[0] ?? fresh.find(({ id }) => id === was.id) ?? (fresh.length === 1 ? fresh[0] : undefined);
    const how = !file ? 'has been removed' : kept[0] ? 'has had its checksum changed' : `has moved to ${file.url}`;
    return [{ name: was.url, how, distribution: version.distributions.find(({ id }) => id === file?.id) }];
  });
}
