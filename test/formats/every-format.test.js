import { describe, expect, test } from 'vitest';
import { diff } from '../../src/build/diff.ts';
import { FORMATS } from '../../src/formats/list.ts';
import { extensionsOf } from '../../src/formats/names.ts';
import { folderWith, project } from '../support/project.js';
import { paragraphs, SAMPLES, WORDS } from './samples.js';
import { changesOf, problems, threeWays } from './three-ways.js';

test('every format has a sample of what it gives, and no two formats share a name or an extension', () => {
  expect(FORMATS.map(({ name }) => name).sort()).toEqual(Object.keys(SAMPLES).sort());
  for (const format of FORMATS) {
    const stated = ['tables', 'document', 'schema', 'metadata'].filter((key) => format[key]);
    if (stated.length > 0) expect(stated, format.name).toContain(SAMPLES[format.name].gives);
  }
  const extensions = FORMATS.flatMap(extensionsOf);
  expect(extensions.filter((extension, index) => extensions.indexOf(extension) !== index)).toEqual([]);
});

/** Each extension of each format whose sample gives one of these, and no extension where its start can tell. */
const casesOf = (...kinds) =>
  FORMATS.flatMap((format) => {
    const { gives, make, name } = SAMPLES[format.name] ?? {};
    if (!kinds.includes(gives)) return [];
    const names = name ? [name] : extensionsOf(format).map((extension) => `trees.${extension}`);
    if (format.signature ?? format.resembles) names.push('trees');
    return names.map((file) => [file, format.name, gives, make]);
  });

const versionsOf = (name, make) => Promise.all(WORDS.map(async (word) => ({ [name]: await make(word) })));

describe('a project, a loose folder and diff agree', () => {
  test.for(casesOf('tables', 'document', 'records', 'download'))(
    'on %s, which is %s',
    async ([name, format, gives, make]) => {
      const ways = await threeWays(...(await versionsOf(name, make)));
      const { content, changes } = ways.project;
      expect([problems(ways.project), problems(ways.loose)]).toEqual([[], []]);
      expect(ways.loose.content).toEqual(content);
      expect(content.tables?.map(({ preview }) => preview)).toEqual(
        gives === 'tables'
          ? [
              [
                ['1', 'ash'],
                ['2', 'elm'],
              ],
            ]
          : undefined,
      );
      expect(content.paragraphs).toEqual(gives === 'document' ? paragraphs('elm') : undefined);
      if (name === 'trees') expect(content.format).toBe(format);
      if (gives === 'download')
        return expect(ways.diff()).rejects.toThrow(/not two files of a kind that can be compared/);
      const compared = changesOf(await ways.diff());
      expect(compared).toEqual(changesOf(changes));
      expect(compared[gives === 'document' ? 'paragraphs' : gives]).toBeDefined();
    },
  );

  test.for(casesOf('schema'))('on the schema %s, which is %s', async ([name, format, , make]) => {
    const [old, next] = WORDS.map(make);
    const files = { [`schemas/trees/1.0/${name}`]: old, [`schemas/trees/2.0/${name}`]: next };
    const folder = folderWith(files);
    const { language } = FORMATS.find((other) => other.name === format).schema;
    const compared = await diff(...Object.keys(files).map((path) => `${folder.root}/${path}`));
    expect(JSON.stringify(compared.schema)).toContain('elm');
    for (const { catalog } of [await project(files).check(), await folder.check()]) {
      expect(catalog.datasets).toEqual([]);
      expect(catalog.schemas.map((schema) => schema.language)).toEqual([language, language]);
      expect(catalog.schemas[1].changes.changes.map(({ code }) => code)).toEqual(
        compared.schema.changes.map(({ code }) => code),
      );
    }
  });
});

test.for(casesOf('metadata'))('a project and a loose folder import %s, which is %s', async ([name, , , make]) => {
  for (const folder of [project({ [`content/${name}`]: make('oak') }), folderWith({ [name]: make('oak') })]) {
    const { catalog } = await folder.check();
    expect(catalog.datasets.map(({ title, imported }) => [Object.values(title), imported])).toEqual([[['oak'], true]]);
  }
});
