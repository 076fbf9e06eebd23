import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import {
  A,
  builds,
  commit,
  dataset,
  faults,
  firstRelease,
  firstReleaseStates,
  follow,
  git,
  published,
  table,
} from './support.js';

const OTHER = { [`${A}/1/t.csv`]: table('other') };
const METHOD = { [`${A}/method.md`]: '# Method\n\nWe counted twice.\n' };

async function refused(site, options) {
  const before = checksums(site.root);
  const result = await site.build(options);
  expect(faults(result)).toContain('error ledger-lost');
  expect(checksums(site.root)).toEqual(before);
  return result.findings;
}

/** With a release, and then another, each committed. Only git remembers them. */
async function twoCommits() {
  const site = commit(await published({ ...dataset('a', ['1']), ...METHOD }));
  commit(await builds(site.write(dataset('a', ['1', '2'])))).remove('dist');
  return site;
}

test.each(['dist', 'site'])(
  'the old site in %s shows that the ledger was deleted, until it is forgotten',
  async (name) => {
    const site = project(dataset('a', ['1']));
    const out = join(site.root, name);
    await builds(site, { out });
    for (const word of ['other', 'third']) {
      site.write({ [`${A}/1/t.csv`]: table(word) }).remove('content/ledger');
      await follow(site, await refused(site, { out }), 'datafolio forget');
      expect((await builds(site, { out })).read(`${name}/datasets/a/v/1/files/t.csv`)).toBe(table(word));
    }
  },
);

test('check sees it too, also where only the ids of paragraphs are lost', async () => {
  const site = await published({ [`${A}/dataset.yaml`]: 'title: A\n', ...METHOD });
  site.remove('content/ledger');
  expect(faults(await site.check())).toEqual(['error ledger-lost']);
});

test.each([
  ['deleted', (site) => site.remove('content/ledger')],
  [
    'deleted some commits ago',
    (site) => commit(commit(site, site.remove('content/ledger')).write({ 'README.md': 'Hello.' })),
  ],
  ['checked out from an older commit', (site) => git(site, 'checkout', 'HEAD^', '--', 'content/ledger')],
])('git shows that the ledger was %s, and the command that is given restores it', async (_, lose) => {
  const site = await twoCommits();
  const ledger = site.read('content/ledger/a.ledger');
  lose(site);
  await follow(site, await refused(site), 'git checkout');
  await builds(site, { frozen: true });
  expect(site.read('content/ledger/a.ledger')).toBe(ledger);
});

test('a reverted release is restored and withdrawn, or else forgotten', async () => {
  const site = await twoCommits();
  git(site, 'revert', '--no-edit', 'HEAD');
  const findings = await refused(site);
  const copy = folderWith();
  fs.cpSync(site.root, copy.root, { recursive: true });
  await follow(copy, findings, 'git checkout');
  await builds(copy.write(dataset('a', ['1', { version: '2', withdrawn: { reason: 'Too early.' } }])));

  await follow(site, findings, 'datafolio forget');
  commit(await builds(site));
  commit(await builds(site.write({ ...dataset('a', ['1', '2']), [`${A}/2/t.csv`]: table('anew') })));
  await builds(site);
  // What was forgotten before does not excuse the loss of what was released since.
  git(site, 'revert', '--no-edit', 'HEAD');
  await refused(site);
});

test('a reverted amendment is a loss, and amend and forget are none', async () => {
  const site = commit(await published(dataset('a', ['1'])));
  expect(await site.write(OTHER).run('amend', 'a@1', '--reason', 'A typo.')).toMatchObject({ code: 0 });
  await builds(commit(await builds(site)));
  git(site, 'revert', '--no-edit', 'HEAD');
  await refused(site);
  expect(await site.write(OTHER).run('amend', 'a@1', '--reason', 'A typo.')).toMatchObject({ code: 0 });
  commit(await builds(site));
  for (const name of ['a@1', 'a']) {
    expect(await site.run('forget', name)).toMatchObject({ code: 0 });
    await builds(commit(await builds(site.write({ [`${A}/1/t.csv`]: table(name) }))));
  }
  expect(await site.run('forget', 'b')).toMatchObject({ code: 1, stderr: expect.stringContaining('not-in-ledger') });
});

test('a project in a folder of its repository is found, and the repository is left as it was', async () => {
  const repository = folderWith();
  const site = await published(dataset('a', ['1']));
  const source = join(repository.root, 'data/catalogue');
  fs.cpSync(join(site.root, 'content'), join(source, 'content'), { recursive: true });
  commit(repository).remove('data/catalogue/content/ledger');
  await refused(repository, { source });
});

test('nothing is said in a shallow clone, without git, or of the site of another project', async () => {
  const site = await twoCommits();
  git(site, 'revert', '--no-edit', 'HEAD');
  const clone = folderWith();
  git(clone, 'clone', '--depth=1', pathToFileURL(site.root).href, '.');
  await builds(clone);
  await builds(project({ 'content/catalog.yaml': 'title: Another\n', ...dataset('a', ['7']) }), { out: clone.out });
  vi.stubEnv('PATH', '');
  onTestFinished(() => vi.unstubAllEnvs());
  await builds(site);
});

test('a site of the first release shows that other bytes are about to be sealed', async () => {
  const site = firstRelease('site').write(OTHER);
  site.remove('content/ledger');
  await follow(site, await refused(site), 'datafolio forget');
  await builds(site);
});

test('a ledger that the first release sealed afresh still builds, with a warning', async () => {
  const site = folderWith();
  for (const files of firstReleaseStates('sealed-afresh')) {
    if (site.has('content')) site.remove('content');
    commit(site.write(files));
  }
  for (const options of [{ frozen: true }, {}])
    expect(faults(await site.build(options))).toEqual(['warning ledger-lost']);
  await follow(site, (await site.build()).findings, 'datafolio forget');
  await builds(site);
});

test('a reverted erasure is an error until it is restored, or else forgotten', async () => {
  const site = commit(
    await published({ ...dataset('a', ['1']), [`${A}/method.md`]: '# Method\n\nAda Sample counted.\n' }),
  );
  expect(await site.run('erase', '--text', 'Ada Sample', '--reason', 'A name.')).toMatchObject({ code: 0 });
  await site.build();
  git(commit(site), 'revert', '--no-edit', 'HEAD');
  const result = await site.build();
  expect(faults(result)).toEqual(['error erasure-lost']);
  const copy = folderWith();
  fs.cpSync(site.root, copy.root, { recursive: true });
  await follow(copy, result.findings, 'git checkout');
  expect((await copy.build()).ok).toBe(true);
  expect(copy.read('dist/datasets/a/docs/method/index.html')).not.toContain('Ada Sample');

  await follow(site, result.findings, 'datafolio forget');
  expect((await builds(site)).read('dist/datasets/a/docs/method/index.html')).toContain('Ada Sample');
});
