// A commit that edits a doc changes only its file of living text, so the heads do not show that it was reverted.

import { posix } from 'node:path';
import type { Run } from '../../input/run.ts';
import { LEDGER_FOLDER } from '../../input/source.ts';
import type { Forgetting } from '../../ledger/forgotten.ts';
import { ledgerPath, textFolder } from '../../ledger/format.ts';
import { openTextFolder } from '../../ledger/read.ts';
import { headOf, type Patch, patchesBefore, uncommittedPatches } from '../../metadata/git/history.ts';
import { CURRENT } from '../../model/dataset.ts';
import { remembering } from '../../model/remembering.ts';
import type { Plan } from '../plan.ts';
import type { Sighting } from './evidence.ts';
import { sightingsIn } from './in-git.ts';

const PATTERNS = ['docs', 'current'].map((kind) => `${LEDGER_FOLDER}/*.text/${kind}-*`);
const WORDING = /^([-+]?)wording \w+ \[("\w+",\d+),/;

/** The wordings, each as its paragraph and number, that a change took out of a file. */
type Removal = Omit<Patch, 'lines'> & { wordings: string[] };

export interface LostWordings {
  id: string;
  sighting: Sighting;
}

/** For each dataset, the last change that took out a wording which the ledger still lacks. */
export function findLostWordings({ ledger }: Plan, forgotten: Forgetting[], run: Run): LostWordings[] {
  const { root } = run.source;
  const head = ledger.stored.some(({ record }) => record.living.length > 0) && headOf(root);
  if (!head) return [];
  const removals = [
    ...removalsIn(uncommittedPatches(root, head, PATTERNS)),
    ...run.cache.valueNow(['removed wordings', head], () => removalsIn(patchesBefore(root, head, PATTERNS))),
  ];
  const byFolder = Map.groupBy(removals, ({ path }) => posix.dirname(path));
  const at = sightingsIn(root);
  return ledger.stored.flatMap(({ record, path: headPath }) => {
    const ids = [record.id, ...(record.former ?? [])];
    const present = remembering((path: string) => wordingsOf(path, run));
    const isForgotten = (sighting: Sighting, path: string): boolean =>
      forgotten.some(({ id, version, token }) => {
        const isOfIt = version === undefined || (version === CURRENT && posix.basename(path).startsWith(CURRENT));
        return isOfIt && ids.includes(id) && !sighting.knew(token);
      });
    for (const { path, commit, wordings } of ids.flatMap((id) => byFolder.get(textFolder(ledgerPath(id))) ?? [])) {
      if (wordings.every((wording) => present(headPath).has(wording))) continue;
      const sighting = at({ commit, paths: [path] });
      if (!isForgotten(sighting, path)) return { id: record.id, sighting };
    }
    return [];
  });
}

/** A line that is added again has only moved, or has given way to a marker. */
function removalsIn(patches: Patch[]): Removal[] {
  return patches.flatMap(({ lines, ...patch }) => {
    const found = lines.flatMap((line) => {
      const [, sign, wording] = WORDING.exec(line) ?? [];
      return wording ? { sign, wording } : [];
    });
    const added = new Set(found.flatMap(({ sign, wording }) => (sign === '+' ? wording : [])));
    const wordings = found.flatMap(({ sign, wording }) => (sign === '-' && !added.has(wording) ? wording : []));
    return wordings.length > 0 ? { ...patch, wordings } : [];
  });
}

function wordingsOf(path: string, run: Run): Set<string> {
  const { names, read } = openTextFolder(run, path);
  const lines = names.filter((name) => /^(docs|current)-/.test(name)).flatMap((name) => read(name).split('\n'));
  return new Set(lines.flatMap((line) => WORDING.exec(line)?.[2] ?? []));
}
