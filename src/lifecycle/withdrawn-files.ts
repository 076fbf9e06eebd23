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
  const published = new Set(
    localFiles(datasets).flatMap(({ dataset, version, file }) => (withdrawalOf(dataset, version) ? [] : [file.sha256])),
  );
  for (const dataset of affected) {
    const page: LinkTarget = { kind: 'dataset', dataset: dataset.id };
    const { path } = entries.get(dataset) ?? {};
    const record = path === undefined ? undefined : readRecord(run, path).record;
    for (const version of dataset.versions.filter((one) => withdrawalOf(dataset, one))) {
      const sealed = (record && releaseOf(record, version)?.files) ?? [];
      for (const { name, sha256 } of [...sealed, ...version.distributions.flatMap(({ file }) => file ?? [])]) {
        if (published.has(sha256)) continue;
        targets.set(targetKey('withdrawn', sha256), page);
        targets.set(targetKey('withdrawn', sha256, dataset.id), { kind: 'file', version: version.slug, name });
      }
    }
    if (!withdrawalOf(dataset)) continue;
    if (dataset.folder) targets.set(targetKey('withdrawn', posix.normalize(dataset.folder)), page);
    for (const doc of docs.get(dataset) ?? []) targets.set(targetKey('withdrawn', run.source.digest(doc).sha256), page);
  }
  return targets;
}

/** What a link from `dataset` to the file at `path` leads to, if that file is withdrawn or lies in a withdrawn dataset's folder. */
export function insteadOfWithdrawn(
  path: string,
  dataset: string | undefined,
  links: LinkTargets,
  { source }: Run,
): LinkTarget | undefined {
  const { sha256 } = source.digest(path);
  const folder = posix.normalize(path).split('/').slice(0, 3).join('/');
  return (
    links.get(targetKey('withdrawn', sha256, dataset)) ??
    links.get(targetKey('withdrawn', sha256)) ??
    links.get(targetKey('withdrawn', folder))
  );
}
