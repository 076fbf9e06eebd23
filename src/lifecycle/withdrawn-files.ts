// A withdrawn file is known by its bytes, so that no copy of it is published under another name.

import { posix } from 'node:path';
import { type LinkTargets, targetKey } from '../documents/links.ts';
import type { Run } from '../input/run.ts';
import type { LedgerEntry } from '../ledger/index.ts';
import { readRecord } from '../ledger/read.ts';
import { releaseOf } from '../ledger/record.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, localFiles } from '../model/dataset.ts';
import type { LinkTarget } from '../model/document.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { hasWithdrawal } from './withdraw.ts';

/** Where a link to each withdrawn file leads instead. Bytes that some version still publishes are not withdrawn. */
export function withdrawnTargets(
  { datasets }: Catalog,
  docs: Map<Dataset, string[]>,
  entries: Map<Dataset, LedgerEntry>,
  run: Run,
): Map<string, LinkTarget> {
  const targets = new Map<string, LinkTarget>();
  const affected = datasets.filter(hasWithdrawal);
  if (affected.length === 0) return targets;
  const files = [...localFiles(datasets)].filter(({ dataset, version }) => !withdrawalOf(dataset, version));
  const published = new Set(files.map(({ file }) => file.sha256));
  const publishedPaths = files.map(({ file }) => file.path);
  for (const dataset of affected) {
    const page: LinkTarget = { kind: 'dataset', dataset: dataset.id };
    const add = (key: string, own: LinkTarget = page): void =>
      void targets.set(targetKey('withdrawn', key), page).set(targetKey('withdrawn', key, dataset.id), own);
    const { path } = entries.get(dataset) ?? {};
    const record = path === undefined ? undefined : readRecord(run, path).record;
    for (const version of dataset.versions.filter((one) => withdrawalOf(dataset, one))) {
      const folder = posix.join(dataset.folder ?? '', version.slug);
      if (dataset.folder && !publishedPaths.some((other) => other.startsWith(`${folder}/`)))
        add(folder, { kind: 'file', version: version.slug, name: '' });
      const sealed = (record && releaseOf(record, version)?.files) ?? [];
      for (const { name, sha256 } of [...sealed, ...version.distributions.flatMap(({ file }) => file ?? [])]) {
        if (!published.has(sha256)) add(sha256, { kind: 'file', version: version.slug, name });
      }
    }
    if (!withdrawalOf(dataset)) continue;
    if (dataset.folder) add(posix.normalize(dataset.folder));
    for (const doc of docs.get(dataset) ?? []) add(run.source.digest(doc).sha256);
  }
  return targets;
}

/** What a link from `dataset` to the file at `path` leads to, if that file is withdrawn, or lies in the folder of a version or dataset that is. */
export function insteadOfWithdrawn(
  path: string,
  dataset: string | undefined,
  links: LinkTargets,
  { source }: Run,
): LinkTarget | undefined {
  const steps = posix.normalize(path).split('/').slice(0, -1);
  const folders = steps.map((_, index) => steps.slice(0, index + 1).join('/'));
  return [source.digest(path).sha256, ...folders]
    .map((key) => links.get(targetKey('withdrawn', key, dataset)) ?? links.get(targetKey('withdrawn', key)))
    .find(Boolean);
}
