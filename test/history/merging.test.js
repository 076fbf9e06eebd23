// Two branches work on one dataset, and git merges their ledgers.

import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { amend, forget } from '../../src/build/amend.ts';
import { project } from '../support/project.js';
import { ledgerFiles, seal } from './seal.js';
import { codesOf, FOLDER, idsByText, noticeFiles, sentence } from './support.js';

const NUMBERS = [1, 2, 3, 4, 5, 6];
const doc = (numbers, name = 'guide') => ({
  [`${FOLDER}/${name}.md`]: `${numbers.map((n) => sentence(n)).join('\n\n')}\n`,
});
const version = (name, ...numbers) => ({
  version: name,
  sections: [['Rules', ...numbers.map((n) => (Number.isInteger(n) ? sentence(n) : n))]],
});
const V1 = version('1', 11, 12, 13, 14);

/** Runs `ours` and `theirs` on a branch each, and merges. `resolved` is what the publisher makes of conflicts in the source. */
async function merged(ours, theirs, resolved = {}) {
  const folder = project({ ...noticeFiles([V1]), ...doc(NUMBERS) });
  const git = (...args) =>
    spawnSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.org', '-c', 'commit.gpgsign=false', ...args], {
      cwd: folder.root,
      encoding: 'utf8',
    }).stdout;
  const commit = async (change) => {
    await (typeof change === 'function' ? change(folder) : folder.write(change));
    const result = await seal(folder);
    expect(codesOf(result)).toEqual([]);
    git('add', '-A');
    git('commit', '-m', 'Change');
    return result;
  };
  git('init', '-b', 'ours');
  await commit({});
  git('checkout', '-b', 'theirs');
  const their = await commit(theirs);
  git('checkout', 'ours');
  const our = await commit(ours);
  git('merge', 'theirs');
  const conflicts = git('diff', '--name-only', '--diff-filter=U', '--', 'content/ledger');
  return { folder: folder.write(resolved), conflicts, our, their };
}

describe('git merges the ledgers of two branches that', () => {
  it.each([
    ['reword neighbouring paragraphs', doc(NUMBERS.with(1, 20)), doc(NUMBERS.with(3, 21))],
    ['each remove a paragraph', doc([2, 3, 4, 5, 6]), doc([1, 2, 3, 4, 6])],
    ['each add a paragraph', doc([1, 20, 2, 3, 4, 5, 6]), doc([1, 2, 3, 4, 21, 5, 6])],
    ['each add a doc', doc([20], 'one'), doc([21], 'two')],
    ['retitle the dataset and edit a doc', noticeFiles([V1], { title: 'Orders' }), doc([1, 2, 3])],
  ])('%s', async (_, ours, theirs) => {
    const { folder, conflicts, our, their } = await merged(ours, theirs);
    const result = await seal(folder, { frozen: true });
    expect([conflicts, codesOf(result)]).toEqual(['', []]);
    expect({ ...idsByText(our), ...idsByText(their) }).toMatchObject(idsByText(result));
  });

  it('release a version and edit a doc', async () => {
    const { folder, conflicts } = await merged(noticeFiles([V1, version('2', 11, 12, 15)]), doc(NUMBERS.with(2, 20)));
    const result = await seal(folder, { frozen: true });
    const [{ docs, versions }] = result.catalog.datasets;
    expect([conflicts, codesOf(result)]).toEqual(['', []]);
    expect([versions[1].docs[0].blocks[2].text, docs[0].blocks[2].text]).toEqual([sentence(3), sentence(20)]);
  });

  it('each release a version', async () => {
    const [fix, next] = [version('1.1', `${sentence(11)} Mended.`, 12, 13, 14), version('2', 11, 12, 13, 15)];
    const { folder, conflicts, our, their } = await merged(
      noticeFiles([V1, next]),
      noticeFiles([V1, fix]),
      noticeFiles([V1, fix, next]),
    );
    const result = await seal(folder);
    expect([conflicts, codesOf(result)]).toEqual(['', []]);
    expect([idsByText(result, '2'), idsByText(result, '1.1')]).toEqual([idsByText(our, '2'), idsByText(their, '1.1')]);
  });

  it('amend a version and release the next, which still has the amended words', async () => {
    const correct = async (folder) => {
      folder.write(noticeFiles([version('1', 11, `${sentence(12).slice(20)} Mended.`, 13, 14)]));
      await amend('notices', '1', 'Why', { source: folder.root });
    };
    const { folder, conflicts, our, their } = await merged(correct, noticeFiles([V1, version('2', 11, 12, 13, 15)]));
    const result = await seal(folder);
    expect([conflicts, codesOf(result)]).toEqual(['', []]);
    expect([idsByText(result, '1'), idsByText(result, '2')]).toEqual([idsByText(our, '1'), idsByText(their, '2')]);
    expect((await seal(folder)).written).toEqual([]);
  });
});

describe('two branches that reword one paragraph', () => {
  it('in a doc leave a conflict that stops the build', async () => {
    const reworded = (words) => ({ [`${FOLDER}/guide.md`]: `${sentence(1)} ${words}\n` });
    const { folder } = await merged(reworded('Ours.'), reworded('Theirs.'), reworded('Both.'));
    const before = ledgerFiles(folder);
    expect([codesOf(await seal(folder)), ledgerFiles(folder)]).toEqual([['ledger-conflict'], before]);
  });

  it('in two releases stop the build until one is forgotten', async () => {
    const [ours, theirs] = ['2', '3'].map((name) => version(name, `${sentence(11)} In ${name}.`, 12, 13, 14));
    const { folder, our } = await merged(
      noticeFiles([V1, ours]),
      noticeFiles([V1, theirs]),
      noticeFiles([V1, ours, theirs]),
    );
    expect(codesOf(await seal(folder))).toEqual(['ledger-conflict']);
    await forget('notices', '3', { source: folder.root });
    const { catalog } = await seal(folder);
    const { wordings } = catalog.datasets[0].paragraphs.get(idsByText(our, '1')[sentence(11)]);
    expect(wordings.map(({ text }) => text.slice(sentence(11).length))).toEqual(['', ' In 2.', ' In 3.']);
  });
});
