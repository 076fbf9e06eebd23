// DATAFOLIO_SEEDS=100-200 tries other histories.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checksums } from '../support/snapshot.js';
import { Promises } from './promises.js';
import { Publisher } from './publisher.js';

const STEPS = 12;
/** Few histories lift the withdrawal of erased words, as 72 does, or read a paragraph anew twice, as 78 does. */
const SEEDS = (process.env.DATAFOLIO_SEEDS ?? '1-18,72,78').split(',').flatMap((range) => {
  const [first, last = first] = range.split('-').map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
});
const outcomes = new Set();

test.each(SEEDS)('history %i keeps every published address, and no withdrawn or erased word', async (seed) => {
  const publisher = new Publisher(seed);
  const promises = new Promises(publisher);
  const { folder } = publisher;
  try {
    for (let step = 0; step <= STEPS; step++) {
      if (step > 0) await publisher.step(promises.published);
      await publisher.publish();
      promises.check();
    }
    const out = join(folder.root, 'cold');
    expect((await folder.build({ out, frozen: true })).ok, 'the ledger is settled').toBe(true);
    const withoutMarker = (site) => ({ ...checksums(site), '.datafolio': undefined });
    expect(withoutMarker(folder.out), 'the rebuilt site is the one that a cold build gives').toEqual(
      withoutMarker(out),
    );
  } catch (error) {
    error.message += `\nAfter:\n${publisher.log.join('\n')}`;
    throw error;
  }
  for (const [outcome, count] of Object.entries(promises.outcomes)) if (count > 0) outcomes.add(outcome);
});

test.skipIf(process.env.DATAFOLIO_SEEDS)('the histories reach every outcome', () => {
  expect([...outcomes].sort()).toEqual(['amend', 'erase', 'gone', 'leads', 'same', 'withdraw']);
});
