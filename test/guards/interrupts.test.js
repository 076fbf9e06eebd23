import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { CHECKOUT, folderWith } from '../support/project.js';
import { checksums } from '../support/snapshot.js';
import { builds, dataset, published } from './support.js';

const PENDING = { ...dataset('a', ['1', '2']), ...dataset('b', ['1']) };

/** Runs a command that sends itself `signal` when it first calls `call` with a path that matches, and then runs `then`. */
async function interrupted(site, args, { signal, call, path, then = '' }) {
  const temporary = folderWith().root;
  const hook = folderWith({
    'hook.mjs': `import fs from 'node:fs';
      import { isMainThread } from 'node:worker_threads';
      const real = fs.${call};
      if (isMainThread) fs.${call} = (...args) => {
        const result = real(...args);
        if (!${path}.test(args[0])) return result;
        fs.${call} = real;
        process.kill(process.pid, '${signal}');
        ${then}
        return result;
      };`,
  });
  const words = [
    '--import',
    pathToFileURL(join(hook.root, 'hook.mjs')).href,
    join(CHECKOUT, 'bin/datafolio.js'),
    ...args,
  ];
  const child = spawn(process.execPath, words, { cwd: site.root, env: { ...process.env, TMPDIR: temporary } });
  onTestFinished(() => void child.kill('SIGKILL'));
  let printed = '';
  child.stderr.on('data', (text) => (printed += text));
  const [code, endedBy] = await once(child, 'close');
  expect(printed).not.toMatch(/^\s+at /m);
  expect(fs.readdirSync(temporary).filter((name) => name.startsWith('datafolio'))).toEqual([]);
  expect(fs.readdirSync(site.root).sort()).toEqual(['content', 'dist']);
  // A shell shows the two alike.
  return code === 128 + constants.signals[signal] ? signal : endedBy;
}

const WRITING_PAGES = { call: 'writeFileSync', path: /\.dist\.datafolio-.*index\.html$/ };

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s while pages are written leaves all as it was', async (signal) => {
  const site = (await published(dataset('a', ['1']))).write(PENDING);
  const before = checksums(site.root);
  expect(await interrupted(site, ['build', '--no-search'], { signal, ...WRITING_PAGES })).toBe(signal);
  expect(checksums(site.root)).toEqual(before);
});

test('Ctrl-C ends synchronous work that would never end', async () => {
  const site = (await published(dataset('a', ['1']))).write(PENDING);
  const before = checksums(site.root);
  const when = { signal: 'SIGINT', ...WRITING_PAGES, then: 'for (;;);' };
  expect(await interrupted(site, ['build', '--no-search'], when)).toBe('SIGINT');
  expect(checksums(site.root)).toEqual(before);
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s while the ledger is written waits for the whole ledger and site',
  async (signal) => {
    const site = (await published(dataset('a', ['1']))).write(PENDING);
    const whole = await builds((await published(dataset('a', ['1']))).write(PENDING));
    const then = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);';
    expect(
      await interrupted(site, ['build', '--no-search'], { signal, call: 'renameSync', path: /\.writing$/, then }),
    ).toBe(signal);
    expect(checksums(site.root)).toEqual(checksums(whole.root));
  },
);

test.each([['check'], ['dev', '--port', '0'], ['amend', 'a@1', '--reason', 'Why.']])(
  'Ctrl-C during %s leaves nothing',
  async (...args) => {
    const site = await published(dataset('a', ['1']));
    const before = checksums(site.root);
    await interrupted(site, args, { signal: 'SIGINT', call: 'readFileSync', path: /a\.ledger$/ });
    expect(checksums(site.root)).toEqual(before);
  },
);
