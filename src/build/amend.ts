import { resolve } from 'node:path';
import type { Run, RunOptions } from '../input/run.ts';
import { InputError } from '../input/findings.ts';
import type { Correction } from '../ledger/corrections.ts';
import { amendRelease, forgetRecord, notInLedger } from '../ledger/edits.ts';
import { ledgerPath } from '../ledger/format.ts';
import { AMENDABLE } from '../ledger/releases.ts';
import { lockLedger, writeLedger } from '../ledger/store.ts';
import type { Finding } from '../model/finding.ts';
import type { Amendment } from '../model/history.ts';
import { analyseDataset } from './analyse-dataset.ts';
import { withRun } from './open-run.ts';
import { makePlan } from './plan.ts';
import { wasPublished } from './published/index.ts';

export type AmendOptions = RunOptions & Omit<Correction, 'version'>;

export interface AmendResult {
  /** The files whose change was accepted. */
  files: string[];
  /** What was recorded. */
  amendment?: Amendment;
  /** What stood in the way, if nothing was amended. */
  errors: Finding[];
}

/**
 * Corrects a released version, with a reason that its page shows. Unless an option says what to correct, that
 * is its changed files and the keys that it states; where none has changed, it is its docs and description.
 */
export async function amend(
  id: string,
  version: string,
  reason: string,
  options: AmendOptions = {},
): Promise<AmendResult> {
  const { reread, docs, metadata, ...runOptions } = options;
  const attempt = (correction: Omit<Correction, 'version'>): Promise<AmendResult | undefined> =>
    withRun('check', runOptions, (run) => correct(id, { ...correction, version }, reason, run));
  const isNamed = Boolean(reread || docs || metadata);
  const result =
    (await attempt({ reread, docs, metadata })) ??
    (isNamed ? undefined : await attempt({ docs: true, metadata: true }));
  if (result) return result;
  throw new InputError({
    code: 'nothing-to-amend',
    place: { file: ledgerPath(id) },
    cause: reread
      ? `The files of ${id}@${version} are read today just as the ledger has them.`
      : `Nothing of ${id}@${version} differs from what was released: no file, schema${isNamed ? ', or what the options name' : ', doc, title, creator or coverage'}.`,
    fix: reread ? 'Change "reading" first, then amend.' : 'Make the correction first, then amend.',
  });
}

async function correct(id: string, correction: Correction, reason: string, run: Run): Promise<AmendResult | undefined> {
  await lockLedger(run);
  const plan = await makePlan(run);
  const planned = plan.datasets.find(({ dataset }) => dataset.id === id);
  const analysis =
    planned && (await analyseDataset({ ...planned, ledger: { ...planned.ledger, correction } }, plan, run));
  const errors = run.findings.all.filter(
    ({ severity, code, dataset = id }) => severity === 'error' && dataset === id && !AMENDABLE.includes(code),
  );
  if (errors.length > 0) return { files: [], errors };
  if (!analysis) throw notInLedger(id);
  const amended = amendRelease(analysis.account, correction, reason, run);
  if (!amended) return undefined;
  writeLedger(run, amended.writes);
  return { files: amended.amendment.files ?? [], amendment: amended.amendment, errors };
}

/** Takes a version, or a whole dataset, out of the ledger. It reads no metadata, so it works on a broken project. */
export function forget(
  id: string,
  version: string | undefined,
  options: RunOptions & { out?: string } = {},
): Promise<void> {
  return withRun('check', options, async (run) => {
    await lockLedger(run);
    const out = resolve(run.source.root, options.out ?? 'dist');
    writeLedger(run, await forgetRecord(id, version, () => wasPublished(id, version, out, run), run));
  });
}
