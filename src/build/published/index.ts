// Holds the ledger against git's history and the old site, so that a deleted or reverted one is not sealed afresh.

import { relative } from 'node:path';
import type { Run } from '../../input/run.ts';
import { LEDGER_FOLDER } from '../../input/source.ts';
import { erasuresOf } from '../../ledger/erasures/erasures.ts';
import { erasureName, type Forgetting, readForgotten } from '../../ledger/forgotten.ts';
import { ledgerPath } from '../../ledger/format.ts';
import type { Plan } from '../plan.ts';
import { type Sighting, together, type Witness } from './evidence.ts';
import { evidenceInGit } from './in-git.ts';
import { describePublished, evidenceInSite } from './in-site.ts';
import { findLosses, type Loss } from './losses.ts';

const MOST_SHOWN = 10;

/** It gives what the new site's marker is to say. */
export async function checkPublished(plan: Plan, out: string, run: Run): Promise<string | undefined> {
  // A quick look has no ledger, and one that cannot be read has its own error.
  if (!plan.ledger.isWritable) return undefined;
  const forgotten = await run.findings.attempt(() => readForgotten(run));
  if (!forgotten) return undefined;
  const { records, erasures } = together(evidenceInGit(run), evidenceInSite(out, plan.catalog));
  const site = relative(run.source.root, out).replaceAll('\\', '/');
  reportLosses(findLosses(records, plan, forgotten), site, run);
  reportLostErasures(erasures, forgotten, site, run);
  return describePublished(plan, forgotten, [...erasuresOf(run).stored.keys()]);
}

/** Whether git's history or the site has a dataset, a version of it, or an erasure. */
export function wasPublished(name: string, version: string | undefined, out: string, run: Run): boolean {
  const { records, erasures } = together(evidenceInGit(run), evidenceInSite(out));
  if (erasures.some(({ path }) => erasureName(path) === name)) return true;
  return records.some(
    ({ record }) =>
      record.id === name && (version === undefined || record.releases.some((one) => one.version === version)),
  );
}

/** The parts of a finding that depend on where the lost thing was seen. */
function wordsFor({ git }: Sighting, names: string[], site: string): Record<'where' | 'restore' | 'forget', string> {
  const commit = git?.commit.slice(0, 12);
  const flag = git || site === 'dist' ? '' : ` --out ${site}`;
  return {
    where: git ? `commit ${commit}` : `the site in ${site}`,
    restore: git
      ? `Run "git checkout ${commit} -- ${git.paths.join(' ')}"`
      : `Restore ${LEDGER_FOLDER}/ from the copy that built that site (if it is another branch's, build into another folder)`,
    forget: names.map((name) => `"datafolio forget ${name}${flag}"`).join(' and '),
  };
}

function reportLosses(losses: Loss[], site: string, { findings }: Run): void {
  for (const { evidence, id, versions, what, isError } of losses.slice(0, MOST_SHOWN)) {
    const { where, restore, forget } = wordsFor(evidence, versions?.map((version) => `${id}@${version}`) ?? [id], site);
    findings.add({
      code: 'ledger-lost',
      severity: isError ? 'error' : 'warning',
      place: { file: ledgerPath(id) },
      cause: `The ledger ${what} of "${id}", which ${where} has. If it was deleted or reverted, published links would break or change their meaning.`,
      fix: `${restore}; then withdraw or amend what is to go. If that was never published, run ${forget}.`,
    });
  }
  const rest = losses.slice(MOST_SHOWN);
  if (rest.length === 0) return;
  findings.add({
    code: 'ledger-lost',
    severity: rest[0]?.isError ? 'error' : 'warning',
    place: { file: LEDGER_FOLDER },
    cause: `The ledger has also lost what it had of ${rest.length} more.`,
    fix: `Restore all of ${LEDGER_FOLDER}/.`,
  });
}

function reportLostErasures(seen: Witness['erasures'], forgotten: Forgetting[], site: string, run: Run): void {
  for (const [path, sightings] of Map.groupBy(seen, (one) => one.path)) {
    const name = erasureName(path);
    const lost = sightings.find((one) => !forgotten.some(({ id, token }) => id === name && !one.knew(token)));
    if (!lost || erasuresOf(run).stored.has(path)) continue;
    const { where, restore, forget } = wordsFor(lost, [name], site);
    run.findings.add({
      code: 'erasure-lost',
      severity: 'error',
      place: { file: path },
      cause: `This erasure is gone, though ${where} has it, so the words that it erased would be published again.`,
      fix: `${restore}. If the words may be shown after all, run ${forget}.`,
    });
  }
}
