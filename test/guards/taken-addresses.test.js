import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { A, builds, commit, dataset, faults, firstRelease, follow, listing, published, table } from './support.js';

const move = (site, from, to) => fs.renameSync(join(site.root, from), join(site.root, to));

describe('a former id', () => {
  const Z = 'content/datasets/z/dataset.yaml';

  async function renamed(aliases) {
    const site = commit(await published(dataset('a', ['1'])));
    move(site, A, 'content/datasets/z');
    commit(await builds(site.write({ [Z]: listing(['1'], { aliases: ['a'] }) })));
    return site.write({ [Z]: listing(['1'], { aliases }) });
  }
  const ENDED = [{ id: 'a', until: '2025-01-01' }];

  test.each([
    ['a dataset', dataset('a', ['1'])],
    ['a dataset in capitals', dataset('A', ['1'])],
    ['an alias', dataset('b', ['1'], { aliases: ['a'] })],
    ['a former address', dataset('b', ['1'], { formerAddresses: ['datasets/a/'] })],
  ])('cannot be taken by %s, even once its redirect has ended', async (_, files) => {
    const site = await builds(await renamed(ENDED));
    expect(faults(await site.write(files).build())).toEqual(['error former-id-taken']);
  });

  test('that is no longer listed is reported, and is free once it is forgotten', async () => {
    const site = (await renamed(undefined)).write({ ...dataset('a', ['1']), [`${A}/1/t.csv`]: table('other') });
    const result = await site.build();
    expect(faults(result)).toEqual(['warning alias-dropped', 'error former-id-taken']);
    await follow(site, result.findings, 'datafolio forget');
    await builds(commit(await builds(site)));
    expect(site.read('dist/datasets/z/v/1/files/t.csv')).toBe(table('a1'));
  });

  test('is not given to an imported record', async () => {
    const site = await renamed(ENDED);
    site.write({ 'content/data.json': JSON.stringify({ dataset: [{ identifier: 'a', title: 'a' }] }) });
    expect((await site.build()).catalog.datasets.map(({ id }) => id).sort()).toEqual(['a-2', 'z']);
  });

  test('may be taken back by its own dataset', async () => {
    const site = await renamed(['a']);
    move(site, 'content/datasets/z', A);
    await builds(commit(await builds(site.write({ [`${A}/dataset.yaml`]: listing(['1'], { aliases: ['z'] }) }))));
  });

  test('that the first release let another dataset take is a warning', async () => {
    const site = firstRelease('id-reused');
    for (const options of [{ frozen: true }, {}, {}])
      expect(faults(await site.build(options))).toEqual(['warning former-id-taken']);
    await builds(site.write({ [Z]: listing(['1']) }));
  });
});

describe("a released schema's address", () => {
  const schemaOf = (name) => JSON.stringify({ fields: [{ name: 'id' }, { name }] });
  const using = (schema) => ({
    [`${A}/dataset.yaml`]: listing([{ version: '1', distributions: [{ path: '1/t.csv', schema }] }]),
  });
  const OTHER = { 'schemas/fares/1.0/fares.json': schemaOf('other') };

  async function moved() {
    const site = await published({
      ...dataset('a', ['1']),
      ...using('fares'),
      'schemas/fares/1.0/fares.json': schemaOf('n'),
    });
    move(site, 'schemas/fares', 'schemas/prices');
    return site.write(using('prices'));
  }

  test.each([
    ['in the build that moves it', (site) => site],
    ['after it has moved', builds],
  ])('cannot be taken %s', async (_, between) => {
    const site = (await between(await moved())).write(OTHER);
    expect(faults(await site.build())).toEqual(['error schema-address-taken']);
    move(site, 'schemas/fares/1.0', 'schemas/fares/2.0');
    await builds(site);
  });

  test('may lead to the schema that moved, but to no other', async () => {
    const site = (await builds(await moved())).write({ 'schemas/zones/1.0/zones.json': schemaOf('other') });
    const aliasTo = (to) =>
      site.write({ 'content/catalog.yaml': `title: Made-up catalogue\nschemaAliases: [{ from: fares, to: ${to} }]\n` });
    await builds(aliasTo('prices'));
    const result = await aliasTo('zones').build();
    expect(faults(result)).toEqual(['error schema-address-taken']);
    await follow(site, result.findings, 'datafolio forget');
    await builds(site);
  });

  test('is watched after the version is withdrawn', async () => {
    const site = (await moved()).write({
      ...OTHER,
      [`${A}/dataset.yaml`]: listing([{ version: '1', withdrawn: { reason: 'Wrong.' } }]),
    });
    expect(faults(await site.build())).toEqual(['warning schema-address-taken']);
  });
});
