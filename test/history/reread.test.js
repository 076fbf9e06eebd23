import { describe, expect, it } from 'vitest';
import { amend } from '../../src/build/amend.ts';
import { project } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import { ledgerFiles, seal } from './seal.js';
import { codesOf, idsByText } from './support.js';

const LINES = [
  'Dogs on a lead may travel on every ferry of the harbour.',
  'Bicycles are carried only when the deck has room for them.',
  'A child under five travels free with any paying adult.',
  'Lost property is kept at the quay office for thirty days.',
];
const LONE = 'The master may refuse to sail in any weather.';
const PARTS = [LINES.slice(0, 2), LINES.slice(2), [LONE]];
const xml = (parts) =>
  `<rules>${parts.map((lines) => `<part>${lines.map((line) => `<line>${line}</line>`).join('')}</part>`).join('')}</rules>`;
const BY_LINE = { prose: true, paragraphs: ['line'] };
const BY_PART = { prose: true, paragraphs: ['part'], inline: ['line'] };

const metadata = (reading, versions = ['1']) => ({
  'content/datasets/a/dataset.json': JSON.stringify({
    title: 'A',
    reading,
    versions: versions.map((version) => ({ version, distributions: [`${version}/r.xml`] })),
  }),
});
const rules = (reading, versions = ['1']) =>
  project({
    ...metadata(reading, versions),
    ...Object.fromEntries(versions.map((version) => [`content/datasets/a/${version}/r.xml`, xml(PARTS)])),
  });
const reread = (folder, version = '1') => amend('a', version, 'Read anew.', { source: folder.root, reread: true });
const historiesOf = ({ catalog }) => catalog.datasets[0].paragraphs;

/** The words that an id had in a version, and those of the paragraphs that it leads to. */
function trail(result, id, version = '1') {
  const histories = historiesOf(result);
  const { wording, successors } = histories.get(id).reread.findLast((one) => one.version === version);
  const textOf = (next) => Object.entries(idsByText(result, version, 'a')).find(([, other]) => other === next)[0];
  return [histories.get(id).wordings[wording].text, successors.map(textOf)];
}

describe('a change of reading', () => {
  it.each([BY_PART, { prose: false }])('leaves a release as it is: %o', async (reading) => {
    const folder = rules(BY_LINE);
    await folder.build();
    const before = [checksums(folder.out), ledgerFiles(folder)];
    expect((await folder.write(metadata(reading)).build({ frozen: true })).ok).toBe(true);
    expect([checksums(folder.out), ledgerFiles(folder)]).toEqual(before);
  });
});

describe('amend --reread', () => {
  it('leads merged paragraphs to the one that holds them, and says so on the record', async () => {
    const folder = rules(BY_LINE);
    const old = idsByText(await seal(folder), '1', 'a');
    const { code, stderr } = await folder
      .write(metadata(BY_PART))
      .run('amend', 'a@1', '--reread', '--reason', 'Lines are no rules.');
    expect([code, stderr]).toEqual([0, expect.stringContaining('its paragraphs')]);
    const result = await seal(folder);
    const now = idsByText(result, '1', 'a');
    expect([result.written, now[LONE]]).toEqual([[], old[LONE]]);
    for (const lines of PARTS.slice(0, 2))
      for (const line of lines) expect(trail(result, old[line])).toEqual([line, [lines.join(' ')]]);
    await folder.build();
    const page = folder.read(`dist/datasets/a/p/${old[LINES[0]]}/index.html`);
    for (const part of [LINES[0], `/p/${now[PARTS[0].join(' ')]}/`, 'id="v-1"']) expect(page).toContain(part);
    expect(folder.read('dist/datasets/a/v/1/index.html')).toMatch(
      /Lines are no rules\..*divided into paragraphs anew/s,
    );
  });

  it('never shows half of a split paragraph under its id', async () => {
    const folder = rules(BY_PART);
    const old = idsByText(await seal(folder), '1', 'a');
    await reread(folder.write(metadata(BY_LINE)));
    const result = await seal(folder);
    const whole = PARTS[0].join(' ');
    expect(Object.values(idsByText(result, '1', 'a'))).not.toContain(old[whole]);
    expect(trail(result, old[whole])).toEqual([whole, PARTS[0]]);
  });

  it('gives two versions that are read anew the same new ids, and leaves one that is not', async () => {
    const folder = rules(BY_PART, ['1', '2']);
    const old = idsByText(await seal(folder), '2', 'a');
    await reread(folder.write(metadata(BY_LINE, ['1', '2'])));
    expect(idsByText(await seal(folder), '2', 'a')).toEqual(old);
    await reread(folder, '2');
    const result = await seal(folder);
    expect(idsByText(result, '2', 'a')).toEqual(idsByText(result, '1', 'a'));
    const whole = PARTS[1].join(' ');
    for (const version of ['1', '2']) expect(trail(result, old[whole], version)).toEqual([whole, PARTS[1]]);
  });

  it('gives the old ids back with the old reading', async () => {
    const folder = rules(BY_LINE);
    const old = idsByText(await seal(folder), '1', 'a');
    await reread(folder.write(metadata(BY_PART)));
    const merged = idsByText(await seal(folder), '1', 'a');
    await reread(folder.write(metadata(BY_LINE)));
    const result = await seal(folder);
    expect(idsByText(result, '1', 'a')).toEqual(old);
    const { reread: earlier, removed } = historiesOf(result).get(old[LINES[0]]);
    expect([earlier, removed]).toEqual([undefined, undefined]);
    expect(trail(result, merged[PARTS[0].join(' ')])[1]).toEqual(PARTS[0]);
  });

  it('keeps the id of a paragraph that gains a few words, and the number of its old wording', async () => {
    const folder = rules({ ...BY_LINE, skip: ['n'] }).write({
      'content/datasets/a/1/r.xml': xml([[`${LINES[0]} <n>1</n>`, LONE]]),
    });
    const id = idsByText(await seal(folder), '1', 'a')[LINES[0]];
    await reread(folder.write(metadata({ ...BY_LINE, inline: ['n'] })));
    expect(historiesOf(await seal(folder)).get(id)).toMatchObject({
      wordings: [{ text: LINES[0] }, { text: `${LINES[0]} 1` }],
      reread: [{ wording: 0, successors: [id] }],
    });
  });

  it('leads a paragraph that has become a label to the item that has it', async () => {
    const items = LINES.map((line, index) => `<item><no>${index + 1}.</no><line>${line}</line></item>`).join('');
    const folder = rules({ prose: true, labels: ['none'], paragraphs: ['no', 'line'] });
    const old = idsByText(
      await seal(folder.write({ 'content/datasets/a/1/r.xml': `<rules>${items}</rules>` })),
      '1',
      'a',
    );
    await reread(folder.write(metadata({ prose: true, labels: ['no'] })));
    expect(trail(await seal(folder), old['3.'])).toEqual(['3.', [LINES[2]]]);
  });

  it('keeps the words of a file that is no longer read as prose', async () => {
    const folder = rules(BY_LINE);
    const old = idsByText(await seal(folder), '1', 'a');
    await reread(folder.write(metadata({ prose: false })));
    expect(trail(await seal(folder), old[LONE])).toEqual([LONE, []]);
  });

  it('lets a later correction of the file take words out of the earlier reading too', async () => {
    const folder = rules(BY_LINE);
    await seal(folder);
    await reread(folder.write(metadata(BY_PART)));
    folder.write({ 'content/datasets/a/1/r.xml': xml(PARTS).replace('Bicycles', 'Prams') });
    await amend('a', '1', 'Corrected.', { source: folder.root });
    expect(codesOf(await seal(folder))).toEqual([]);
    const all = Object.values(ledgerFiles(folder)).join('');
    expect([all.includes('Bicycles'), all.includes('Prams')]).toEqual([false, true]);
  });

  it('is refused where the reading is the same', async () => {
    const folder = rules(BY_LINE);
    await seal(folder);
    await expect(reread(folder)).rejects.toThrow('just as the ledger has them');
  });
});
