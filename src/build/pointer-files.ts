// A clone without its large files has a small pointer in the place of each, which must not be published as the file.

import { pointerFinding } from '../input/pointers.ts';
import type { Run } from '../input/run.ts';
import type { Account } from '../ledger/account.ts';
import { releaseOf } from '../ledger/record.ts';
import type { Catalog } from '../model/catalog.ts';
import { localFiles } from '../model/dataset.ts';
import { allDocuments } from '../model/editions.ts';
import { type Finding, formatPlace } from '../model/finding.ts';

/** For the plan: the files of schemas, the logo and the images of pages, and any other that has a finding and is not data. */
export function reportSharedPointers({ schemas, brand, datasets }: Catalog, run: Run): void {
  const own = [brand?.logo ?? [], [...(brand?.attachments.values() ?? [])]].flat();
  const faulty = new Set(run.findings.all.map(({ place }) => place.file));
  if (faulty.size > 0) for (const { file } of localFiles(datasets)) faulty.delete(file.path);
  const files: { path: string; size?: number }[] = [
    ...schemas.flatMap(({ files }) => files),
    ...own.flatMap((file) => ('path' in file ? { path: file.path } : [])),
    ...[...faulty].flatMap((path) => (run.source.has(path) ? { path } : [])),
  ];
  replaceFindings(
    files.flatMap(({ path, size }) => pointerFinding(run.source, path, size) ?? []),
    new Set(),
    run,
  );
}

/** For one dataset, once it has only what may be published: its files, its prose docs and what they link to. */
export function reportPointers({ dataset, stored }: Account, docs: string[], run: Run): void {
  const about = { dataset: dataset.id };
  const pointers: Finding[] = [];
  const places = new Set<string>();
  for (const { version, distribution, file } of localFiles([dataset])) {
    const pointer = pointerFinding(run.source, file.path, file.size);
    if (!pointer) continue;
    const release = stored && releaseOf(stored.record, version);
    if (release?.files.some(({ sha256 }) => sha256 === file.sha256)) {
      const fix = `${pointer.fix} The pointer is released, so then run "datafolio amend ${dataset.id}@${version.version} --reason '…'".`;
      run.findings.add({ ...pointer, ...about, severity: 'warning', fix });
    } else {
      pointers.push({ ...pointer, ...about });
      places.add(formatPlace(distribution.place));
    }
  }
  const targets = allDocuments(dataset).flatMap(({ links }) => [...(links?.values() ?? [])]);
  const attachments = targets.flatMap((target) => (target.kind === 'attachment' ? target.path : []));
  for (const path of new Set([...(dataset.docs ? docs : []), ...attachments])) {
    const pointer = pointerFinding(run.source, path);
    if (pointer) pointers.push({ ...pointer, ...about });
  }
  replaceFindings(pointers, places, run);
}

/** Whatever else is said of a pointer misleads, above all the advice to amend. */
function replaceFindings(pointers: Finding[], places: Set<string>, { findings }: Run): void {
  if (pointers.length === 0) return;
  const paths = new Set(pointers.map(({ place }) => place.file));
  findings.revise((finding) => {
    const { code, place } = finding;
    const isOfPointer = paths.has(place.file) || (code === 'released-file-changed' && places.has(formatPlace(place)));
    return isOfPointer && code !== 'git-lfs-pointer' ? undefined : finding;
  });
  for (const pointer of pointers) findings.add(pointer);
}
