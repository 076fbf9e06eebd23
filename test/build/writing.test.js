import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createFileWriter, hashOf } from '../../src/build/output/file-writer.ts';
import { createWriteThread } from '../../src/build/output/write-thread.ts';
import { filesBelow } from '../support/links.js';
import { folderWith } from '../support/project.js';

/** Writes enough files that a third go to the other thread. */
async function writeMany({ root }, textOf) {
  const thread = createWriteThread(root, { defer: onTestFinished });
  let taken = 0;
  const take = (file, bytes) => thread.take(file, bytes) && ++taken > 0;
  const write = createFileWriter({ staging: root, base: '/', existing: new Map() }, take);
  const files = await Array.fromAsync({ length: 1500 }, (_, n) => write({ path: `/${n}/`, content: () => textOf(n) }));
  await thread.finish();
  return { files, taken };
}

test('files that another thread writes have their own bytes and hashes', async () => {
  const folder = folderWith();
  const textOf = (number) => `${number} é…`.repeat(number % 7 === 0 ? 0 : number);
  const { files, taken } = await writeMany(folder, textOf);
  expect(taken).toBeGreaterThan(400);
  expect(filesBelow(folder.root)).toHaveLength(1500);
  for (const [number, { path, hash }] of files.entries())
    expect([folder.read(path), hash]).toEqual([textOf(number), hashOf(Buffer.from(textOf(number)))]);
});

test("that thread's failure is the build's, with its cause", async () => {
  const folder = folderWith({ '1400/index.html/in-the-way': '' });
  await expect(writeMany(folder, String)).rejects.toMatchObject({ code: 'EISDIR', syscall: 'open' });
});

test('a large file is the same in pieces as whole, and is not staged if the old site has it', async () => {
  const { root } = folderWith();
  const pieces = () => ['é'.repeat(300_000), Buffer.alloc(2e6, 'b'), '', '…'.repeat(200_000), 'end'];
  const whole = Buffer.concat(pieces().map((piece) => Buffer.from(piece)));
  const existing = new Map();
  const write = createFileWriter({ staging: root, base: '/', existing });
  const { hash, size } = await write({ path: '/a', pieces });
  expect(fs.readFileSync(join(root, 'a')).equals(whole)).toBe(true);
  expect(await write({ path: '/b', copyOf: join(root, 'a') })).toMatchObject({ hash, size: whole.length });
  existing.set('c', hash);
  expect(await write({ path: '/c', pieces })).toMatchObject({ hash, size });
  expect(filesBelow(root)).toEqual(['a', 'b']);
});
