import { expect, test } from 'vitest';
import { erase } from '../../src/build/erase.ts';
import { project } from '../support/project.js';
import { filesWith } from '../takedown/reading.js';
import { A, builds, faults, follow, listing, published } from './support.js';

const TABLE = { [`${A}/1/t.csv`]: 'id,berth,name\n1,2,Mill\n2,1,Reed\n' };
const version = (version, primaryKey, more) => ({ version, distributions: [{ path: '1/t.csv', primaryKey }], ...more });
const keyed = (...args) => ({ ...TABLE, [`${A}/dataset.yaml`]: listing([version('1', ...args)]) });
const keyOf = (site, name = '1') => site.json(`dist/api/v1/datasets/a/${name}/tables/t/index.json`).key;

test.each([
  ['another key', 'berth', ['berth']],
  ['a longer key', ['id', 'berth'], ['id', 'berth']],
  ['no key', undefined, null],
])('a released table with %s is an error until it is amended', async (_, after, shown) => {
  const site = (await published(keyed('id'))).write(keyed(after));
  const result = await site.build();
  expect([faults(result), keyOf(site)]).toEqual([['error released-key-changed'], ['id']]);
  await follow(site, result.findings, 'datafolio amend');
  expect(keyOf(await builds(site, { frozen: true }))).toEqual(shown);
  expect(site.read('dist/datasets/a/v/1/index.html')).toMatch(/Corrected\.<.*Key/s);
});

test('a released table may get its first key, which then stays, and a new version may have another', async () => {
  const site = await builds((await published(keyed(undefined))).write(keyed('id')));
  expect(faults(await site.write(keyed('berth')).check())).toEqual(['error released-key-changed']);
  await builds(site.write({ [`${A}/dataset.yaml`]: listing([version('1', 'id'), version('2', 'berth')]) }));
  expect([keyOf(site), keyOf(site, '2')]).toEqual([['id'], ['berth']]);
});

test('a key that does not tell the rows apart gave them no addresses, and is free to change', async () => {
  const repeated = { [`${A}/1/t.csv`]: 'id,berth\n1,2\n1,3\n' };
  const site = project({ ...keyed('id'), ...repeated });
  expect(faults(await site.build())).toEqual(['warning table-duplicate-key']);
  expect(keyOf(await builds(site.write({ ...keyed('berth'), ...repeated })))).toEqual(['berth']);
});

test.each([
  ['withdrawn', (site) => site.write(keyed('berth', { withdrawn: 'It was wrong.' }))],
  ['erased', (site) => erase('berth', 'It was private.', { source: site.root })],
])('the name of a key that is %s leaves the ledger', async (_, takeDown) => {
  const site = await published(keyed('berth'));
  const inLedger = () => filesWith(site, /berth/).filter((path) => path.startsWith('content/'));
  expect(inLedger()).toEqual(['content/ledger/a.ledger']);
  await takeDown(site);
  expect([(await site.build()).ok, inLedger()]).toEqual([true, []]);
});
