import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesBelow } from '../../support/links.js';
import { CHECKOUT } from '../../support/project.js';

const SITE = join(CHECKOUT, 'site');
const TRANSLATIONS = join(CHECKOUT, 'src/translations');
const PLURAL = /_(zero|one|two|few|many|other)$/;

function messagesIn(language) {
  const lines = fs.readFileSync(join(TRANSLATIONS, `${language}.json`), 'utf8').matchAll(/^ {2}(".*"),?$/gm);
  return Array.from(lines, ([, line]) => Object.entries(JSON.parse(`{${line}}`))[0]).filter(([key]) => key !== '//');
}

function placeholdersByKey(messages) {
  return Object.fromEntries(messages.map(([key, text]) => [key, [...new Set(text.match(/\{\w+\}/g))].sort()]));
}

const english = messagesIn('en');
const languages = fs.readdirSync(TRANSLATIONS).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);

test.each(languages)('%s has every key once, with the placeholders that it has in English', (language) => {
  const messages = messagesIn(language);
  expect(placeholdersByKey(messages)).toEqual(placeholdersByKey(english));
  expect(new Set(messages.map(([key]) => key)).size).toBe(messages.length);
  expect(messages.filter(([, text]) => !text.trim())).toEqual([]);
});

function codeIn(folder) {
  return filesBelow(folder)
    .filter((file) => /\.(ts|astro)$/.test(file))
    .map((file) => fs.readFileSync(join(folder, file), 'utf8'))
    .join('\n');
}

test('no key is unused', () => {
  const code = codeIn(SITE);
  const withModel = code + codeIn(join(CHECKOUT, 'src/model'));
  // A key such as `kind.${kind}` is made from a pattern and a value, which the code must then name.
  const patterns = Array.from(
    code.matchAll(/`(\w+\.[\w.]*)\$\{[^}]+\}([\w.]*)`/g),
    ([, before, after]) => new RegExp(`^${before}([\\w-]+)${after}$`.replaceAll('.', '\\.')),
  );
  const isNamed = (value) => value && new RegExp(`'${value}'|\\b${value}\\??:`).test(withModel);
  const unused = english
    .map(([key]) => key.replace(PLURAL, ''))
    .filter((key) => !key.startsWith('term.'))
    .filter((key) => !code.includes(`'${key}'`) && !patterns.some((pattern) => isNamed(pattern.exec(key)?.[1])));
  expect(unused).toEqual([]);
});
