import type { Command } from '../command.ts';

interface Entry {
  summary: string;
  /** Commands load only when called, so that `--help` starts at once. */
  load(): Promise<{ command: Command }>;
}

export const COMMANDS: Record<string, Entry> = {
  init: { summary: 'Start a small working project', load: () => import('./init.ts') },
  add: { summary: 'Make a dataset, or its next version, from a data file', load: () => import('./add.ts') },
  build: { summary: 'Build the site', load: () => import('./build.ts') },
  dev: { summary: 'Preview the site while you edit', load: () => import('./dev.ts') },
  serve: { summary: 'Serve a built site on this machine', load: () => import('./serve.ts') },
  check: { summary: 'Validate and report, and write nothing', load: () => import('./check.ts') },
  diff: { summary: 'Compare two schemas, tables, documents or versions', load: () => import('./diff.ts') },
  amend: { summary: 'Correct a released version, on the record', load: () => import('./amend.ts') },
  erase: { summary: 'Take words out of the ledger and the site for good', load: () => import('./erase.ts') },
  forget: { summary: 'Take what was never published out of the ledger', load: () => import('./forget.ts') },
  vendor: { summary: 'Save remote schemas and contexts in the project', load: () => import('./vendor.ts') },
};
