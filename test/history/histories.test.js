// Random histories of a dataset. After every step, all that was ever published must still hold.

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { amend, forget } from '../../src/build/amend.ts';
import { project } from '../support/project.js';
import { seal } from './seal.js';
import { codesOf, DOGS, FOLDER, LEDGER, noticeFiles, noticeXml, notices, sentence, V1, V2 } from './support.js';

const BOILERPLATE = 'An attempt is punishable.';
const EDITS = ['reword', 'insert', 'remove', 'move', 'boilerplate', 'section', 'restore'];
const STEPS = [
  'release',
  'release',
  'older',
  'between',
  'draft',
  'redraft',
  'publish draft',
  'amend',
  'forget',
  'prose',
  'prose',
];

const editsOf = fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(999), fc.nat(999)), { minLength: 1, maxLength: 4 });
const historyOf = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(999), editsOf), { minLength: 4, maxLength: 8 });

/** A paragraph's first word says which paragraph it is, through every rewording. */
const nameOf = (text) => (text === BOILERPLATE ? text : text.split(' ')[0]);

class Publisher {
  #count = 0;
  #removed = [];
  /** What each id has been seen to mean, and the text of each of its numbered wordings. */
  #names = new Map();
  #wordings = new Map();
  /** The ids of each release in reading order. */
  #releases = new Map();
  folder = project();
  versions = [{ version: 'first', sections: this.#sections() }];
  guide = this.#sections();

  #paragraph() {
    return `name${'x'.repeat(++this.#count)} ${sentence(this.#count, 20)}`;
  }

  #sections() {
    return [0, 1].map(() => [sentence(++this.#count, 2), this.#paragraph(), BOILERPLATE, this.#paragraph()]);
  }

  #edited(before, edits) {
    const sections = structuredClone(before);
    for (const [kind, a, b] of edits) {
      const [section, other] = [sections[a % sections.length], sections[b % sections.length]];
      const place = 1 + (b % (section.length - 1));
      const absent = this.#removed.filter((text) => !sections.flat().map(nameOf).includes(nameOf(text)));
      if (kind === 'insert') section.splice(place, 0, this.#paragraph());
      else if (kind === 'boilerplate') section.splice(place, 0, BOILERPLATE);
      else if (kind === 'section')
        sections.splice(a % sections.length, 0, [sentence(++this.#count, 2), this.#paragraph()]);
      else if (kind === 'restore' && absent.length > 0) section.splice(place, 0, absent[a % absent.length]);
      else if (kind === 'remove' && section.length > 2) this.#removed.push(...section.splice(place, 1));
      else if (kind === 'move' && section.length > 2) other.splice(1, 0, ...section.splice(place, 1));
      else if (section[place] !== BOILERPLATE)
        section[place] = section[place]
          .split(' ')
          .with(1 + (a % 19), `word${b}`)
          .join(' ');
    }
    return sections;
  }

  async step([kind, choice, edits]) {
    const { versions, folder } = this;
    const released = versions.filter(({ draft }) => !draft);
    const chosen = released[choice % released.length];
    const draft = versions.find((version) => version.draft);
    const next = (from) => ({ version: `edition-${++this.#count}`, sections: this.#edited(from.sections, edits) });
    if (kind === 'release') versions.push(next(versions.at(-1)));
    else if (kind === 'older') versions.unshift(next(versions[0]));
    else if (kind === 'between') versions.splice(versions.indexOf(chosen) + 1, 0, next(chosen));
    else if (kind === 'prose') this.guide = this.#edited(this.guide, edits);
    else if (kind === 'redraft' && draft) draft.sections = this.#edited(draft.sections, edits);
    else if (kind === 'publish draft' && draft) delete draft.draft;
    else if (kind === 'forget') {
      const before = folder.read(LEDGER);
      await seal(folder.write(noticeFiles([...versions, { ...next(versions.at(-1)), version: 'trial' }])));
      await forget('notices', 'trial', { source: folder.root });
      expect(folder.read(LEDGER)).toBe(before);
    } else if (kind === 'amend') {
      const before = noticeXml(chosen.sections);
      chosen.sections = this.#edited(
        chosen.sections,
        edits.filter(([edit]) => edit === 'reword' || edit === 'remove'),
      );
      if (noticeXml(chosen.sections) === before) return;
      await amend('notices', chosen.version, 'A correction.', { source: folder.write(noticeFiles(versions)).root });
      // An amendment may replace words, and take paragraphs out. Those that stay keep their ids.
      const kept = this.#releases.get(chosen.version);
      for (const id of kept) this.#wordings.delete(id);
      this.#releases.delete(chosen.version);
      await this.publish();
      expect(kept).toEqual(expect.arrayContaining(this.#releases.get(chosen.version)));
    } else versions.push({ ...next(versions.at(-1)), draft: true });
  }

  async publish() {
    const guide = this.guide.map(([heading, ...texts]) => [`## ${heading}`, ...texts].join('\n\n')).join('\n\n');
    const result = await seal(this.folder.write({ ...noticeFiles(this.versions), [`${FOLDER}/guide.md`]: guide }));
    expect(codesOf(result)).toEqual([]);
    const [{ versions, docs, paragraphs }] = result.catalog.datasets;
    const all = [...versions.map((version) => [version, version.distributions[0].document]), [{}, docs[0]]];
    for (const [{ version, draft }, { blocks }] of all) {
      expect(new Set(blocks.map(({ id }) => id)).size).toBe(blocks.length);
      const own = blocks.filter(({ text }) => text);
      for (const { id, text } of own) {
        expect(nameOf(text), 'an id is never given to another paragraph').toBe(this.#names.get(id) ?? nameOf(text));
        if (draft) continue;
        this.#names.set(id, nameOf(text));
        const number = paragraphs.get(id).wordings.findIndex((wording) => wording.text === text);
        expect(number).toBeGreaterThanOrEqual(0);
        this.#wordings.set(id, { [number]: text, ...this.#wordings.get(id) });
      }
      if (draft || !version) continue;
      const ids = own.map(({ id }) => id);
      expect(ids, 'a released id never changes').toEqual(this.#releases.get(version) ?? ids);
      this.#releases.set(version, ids);
    }
    for (const id of this.#names.keys()) expect(paragraphs.has(id), 'an id is never lost').toBe(true);
    for (const [id, texts] of this.#wordings)
      for (const [number, text] of Object.entries(texts)) expect(paragraphs.get(id).wordings[number].text).toBe(text);
    expect((await seal(this.folder)).written, 'a second build changes no byte').toEqual([]);
  }
}

describe('over random histories', () => {
  it('no published id is lost, changed or given to another paragraph', { timeout: 600_000 }, async () => {
    const run = async (steps) => {
      const publisher = new Publisher();
      await publisher.publish();
      for (const step of steps) {
        await publisher.step(step);
        await publisher.publish();
      }
    };
    await fc.assert(fc.asyncProperty(historyOf, run), { seed: 3, numRuns: Number(process.env.DATAFOLIO_RUNS ?? 15) });
  });
});

describe('a change in Datafolio itself', () => {
  const blocksOf = ({ catalog }) =>
    catalog.datasets[0].versions.map(({ distributions }) => distributions[0].document.blocks);
  const idsOf = (result) => blocksOf(result).map((blocks) => blocks.filter(({ text }) => text).map(({ id }) => id));

  it('leaves released ids alone where the matcher would now choose others', async () => {
    const folder = notices([V1]);
    const [[scope, fares, dogs]] = idsOf(await seal(folder));
    // Rules stand in for an earlier matcher that crossed two paragraphs.
    const rules = `- { version: 1.1, label: III 1, is: "${dogs}" }\n- { version: 1.1, label: III 2, is: "${fares}" }`;
    await seal(folder.write({ ...noticeFiles([V1, V2]), [`${FOLDER}/matches.yaml`]: rules }));
    folder.remove(`${FOLDER}/matches.yaml`);
    expect(idsOf(await seal(folder))[1]).toEqual([scope, expect.any(String), dogs, fares]);
  });

  it('leaves them alone where the reader now reads the same files differently', async () => {
    const marked = ({ sections, ...version }) => ({
      ...version,
      sections: sections.map(([heading, ...texts]) => [
        heading,
        ...texts.map((text) => `${text} <aside>Checked by the office.</aside>`),
      ]),
    });
    const versions = [V1, V2].map(marked);
    const reading = (more) => noticeFiles(versions, { reading: { prose: true, ...more } });
    const folder = project(reading({ skip: ['aside'] }));
    const before = idsOf(await seal(folder));
    const inline = await seal(folder.write(reading({ inline: ['aside'] })));
    expect([blocksOf(inline)[0].at(-1).text, idsOf(inline), inline.written]).toEqual([DOGS, before, []]);
    const reread = async (rules) => {
      folder.write(reading(rules));
      for (const { version } of versions) await amend('notices', version, 'Why', { source: folder.root, reread: true });
      return seal(folder);
    };
    const apart = idsOf(await reread({ notes: ['aside'] }));
    expect(apart.map((ids) => ids.filter((_, index) => index % 2 === 0))).toEqual(before);
    const back = await reread({ skip: ['aside'] });
    expect([idsOf(back), apart.flat().filter((id) => !back.catalog.datasets[0].paragraphs.has(id))]).toEqual([
      before,
      [],
    ]);
  });
});
