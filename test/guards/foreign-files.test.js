import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith, project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import { A, builds, dataset, faults, firstRelease, listing, published } from './support.js';

const FOREIGN = {
  'dist/CNAME': 'data.example.org',
  'dist/.well-known/security.txt': 'Contact: nobody',
  'dist/uploads/report.pdf': 'only copy',
  'dist/uploads/index.html': '<h1>Uploads</h1>',
  'dist/datasets/a/v/1/files/extra.txt': 'beside our files',
};
const WITHDRAWN = { [`${A}/dataset.yaml`]: listing([{ version: '1', withdrawn: { reason: 'Wrong.' } }]) };

function loseCache() {
  vi.stubEnv('DATAFOLIO_CACHE', folderWith().root);
  onTestFinished(() => vi.unstubAllEnvs());
}

function expectForeignFiles(site) {
  expect(Object.keys(FOREIGN).map(site.read)).toEqual(Object.values(FOREIGN));
  expect(fs.readdirSync(site.root).sort()).toEqual(['content', 'dist']);
}

function forbidRenaming(site) {
  const rename = fs.renameSync;
  const spy = vi.spyOn(fs, 'renameSync').mockImplementation((from, to) => {
    if (from === fs.realpathSync(site.out)) throw Object.assign(new Error('Busy'), { code: 'EBUSY' });
    rename(from, to);
  });
  onTestFinished(() => spy.mockRestore());
}

test.each([
  ['with the cache', () => undefined],
  ['without the cache', loseCache],
  ['in a folder that cannot be renamed', forbidRenaming],
  [
    'after git has changed the line ends of the marker',
    (site) => site.write({ 'dist/.datafolio': site.read('dist/.datafolio').replaceAll('\n', '\r\n') }),
  ],
])('foreign files stay and our old ones go, %s', async (_, prepare) => {
  const site = (await published(dataset('a', ['1']))).write(FOREIGN);
  fs.symlinkSync(join(site.root, 'content'), join(site.out, 'link'), 'junction');
  prepare(site);
  await builds(site.write(WITHDRAWN));
  expectForeignFiles(site);
  expect(fs.lstatSync(join(site.out, 'link')).isSymbolicLink()).toBe(true);
  expect(site.has('dist/datasets/a/v/1/files/t.csv')).toBe(false);
  expect(site.has('dist/datasets/a/v/1/derived')).toBe(false);
});

test('a site of the first release loses all its own files, and no others', async () => {
  const site = firstRelease('site').write({
    ...FOREIGN,
    ...WITHDRAWN,
    'content/catalog.yaml': 'title: T\nhost: github-pages\n',
  });
  const elsewhere = folderWith().out;
  await builds(site);
  await builds(site, { out: elsewhere });
  expectForeignFiles(site);
  const extra = Object.keys(checksums(site.out)).filter((path) => !fs.existsSync(join(elsewhere, path)));
  expect(extra.map((path) => `dist/${path}`).sort()).toEqual(Object.keys(FOREIGN).sort());
});

test.each([
  ['file', 'dist/about/index.html'],
  ['file in the place of a folder', 'dist/about'],
  ['folder in the place of a file', 'dist/about/index.html/notes.txt'],
])('a foreign %s where a new page must go stops the build until it is moved', async (_, path) => {
  const site = (await published(dataset('a', ['1']))).write({ [path]: 'mine' });
  site.write({ 'content/pages/about.md': '# About\n', ...dataset('a', ['1', '2']) });
  const before = checksums(site.root);
  expect(faults(await site.build())).toEqual(['error out-clash']);
  expect(checksums(site.root)).toEqual(before);
  fs.renameSync(join(site.out, 'about'), join(site.out, 'about-us'));
  await builds(site);
  expect(site.read(path.replace('about', 'about-us'))).toBe('mine');
});

test('the next build brings back the foreign files of a build that was killed after the swap', async () => {
  const site = await published(dataset('a', ['1']));
  const aside = '.dist.datafolio-999999999-abcdef.old';
  fs.cpSync(site.write(FOREIGN).out, join(site.root, aside), { recursive: true });
  for (const path of Object.keys(FOREIGN)) site.remove(path);
  expectForeignFiles(await builds(site));
});

test('a first site may go into a folder that has only a CNAME, which can then move to public/', async () => {
  const site = await builds(project({ 'dist/CNAME': 'data.example.org' }));
  await builds(site.write({ 'public/CNAME': 'data.example.org' }));
  expect(site.read('dist/CNAME')).toBe('data.example.org');
  expect(fs.readdirSync(site.root).sort()).toEqual(['content', 'dist', 'public']);
});
