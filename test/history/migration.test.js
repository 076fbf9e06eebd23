// The project of the first release has a ledger of format 1, which holds none of its released words.

import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { amend, forget } from '../../src/build/amend.ts';
import { findByKey, joinPieces } from '../../src/documents/matching/find-by-key.ts';
import { fingerprint } from '../../src/documents/matching/words.ts';
import { CHECKOUT, folderWith } from '../support/project.js';
import { ledgerFiles, seal } from './seal.js';
import { codesOf } from './support.js';

const PARK = 'content/datasets/park-rules';
const HEAD = 'content/ledger/park-rules.ledger';

function firstProject(edits = {}) {
  const folder = folderWith();
  fs.cpSync(join(CHECKOUT, 'test/fixtures/released'), folder.root, { recursive: true });
  for (const [file, [from, to]] of Object.entries(edits))
    folder.write({ [`${PARK}/${file}`]: folder.read(`${PARK}/${file}`).replace(from, to) });
  return folder;
}

const parkOf = ({ catalog }) => catalog.datasets.find(({ id }) => id === 'park-rules');

/** The id, label and words of each paragraph of a version, as its `paragraphs.json` was published. */
const published = (folder, version) =>
  folder
    .json('published.json')
    .api[`api/v1/datasets/park-rules/${version}/paragraphs.json`].paragraphs.map(({ id, text }) => [id, text]);

function shown(result, name) {
  const { distributions, docs } = parkOf(result).versions.find(({ version }) => version === name);
  const blocks = [...distributions.flatMap(({ document }) => document ?? []), ...docs].flatMap((one) => one.blocks);
  return blocks.filter(({ text }) => text).map(({ id, text }) => [id, text]);
}

function expectAsPublished(folder, result) {
  expect(codesOf(result)).toEqual([]);
  for (const version of ['1.0', '2.0']) expect(shown(result, version)).toEqual(published(folder, version));
}

describe('a ledger of format 1', () => {
  it('passes --frozen and stays as it is', async () => {
    const folder = firstProject();
    const before = ledgerFiles(folder);
    expect([(await folder.build({ frozen: true })).ok, ledgerFiles(folder)]).toEqual([true, before]);
    expectAsPublished(folder, await seal(folder, { frozen: true }));
    await folder.build();
    expect(folder.read(HEAD)).toMatch(/^datafolio-ledger 2\n/);
  });

  it.each([{ 'guide.md': ['north', 'south'] }, { 'dataset.yaml': ['Park rules', 'Rules'] }])(
    'still fails --frozen on an edit: %o',
    async (edit) => expect(codesOf(await seal(firstProject(edit), { frozen: true }))).toEqual(['ledger-frozen']),
  );

  it('is migrated once', async () => {
    const folder = firstProject();
    expectAsPublished(folder, await seal(folder));
    const again = await seal(folder);
    expectAsPublished(folder, again);
    expect(again.written).toEqual([]);
  });

  it.each([
    ['merges paragraphs', '{ prose: true, paragraphs: [section], inline: [paragraph] }'],
    [
      'takes labels and headings for words',
      '{ prose: true, labels: [none], labelAttributes: [none], headings: [none] }',
    ],
    ['leaves text out', '{ prose: true, skip: [paragraph] }'],
    ['finds no prose', '{ prose: false }'],
  ])('keeps every id on its very words under a reading that %s', async (_, reading) => {
    const folder = firstProject({ 'dataset.yaml': [/^/, `reading: ${reading}\n`] });
    expectAsPublished(folder, await seal(folder, { frozen: true }));
    await seal(folder);
    const result = await seal(folder);
    expectAsPublished(folder, result);
    expect(result.written).toEqual([]);
    // The reading does differ.
    await amend('park-rules', '2.0', 'Why', { source: folder.root, reread: true });
  });

  it('gives its releases the docs and the title that they last showed, not those of the same edit', async () => {
    const folder = firstProject({ 'guide.md': ['north', 'south'], 'dataset.yaml': ['Park rules', 'Rules'] });
    await seal(folder);
    const result = await seal(folder);
    expectAsPublished(folder, result);
    const { versions, docs } = parkOf(result);
    expect([versions[0].released.title, docs[0].blocks[1].text]).toEqual([
      { und: 'Park rules' },
      expect.stringContaining('south'),
    ]);
  });

  it('can be amended before it is migrated', async () => {
    const folder = firstProject({ '1.0/rules.xml': ['</paragraph>', ' Always.</paragraph>'] });
    await amend('park-rules', '1.0', 'Why', { source: folder.root });
    const result = await seal(folder);
    const [[id, text], ...rest] = published(folder, '1.0');
    expect([shown(result, '1.0'), shown(result, '2.0')]).toEqual([
      [[id, `${text} Always.`], ...rest],
      published(folder, '2.0'),
    ]);
  });

  it('keeps its other releases whole when one is forgotten', async () => {
    const folder = firstProject();
    await forget('park-rules', '1.0', { source: folder.root });
    expect(shown(await seal(folder), '2.0')).toEqual(published(folder, '2.0'));
  });

  it('is an error where it is damaged', async () => {
    const folder = firstProject();
    folder.write({ [HEAD]: folder.read(HEAD).replace(/^block m7gv28mg.*\n/m, '') });
    expect(await seal(folder)).toMatchObject({
      ok: false,
      written: [],
      findings: expect.arrayContaining([expect.objectContaining({ code: 'ledger-damaged' })]),
    });
  });
});

describe('finding words by their fingerprint', () => {
  it.each([
    ['a part of a piece', undefined, 'stay on a lead.', ['Dogs must stay on a lead. Cats may roam.']],
    ['several pieces', undefined, 'One rule. Another rule.', ['First.', 'One rule.', 'Another rule.']],
    ['a heading without its dash', 'Scope', 'All parks.', ['Scope.—', 'All parks.']],
    ['a heading that has run into its text', 'Scope of it', 'All parks.', ['Scope of it All parks.']],
    ['a heading alone', 'Scope', '', ['Before.', 'Scope']],
  ])('finds %s', (_, heading, text, pieces) => {
    const { key } = fingerprint(heading ? `${heading}\n${text}` : text);
    const found = findByKey([key, fingerprint('Not there.').key], [() => joinPieces(pieces, ' ')]);
    expect([...found]).toEqual([[key, { heading, text }]]);
  });
});
