import fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith } from '../support/project.js';
import { checksums } from '../support/snapshot.js';

/** Rebuilds a project, and compares its site, ledger and findings with those of a copy, which shares no cache with it. */
export async function expectSameAsCold(site, edit, options) {
  const copy = folderWith();
  for (const name of ['content', 'schemas'].filter(site.has))
    fs.cpSync(join(site.root, name), join(copy.root, name), { recursive: true });
  const [rebuilt, cold] = [await site.build(options), await copy.build(options)];
  expect(
    cold.findings.filter(({ severity }) => severity === 'error'),
    edit,
  ).toEqual([]);
  expect([rebuilt.findings, rebuilt.advice], edit).toEqual([cold.findings, cold.advice]);
  expect(checksums(site.root), edit).toEqual(checksums(copy.root));
  fs.rmSync(copy.root, { recursive: true });
  return rebuilt;
}
