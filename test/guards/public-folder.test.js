import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { datafolio } from '../../src/build/integration.ts';
import { takeSnapshot } from '../../src/build/preview/snapshot.ts';
import { folderWith, project } from '../support/project.js';
import { builds, dataset, faults, published } from './support.js';

const FILES = {
  CNAME: 'data.example.org',
  '.well-known/security.txt': 'Contact: nobody',
  'reports/100% #1 é.txt': 'A report.',
  'robots.txt': 'User-agent: *\n',
};
const inPublic = (files) => Object.fromEntries(Object.entries(files).map(([path, text]) => [`public/${path}`, text]));
const SETTINGS = { 'content/catalog.yaml': 'title: T\nurl: https://example.org/\n' };

test('public/ is copied, and the copies follow edits', async () => {
  const site = await published({ ...SETTINGS, ...inPublic(FILES) });
  expect(Object.keys(FILES).map((path) => site.read(`dist/${path}`))).toEqual(Object.values(FILES));
  site.write({ 'public/CNAME': 'open.example.org' }).remove('public/reports');
  site.remove('public/robots.txt');
  await builds(site, { url: 'https://example.org/' });
  expect([site.read('dist/CNAME'), site.has('dist/reports')]).toEqual(['open.example.org', false]);
  expect(site.read('dist/robots.txt')).toContain('Sitemap:');
});

test('the preview has the same files, also below a base path', async () => {
  const site = project({ ...SETTINGS, ...inPublic(FILES) });
  const snapshot = await takeSnapshot({ source: site.root, url: 'https://example.org/data/' });
  onTestFinished(() => snapshot.close());
  for (const [path, text] of Object.entries(FILES))
    expect(fs.readFileSync((await snapshot.file(path)).copyOf, 'utf8')).toBe(text);
});

test.each(['index.html', 'Data.json', 'datasets', 'feed.xml/a.txt', '_redirects', 'datasets/a/files/t.csv'])(
  'public/%s does not take the place of what the site has',
  async (path) => {
    const site = project({ ...SETTINGS, ...dataset('a', ['1']), ...inPublic({ [path]: 'mine' }) });
    expect(faults(await site.build())).toEqual(['warning public-clash']);
    const location = join(site.out, path);
    expect(fs.existsSync(location) && fs.statSync(location).isFile() && fs.readFileSync(location, 'utf8')).not.toBe(
      'mine',
    );
    site.remove('public');
    await builds(site);
  },
);

test('a link out of the project is not followed', async () => {
  const site = project(inPublic({ CNAME: 'x' }));
  fs.symlinkSync(folderWith({ 'private.txt': 'x' }).root, join(site.root, 'public/other'), 'junction');
  expect(faults(await site.build())).toEqual(['warning file-skipped']);
  expect(site.has('dist/other')).toBe(false);
});

test.each(['public', 'public/data'])('a site that is built into %s is not copied into itself', async (out) => {
  const site = project(out === 'public' ? {} : { 'public/index.html': 'Another site.' });
  for (let count = 0; count < 2; count++) await builds(site, { out: join(site.root, out) });
  expect(site.read(`${out}/index.html`)).toContain('Made-up catalogue');
  expect(site.has(`${out}/data`)).toBe(false);
});

test.each([
  ["Astro's own public/ is left to Astro", '.', false],
  ['that of a source elsewhere is copied', 'catalogue', true],
])('in an Astro site, %s', async (_, source, isCopied) => {
  const site = folderWith({
    [`${source}/content/catalog.yaml`]: 'title: T\n',
    [`${source}/public/note.txt`]: 'A note.',
  });
  const at = (path) => pathToFileURL(join(site.root, path, '/'));
  const { hooks } = datafolio({ source, path: 'data', search: false });
  hooks['astro:config:done']({ config: { root: at('.'), publicDir: at('public'), base: '/' } });
  await hooks['astro:build:done']({ dir: at('dist'), logger: { debug() {}, info() {} } });
  expect([site.has('dist/data/index.html'), site.has('dist/data/note.txt')]).toEqual([true, isCopied]);
});
