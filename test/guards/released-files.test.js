import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import { A, builds, dataset, faults, firstRelease, follow, listing, published, table } from './support.js';

const versionWith = (...distributions) => ({ [`${A}/dataset.yaml`]: listing([{ version: '1', distributions }]) });
const schemaOf = (type) => `{\n  "fields": [{ "name": "id" }, { "name": "n", "type": "${type}" }]\n}\n`;

describe('a pointer in the place of a file', () => {
  const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 12345\n`;
  const WHOLE = {
    ...versionWith({ path: '1/t.csv', schema: 'fares' }, '1/t.parquet.bin'),
    [`${A}/1/t.csv`]: table('first'),
    [`${A}/1/t.parquet.bin`]: 'bytes',
    [`${A}/method.md`]: '# Method\n\n![A map](map.png)\n',
    [`${A}/map.png`]: 'an image',
    'schemas/fares/1.0/fares.json': schemaOf('string'),
    'public/banner.png': 'an image',
  };

  test.each(Object.keys(WHOLE).slice(1))('%s is not published until it is fetched', async (path) => {
    const site = project({ ...WHOLE, [path]: POINTER });
    const { ok, findings } = await site.build();
    expect([ok, site.has('content/ledger')]).toEqual([false, false]);
    expect(findings.filter(({ place }) => place.file === path)).toMatchObject([{ code: 'git-lfs-pointer' }]);
    await builds(site.write(WHOLE));
  });

  test.each([POINTER.replaceAll('\n', '\r\n'), `/annex/objects/SHA256E-s12345--${'4d'.repeat(32)}.csv\n`])(
    'is never taken for a change to a released file',
    async (pointer) => {
      const site = (await published(dataset('a', ['1']))).write({ [`${A}/1/t.csv`]: pointer });
      expect(faults(await site.build())).toEqual(['error git-lfs-pointer']);
      expect(await site.run('amend', 'a@1', '--reason', 'Why.')).toMatchObject({ code: 1 });
    },
  );

  test('that the first release sealed is a warning, until the file is fetched and amended', async () => {
    const site = firstRelease('pointer');
    const result = await site.build({ frozen: true });
    expect([result.ok, faults(result)]).toEqual([true, expect.arrayContaining(['warning git-lfs-pointer'])]);
    await follow(site.write({ [`${A}/1/t.csv`]: table('real') }), result.findings, 'datafolio amend');
    expect((await builds(site)).read('dist/datasets/a/v/1/files/t.csv')).toBe(table('real'));
  });
});

describe('a released file that is hosted elsewhere', () => {
  const remote = { url: 'https://example.org/2024/big.csv', sha256: 'a'.repeat(64) };
  const other = { url: 'https://example.org/notes.csv' };

  test.each([
    ['another address', [{ ...remote, url: 'https://example.org/2025/large.csv' }, other]],
    ['another checksum', [{ ...remote, sha256: 'b'.repeat(64) }, other]],
    ['no checksum', [{ url: remote.url }, other]],
    ['no entry', [other]],
  ])('with %s is an error until it is amended', async (_, after) => {
    const site = (await published(versionWith(remote, other))).write(versionWith(...after));
    const result = await site.build();
    expect(faults(result)).toEqual(['error released-file-changed']);
    await follow(site, result.findings, 'datafolio amend');
    await builds(site, { frozen: true });
  });

  test('may change its place in the list and gain a checksum, which then holds', async () => {
    const site = await published(versionWith(remote, other));
    await builds(site.write(versionWith({ ...other, sha256: 'c'.repeat(64) }, remote)));
    expect(faults(await site.write(versionWith(other, remote)).build())).toEqual(['error released-file-changed']);
  });

  test('is sealed by the first build that may write a ledger of the first release', async () => {
    const site = await builds(await builds(firstRelease('site'), { frozen: true }));
    site.write({ [`${A}/dataset.yaml`]: site.read(`${A}/dataset.yaml`).replace('big.csv', 'other.csv') });
    expect(faults(await site.build())).toEqual(['error released-file-changed']);
  });
});

describe('files of one name', () => {
  const files = (version, word = '') =>
    Object.fromEntries(['north', 'south', 'west'].map((side) => [`${A}/${version}/${side}/t.csv`, table(side + word)]));
  const paths = (version, ...sides) => sides.map((side) => `${version}/${side}/t.csv`);
  const served = (site, version) =>
    ['t', 't-2', 't-3'].map((name) => site.read(`dist/datasets/a/v/${version}/files/${name}.csv`));

  test.each([
    ['no ids', (path) => path],
    ['ids', (path) => ({ path, id: path.split('/')[1] })],
    ['a schema each', (path) => ({ path, schema: path.replace('t.csv', 'rows.schema.json') })],
  ])('with %s give the same site in any order', async (_, entry) => {
    const schemas = ['north', 'south', 'west'].map((side, index) => [
      `${A}/1/${side}/rows.schema.json`,
      schemaOf('string') + ' '.repeat(index),
    ]);
    const site = await published({
      ...files('1'),
      ...Object.fromEntries(schemas),
      ...versionWith(...paths('1', 'north', 'south', 'west').map(entry)),
    });
    const before = checksums(site.out);
    await builds(site.write(versionWith(...paths('1', 'west', 'north', 'south').map(entry))), { frozen: true });
    expect(checksums(site.out)).toEqual(before);
  });

  test('keep their names in the next version', async () => {
    const first = { version: '1', distributions: paths('1', 'north', 'south', 'west') };
    const second = { version: '2', distributions: paths('2', 'south', 'west', 'north') };
    const site = await published({
      ...files('1'),
      ...files('2', '2'),
      [`${A}/dataset.yaml`]: listing([first, second]),
    });
    for (let count = 0; count < 2; count++)
      expect(served(await builds(site), '2')).toEqual(['north2', 'south2', 'west2'].map(table));
  });

  test('are still held to their bytes', async () => {
    const site = await published({ ...files('1'), ...versionWith(...paths('1', 'north', 'south', 'west')) });
    site.write({ [`${A}/1/south/t.csv`]: table('other'), ...versionWith(...paths('1', 'south', 'west', 'north')) });
    const result = await site.build();
    expect(faults(result)).toEqual(['error released-file-changed']);
    expect(result.findings.find(({ severity }) => severity === 'error').cause).toMatch(/^"t-2.csv" has changed/);
  });
});

describe('changed line ends', () => {
  const FILES = {
    ...versionWith({ path: '1/t.csv', schema: 'fares' }, '1/rules.md'),
    [`${A}/1/t.csv`]: table('first'),
    [`${A}/1/rules.md`]: 'Dogs travel\non a lead.\n',
    'schemas/fares/1.0/fares.json': schemaOf('string'),
  };
  const CRLF = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')]));

  test.each([
    ['to CRLF', FILES, CRLF],
    ['to LF', CRLF, FILES],
  ])('%s are named, and the site has the released bytes', async (_, released, copied) => {
    const site = await published(released);
    const before = checksums(site.out);
    site.write(copied).remove('dist');
    const result = await site.build({ frozen: true });
    expect(faults(result)).toEqual(['warning line-ends-changed']);
    expect(result.findings[0].cause).toMatch(/line ends.*rules\.md.*fares\.json/);
    expect(checksums(site.out)).toEqual(before);
    await builds(site.write(released));
  });

  test('do not hide another change', async () => {
    const site = (await published(FILES)).write({ [`${A}/1/t.csv`]: 'id,n\r\n1,other\r\n' });
    expect(faults(await site.build())).toEqual(['error released-file-changed']);
  });
});

describe('accents in names', () => {
  const files = (typed, stored) => ({
    [`content/datasets/${'café'.normalize(stored)}/dataset.yaml`]: listing([
      {
        version: '1',
        distributions: [{ path: 'été/prêt.csv'.normalize(typed), schema: 'règles.schema.json'.normalize(typed) }],
      },
    ]),
    ['content/datasets/café/été/prêt.csv'.normalize(stored)]: table('first'),
    ['content/datasets/café/règles.schema.json'.normalize(stored)]: schemaOf('string'),
    ['content/datasets/café/method.md'.normalize(stored)]: `# Method\n\n![A map](${'rivière.png'.normalize(typed)})\n`,
    ['content/datasets/café/rivière.png'.normalize(stored)]: 'an image',
  });

  test.each([
    ['NFC', 'NFD'],
    ['NFD', 'NFC'],
  ])('typed in %s and stored in %s give the same site and ledger', async (typed, stored) => {
    const site = await published(files(typed, typed));
    const before = checksums(site.out);
    for (const folder of ['dist', 'content/datasets']) site.remove(folder);
    for (const name of fs.readdirSync(join(site.root, 'content/ledger')))
      fs.renameSync(join(site.root, 'content/ledger', name), join(site.root, 'content/ledger', name.normalize(stored)));
    await builds(site.write(files(typed, stored)), { frozen: true });
    expect(checksums(site.out)).toEqual(before);
  });
});
