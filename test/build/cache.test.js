import fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { deserialize, serialize } from 'node:v8';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { cacheFolder, pruneBeside } from '../../src/build/cache-folder.ts';
import { digestOf } from '../../src/build/kept/digest.ts';
import { installedVersions } from '../../src/build/package.ts';
import { Cache } from '../../src/input/cache.ts';
import { Digests } from '../../src/input/digests.ts';
import { folderWith, project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';

function age(location, days) {
  const then = new Date(Date.now() - days * 86_400_000);
  fs.utimesSync(location, then, then);
}

it('an entry that is cut short or has any byte changed is no entry', () => {
  const { root } = folderWith();
  const cache = new Cache(root, 'salt');
  cache.writeEach(['list'], [['one'], ['two']]);
  const location = join(root, fs.readdirSync(root)[0]);
  const sound = fs.readFileSync(location);
  const isWhole = (bytes) => (fs.writeFileSync(location, bytes), cache.readEach(['list'], () => undefined));
  expect(isWhole(sound)).toBe(true);
  for (const [at, byte] of sound.entries()) {
    expect(isWhole(sound.subarray(0, at)), `cut at ${at}`).toBe(false);
    expect(isWhole(sound.with(at, byte ^ 4)), `changed at ${at}`).toBe(false);
  }
});

describe('pruning', () => {
  it('keeps what the run used and the newest of the rest', () => {
    const { root } = folderWith();
    const earlier = new Cache(root, 'salt');
    for (const name of ['used', 'old', 'recent']) {
      earlier.write([name], { name });
      for (const entry of fs.readdirSync(root))
        fs.utimesSync(join(root, entry), 0, fs.statSync(join(root, entry)).mtimeMs / 1000 - 60);
    }
    const cache = new Cache(root, 'salt');
    cache.read(['used']);
    cache.prune(5000);
    expect(['used', 'old', 'recent'].map((name) => cache.read([name])?.name)).toEqual(['used', undefined, 'recent']);
  });

  it('removes folders of its own that are long unused or too many, and no others', () => {
    const days = { ['a'.repeat(16)]: 0, ['b'.repeat(16)]: 3, ['c'.repeat(16)]: 5, ['d'.repeat(16)]: 40, photos: 400 };
    const { root } = folderWith(Object.fromEntries(Object.keys(days).map((name) => [`${name}/file`, ''])));
    for (const [name, count] of Object.entries(days)) age(join(root, name), count);
    const initials = () =>
      fs
        .readdirSync(root)
        .map((name) => name[0])
        .sort()
        .join('');
    pruneBeside(join(root, 'a'.repeat(16)), 10);
    expect(initials()).toBe('abcp');
    pruneBeside(join(root, 'a'.repeat(16)), 2);
    expect(initials()).toBe('abp');
  });
});

describe('keys', () => {
  it('go by value', () => {
    const value = {
      text: '…plain'.slice(1),
      list: [1.5, 2].slice(1),
      map: new Map([['a', new Set(['x'.repeat(5000)])]]),
    };
    expect(digestOf(deserialize(serialize(value)))).toBe(digestOf({ ...value, text: 'plain', absent: undefined }));
    const others = [
      1,
      '1',
      [1],
      ['a', 'b'],
      ['ab'],
      [['a'], 'b'],
      { a: null },
      {},
      new Map([[1, 2]]),
      new Map([[1, 3]]),
    ];
    expect(new Set(others.map((other) => digestOf(other))).size).toBe(others.length);
  });

  it('have the versions of the packages that we run on, however indirectly', () => {
    const manifest = (version, ...names) =>
      JSON.stringify({ version, dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });
    const { root } = folderWith({
      'package.json': manifest('1', 'a', 'absent'),
      'node_modules/a/package.json': manifest('2', 'b', 'c'),
      'node_modules/a/node_modules/b/package.json': manifest('3', 'a'),
      'node_modules/b/package.json': manifest('4'),
      'node_modules/c/package.json': manifest('5'),
    });
    expect(installedVersions(root)).toEqual(['a@2', 'b@3', 'c@5']);
  });
});

const DATA = 'content/datasets/a/1/t.csv';
const listing = (more = '') => `title: A\nversions: [{ version: '1', ${more} distributions: [1/t.csv] }]\n`;

function tables(more) {
  return project({
    'content/datasets/a/dataset.yaml': listing(more),
    'content/datasets/b/dataset.yaml': listing(),
    [DATA]: 'id,name\n1,one\n',
    'content/datasets/b/1/t.csv': 'id,name\n2,two\n',
  });
}

describe('a file with the same size, times and inode', () => {
  /** Builds, and then changes the file while the system goes on reporting it as it was. */
  async function changedUnseen(more) {
    const site = tables(more);
    await sleep(50);
    await site.build();
    const location = fs.realpathSync(join(site.root, DATA));
    const [stats, lstat] = [fs.lstatSync(location), fs.lstatSync];
    site.write({ [DATA]: 'id,name\n1,uno\n' });
    const spy = vi
      .spyOn(fs, 'lstatSync')
      .mockImplementation((path, ...rest) => (path === location ? stats : lstat(path, ...rest)));
    onTestFinished(() => spy.mockRestore());
    return site;
  }

  it('is not hashed again, but with --frozen', async () => {
    const site = await changedUnseen();
    expect((await site.build()).made.datasets).toEqual([]);
    expect((await site.build({ frozen: true })).findings.map(({ code }) => code)).toContain('released-file-changed');
  });

  it('is hashed when it is released', async () => {
    const site = await changedUnseen('draft: true,');
    await site.write({ 'content/datasets/a/dataset.yaml': listing() }).build();
    expect(site.read('dist/datasets/a/index.html')).toContain('uno');
    expect((await site.check()).ok).toBe(true);
  });

  it('is not remembered while its clock may still be in the same tick', () => {
    const location = join(folderWith({ a: 'text' }).root, 'a');
    const digests = new Digests();
    digests.take('new', location, { ...fs.statSync(location), ctimeMs: Date.now() + 1000.5 });
    digests.take('old', location, { ...fs.statSync(location), ctimeMs: Date.now() - 3000 });
    expect([...digests.stamps.keys()]).toEqual(['old']);
  });
});

it('what a skipped dataset used is not pruned', async () => {
  const site = tables();
  await site.build();
  const folder = join(cacheFolder(fs.realpathSync(site.root)), 'results');
  const before = fs.readdirSync(folder);
  const { prune } = Cache.prototype;
  const spy = vi.spyOn(Cache.prototype, 'prune').mockImplementation(function () {
    prune.call(this, 0);
  });
  onTestFinished(() => spy.mockRestore());
  fs.writeFileSync(join(folder, 'unused'), '');
  for (const name of fs.readdirSync(folder)) age(join(folder, name), 1);
  expect((await site.build()).made.datasets).toEqual([]);
  expect(fs.readdirSync(folder)).toEqual(before);
});

it.for([false, true])(
  'a cache that is deleted again and again during a build costs only time (rebuild: %s)',
  async (isRebuild) => {
    const [site, undisturbed] = [tables('draft: true,'), tables('draft: true,')];
    for (const one of isRebuild ? [site, undisturbed] : []) {
      await one.build();
      one.write({ [DATA]: 'id,name\n1,uno\n' });
    }
    const folder = cacheFolder(fs.realpathSync(site.root));
    const { file } = Cache.prototype;
    const spy = vi.spyOn(Cache.prototype, 'file').mockImplementation(async function (...args) {
      const location = await file.apply(this, args);
      fs.rmSync(folder, { recursive: true, force: true });
      return location;
    });
    onTestFinished(() => spy.mockRestore());
    expect((await site.build()).ok).toBe(true);
    expect(spy).toHaveBeenCalled();
    spy.mockRestore();
    await undisturbed.build();
    expect(checksums(site.root)).toEqual(checksums(undisturbed.root));
  },
);
