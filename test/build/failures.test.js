import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { CHECKOUT, datafolio, folderWith, project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';

const dataset = (versions) =>
  `title: Rules\nversions:\n${versions.map((version) => `  - { version: '${version}', distributions: [${version}/rules.md] }\n`).join('')}`;
const SECOND = {
  'content/datasets/rules/dataset.yaml': dataset([1, 2]),
  'content/datasets/rules/2/rules.md': 'Dogs travel on a short lead.\n\nCats travel in a basket.\n',
};
const stateOf = (site) => ({ site: checksums(site.out), ledger: checksums(join(site.root, 'content/ledger')) });

let published;
let before;
let after;
let steps;
/** The step that writes the ledger's first temporary file. */
let ledgerStep;

/** A project whose first version is published and whose second is about to be. */
function ready() {
  const site = folderWith();
  fs.cpSync(published.root, site.root, { recursive: true });
  return site.write(SECOND);
}

function buildWith(fault, site) {
  const NODE_OPTIONS = `--import ${pathToFileURL(join(CHECKOUT, 'test/support/faulty-disk.js')).href}`;
  return datafolio(['build', '--no-search'], { cwd: site.root, env: { ...process.env, FAULT: fault, NODE_OPTIONS } });
}

beforeAll(async () => {
  published = project({
    'content/datasets/rules/dataset.yaml': dataset([1]),
    'content/datasets/rules/1/rules.md': 'Dogs travel on a lead.\n',
  });
  await published.build();
  before = stateOf(published);
  const site = ready();
  const calls = JSON.parse((await buildWith('count', site)).stdout);
  [steps, ledgerStep] = [calls.length, calls.findIndex((path) => /ledger.\.\d+\.writing$/.test(path)) + 1];
  expect(ledgerStep).toBeGreaterThan(0);
  after = stateOf(site);
  expect(after.ledger).not.toEqual(before.ledger);
});

/** A few points in the writing of pages, each step that writes the ledger, and those that swap the site. */
function points() {
  const from = (first, length) => Array.from({ length }, (_, index) => first + index);
  return [2, ledgerStep >> 1, ...from(ledgerStep, 6), (ledgerStep + steps) >> 1, ...from(steps - 4, 5)];
}

test('a build that is killed at any point leaves a whole site and ledger, and the next succeeds', async () => {
  const seen = new Set();
  for (const point of points()) {
    const site = ready();
    expect((await buildWith(`kill:${point}`, site)).code).not.toBe(0);
    const hidden = (state) => Object.fromEntries(Object.entries(state).filter(([name]) => !name.endsWith('.writing')));
    // Between the two renames of a swap, the old site is whole under another name.
    const aside = site.has('dist') ? 'dist' : fs.readdirSync(site.root).find((name) => name.endsWith('.old'));
    const left = { site: checksums(join(site.root, aside)), ledger: hidden(stateOf(site).ledger) };
    // The text of a release is written first, and counts for nothing until the head names it.
    const unnamed = { ...after.ledger, 'rules.ledger': before.ledger['rules.ledger'] };
    expect(
      [before, { ...before, ledger: unnamed }, { ...before, ledger: after.ledger }, after],
      `step ${point}`,
    ).toContainEqual(left);
    seen.add(JSON.stringify(left));
    expect((await site.build()).ok).toBe(true);
    expect(stateOf(site)).toEqual(after);
    expect(fs.readdirSync(site.root).sort()).toEqual(['content', 'dist']);
  }
  expect(seen.size).toBe(4);
});

test('a full disk is named, and leaves the old site and ledger', async () => {
  for (const point of [2, ledgerStep >> 1, ledgerStep, ledgerStep + 1]) {
    const site = ready();
    const { code, stderr } = await buildWith(`full:${point}`, site);
    expect({ code, stderr }).toMatchObject({ code: 1, stderr: expect.stringContaining('ENOSPC') });
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(stateOf(site)).toEqual(before);
    expect((await site.build()).ok).toBe(true);
    expect(stateOf(site)).toEqual(after);
  }
});

test('builds at the same time end as one build would', async () => {
  const site = ready();
  const results = await Promise.all([1, 2, 3].map(() => site.run('build', '--no-search')));
  expect(results.map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(results.filter(({ stderr }) => stderr.includes('The ledger changed'))).toHaveLength(1);
  expect(stateOf(site)).toEqual(after);
});
