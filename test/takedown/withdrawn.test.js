import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ledgerFiles } from '../history/seal.js';
import { codesOf } from '../history/support.js';
import { deadLinks } from '../support/links.js';
import { folderWith, project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import { filesWith, Reader, wordsOf } from './reading.js';

const [A, B] = ['a', 'b'].map((id) => `content/datasets/${id}`);
const SECRET = /zq[a-z]{4}/;
const REASON = 'It named people.';
const KEPT = 'Dogs travel free of charge when they are kept on a lead.';
const TABLE = 'id,name\n1,zqsecret\n';

const metadata = (keys, folder = A) => ({ [`${folder}/dataset.json`]: JSON.stringify({ title: 'Made up', ...keys }) });
const release = (version, file) => ({ version, distributions: [`${version}/${file}`] });
const pageWords = (folder, path) => {
  const reader = new Reader(folder);
  return wordsOf(reader.page(reader.follow(path)));
};
const idsOf = (folder, version) =>
  folder.json(`dist/api/v1/datasets/a/${version}/paragraphs.json`).paragraphs.map(({ id }) => id);

async function built(folder, options) {
  expect(codesOf(await folder.build(options))).toEqual([]);
  return folder;
}

async function expectGone(folder) {
  expect(filesWith(await built(folder), SECRET)).toEqual([]);
  expect(deadLinks(folder.out)).toEqual([]);
  await built(folder, { frozen: true });
}

describe('a withdrawn file', () => {
  const second = release('2', 't.csv');
  const withdrawn = metadata({ versions: [{ version: '1', withdrawn: REASON }, second] });
  const published = (more) =>
    built(
      project({
        ...metadata({ versions: [release('1', 't.csv'), second] }),
        [`${A}/1/t.csv`]: TABLE,
        [`${A}/2/t.csv`]: 'id,name\n1,clean\n',
        ...more,
      }),
    );

  test('is no attachment of its own dataset, of another, or of a free page, under any name', async () => {
    const folder = await published({
      [`${A}/index.md`]: 'See [the list](1/t.csv), and [a copy](copy.txt), with [notes](1/notes.txt).',
      [`${A}/1/notes.txt`]: 'zqnotes',
      [`${A}/copy.txt`]: TABLE,
      ...metadata({ versions: [{ version: '1' }] }, B),
      [`${B}/index.md`]: 'See [their list](../a/1/t.csv), [our copy](ours.dat) and [a note](note.txt).',
      [`${B}/ours.dat`]: TABLE,
      [`${B}/note.txt`]: 'Harmless.',
      'content/pages/about.md': '# About\n\nSee [the list](list.csv).',
      'content/pages/list.csv': TABLE,
    });
    const before = checksums(folder.out);
    await built(folder.write(withdrawn));
    expect(filesWith(folder, SECRET)).toEqual([]);
    expect(Object.keys(checksums(folder.out)).filter((path) => path.includes('attachments/'))).toEqual([
      expect.stringContaining('note.txt'),
    ]);
    expect(folder.read('dist/datasets/a/docs/index/index.html')).toContain('<a href="/datasets/a/v/1/">a copy');

    await built(folder.write(metadata({ versions: [release('1', 't.csv'), second] })));
    expect(checksums(folder.out)).toEqual(before);
  });

  test('may not be in public/', async () => {
    const folder = await published({ 'public/list.csv': TABLE });
    expect(codesOf(await folder.write(withdrawn).build())).toEqual(['withdrawn-file-linked']);
  });

  test('leaves the ledger where a release shows it as an image', async () => {
    const image = '<svg xmlns="http://www.w3.org/2000/svg"><text>zqsecret</text></svg>';
    const folder = project({
      ...metadata({ versions: [release('1', 'map.svg')] }),
      [`${A}/1/map.svg`]: image,
      ...metadata({ versions: [{ version: '1' }] }, B),
      [`${B}/index.md`]: 'Here is ![their map](map.svg).',
      [`${B}/map.svg`]: image,
    });
    expect(Object.keys(ledgerFiles(await built(folder))).join()).toContain('map.svg');
    await expectGone(folder.write(metadata({ versions: [{ version: '1', withdrawn: REASON }] })));
    expect(Object.keys(ledgerFiles(folder)).join()).not.toContain('map.svg');
  });
});

test("a version's labels, headings, title and docs leave the ledger, and come back with their ids", async () => {
  const act = (word) =>
    `<act><title>Act of ${word}</title><section><num>${word}</num><heading>Duty of ${word}</heading><p>${KEPT}</p><p>The keeper of each vehicle pays the toll to <i>${word}</i> before the crossing.</p></section></act>`;
  const keys = (...versions) => metadata({ reading: { prose: true }, versions });
  const [first, second] = [release('1', 'act.xml'), release('2', 'act.xml')];
  const folder = await built(
    project({ ...keys(first), [`${A}/1/act.xml`]: act('zqsecret'), [`${A}/method.md`]: KEPT }),
  );
  await built(folder.write({ ...keys(first, second), [`${A}/2/act.xml`]: act('Ferry') }));
  const [site, ledger, ids] = [checksums(folder.out), ledgerFiles(folder), idsOf(folder, 1)];

  await expectGone(folder.write(keys({ ...first, withdrawn: REASON }, second)));
  for (const path of [...ids.map((id) => `p/${id}/`), 'v/1/docs/act/', 'v/1/docs/method/'])
    expect(pageWords(folder, `/datasets/a/${path}`)).toContain(REASON);

  await built(folder.write(keys(first, second)));
  expect([checksums(folder.out), ledgerFiles(folder)]).toEqual([site, ledger]);
});

test('a wording of a doc that only a withdrawn release has goes with it, and keeps giving the reason', async () => {
  const doc = (who) => ({
    [`${A}/method.md`]: `The survey was led by ${who} and took four weeks in spring.\n\n${KEPT}`,
  });
  const folder = await built(project({ ...metadata({ versions: [{ version: '1' }] }), ...doc('zqsecret') }));
  const [id] = idsOf(folder, 1);
  await expectGone(
    folder.write({
      ...metadata({ versions: [{ version: '1', withdrawn: REASON }, { version: '2' }] }),
      ...doc('a clerk'),
    }),
  );
  expect(idsOf(folder, 2)[0]).toBe(id);

  await expectGone(folder.write(metadata({ versions: [{ version: '1' }, { version: '2' }] })));
  for (const path of [`p/${id}/`, 'v/1/docs/method/'])
    expect(pageWords(folder, `/datasets/a/${path}`)).toContain(REASON);
  expect(pageWords(folder, '/datasets/a/v/1/docs/method/')).toContain(KEPT);
});

test('what "current" said goes with the version that it became', async () => {
  const rules = (who) => `# Rules\n\nDogs travel free on all lines, says ${who} of the mill.\n`;
  const folder = await built(
    project({ ...metadata({ distributions: ['r.md'] }), [`${A}/r.md`]: `${rules('zqfirst')}\nCall zqphone.` }),
  );
  const [id, removed] = idsOf(folder, 'current');
  await built(folder.write({ [`${A}/r.md`]: rules('zqsecond') }));
  const versions = [{ version: '1', withdrawn: REASON, distributions: ['r.md'] }, release('2', 'r.md')];
  await expectGone(folder.write({ ...metadata({ versions }), [`${A}/2/r.md`]: rules('a clerk') }));
  expect(idsOf(folder, 2)).toEqual([id]);
  for (const one of [id, removed]) expect(pageWords(folder, `/datasets/a/p/${one}/`)).toContain(REASON);
});

test.each(['withdrawn', 'restricted'])(
  'a dataset that is %s keeps no words, and gets them back as they were',
  async (key) => {
    const keys = { distributions: ['r.md'] };
    const folder = await built(
      project({
        ...metadata(keys),
        [`${A}/r.md`]: '# Rules of zqtitle\n\n## Part zqheading\n\nThe complaint came from zqsecret of the mill.\n',
        [`${A}/index.md`]: '## Ask zqclerk\n\nAsk zqclerk about it, or read [the note](note.txt).\n',
        [`${A}/note.txt`]: 'zqnote',
        ...metadata({}, B),
        [`${B}/index.md`]: 'See [their note](../a/note.txt).',
      }),
    );
    const [site, ledger] = [checksums(folder.out), ledgerFiles(folder)];
    await expectGone(folder.write(metadata({ ...keys, [key]: REASON })));
    await built(folder.write(metadata(keys)));
    expect([checksums(folder.out), ledgerFiles(folder)]).toEqual([site, ledger]);
  },
);

test('a ledger of format 1 with withdrawn words passes --frozen, and loses them at the first build that writes', async () => {
  const folder = folderWith();
  fs.cpSync(join(import.meta.dirname, '../fixtures/withdrawn-in-format-1'), folder.root, { recursive: true });
  const before = ledgerFiles(folder);
  await built(folder, { frozen: true });
  expect([filesWith(folder, SECRET), ledgerFiles(folder)]).toEqual([['content/ledger/a.ledger'], before]);
  const doc = folder.read(`${A}/index.md`);
  expect(codesOf(await folder.write({ [`${A}/index.md`]: 'Edited.' }).build({ frozen: true }))).toEqual([
    'ledger-frozen',
  ]);
  await expectGone(folder.write({ [`${A}/index.md`]: doc }));
});
