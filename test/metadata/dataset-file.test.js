import { expect, test } from 'vitest';
import { project } from '../support/project.js';

test('an unquoted version number stays as it was typed', async () => {
  const site = project({
    'content/datasets/a/dataset.yaml': 'title: A\nversions:\n  - version: 1.10\n    distributions: [a.bin]\n',
    'content/datasets/a/a.bin': 'x',
  });
  await site.build();
  expect(site.json('dist/api/v1/datasets/a.json').versions).toMatchObject([
    { version: '1.10', distributions: [{ id: 'a', url: '/datasets/a/v/1.10/files/a.bin' }] },
  ]);
});

test('a misspelt key is named with its place and the key that was meant', async () => {
  const { findings } = await project({ 'content/datasets/a/dataset.yaml': 'title: A\nlicence: MIT\n' }).check();
  expect(findings[0]).toMatchObject({
    code: 'unknown-key',
    place: { line: 2, column: 1 },
    fix: 'Did you mean "license"?',
  });
});
