// Files of one name are numbered in the order of the list: `t.csv`, `t-2.csv`. A new order must not swap their addresses.

import { posix } from 'node:path';
import { safeSegment } from '../../addresses/segments.ts';
import type { Dataset, Distribution, Version } from '../../model/dataset.ts';
import { type DatasetRecord, releaseOf } from '../record.ts';

/** What a file that has a name is known by. */
interface Known {
  name: string;
  id: string;
  sha256: string;
  /** Its folder, without the part that names the version. */
  folder?: string;
}

/** Puts namesakes in the order that they were released in, or else have in the version before. */
export function orderNamesakes({ versions }: Dataset, record: DatasetRecord): void {
  let before: Known[] = [];
  for (const version of versions) {
    if (version.distributions.length < 2 && !version.sealed) continue;
    const release = version.sealed ? releaseOf(record, version) : undefined;
    const files = version.distributions.filter(({ file }) => file);
    const groups = Map.groupBy(files, ({ path = '' }) => safeSegment(posix.basename(path)).toLowerCase());
    for (const group of groups.values()) if (group.length > 1) reorder(group, version, release?.files ?? before);
    before = files.length > 0 ? files.map((distribution) => describe(distribution, version)) : (release?.files ?? []);
  }
}

function describe({ id, file, path = '' }: Distribution, { version }: Version): Known {
  const steps = posix.dirname(path).split('/');
  const folder = steps.filter((step) => !step.startsWith('@') && step.replace(/^v/, '') !== version.replace(/^v/, ''));
  return { id, name: file?.name ?? '', sha256: file?.sha256 ?? '', folder: folder.join('/') };
}

function reorder(group: Distribution[], version: Version, known: Known[]): void {
  const slots = group.map((distribution) => {
    const own = describe(distribution, version);
    const was = known.find(({ name }) => name.toLowerCase() === own.name.toLowerCase());
    return {
      own,
      was,
      position: version.distributions.indexOf(distribution),
      taker: undefined as Distribution | undefined,
    };
  });
  const waiting = new Map(group.map((distribution) => [distribution, describe(distribution, version)]));
  const tests: ((was: Known, now: Known, distribution: Distribution) => boolean)[] = [
    (was, now, { idStated }) => idStated === true && was.id === now.id,
    (was, now) => was.folder === now.folder,
    (was, now) => was.sha256 === now.sha256,
    (was, now) => posix.basename(was.folder ?? '/') === posix.basename(now.folder ?? ''),
  ];
  for (const test of [...tests, undefined]) {
    for (const slot of slots.filter(({ taker }) => !taker)) {
      const { was } = slot;
      [slot.taker] = [...waiting].find(([one, now]) => !test || (was && test(was, now, one))) ?? [];
      if (slot.taker) waiting.delete(slot.taker);
    }
  }
  if (slots.every(({ taker }, index) => taker === group[index])) return;
  const hasOwnIds = group.some(({ idStated }) => idStated);
  for (const { own, was, position, taker } of slots) {
    if (!taker?.file) continue;
    version.distributions[position] = taker;
    taker.file.name = was?.name ?? own.name;
    if (!hasOwnIds) taker.id = own.id;
  }
}
