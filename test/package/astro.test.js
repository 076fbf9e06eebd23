import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesBelow } from '../support/links.js';
import { CHECKOUT } from '../support/project.js';

const read = (path) => fs.readFileSync(join(CHECKOUT, path), 'utf8');

/** Astro's public types, which the integration uses, are left out. */
const IMPORT = /(?:^(?:import|export) (?!type )(?:[^;]*? from )?|\bimport\()'(astro|@astrojs\/[\w-]+)[/']/gm;

const uses = ['src', 'site']
  .flatMap((folder) => filesBelow(join(CHECKOUT, folder)).map((file) => `${folder}/${file}`))
  .flatMap((file) => Array.from(read(file).matchAll(IMPORT), ([, name]) => ({ file, name })));

test("only src/astro imports Astro's code", () => {
  expect(uses.length).toBeGreaterThan(0);
  expect(uses.filter(({ file }) => !file.startsWith('src/astro/'))).toEqual([]);
});

test('the packages whose insides it relies on have exact versions', () => {
  const { dependencies } = JSON.parse(read('package.json'));
  // Compiled MDX imports from `astro`, and the plugins run in our Vite.
  for (const name of new Set(['astro', 'vite', ...uses.map(({ name }) => name)]))
    expect(dependencies[name], name).toMatch(/^\d+\.\d+\.\d+$/);
});
