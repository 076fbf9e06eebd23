// What is published of the catalogue itself, and belongs to no dataset.

import type { LinkTargets } from '../documents/links.ts';
import type { Run } from '../input/run.ts';
import { erasuresOf } from '../ledger/erasures/erasures.ts';
import type { Catalog } from '../model/catalog.ts';
import { localFiles } from '../model/dataset.ts';
import { searchFile } from './erased-files.ts';
import { hasWithdrawal } from './withdraw.ts';
import { insteadOfWithdrawn } from './withdrawn-files.ts';

/** The catalogue's own files are published whole or not at all, so one that may not be is an error. */
export async function refuseUnpublishable(catalog: Catalog, links: LinkTargets, run: Run): Promise<void> {
  const { source, findings } = run;
  const { attachments = new Map<string, never>() } = catalog.brand ?? {};
  const erasures = erasuresOf(run);
  if (run.quickLook || (!catalog.datasets.some(hasWithdrawal) && erasures.isEmpty)) return;
  const isWithdrawn = (path: string, severity: 'error' | 'warning'): boolean => {
    if (!insteadOfWithdrawn(path, undefined, links, run)) return false;
    findings.add({
      code: 'withdrawn-file-linked',
      severity,
      place: { file: path },
      cause: `This file is withdrawn, or is a copy of one that is, so it ${severity === 'error' ? 'cannot be in public/' : 'is left out of the site'}.`,
      fix: severity === 'error' ? 'Delete it.' : 'Take the link to it out of the page in content/pages/.',
    });
    return true;
  };
  for (const path of source.list('public')) isWithdrawn(path, 'error');
  for (const [name, file] of attachments)
    if ('path' in file && isWithdrawn(file.path, 'warning')) attachments.delete(name);

  for (const path of erasures.isEmpty ? [] : ownFiles(catalog, run)) {
    const isInName = path.startsWith('public/') && erasures.in(path.slice('public/'.length));
    if (!isInName && !(await searchFile(run, path, erasures)).erasure) continue;
    findings.add({
      code: 'erased-words-in-source',
      severity: 'error',
      place: { file: path },
      cause: `This file holds erased words${isInName ? ' in its name' : ''}, and the site cannot be built without it.`,
      fix: 'Take them out of it.',
    });
  }
}

/** The source paths of the settings, the free pages, the schemas and all else that is published but is no dataset's. */
export function ownFiles(catalog: Catalog, { source }: Run): Set<string> {
  const { brand, datasets, schemas, overrides = [] } = catalog;
  const brandFiles = [brand?.logo ?? [], brand?.styles ?? [], [...(brand?.attachments.values() ?? [])]].flat();
  const licenses = [catalog, ...datasets.flatMap((dataset) => [dataset, ...dataset.versions])];
  const paths = [
    ...source.list('content').filter((path) => /^content\/(catalog\.\w+$|pages\/|translations\/)/.test(path)),
    ...source.list('public'),
    ...schemas.flatMap(({ files }) => files.map(({ path }) => path)),
    ...brandFiles.flatMap((file) => ('path' in file ? file.path : [])),
    ...overrides.map(({ path }) => path),
    ...licenses.flatMap(({ license }) => license?.file ?? []),
    ...Array.from(localFiles(datasets), ({ distribution }) => distribution.license?.file ?? []).flat(),
  ];
  return new Set(paths.filter((path) => source.has(path)));
}
