import { Segments } from '../addresses/segments.ts';
import { extensionOf } from '../formats/names.ts';
import type { Run } from '../input/run.ts';
import { type Dataset, type Distribution, isRelease, type Version } from '../model/dataset.ts';
import { type DatasetRecord, type FileRecord, releaseOf } from './record.ts';

/** A file whose id is settled, with the id that its name or its publisher proposed. */
interface Settled extends FileRecord {
  proposal?: string;
}

/** Gives a file the id of the one that it continues in the version before. A released file keeps the id in the ledger. */
export function joinFiles(dataset: Dataset, record: DatasetRecord, run: Run): void {
  const settled = new Map<Version, Settled[]>();
  for (const version of dataset.versions) {
    const release = version.sealed ? releaseOf(record, version) : undefined;
    if (!release) continue;
    const files = join(version, release.files, true).files;
    // The files of a withdrawn version may be gone, and the next version still continues them.
    settled.set(version, [...files, ...release.files.filter(({ id }) => !files.some((file) => file.id === id))]);
  }
  const firstSealed = dataset.versions.findIndex(({ sealed }) => sealed);
  const earlier = dataset.versions.slice(0, Math.max(0, firstSealed)).reverse();
  for (const version of new Set([...earlier, ...dataset.versions])) {
    if (version.sealed) continue;
    const neighbour = dataset.versions[dataset.versions.indexOf(version) + (earlier.includes(version) ? 1 : -1)];
    const { files, doubts } = join(version, (neighbour && settled.get(neighbour)) ?? [], false);
    settled.set(version, files);
    for (const [distribution, candidates] of doubts) {
      run.findings.add({
        code: 'files-not-joined',
        severity: isRelease(version) && !dataset.imported && !run.quickLook ? 'error' : 'warning',
        place: distribution.place,
        dataset: dataset.id,
        cause: `"${distribution.file?.name}" may be new, or may continue a file of version "${neighbour?.version}" under another name.`,
        fix: `Give it the id of the file that it continues (${candidates.map(({ id }) => `"id: ${id}"`).join(' or ')}), or "id: ${distribution.id}" if it is new.`,
      });
    }
  }
}

function join(
  { distributions }: Version,
  others: readonly Settled[],
  isSameVersion: boolean,
): { files: Settled[]; doubts: Map<Distribution, Settled[]> } {
  const proposals = new Map(distributions.map((distribution) => [distribution, distribution.id]));
  const ids = new Segments();
  const waiting = new Set(distributions);
  const free = new Set(others);
  const doubts = new Map<Distribution, Settled[]>();
  const mayMove = ({ idStated }: Distribution): boolean => isSameVersion || !idStated;
  /** Joins the files that are alone in having some value on each side. The others that share one are in doubt. */
  const joinBy = (ofNew: (distribution: Distribution) => unknown, ofOld: (file: Settled) => unknown): void => {
    const olds = Map.groupBy(free, ofOld);
    doubts.clear();
    for (const [value, alike] of Map.groupBy(waiting, ofNew)) {
      const candidates = typeof value === 'string' ? (olds.get(value) ?? []) : [];
      const [[distribution], [old]] = [alike, candidates];
      if (!distribution || !old) continue;
      if (alike.length > 1 || candidates.length > 1) for (const unsure of alike) doubts.set(unsure, candidates);
      else if (waiting.delete(distribution) && free.delete(old)) distribution.id = ids.claim(old.id);
    }
  };
  const stated = (distribution: Distribution): string | false => !mayMove(distribution) && distribution.id;
  const unstated =
    (valueOf: (file: FileRecord) => string) =>
    (distribution: Distribution): string | false | undefined =>
      mayMove(distribution) && distribution.file && valueOf({ ...distribution.file, id: distribution.id });
  joinBy(stated, ({ id }) => id);
  joinBy(stated, ({ proposal }) => proposal);
  for (const valueOf of [({ name }: FileRecord) => name, ({ id }: FileRecord) => id.toLowerCase()])
    joinBy(unstated(valueOf), valueOf);
  joinBy(
    unstated(({ id }) => id),
    ({ proposal }) => proposal,
  );
  for (const valueOf of [({ sha256 }: FileRecord) => sha256, ({ name }: FileRecord) => extensionOf(name)])
    joinBy(unstated(valueOf), valueOf);

  const rest = [...waiting].sort((a, b) => Number(!a.idStated) - Number(!b.idStated));
  for (const distribution of rest) distribution.id = ids.claim(distribution.id);
  const files = distributions.flatMap((distribution) => {
    const { id, file } = distribution;
    return file ? [{ id, name: file.name, sha256: file.sha256, proposal: proposals.get(distribution) }] : [];
  });
  return { files, doubts };
}
