import { expect, onTestFinished, test, vi } from 'vitest';
import { seededRandom } from '../../bench/matching/edits.js';
import { folderWith } from '../support/project.js';
import { expectSameAsCold } from './cold.js';
import { EDITS, filesOf, initialState } from './random-edits.js';

const SEEDS = process.env.DATAFOLIO_SEEDS?.split(',').map(Number) ?? [1, 2];

test.for(SEEDS)(
  'after every edit, in a random order, a rebuild has the bytes of a cold build: seed %i',
  { timeout: 600_000 },
  async (seed) => {
    onTestFinished(() => vi.unstubAllEnvs());
    const random = seededRandom(seed);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const state = initialState();
    let written = filesOf(state);
    const site = folderWith(written);
    await site.build();

    const waiting = Object.keys(EDITS);
    const done = [];
    let kept = 0;
    while (waiting.length > 0) {
      const [name] = waiting.splice(waiting.indexOf(pick(waiting)), 1);
      EDITS[name](state, pick, 1000 + done.push(name));
      const files = filesOf(state);
      site.write(Object.fromEntries(Object.entries(files).filter(([path, text]) => written[path] !== text)));
      written = files;
      vi.stubEnv('SOURCE_DATE_EPOCH', String(Date.UTC(2026, 0, 15 + state.day) / 1000));
      const { catalog, made } = await expectSameAsCold(site, done.join('; '), { search: seed % 2 === 0 });
      kept += catalog.datasets.length - made.datasets.length;
    }
    // A build that kept nothing would pass all of the above.
    expect(kept).toBeGreaterThan(done.length * 2);
  },
);
