import { expect, test } from 'vitest';
import { builds, commit, faults, follow, git } from '../guards/support.js';
import { project } from '../support/project.js';

const A = 'content/datasets/a';
const text = (weeks) => `The survey of all lines took ${weeks} weeks in the spring.\n`;
const wordingsOf = async (site) =>
  [...(await site.check()).catalog.datasets[0].paragraphs.values()][0].wordings.map((wording) => `${wording.text}\n`);

async function edited(file, metadata = 'title: A\n') {
  const site = commit(await builds(project({ [`${A}/dataset.yaml`]: metadata, [`${A}/${file}`]: text('four') })));
  return commit(await builds(site.write({ [`${A}/${file}`]: text('five') })));
}

test.each([
  ['committed', (site) => git(site, 'revert', '--no-edit', 'HEAD')],
  ['not committed', (site) => git(site, 'revert', '--no-commit', 'HEAD')],
])('an edit to a doc that is reverted with its ledger, %s, keeps the number of its wording', async (_, revert) => {
  const site = await edited('method.md');
  revert(site);
  const result = await site.build();
  expect(faults(result)).toEqual(['error ledger-lost']);
  await follow(site, result.findings, 'git checkout');
  commit(await builds(site));
  await builds(site.write({ [`${A}/method.md`]: text('six') }));
  expect(await wordingsOf(site)).toEqual(['four', 'five', 'six'].map(text));
});

test('wordings that are forgotten, erased or withdrawn are not lost', async () => {
  const metadata = 'title: A\ndistributions: [r.md]\n';
  const site = await edited('r.md', metadata);
  expect(await site.run('forget', 'a@current')).toMatchObject({ code: 0 });
  await builds(commit(await builds(site)));
  expect(await site.run('erase', '--text', 'five weeks', '--reason', 'Untrue.')).toMatchObject({ code: 0 });
  commit(site).write({ [`${A}/dataset.yaml`]: `${metadata}withdrawn: Untrue.\n` });
  await builds(commit(await builds(site)));
});
