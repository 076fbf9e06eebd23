import { describe, expect, test } from 'vitest';
import { ledgerPath } from '../../src/ledger/format.ts';
import { folderWith, project } from '../support/project.js';
import { SAMPLES, WORDS } from './samples.js';
import { changesOf, contentOf, problems, projectOf, threeWays } from './three-ways.js';

const sample = (format, word = 'oak') => SAMPLES[format].make(word);
const unused = ({ findings }) =>
  Object.fromEntries(
    findings.filter(({ code }) => code === 'file-not-used').map(({ place, cause }) => [place.file, cause]),
  );

describe('a loose folder', () => {
  test('makes a dataset of each table and text, and the table keeps the plain id', async () => {
    const formats = { akn: 'XML', csv: 'CSV', html: 'HTML', md: 'Markdown', tab: 'TSV', txt: 'TXT' };
    const files = Object.entries(formats).map(([extension, format]) => [`trees.${extension}`, sample(format)]);
    const result = await folderWith(Object.fromEntries(files)).check();
    const found = result.catalog.datasets.map(
      ({
        id,
        versions: [
          {
            distributions: [{ path, tables, document }],
          },
        ],
      }) => [path, tables ? 'table' : document && 'text', id === 'trees'],
    );
    expect(found).toEqual([
      ['trees.akn', 'text', false],
      ['trees.csv', 'table', true],
      ['trees.html', 'text', false],
      ['trees.md', 'text', false],
      ['trees.tab', 'table', false],
      ['trees.txt', 'text', false],
    ]);
    expect(unused(result)).toEqual({});
  });

  test('names each other file, and says why it makes none', async () => {
    const result = await folderWith({
      'trees.csv': sample('CSV'),
      'license-holders.txt': sample('TXT'),
      'README.md': sample('Markdown'),
      LICENSE: sample('TXT'),
      Makefile: 'all:\n\techo one, two\n\techo three, four\n',
      'package.json': '{}',
      'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'notebook.ipynb': '{ "cells": [] }',
      'settings.yaml': 'colour: green\n',
    }).check();
    expect(result.catalog.datasets.map(({ id }) => id)).toEqual(['license-holders', 'trees']);
    expect(unused(result)).toEqual({
      'README.md': expect.stringContaining('about the folder'),
      LICENSE: expect.stringContaining('about the folder'),
      Makefile: expect.stringContaining('its format'),
      'package.json': expect.stringContaining("tool's settings"),
      'logo.svg': expect.stringContaining('its format'),
      'notebook.ipynb': expect.stringContaining('its format'),
      'settings.yaml': expect.stringContaining('YAML that holds no metadata'),
    });
  });

  test('with metadata names the texts that it leaves out, and not the docs that it shows', async () => {
    const result = await folderWith({
      'trees/dataset.yaml': 'title: Trees\n',
      'trees/method.md': sample('Markdown'),
      'index.html': sample('HTML'),
    }).check();
    expect(result.catalog.datasets.map(({ docs }) => docs.length)).toEqual([1]);
    expect(unused(result)).toEqual({ 'index.html': expect.stringContaining('does not list') });
  });
});

describe('a wrong extension', () => {
  test.for([
    ['trees.csv', 'XLSX'],
    ['trees.txt', 'XLSX'],
    ['trees.xlsx', 'Parquet'],
    ['trees.json', 'Parquet'],
    ['trees.xlsx', 'CSV'],
  ])('%s is read as the %s that it is, with a warning', async ([name, format]) => {
    const [old, next] = await Promise.all(WORDS.map(async (word) => ({ [name]: await sample(format, word) })));
    const ways = await threeWays(old, next);
    const rightly = await threeWays(
      ...[old, next].map((files) => ({ [`trees.${format.toLowerCase()}`]: files[name] })),
    );
    expect(problems(ways.loose)).toEqual(['wrong-extension']);
    expect(ways.project.content).toEqual(rightly.project.content);
    expect(ways.loose.content).toEqual(rightly.project.content);
    expect(changesOf(await ways.diff())).toEqual(changesOf(rightly.project.changes));
  });

  test.for([
    ['trees.xlsx', 'HTML'],
    ['trees.csv', 'HTML'],
    ['trees.csv', 'PDF'],
  ])('%s that is %s is still an error', async ([name, format]) => {
    const { ok, findings } = await projectOf({ [name]: sample(format) }).check();
    expect([ok, problems({ findings })]).toEqual([false, ['table-unreadable']]);
  });

  test('is not suspected of a table whose first column is named like a signature', async () => {
    const result = await folderWith({ 'a.csv': 'PAR1,PAR2\n1,2\n' }).check();
    expect([problems(result), result.catalog.datasets[0].versions[0].distributions[0].format]).toEqual([[], 'CSV']);
  });

  test('a stated media type makes a table of a text file', async () => {
    const { catalog } = await project({
      'content/datasets/a/dataset.yaml': 'title: A\ndistributions: [{ path: a.txt, mediaType: text/csv }]\n',
      'content/datasets/a/a.txt': sample('CSV'),
    }).check();
    const content = contentOf(catalog.datasets[0].versions[0].distributions[0]);
    expect(content).toMatchObject({ format: 'CSV', tables: [{ rows: 2 }] });
  });
});

test.for([
  ['Trees of the town\n\nid;tree;\n1;ash;\n \n2;oak;\n', 'CSV'],
  ['id\ttree\r\n1\t"ash,\ttall"\r\n2\toak\r\n', 'TSV'],
  ['One ash, tall\nTwo oaks, old\nThree elms, gone\n', undefined],
  ['id,tree\n1,ash\n', undefined],
])('a download without a name that holds %j is %s', async ([text, format]) => {
  const { catalog } = await projectOf({ download: text }).check();
  const content = contentOf(catalog.datasets[0].versions[0].distributions[0]);
  expect([content.format, content.tables?.[0].rows]).toEqual([format, format && 2]);
});

describe('a text that only its start gives away', () => {
  const ledgerOf = (folder) => folder.read(ledgerPath('trees'));
  const texts = ({ catalog }) =>
    catalog.datasets[0].versions.map(({ distributions }) => Boolean(distributions[0].document));
  const describing = (rest) => ({ 'content/datasets/trees/dataset.yaml': `title: Trees\n${rest}\n` });
  const ONE = '{ version: "1", issued: 2025-01-01, distributions: [{ path: law }] }';
  const withLaw = (rest) => project({ ...describing(rest), 'content/datasets/trees/law': sample('XML') });
  // This leaves the ledger as it was written when only an extension could make a document.
  const UNREAD = 'reading: { prose: false }\n';

  test('keeps the paragraphs that it was released with', async () => {
    const folder = withLaw(`versions: [${ONE}]`);
    expect(texts(await folder.build())).toEqual([true]);
    const again = await folder.build({ frozen: true });
    expect([again.ok, texts(again)]).toEqual([true, [true]]);
  });

  test('stays whole in a release that had none, and gains them in the next', async () => {
    const folder = withLaw(`${UNREAD}versions: [${ONE}]`);
    await folder.build();
    const released = ledgerOf(folder);
    const result = await folder.write(describing(`versions: [${ONE}]`)).build();
    expect([result.ok, texts(result), ledgerOf(folder)]).toEqual([true, [false], released]);
    expect(result.findings.map(({ code }) => code)).toContain('served-whole');
    const two = ONE.replace('"1"', '"2"').replace('2025', '2026');
    expect(texts(await folder.write(describing(`versions: [${ONE}, ${two}]`)).build())).toEqual([false, true]);
  });

  test('without versions passes --frozen, and gains them once the ledger may change', async () => {
    const folder = withLaw(`${UNREAD}distributions: [{ path: law }]`);
    await folder.build();
    const frozen = await folder.write(describing('distributions: [{ path: law }]')).build({ frozen: true });
    expect([frozen.ok, texts(frozen)]).toEqual([true, [false]]);
    expect(texts(await folder.build())).toEqual([true]);
    expect(texts(await folder.build({ frozen: true }))).toEqual([true]);
  });
});
