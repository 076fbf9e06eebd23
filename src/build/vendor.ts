import type { Run, RunOptions } from '../input/run.ts';
import type { Finding } from '../model/finding.ts';
import { missingContexts } from '../remote/contexts.ts';
import { download, DownloadError, type DownloadRules } from '../remote/download.ts';
import { isPrivateAddress } from '../remote/private-address.ts';
import { Store } from '../remote/store.ts';
import { addressKey, type Origin, ORIGINS_FILE } from '../remote/vendored.ts';
import { missingSchemas, type RemoteNeed } from '../schema/locating/remote-needs.ts';
import { unlessFaulty } from '../schema/recognise.ts';
import { inspectFiles } from '../metadata/inspect-files.ts';
import { readCatalog } from '../metadata/read-catalog.ts';
import { withRun } from './open-run.ts';

/** A server can name new files without end. */
const MOST_FILES = 500;

const ACCEPT =
  'application/ld+json, application/schema+json, application/json, application/xml, text/xml, application/xml-dtd, */*;q=0.1';

export interface VendorOptions extends RunOptions {
  allowPrivate?: boolean;
  /** Seconds for one file. */
  timeout?: number;
  /** Megabytes of one file. */
  maxSize?: number;
  /** Fetches again what is already saved. */
  update?: boolean;
  /** Only lists what would be fetched first. */
  dryRun?: boolean;
}

export interface VendorResult {
  /** The addresses that were asked for, or would have been. */
  wanted: string[];
  saved: Origin[];
  findings: Finding[];
}

/** Saves the remote schemas and contexts that a source needs, then those that they need, until none is missing. */
export async function vendor(options: VendorOptions = {}): Promise<VendorResult> {
  const { allowPrivate = false, timeout = 30, maxSize = 20 } = options;
  const rules: DownloadRules = {
    seconds: timeout,
    bytes: maxSize * 1e6,
    permits: (address) => allowPrivate || !isPrivateAddress(address),
  };
  const result: VendorResult = { wanted: [], saved: [], findings: [] };
  const tried = new Set<string>();
  // A run remembers what it has read, so each round of new files needs a new one.
  const round = async (run: Run): Promise<Finding[]> => {
    const store = new Store(run.source);
    const again = options.update ? store.origins.map(({ url }) => ({ url, place: { file: ORIGINS_FILE } })) : [];
    for (const { url, place } of [...again, ...(await needsOf(run))]) {
      if (tried.has(addressKey(url)) || tried.size > MOST_FILES) continue;
      tried.add(addressKey(url));
      result.wanted.push(url);
      if (options.dryRun) continue;
      run.progress(`Fetching ${url}`);
      try {
        if (tried.size > MOST_FILES)
          throw new DownloadError(
            `one run fetches at most ${MOST_FILES} files`,
            'Look at what was saved, and run the command again to go on.',
          );
        result.saved.push(store.save(url, await download(url, ACCEPT, rules)));
      } catch (error) {
        if (!(error instanceof DownloadError)) throw error;
        result.findings.push({
          code: 'vendor-failed',
          severity: 'error',
          place,
          cause: `"${url}" was not saved: ${error.message}.`,
          fix: error.fix,
        });
      }
    }
    return run.findings.all.filter(({ code, severity }) => severity === 'error' && code !== 'context-missing');
  };
  // Metadata that cannot be read may name more, so its errors are reported too.
  let faults: Finding[] = [];
  for (let before = -1; result.saved.length > before;) {
    before = result.saved.length;
    faults = await withRun('check', options, round);
  }
  return { ...result, findings: [...faults, ...result.findings] };
}

async function needsOf(run: Run): Promise<RemoteNeed[]> {
  const catalog = await readCatalog(run);
  await inspectFiles(catalog, run);
  const contexts = run.findings.all
    .filter(({ code }) => code === 'context-missing')
    .flatMap(({ place }) =>
      (unlessFaulty(() => missingContexts(run.source, place.file)) ?? []).map((url) => ({ url, place })),
    );
  return [...contexts, ...(await missingSchemas(catalog, run))];
}
