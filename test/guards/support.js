import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CHECKOUT, folderWith, project } from '../support/project.js';

export const A = 'content/datasets/a';

export const table = (word) => `id,n\n1,${word}\n`;

/** A `dataset.yaml`. A version is its name, or its keys. */
export function listing(versions, keys = {}) {
  const entries = versions.map((entry) => (typeof entry === 'string' ? { version: entry } : entry));
  const withFiles = entries.map((entry) => ({ distributions: [`${entry.version}/t.csv`], ...entry }));
  return JSON.stringify({ title: 'A', ...keys, versions: withFiles }, null, 2);
}

/** The files of a dataset with one table in each version. */
export function dataset(id, versions, keys) {
  const names = versions.map((entry) => entry.version ?? entry);
  return {
    [`content/datasets/${id}/dataset.yaml`]: listing(versions, keys),
    ...Object.fromEntries(names.map((name) => [`content/datasets/${id}/${name}/t.csv`, table(`${id}${name}`)])),
  };
}

/** The errors and warnings of a result, as `<severity> <code>`. */
export function faults({ findings }) {
  return findings.filter(({ severity }) => severity !== 'note').map(({ severity, code }) => `${severity} ${code}`);
}

export async function builds(site, options) {
  const result = await site.build(options);
  expect(result.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  return site;
}

export const published = (files) => builds(project(files));

export function git(site, ...args) {
  const settings = ['user.name=Sample', 'user.email=sample@example.org', 'commit.gpgsign=false', 'core.autocrlf=false'];
  const flags = settings.flatMap((setting) => ['-c', setting]);
  return execFileSync('git', [...flags, ...args], { cwd: site.root, stdio: 'pipe', encoding: 'utf8' });
}

export function commit(site) {
  if (!site.has('.git')) git(site.write({ '.gitignore': 'dist\n' }), 'init', '--initial-branch=main');
  git(site, 'add', '--all');
  git(site, 'commit', '--allow-empty', '--message=Edit');
  return site;
}

/** Runs each command that a finding's fix quotes and that starts with these words. */
export async function follow(site, findings, start) {
  const commands = findings.flatMap(({ fix }) =>
    Array.from(fix.matchAll(/"((?:datafolio|git) [^"]+)"/g), ([, text]) => text),
  );
  const chosen = new Set(commands.filter((command) => command.startsWith(start)));
  expect(chosen.size).toBeGreaterThan(0);
  for (const command of chosen) {
    const [program, ...args] = command.replace("'…'", 'Corrected.').split(' ');
    if (program === 'git') git(site, ...args);
    else expect(await site.run(...args)).toMatchObject({ code: 0 });
  }
}

/**
 * The files of a project after each of its builds by the first release of Datafolio. Never regenerate
 * them. Of a site, only what tells its files from others is kept of their contents.
 */
export function firstReleaseStates(name) {
  return JSON.parse(fs.readFileSync(join(CHECKOUT, `test/fixtures/first-release/${name}.json`), 'utf8'));
}

export const firstRelease = (name) => folderWith(firstReleaseStates(name).at(-1));
