import { join } from 'node:path';
import { findSourceLines } from '../documents/source-lines.ts';
import { hostLimitFindings } from '../hosting/hosts.ts';
import { heedInterrupts, uninterrupted } from '../input/interrupts.ts';
import type { Run, RunOptions } from '../input/run.ts';
import { ledgerWrites } from '../ledger/index.ts';
import { lockLedger, writeLedger } from '../ledger/store.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Finding } from '../model/finding.ts';
import { analyse } from './analyse.ts';
import { type Build, buildDatasets } from './build-datasets.ts';
import { checkCatalog } from './check-catalog.ts';
import { writeJoined } from './join.ts';
import { keysOf } from './kept/keys.ts';
import { answerer } from './kept/lookups.ts';
import { Results } from './kept/results.ts';
import { hasFailed, withRun } from './open-run.ts';
import { createLister } from './output/lister.ts';
import { type OldSite, surveyOldSite } from './output/old-site.ts';
import { claimOutFolder, recoverSite } from './output/out-folder.ts';
import { StagedSite } from './output/staged-site.ts';
import { makePlan, type Plan } from './plan.ts';
import { PublicFiles } from './public-files.ts';
import { checkPublished } from './published/index.ts';
import { prepareTheme } from './theme.ts';

export interface BuildOptions extends RunOptions {
  /** The default is `dist`. */
  out?: string;
}

export interface CheckResult {
  ok: boolean;
  catalog: Catalog;
  findings: Finding[];
}

/** Its catalogue has only the summaries of datasets. */
export interface BuildResult extends CheckResult {
  /** Present where the site was written. */
  site?: { pages: number; files: number; bytes: number; ledgerFiles: number };
  /** What was made anew, and not kept from the last build: the ids of datasets, and the number of files. */
  made?: { datasets: string[]; files: number };
}

/** Reads and judges a source, and writes nothing. With `sourceLines`, released paragraphs too say where they are in their files. */
export function check({ sourceLines, ...options }: RunOptions & { sourceLines?: boolean } = {}): Promise<CheckResult> {
  return withRun('check', options, async (run) => {
    const plan = await makePlan(run);
    await checkPublished(plan, join(run.source.root, 'dist'), run);
    const { catalog } = await analyse(run, plan);
    // How a released file would be read today is no finding.
    const result = { ok: !hasFailed(run), catalog, findings: [...run.findings.all] };
    if (sourceLines) await findSourceLines(catalog.datasets, run);
    return result;
  });
}

/** The main job. Where it fails, the old site and the ledger stay as they were. */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return withRun('build', options, async (run) => {
    const out = claimOutFolder(options.out ?? 'dist', run.source.root);
    await lockLedger(run);
    recoverSite(out);
    const oldSite = surveyOldSite(run, out);

    const plan = await makePlan(run);
    const published = await checkPublished(plan, out, run);
    const { catalog } = plan;
    const outcome = { catalog, findings: run.findings.all };
    if (hasFailed(run)) {
      await analyse(run, plan);
      return { ok: false, ...outcome };
    }

    const work = await openBuild(run, plan, out, oldSite);
    run.progress('Reading data and writing pages');
    const built = await buildDatasets(work);

    const writes = ledgerWrites(plan.ledger, built.ledgerWrites);
    checkCatalog(
      catalog,
      [...built.results.values()].flatMap(({ usage }) => usage),
      writes,
      run,
    );
    if (hasFailed(run)) return { ok: false, ...outcome };
    await writeJoined(work, built, new PublicFiles(run, out));
    const { files, siteHash, publish } = await work.site.finish(published);
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    const largestFile = files.reduce((most, { size }) => Math.max(most, size), 0);
    for (const finding of hostLimitFindings(catalog.host, { files: files.length, bytes, largestFile }))
      run.findings.add(finding);
    if (hasFailed(run)) return { ok: false, ...outcome };

    await heedInterrupts({ now: true });
    uninterrupted(() => {
      // The ledger goes first: a site must never show a link that the ledger could forget.
      writeLedger(run, writes);
      publish();
    });
    work.results.keep(siteHash, writes);

    const pages = files.filter(({ path }) => path.endsWith('index.html')).length;
    const made = { datasets: built.made, files: work.site.written };
    return { ok: true, ...outcome, made, site: { pages, files: files.length, bytes, ledgerFiles: writes.size } };
  });
}

async function openBuild(run: Run, plan: Plan, out: string, oldSite: () => Promise<OldSite>): Promise<Build> {
  const { catalog } = plan;
  const theme = await prepareTheme(catalog, run);
  const lister = createLister(catalog, theme, run.source);
  const keys = keysOf(plan, theme.name, run);
  const old = await oldSite();
  const results = new Results(run, out, old.siteHash, answerer(plan, keys, run));
  return { run, plan, keys, lister, results, site: new StagedSite(run, out, old, catalog.base) };
}
