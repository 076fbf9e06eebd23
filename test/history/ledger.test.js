import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { amend, forget } from '../../src/build/amend.ts';
import { folderWith, project } from '../support/project.js';
import { seal } from './seal.js';
import {
  codesOf,
  DOGS,
  FARES,
  FIRST,
  FOLDER,
  idsByText,
  LEDGER,
  NEW_FARES,
  noticeFiles,
  notices,
  noticeXml,
  SCOPE,
  sentence,
  TERMS,
  V1,
  V2,
} from './support.js';

const historyOf = ({ catalog }, id) => catalog.datasets[0].paragraphs.get(id);
const corrected = (text) => ({ [`${FOLDER}/1.0/notice.xml`]: noticeXml(FIRST).replace(DOGS, text) });

describe('released versions', () => {
  it('keep the id of a paragraph that is renumbered and reworded', async () => {
    const folder = notices([V1]);
    const id = idsByText(await seal(folder), '1.0')[FARES];
    const result = await seal(folder.write(noticeFiles([V1, V2])));
    expect(idsByText(result, '1.1')[NEW_FARES]).toBe(id);
    expect(historyOf(result, id)).toMatchObject({
      wordings: [{ text: FARES }, { text: NEW_FARES }],
      versions: [
        { version: '1.0', wording: 0, labels: ['II', '1'] },
        { version: '1.1', wording: 1, labels: ['III', '1'] },
      ],
    });
  });

  it('give a paragraph that returns its old id', async () => {
    const without = {
      version: '2',
      sections: [
        ['Scope', SCOPE],
        ['Fares', FARES],
      ],
    };
    const folder = notices([V1, without]);
    const result = await seal(folder);
    const id = idsByText(result, '1.0')[DOGS];
    expect(historyOf(result, id).removed).toEqual({ version: '2' });
    await folder.write(noticeFiles([V1, without, { ...V1, version: '3' }])).build();
    const later = await folder.check();
    expect([idsByText(later, '3')[DOGS], historyOf(later, id).removed]).toEqual([id, undefined]);
    expect(folder.json('dist/api/v1/datasets/notices/3/mapping.json').paragraphs.at(-1)).toMatchObject({
      id,
      kind: 'restored',
    });
  });

  it('are written by build alone, and never in a quick look or for drafts', async () => {
    const checked = notices();
    await checked.check();
    const drafts = notices([{ ...V1, draft: true }]);
    await seal(drafts);
    const loose = folderWith({ 'notice.xml': noticeXml(FIRST) });
    await seal(loose);
    expect([checked.has('content/ledger'), drafts.has('content/ledger'), loose.has('content')]).toEqual([
      false,
      false,
      false,
    ]);
    await checked.build();
    expect(checked.read(LEDGER)).toMatch(/^datafolio-ledger 2\n/);
  });

  it('may not change, and the error names both ways out', async () => {
    const folder = notices();
    await seal(folder);
    const { findings } = await seal(folder.write(corrected('Cats too.')));
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      {
        code: 'released-file-changed',
        cause: '"notice.xml" has changed since version "1.0" was released.',
        fix: expect.stringMatching(/new version, or run "datafolio amend notices@1\.0 --reason/),
      },
    ]);
  });

  it('seal every file of their schemas', async () => {
    const folder = project({
      'content/datasets/stops/dataset.yaml':
        'title: Stops\nversions:\n  - version: 1\n    distributions: [{ path: stops.json, schema: stops/1/stops.json }]\n',
      'content/datasets/stops/stops.json': '["a"]',
      'schemas/stops/1/stops.json':
        '{"$schema": "http://json-schema.org/draft-07/schema#", "items": {"$ref": "stop.json"}}',
      'schemas/stops/1/stop.json': '{"type": "string"}',
      'schemas/stops/1/README.md': 'Notes.',
    });
    await seal(folder);
    expect(codesOf(await seal(folder.write({ 'schemas/stops/1/README.md': 'More notes.' })))).toEqual([]);
    const { findings } = await seal(
      folder.write({ 'schemas/stops/1/stop.json': '{"type": "string", "minLength": 1}' }),
    );
    expect(findings).toContainEqual(
      expect.objectContaining({ code: 'released-schema-changed', place: { file: 'schemas/stops/1/stop.json' } }),
    );
    await amend('stops', '1', 'Empty names were never meant.', { source: folder.root });
    expect((await seal(folder)).ok).toBe(true);
  });

  it('may not vanish or become drafts, but may be withdrawn without their files', async () => {
    const folder = notices();
    const id = idsByText(await seal(folder), '1.0')[FARES];
    expect(codesOf(await seal(folder.write(noticeFiles([V2]))))).toEqual(['version-missing']);
    expect(codesOf(await seal(folder.write(noticeFiles([{ ...V1, draft: true }, V2]))))).toEqual([
      'release-made-draft',
    ]);
    folder.remove(`${FOLDER}/1.0`);
    const result = await seal(folder.write(noticeFiles([{ version: '1.0', withdrawn: { reason: 'A mistake.' } }, V2])));
    expect([codesOf(result), result.written]).toEqual([
      [],
      ['1.1', '1.0'].map((v) => `content/ledger/notices.text/v-${v}.txt`),
    ]);
    expect(historyOf(result, id).wordings.map(({ text }) => text)).toEqual(['', NEW_FARES]);
    folder.remove(FOLDER);
    expect(codesOf(await seal(folder))).toEqual(['dataset-missing']);
  });

  it('follow a dataset to a new id that lists the old one', async () => {
    const folder = notices();
    const ids = idsByText(await seal(folder), '1.1');
    const old = folder.read(LEDGER);
    folder.write(noticeFiles([V1, V2], { aliases: ['notices'] }));
    fs.renameSync(join(folder.root, FOLDER), join(folder.root, 'content/datasets/orders'));
    const result = await seal(folder);
    expect(idsByText(result, '1.1', 'orders')).toEqual(ids);
    expect(fs.readdirSync(join(folder.root, 'content/ledger'))).toEqual([
      '.gitattributes',
      'orders.ledger',
      'orders.text',
    ]);
    expect(result.catalog.datasets[0].versions[0].sealed).toBe(true);
    // As after a kill between writing the new file and deleting the old one.
    expect(await seal(folder.write({ [LEDGER]: old }))).toMatchObject({ ok: true, written: [LEDGER] });
    expect(folder.has(LEDGER)).toBe(false);
  });

  it('warn when their date changes', async () => {
    const folder = notices();
    await seal(folder);
    expect(codesOf(await seal(folder.write(noticeFiles([{ ...V1, issued: '2024-04-01' }, V2]))), 'warning')).toContain(
      'release-date-changed',
    );
  });
});

describe('--frozen', () => {
  it('fails only where the ledger would change', async () => {
    const folder = notices([V1]);
    expect([codesOf(await folder.build({ frozen: true })), folder.has(LEDGER)]).toEqual([['ledger-frozen'], false]);
    await seal(folder);
    expect((await seal(folder.write(noticeFiles([V1, { ...V2, draft: true }])), { frozen: true })).ok).toBe(true);
    expect(codesOf(await seal(folder.write(noticeFiles([V1, V2])), { frozen: true }))).toEqual(['ledger-frozen']);
  });
});

describe('amend', () => {
  it("keeps the ids, seals nothing else, and gives the reason on the version's page", async () => {
    const folder = notices([V1]);
    const id = idsByText(await seal(folder), '1.0')[DOGS];
    folder.write({ ...noticeFiles([V1, V2]), ...corrected('[Struck out]') });
    const { code, stderr } = await folder.run('amend', 'notices@1.0', '--reason', 'It named a <person>.');
    expect([code, stderr]).toEqual([0, expect.stringContaining('Amended notices@1.0: notice.xml.')]);
    expect(folder.read(LEDGER)).not.toContain('1.1');
    await folder.build();
    expect(idsByText(await folder.check(), '1.0')['[Struck out]']).toBe(id);
    expect(folder.read('dist/datasets/notices/v/1.0/index.html')).toMatch(
      /amended on 15 January 2026.*It named a &lt;person&gt;\./s,
    );
    expect(folder.read('dist/datasets/notices/v/1.1/index.html')).not.toContain('amended on');
  });

  it('leaves the wording that another version shares, and the page of a paragraph that it takes out', async () => {
    const folder = notices();
    const ids = idsByText(await seal(folder), '1.0');
    folder.write({
      [`${FOLDER}/1.0/notice.xml`]: noticeXml([
        ['Scope', SCOPE],
        ['Fares', `${DOGS} Cats too.`],
      ]),
    });
    await amend('notices', '1.0', 'Corrected.', { source: folder.root });
    const result = await seal(folder);
    expect(result.written).toEqual([]);
    expect(historyOf(result, ids[DOGS]).wordings.map(({ text }) => text)).toEqual([DOGS, `${DOGS} Cats too.`]);
    expect(historyOf(result, ids[FARES]).wordings.map(({ text }) => text)).toEqual(['', NEW_FARES]);
  });

  it('needs a reason, a released version and a change', async () => {
    const folder = notices();
    await seal(folder);
    expect((await folder.run('amend', 'notices@1.0')).code).toBe(2);
    const refusal = (id, version) =>
      amend(id, version, 'Why', { source: folder.root }).catch(({ finding }) => finding.code);
    expect([await refusal('notices', '1.0'), await refusal('notices', '7'), await refusal('other', '1.0')]).toEqual([
      'nothing-to-amend',
      'not-in-ledger',
      'not-in-ledger',
    ]);
  });
});

describe('forget', () => {
  it('frees a version, or a whole dataset', async () => {
    const folder = notices([V1]);
    await seal(folder);
    const before = folder.read(LEDGER);
    await seal(folder.write(noticeFiles([V1, V2])));
    expect((await folder.run('forget', 'notices@1.1')).code).toBe(0);
    expect(folder.read(LEDGER)).toBe(before);
    await forget('notices', undefined, { source: folder.root });
    expect((await seal(folder.write(corrected('Anything.')))).ok).toBe(true);
    await expect(forget('../catalog', undefined, { source: folder.root })).rejects.toThrow('no dataset');
  });
});

describe('text that changes between releases', () => {
  const guide = (...texts) => ({ [`${FOLDER}/guide.md`]: `# Guide\n\n${texts.join('\n\n')}\n` });

  it('keeps its ids, its numbered wordings and its last words', async () => {
    const folder = notices([V1], guide(FARES, DOGS));
    const ids = idsByText(await seal(folder));
    await seal(folder.write(guide(TERMS, NEW_FARES)));
    const result = await seal(folder.write(guide(TERMS, FARES)));
    expect(historyOf(result, ids[FARES])).toMatchObject({
      latest: 0,
      wordings: [{ text: FARES, since: '2026-01-15' }, { text: NEW_FARES }],
    });
    expect(historyOf(result, ids[DOGS])).toMatchObject({ wordings: [{ text: DOGS }], removed: { date: '2026-01-15' } });
    folder.remove(`${FOLDER}/guide.md`);
    expect(idsByText(await seal(folder.write({ [`${FOLDER}/manual.md`]: `${FARES}\n\n${DOGS}\n` })))).toEqual(ids);
  });

  it('hands its ids to the first release of a dataset that had no versions', async () => {
    const folder = notices([{ version: 'current', sections: FIRST }]);
    const id = idsByText(await seal(folder), 'current')[FARES];
    const result = await seal(folder.write(noticeFiles([V2])));
    expect(idsByText(result, '1.1')[NEW_FARES]).toBe(id);
    expect(historyOf(result, id).wordings.map(({ text }) => text)).toEqual([FARES, NEW_FARES]);
  });
});

describe('matches.yaml', () => {
  const rewritten = {
    version: '2',
    sections: [
      ['Scope', SCOPE],
      ['Fares', sentence(1), `${DOGS} Always.`],
    ],
  };
  const rules = (text) => ({ [`${FOLDER}/matches.yaml`]: text });

  it('makes and refuses links', async () => {
    const folder = notices([V1]);
    const old = idsByText(await seal(folder), '1.0');
    folder.write(noticeFiles([V1, rewritten]));
    folder.write(
      rules(
        `- { version: 2, label: II 1, is: "${old[FARES]}" }\n- { version: 2, startsWith: Dogs, isNot: "${old[DOGS]}" }\n`,
      ),
    );
    const ids = idsByText(await seal(folder), '2');
    expect(ids[sentence(1)]).toBe(old[FARES]);
    expect(Object.values(old)).not.toContain(ids[`${DOGS} Always.`]);
    expect(await seal(folder)).toMatchObject({ ok: true, written: [] });
    expect(codesOf(await seal(folder.write(rules(`- { version: 2, label: II 2, is: "${old[DOGS]}" }`))))).toEqual([
      'match-too-late',
    ]);
  });

  it.each([
    ['- { version: 2, label: II 1, is: nobody }', 'match-invalid'],
    ['- { version: 9, label: II 1, is: nobody }', 'match-invalid'],
    ['- { version: 2, label: II 1 }', 'match-invalid'],
    ['is: a map', 'match-invalid'],
    ['- { version: 2, label: IX 1, is: nobody }', 'match-not-found'],
  ])('reports %s', async (text, code) => {
    expect(codesOf(await seal(notices([V1, rewritten], rules(text))))).toEqual([code]);
  });
});
