import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { A, builds, commit, dataset, faults, firstRelease, git, listing, published, table } from './support.js';

const on = (version, issued) => ({ version, issued });
const orderOf = ({ catalog }) => catalog.datasets[0].versions.map(({ version }) => version);

test.each([
  ['an older date at the end', [on('spring', '2024-01-10')], [on('spring', '2024-01-10'), on('winter', '2020-01-01')]],
  ['a newer date at the top', [on('1', '2024-01-10')], [on('2', '2025-01-01'), on('1', '2024-01-10')]],
  [
    'an older date after an undated version',
    [on('a', '2024-01-10'), 'b'],
    [on('a', '2024-01-10'), 'b', on('c', '2023')],
  ],
  [
    'an earlier time of the day',
    [on('b', '2024-01-10T12:00Z')],
    [on('b', '2024-01-10T12:00Z'), on('a', '2024-01-10T09:00Z')],
  ],
  ['a higher number at the top', ['1.9'], ['1.10', '1.9']],
  ['a later quarter at the top', ['2024-Q1'], ['2024-Q2', '2024-Q1']],
  ['released versions in another order', ['spring', 'autumn'], ['autumn', 'spring']],
  ['a date before an undated release', ['new'], ['new', on('old', '2020-01-01')]],
])('%s is an error until the list is oldest first', async (_, before, after) => {
  const site = (await published(dataset('a', before))).write(dataset('a', after));
  const ledger = site.read('content/ledger/a.ledger');
  expect(faults(await site.build())).toEqual(['error version-order']);
  expect(site.read('content/ledger/a.ledger')).toBe(ledger);
  await builds(site.write(dataset('a', [after.at(-1), ...after.slice(0, -1)])));
});

test('a first build that lists the newest first is an error, unless dates bear the order out', async () => {
  const site = project(dataset('a', ['2.0', '1.1']));
  expect(faults(await site.build())).toEqual(['error version-order']);
  await builds(site.write(dataset('a', [on('2.0', '2024-01-01'), on('1.1', '2024-02-01')])));
});

test('a new date that puts released versions out of order is an error', async () => {
  const site = await published(dataset('a', [on('1', '2023-01-01'), on('2', '2024-01-01')]));
  site.write(dataset('a', [on('1', '2025-01-01'), on('2', '2024-01-01')]));
  expect(faults(await site.build())).toContain('error version-order');
});

test.each([
  [['31.12.2023', '01.01.2024']],
  [['12-2023', '01-2024']],
  [['2024', '1.0']],
  [['1.0-rc1', '1.0']],
  [[on('1', '2024-01-10T12:00Z'), on('2', '2024-01-10')]],
  [[on('1', '2024-01-10'), { ...on('0', '2020-01-01'), draft: true }]],
])('%j is in order', async (versions) => {
  expect(faults(await project(dataset('a', versions)).check())).toEqual([]);
});

test('a year that begins before the date of the version before it is a warning', async () => {
  const site = project(dataset('a', [on('1', '2024-06-01'), on('2', '2024')]));
  expect(faults(await site.check())).toEqual(['warning version-order']);
});

test.each([
  ['a version between two releases', [on('1', '2020-01-01'), on('3', '2022-01-01')], on('2', '2021-01-01')],
  ['an earlier date for a release that had none', [on('1', '2020-01-01'), '2'], on('2', '2021-01-01')],
])('%s takes days from the one before, and one build says so', async (_, before, dated) => {
  const site = await published(dataset('a', before));
  const result = await site
    .write(dataset('a', [before[0], dated, ...before.slice(1).filter((one) => one !== '2')]))
    .build();
  expect(faults(result)).toEqual(['warning date-links-moved']);
  expect(result.findings[0].cause).toMatch(/from 2021-01-01 on have led to version "1", .* to version "2"/);
  await builds(site);
});

test('versions that the first release sealed out of order still build, and can be put right', async () => {
  const site = firstRelease('disordered');
  for (const options of [{ frozen: true }, {}, {}])
    expect(faults(await site.build(options))).toEqual(['warning version-order', 'warning version-order']);
  site.write({
    [`${A}/dataset.yaml`]: listing([on('1', '2020-01-01'), on('2', '2024-01-10')]),
    'content/datasets/b/dataset.yaml': listing(['1', '2']),
  });
  await builds(site);
  expect(site.read('dist/_redirects')).toContain('/datasets/b/files/t.csv /datasets/b/v/2/');
});

/** A dataset whose one file has a tag for each of three versions. */
async function tagged(keys) {
  const site = project({ [`${A}/dataset.yaml`]: JSON.stringify({ title: 'A', distributions: ['t.csv'], ...keys }) });
  for (const version of ['1', '2', '3'])
    git(commit(site.write({ [`${A}/t.csv`]: table(`v${version}`) })), 'tag', `v${version}`);
  await builds(site);
  const describe = (more) =>
    site.write({ [`${A}/dataset.yaml`]: JSON.stringify({ title: 'A', distributions: ['t.csv'], ...keys, ...more }) });
  return { site, describe };
}

const withdrawn = { reason: 'It named people.' };
const BY_REF = ['1', '2', '3'].map((version) => ({ version, ref: `v${version}` }));

test.each([
  ['gitTags', { gitTags: 'v*' }, [{ version: '2', withdrawn }]],
  ['ref', { versions: BY_REF }, BY_REF.with(1, { ...BY_REF[1], withdrawn })],
])('a withdrawn version from %s needs no tag, and keeps its place and date', async (_, keys, versions) => {
  const { site, describe } = await tagged(keys);
  const dates = () => site.json('dist/api/v1/datasets/a.json').versions.map(({ issued }) => issued);
  const before = dates();
  git(site, 'tag', '--delete', 'v2');
  expect((await site.build()).ok).toBe(false);
  const result = await describe({ versions }).build();
  expect([faults(result), orderOf(result), dates()]).toEqual([[], ['1', '2', '3'], before]);
  expect(site.read('dist/datasets/a/v/2/index.html')).toContain('It named people.');
  expect(site.has('dist/datasets/a/v/2/files/t.csv')).toBe(false);
});

test('a withdrawn dataset needs none of its tags', async () => {
  const { site, describe } = await tagged({ gitTags: 'v*' });
  git(site, 'tag', '--delete', 'v1', 'v2', 'v3');
  const result = await describe({ withdrawn }).build();
  expect([faults(result), orderOf(result)]).toEqual([[], ['1', '2', '3']]);
});
