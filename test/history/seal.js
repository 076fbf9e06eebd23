import fs from 'node:fs';
import { join, relative } from 'node:path';
import { analyse } from '../../src/build/analyse.ts';
import { withRun } from '../../src/build/open-run.ts';
import { writeLedger } from '../../src/ledger/store.ts';

/** What `build` does to the ledger, without the time that writing a site takes. */
export function seal(folder, options = {}) {
  return withRun('check', { source: folder.root, ...options }, async (run) => {
    const { catalog, ledger } = await analyse(run);
    const ok = !run.findings.hasErrors;
    const writes = ok ? ledger.pendingWrites() : new Map();
    writeLedger(run, writes);
    return { ok, catalog, findings: run.findings.all, written: [...writes.keys()] };
  });
}

/** The content of every file of a project's ledger, by its path. */
export function ledgerFiles(folder) {
  const paths = fs
    .readdirSync(join(folder.root, 'content/ledger'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ parentPath, name }) => relative(folder.root, join(parentPath, name)).replaceAll('\\', '/'));
  return Object.fromEntries(paths.sort().map((path) => [path, folder.read(path)]));
}
