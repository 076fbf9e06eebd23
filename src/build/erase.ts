import fs from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/findings.ts';
import type { Run, RunOptions } from '../input/run.ts';
import { eraseFromLedger, type LedgerErasure } from '../ledger/erasures/erase.ts';
import type { Erasures } from '../ledger/erasures/erasures.ts';
import { lockLedger, writeLedger } from '../ledger/store.ts';
import { ownFiles } from '../lifecycle/catalog-files.ts';
import { searchFile } from '../lifecycle/erased-files.ts';
import { wayToRepublish } from '../lifecycle/publishable.ts';
import { localFiles } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { cacheFolder } from './cache-folder.ts';
import { withRun } from './open-run.ts';
import { makePlan, type Plan } from './plan.ts';

export interface EraseOptions extends RunOptions {
  /** Only tell what would be done. */
  dryRun?: boolean;
}

/** A source file that has the words, with what follows from that and what to do about it. */
export interface Holder {
  path: string;
  advice: string;
}

export interface EraseResult extends Omit<LedgerErasure, 'writes' | 'only'> {
  holders: Holder[];
  /** The source files that could not be searched through, such as images. */
  opaque: string[];
}

/** Takes words out of the ledger, and keeps them out of every later build. It seals nothing, and works on a project with errors. */
export function erase(words: string, reason: string, { dryRun, ...options }: EraseOptions = {}): Promise<EraseResult> {
  return withRun('check', options, async (run) => {
    if (run.quickLook) {
      throw new InputError({
        code: 'not-in-ledger',
        place: { file: options.source ?? '.' },
        cause: 'This is no project, so it has no ledger to erase words from.',
        fix: 'Run the command in the folder that has content/catalog.yaml.',
      });
    }
    await lockLedger(run);
    const { writes, only, ...result } = eraseFromLedger(words, reason, run);
    const found = await searchSource(await makePlan(run), only, run);
    if (dryRun) return { ...result, ...found };
    writeLedger(run, writes);
    // The cache holds documents as they were read.
    const cache = cacheFolder(run.source.root);
    if (cache) fs.rmSync(join(cache, 'results'), { recursive: true, force: true });
    return { ...result, ...found };
  });
}

async function searchSource(plan: Plan, words: Erasures, run: Run): Promise<Pick<EraseResult, 'holders' | 'opaque'>> {
  const advice = adviceByPath(plan, run);
  const paths = new Set([...run.source.list(), ...advice.keys()].filter((path) => run.source.has(path)));
  const found: Pick<EraseResult, 'holders' | 'opaque'> = { holders: [], opaque: [] };
  const encodings = new Map(
    localFiles(plan.catalog.datasets).map(({ file, distribution }) => [file.path, distribution.dialect?.encoding]),
  );
  for (const path of paths) {
    const search = await run.findings.attempt(() => searchFile(run, path, words, encodings.get(path)));
    if (search?.erasure) {
      const unlisted = 'Take the words out, or delete it. It is not published with them.';
      found.holders.push({ path, advice: [...(advice.get(path) ?? [unlisted])].join(' ') });
    } else if (words.in(path)) {
      const fix = 'Its name has the words. A doc or a file of a dataset is published under another name; rename it.';
      found.holders.push({ path, advice: fix });
    } else if (!search || search.isOpaque) found.opaque.push(path);
  }
  return found;
}

function adviceByPath({ catalog, datasets }: Plan, run: Run): Map<string, Set<string>> {
  const advice = new Map<string, Set<string>>();
  const add = (path: string, words: string): void => void advice.set(path, (advice.get(path) ?? new Set()).add(words));
  for (const path of ownFiles(catalog, run)) add(path, 'The build fails until you take the words out.');
  for (const { dataset, docs, ledger } of datasets) {
    if (!ledger.isStub) add(dataset.place.file, 'The values that hold them are left out until you reword them.');
    for (const path of docs) add(path, 'Its pages give the reason in their place until you reword it.');
  }
  for (const { dataset, version, file } of localFiles(catalog.datasets)) {
    const name = `${dataset.id}@${version.version}`;
    if (withdrawalOf(dataset, version)) add(file.path, `${name} is withdrawn, and does not need this file.`);
    else add(file.path, `It is left out of ${name}, with its tables and zip. ${wayToRepublish(dataset, version)}`);
  }
  return advice;
}
