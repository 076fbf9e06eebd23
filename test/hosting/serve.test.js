import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { project } from '../support/project.js';
import { get, startServe } from './servers.js';

describe('datafolio serve', () => {
  let folder, server;
  beforeAll(async () => {
    folder = project({
      'content/catalog.yaml': 'title: Made up\nurl: https://example.org/open/',
      'content/datasets/act/dataset.yaml':
        'title: Act\nversions: [{ version: "1", issued: 2024-03-01, distributions: [act.md] }]',
      'content/datasets/act/act.md':
        '# Act\n\n## 1. Tolls\n\n(a) Every vehicle pays.\n\n(b) No walker pays.\n\n## 2. Hours\n\n(a) It opens at dawn.\n\n(b) It shuts at dusk.\n',
      'outside.txt': 'not for visitors',
    });
    await folder.build();
    fs.symlinkSync(join(folder.root, 'outside.txt'), join(folder.out, 'link.txt'));
    fs.symlinkSync(folder.root, join(folder.out, 'up'));
    server = await startServe(folder.out);
  }, 120_000);
  afterAll(() => server?.close());

  test('prints a loopback address with the base path, and leads there from the root', async () => {
    expect(server.address.href).toBe(`http://127.0.0.1:${server.port}/open/`);
    expect(await get(server.port, '/')).toMatchObject({ status: 302, location: '/open/' });
  });

  test.each([
    '../outside.txt',
    '%2e%2e/outside.txt',
    '..%2foutside.txt',
    '..%5coutside.txt',
    'link.txt',
    'up/outside.txt',
    '.datafolio',
    'a%00b',
    '%',
    '/datasets',
  ])('does not serve %s', async (path) => expect((await get(server.port, `/open/${path}`)).status).toBe(404));

  test.each([
    ['datasets/act/?version=1', /^\/open\/datasets\/act\/v\/1\/$/],
    ['datasets/act/2024-03-01T03:00+02:00/', /\/v\/1\/$/],
    ['datasets/act/v/1/at/1/b/', /\/p\/\w+\/#v-1$/],
  ])('resolves %s', async (path, target) => {
    expect(await get(server.port, `/open/${path}`)).toMatchObject({
      status: 302,
      location: expect.stringMatching(target),
    });
  });

  test('sends the page of choices for labels that fit several paragraphs', async () => {
    const { status, body } = await get(server.port, '/open/datasets/act/v/1/at/a/');
    expect([status, body]).toEqual([300, expect.stringContaining('data-choices')]);
  });

  test('only reads', async () => {
    expect((await get(server.port, '/open/', {}, 'POST')).status).toBe(405);
    expect(await get(server.port, '/open/', {}, 'HEAD')).toMatchObject({ status: 200, body: '' });
  });

  test('says so where a folder holds no site', async () => {
    expect(await folder.run('serve', 'content', '--port', '0')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('not-a-site'),
    });
  });
});
