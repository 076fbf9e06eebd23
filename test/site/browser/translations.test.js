import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SHIPPED } from '../../../src/translations/shipped.ts';
import { filesBelow } from '../../support/links.js';
import { CHECKOUT } from '../../support/project.js';

const PLURAL = /_(zero|one|two|few|many|other)$/;

/** The text of each plural form by key. A text that has no forms is under ''. */
function formsIn(language) {
  const forms = {};
  for (const [key, text] of Object.entries(SHIPPED[language]))
    if (key !== '//') (forms[key.replace(PLURAL, '')] ??= {})[PLURAL.exec(key)?.[1] ?? ''] = text;
  return forms;
}

function placeholdersOf(text) {
  return [...new Set(text.match(/\{\w+\}/g))].sort();
}

const english = formsIn('en');

describe.each(Object.keys(SHIPPED))('%s', (language) => {
  const own = formsIn(language);
  const plurals = new Intl.PluralRules(language);

  test('has every key once', () => {
    expect(Object.keys(own).sort()).toEqual(Object.keys(english).sort());
    const lines = fs.readFileSync(join(CHECKOUT, 'src/translations', `${language}.json`), 'utf8').match(/^ *"/gm);
    expect(lines).toHaveLength(Object.keys(SHIPPED[language]).length);
    expect(Object.entries(SHIPPED[language]).filter(([, text]) => !text.trim())).toEqual([]);
  });

  test('has each plural form that the language needs, and no other', () => {
    const needed = plurals.resolvedOptions().pluralCategories.toSorted();
    for (const [key, forms] of Object.entries(own))
      if (english[key]?.other || !forms['']) expect(Object.keys(forms).sort(), key).toEqual(needed);
  });

  test('has the placeholders of English, but for the count in a form that stands for one number', () => {
    const numbers = Map.groupBy(Array(200).keys(), (count) => plurals.select(count));
    for (const [key, forms] of Object.entries(own)) {
      const expected = placeholdersOf(english[key].other ?? english[key]['']);
      for (const [form, text] of Object.entries(forms))
        expect(placeholdersOf(numbers.get(form)?.length === 1 ? `${text}{count}` : text), `${key} ${form}`).toEqual(
          expected,
        );
    }
  });

  test.skipIf(language === 'en')('says who made it', () => expect(SHIPPED[language]['//']).toMatch(/\w/));
});

test('no key is unused', () => {
  const code = ['site', 'src']
    .flatMap((folder) => filesBelow(join(CHECKOUT, folder)).map((file) => join(CHECKOUT, folder, file)))
    .filter((file) => /\.(ts|astro)$/.test(file))
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('\n');
  // A key such as `kind.${kind}` is made from a pattern and a value, which the code must then name.
  const patterns = Array.from(
    code.matchAll(/`(\w+\.[\w.]*)\$\{[^}]+\}([\w.]*)`/g),
    ([, before, after]) => new RegExp(`^(?:term.)?${before}([\\w-]+)${after}$`.replaceAll('.', '\\.')),
  );
  const isNamed = (value) =>
    value && new RegExp(`[' ]${value}'|['\\s]${value} [A-Z]|\\b${value}\\??:|number: ${value},`).test(code);
  const unused = Object.keys(english).filter(
    (key) => !code.includes(`'${key}'`) && !patterns.some((pattern) => isNamed(pattern.exec(key)?.[1])),
  );
  expect(unused).toEqual([]);
});
