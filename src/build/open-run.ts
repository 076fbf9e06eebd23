import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative, sep } from 'node:path';
import { Cache } from '../input/cache.ts';
import type { Stamps } from '../input/digests.ts';
import { Findings, InputError } from '../input/findings.ts';
import { heedInterrupts, temporaryFolder } from '../input/interrupts.ts';
import type { Run, RunOptions } from '../input/run.ts';
import { CATALOG_FILE, isWithin, Source } from '../input/source.ts';
import type { Finding } from '../model/finding.ts';
import { cacheFolder, pruneBeside } from './cache-folder.ts';
import { programFingerprint } from './package.ts';

const SOURCES_KEPT = 20;
const STAMPS = ['stamps'];

/** Does some work in a new `Run`, then releases all that the run held. */
export async function withRun<T>(mode: Run['mode'], options: RunOptions, work: (run: Run) => Promise<T>): Promise<T> {
  const { run, close } = openRun(mode, options);
  try {
    return await work(run);
  } finally {
    await heedInterrupts({ now: true });
    await close();
  }
}

export function openRun(mode: Run['mode'], options: RunOptions): { run: Run; close(): Promise<void> } {
  const findings = new Findings();
  if (options.source === undefined) refuseInnerFolder();
  const { source, quickLook } = openSource(options, findings);
  const { location: scratch, remove } = temporaryFolder(join(tmpdir(), 'datafolio-'));
  const releases: (() => void | Promise<void>)[] = [remove];
  const epoch = process.env['SOURCE_DATE_EPOCH'];
  const kept = mode === 'check' ? undefined : cacheFolder(source.root);
  const run: Run = {
    mode,
    options,
    source,
    quickLook,
    findings,
    scratch,
    cache: new Cache(join(kept ?? scratch, 'results'), kept ? programFingerprint() : '', scratch),
    now: epoch && /^\d+$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date(),
    progress: options.onProgress ?? (() => undefined),
    defer: (release) => void releases.push(release),
  };
  if (kept && !options.frozen) source.digests.trust(run.cache.read<Stamps>(STAMPS) ?? new Map());
  // A run that stopped early has not asked for all that it needs.
  run.defer(() => {
    if (!kept || findings.hasErrors) return;
    run.cache.write(STAMPS, source.digests.stamps);
    run.cache.prune();
    pruneBeside(kept, SOURCES_KEPT);
  });
  const close = async (): Promise<void> => {
    for (const release of releases.splice(0).reverse()) await release();
  };
  return { run, close };
}

export function isProject(folder: string): boolean {
  return ['yaml', 'yml', 'json'].some((ending) => fs.existsSync(join(folder, `content/catalog.${ending}`)));
}

/** A command run by mistake inside a project's own folders would take a quick look, and write its site among the data. */
function refuseInnerFolder(): void {
  if (isProject('.')) return;
  for (let folder = process.cwd(); dirname(folder) !== folder; folder = dirname(folder)) {
    if (!['content', 'schemas', 'dist'].includes(basename(folder)) || !isProject(dirname(folder))) continue;
    throw new InputError({
      code: 'inside-project',
      place: { file: '.' },
      cause: 'This folder is inside a project, not at its top.',
      fix: `Run "cd ${relative('.', dirname(folder))}", and then the command again.`,
    });
  }
}

function openSource({ source: given = '.', root }: RunOptions, findings: Findings): Pick<Run, 'source' | 'quickLook'> {
  for (const path of [given, root ?? given]) {
    if (!fs.existsSync(path))
      throw new InputError({
        code: 'file-missing',
        place: { file: path },
        cause: `There is no file or folder "${path}".`,
        fix: 'Correct the path.',
      });
  }
  const location = fs.realpathSync(given);
  const isFile = fs.statSync(location).isFile();
  const source = new Source(root ?? (isFile ? dirname(location) : location), findings);
  if (!isWithin(source.root, location)) {
    throw new InputError({
      code: 'outside-source',
      place: { file: given },
      cause: `"${given}" is not inside "${root}".`,
      fix: 'Give --root a folder that holds it.',
    });
  }
  if (isFile) return { source, quickLook: { file: relative(source.root, location).replaceAll(sep, '/') } };
  return source.list('content').some((path) => CATALOG_FILE.test(path)) ? { source } : { source, quickLook: {} };
}

/** A quick look shows its findings instead of failing on them, unless it is strict. */
export function hasFailed({ findings, options, quickLook, mode }: Run, among: Finding[] = findings.all): boolean {
  if (options.strict) return among.some(({ severity }) => severity !== 'note');
  return among.some(({ severity }) => severity === 'error') && !(quickLook && mode !== 'check');
}
