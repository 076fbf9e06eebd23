import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { exampleProject } from '../support/example.js';
import { filesBelow } from '../support/links.js';
import { datafolio, folderWith, project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';

test('two builds give the same bytes across time zones, locales, folder names and file order', async () => {
  const first = exampleProject();
  fs.rmSync(join(first.root, 'content/ledger'), { recursive: true, force: true });
  const second = folderWith(
    Object.fromEntries(
      filesBelow(first.root)
        .reverse()
        .map((path) => [`ünï côde/${path}`, fs.readFileSync(join(first.root, path))]),
    ),
  );
  const roots = [first.root, join(second.root, 'ünï côde')];
  const settings = [
    { TZ: 'Pacific/Kiritimati', LC_ALL: 'tr_TR.UTF-8' },
    { TZ: 'America/Anchorage', LC_ALL: 'sv_SE.UTF-8' },
  ];
  const results = await Promise.all(
    roots.map((cwd, index) => datafolio(['build'], { cwd, env: { ...process.env, ...settings[index] } })),
  );
  expect(results.map(({ code }) => code)).toEqual([0, 0]);
  expect(checksums(roots[1])).toEqual(checksums(roots[0]));
});

function catalogue(count, change = () => ({})) {
  const dataset = Array.from({ length: count }, (_, index) => ({
    identifier: `d${index}`,
    title: `Made-up dataset ${index}`,
    description: 'Made up.',
    ...change(index),
  }));
  return {
    'content/data.json': JSON.stringify({ conformsTo: 'https://project-open-data.cio.gov/v1.1/schema', dataset }),
  };
}

/** Gives the means to count the threads that are started from now on. */
function pretendCores(cores) {
  const spy = vi.spyOn(os, 'availableParallelism').mockReturnValue(cores);
  syncBuiltinESMExports();
  let started = 0;
  const count = () => started++;
  process.on('worker', count);
  onTestFinished(() => {
    process.off('worker', count);
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return () => started;
}

async function coldChecksums(site) {
  const out = join(folderWith().root, 'dist');
  await site.build({ out });
  return checksums(out);
}

test.each([
  ['a small site', 5, 1],
  ['a site that is written on a second thread and updated in place', 800, 2],
])('a rebuild of %s keeps what has not changed, and equals a cold build', async (_, count, cores) => {
  const threads = pretendCores(cores);
  const site = project({ ...catalogue(count), 'content/pages/old.md': '# Old\n' });
  await site.build();
  expect(threads()).toBe(cores - 1);
  const inode = (id) => fs.statSync(join(site.out, `datasets/${id}/index.html`)).ino;
  const untouched = inode('d1');
  site.write(catalogue(count, (index) => (index === 2 ? { description: 'Edited.' } : {})));
  site.write({ 'dist/datasets/d3/index.html': 'Tampered with' }).remove('dist/datasets/d4');
  await site.build();
  expect(inode('d1')).toBe(untouched);
  expect(site.read('dist/datasets/d2/index.html')).toContain('Edited.');
  pretendCores(1);
  expect(checksums(site.out)).toEqual(await coldChecksums(site));

  site.remove('content/pages/old.md');
  await site.build();
  expect(site.has('dist/old')).toBe(false);
});

test('a damaged cache changes nothing', async () => {
  const site = exampleProject();
  const cache = folderWith().root;
  const build = () =>
    datafolio(['build', '--no-search'], { cwd: site.root, env: { ...process.env, DATAFOLIO_CACHE: cache } });
  await build();
  const sound = checksums(site.out);
  for (const path of filesBelow(cache)) {
    const bytes = fs.readFileSync(join(cache, path));
    fs.writeFileSync(join(cache, path), bytes.fill(0x41, bytes.length >> 1));
  }
  expect((await build()).code).toBe(0);
  expect(checksums(site.out)).toEqual(sound);
});

test('what depends on the date honours SOURCE_DATE_EPOCH', async () => {
  const site = project({ 'content/datasets/a/dataset.yaml': "title: A\nversions: [{ version: '1' }]\n" });
  await site.build();
  const day = new Date(process.env.SOURCE_DATE_EPOCH * 1000).toISOString().slice(0, 10);
  expect(site.read('content/ledger/a.ledger')).toContain(day);
});
