import { bundle } from './made-up.js';
import { describe, expect, test } from 'vitest';
import { folderWith, project } from '../support/project.js';
import { paragraphs, SAMPLES, WORDS } from './samples.js';
import { changesOf, problems, projectOf, threeWays } from './three-ways.js';

const sample = (format, word = 'oak') => SAMPLES[format].make(word);
const cells = (word) => ({ 'trees.cells': `1 ash\n2 ${word}\n`, 'trees.names': 'id\ntree\n' });
const firstFile = ({ catalog }) => catalog.datasets[0].versions[0].distributions[0];

async function expectAgreement(make) {
  const ways = await threeWays(...WORDS.map(make));
  expect([problems(ways.project), problems(ways.loose)]).toEqual([[], []]);
  expect(ways.loose.content).toEqual(ways.project.content);
  const changes = changesOf(await ways.diff());
  expect(changes).toEqual(changesOf(ways.project.changes));
  return { ...ways, content: ways.project.content, changes };
}

describe('an archive', () => {
  const mixed = (word) =>
    bundle(
      ['stops.csv', sample('CSV')],
      ['more/inner.bundle', bundle(['book.xlsx', sample('XLSX', word)], ['nameless', sample('JSON')])],
      ...Object.entries(cells('oak')),
      ['README.md', sample('Markdown')],
      ['logo.png', 'not a picture'],
    );

  test.for(['feed.bundle', 'feed'])(
    'named %s gives the tables of its members, and compares them one by one',
    async (name) => {
      const { content, changes, loose } = await expectAgreement((word) => ({ [name]: mixed(word) }));
      expect(changes.tables.map(({ sheet, rows }) => [sheet, rows.added + rows.changed])).toEqual([
        ['stops.csv', 0],
        ['more/inner.bundle/book.xlsx/Trees', 1],
        ['more/inner.bundle/nameless', 0],
        ['trees.cells', 0],
      ]);
      expect([content.format, content.paragraphs]).toEqual(['Bundle', undefined]);
      expect(loose.findings.filter(({ code }) => code === 'file-not-used').map(({ place }) => place.file)).toEqual([
        `${name}/README.md`,
        `${name}/logo.png`,
      ]);
    },
  );

  test('of texts gives one document, with a section for each', async () => {
    const { content, changes, loose } = await expectAgreement((word) => ({
      'laws.bundle': bundle(['one.md', sample('Markdown')], ['two.xml', sample('XML', word)]),
    }));
    expect(content.paragraphs).toEqual([...paragraphs('oak'), ...paragraphs('elm')]);
    expect(firstFile(loose).document.blocks.flatMap(({ heading }) => heading ?? [])).toEqual(['one.md', 'two.xml']);
    expect(Object.values(changes.paragraphs)).toContain(1);
  });

  test('is published with conversions of its tables, which a data package names in its place', async () => {
    const folder = projectOf({ 'feed.bundle': bundle(['a.csv', sample('CSV')], ['b.csv', sample('CSV', 'elm')]) });
    expect((await folder.build()).ok).toBe(true);
    const { resources } = folder.json('dist/datasets/trees/v/v1/datapackage.json');
    expect(resources.map(({ path }) => folder.read(`dist/datasets/trees/v/v1/${path}`).includes('elm'))).toEqual([
      false,
      true,
    ]);
    expect(resources.map(({ mediatype }) => mediatype)).toEqual(['text/csv', 'text/csv']);
  });

  test('names the member that has a fault', async () => {
    const { findings } = await folderWith({ 'a.bundle': bundle(['b.csv', 'x,y,z\n1,2,3\n4\n5,6,7\n']) }).check();
    expect(findings.find(({ code }) => code === 'table-short-row').place).toEqual({ file: 'a.bundle/b.csv', line: 3 });
  });

  const nested = (depth) => (depth === 0 ? bundle(['a.csv', 'x\n1\n']) : bundle(['in.bundle', nested(depth - 1)]));
  test.for([
    ['leads outside', bundle(['../a.csv', 'x\n1\n'])],
    ['leads outside', bundle(['C:\\a.csv', 'x\n1\n'])],
    ['Two members', bundle(['a.csv', 'x\n1\n'], ['./a.csv', 'x\n2\n'])],
    ['more than 3 deep', nested(3)],
    ['more than 1000 bytes', bundle(['a.csv', 'x\n'.repeat(300)], ['b.csv', 'x\n'.repeat(300)])],
  ])('is refused with "%s"', async ([words, bytes]) => {
    const folder = projectOf({ 'a.bundle': bytes }).write({
      'content/catalog.yaml': 'title: A\nlimits: { archiveSize: 1000 }\n',
    });
    const { ok, findings } = await folder.check();
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect([ok, errors]).toMatchObject([false, [{ code: 'archive-refused', cause: expect.stringContaining(words) }]]);
  });
});

describe('several files that make one table', () => {
  test('are one dataset, with every file to download', async () => {
    const { content, changes, loose } = await expectAgreement(cells);
    expect(content.tables[0].columns.map(({ name }) => name)).toEqual(['id', 'tree']);
    expect(changes.tables[0].rows.added + changes.tables[0].rows.changed).toBe(1);
    expect(loose.catalog.datasets.map(({ versions }) => versions[0].distributions.map(({ path }) => path))).toEqual([
      ['trees.cells', 'trees.names'],
    ]);
  });

  test('are read again when only a companion changes, or an optional one comes', async () => {
    const folder = folderWith({ 'A.CELLS': '1 ash\n', 'A.NAMES': 'id\ntree\n' });
    const table = async () => (await folder.build()).ok && folder.read('dist/datasets/a/index.html');
    expect(await table()).not.toMatch(/species|Counted in May/);
    folder.write({ 'A.NAMES': 'id\nspecies\n' });
    expect(await table()).toContain('species');
    folder.write({ 'A.NOTES': 'Counted in May\n' });
    expect(await table()).toContain('Counted in May');
  });

  test('are compared between versions when only a companion differs', async () => {
    const { changes } = await expectAgreement((word) => ({ ...cells('oak'), 'trees.names': `id\n${word}\n` }));
    expect(changes.tables[0].after.columns).toEqual(['id', 'elm']);
  });

  test('say which file is missing, or is not published', async () => {
    const folder = project({
      'content/datasets/a/dataset.yaml': 'title: A\ndistributions: [{ path: a.cells }]\n',
      'content/datasets/a/a.cells': '1 ash\n',
    });
    const lacking = await folder.check();
    expect([lacking.ok, problems(lacking)]).toEqual([false, ['companion-missing']]);
    const unlisted = await folder.write({ 'content/datasets/a/a.names': 'id\ntree\n' }).check();
    expect([unlisted.ok, problems(unlisted)]).toEqual([true, ['companion-not-listed']]);
  });
});
