import type { RunOptions } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { CheckResult } from './build.ts';
import type { DiffOptions, DiffResult } from './diff.ts';

// Each function loads the pipeline when it is called, so that an Astro config that names the
// integration stays quick to read.

export type { CheckResult, DiffOptions, DiffResult };

export type CheckOptions = Pick<RunOptions, 'root' | 'url' | 'strict' | 'xsdEngine' | 'profile'>;

/** Reads and judges a project, a folder or a file, as `datafolio check` does. It writes nothing. */
export async function check(source: string, options: CheckOptions = {}): Promise<CheckResult> {
  return (await import('./build.ts')).check({ ...options, source, sourceLines: true });
}

/** The catalogue that a site would be written from. It rejects where the source has errors. */
export async function readCatalog(source: string, options: CheckOptions = {}): Promise<Catalog> {
  const { catalog, findings } = await check(source, options);
  const error = findings.find(({ severity }) => severity === 'error');
  if (error && !catalog.quickLook) throw new (await import('../input/findings.ts')).InputError(error);
  return catalog;
}

/** Compares two files, or two versions that are named as `<id>@<version>`, as `datafolio diff` does. */
export async function diff(old: string, next: string, options: DiffOptions = {}): Promise<DiffResult> {
  return (await import('./diff.ts')).diff(old, next, options);
}
