import { describe, expect, test } from 'vitest';
import { withRun } from '../../src/build/open-run.ts';
import { diffSchemas } from '../../src/schema/diff/index.ts';
import { Library } from '../../src/schema/locating/library.ts';
import { readSchemaAt } from '../../src/schema/read-content.ts';
import { validateJson } from '../../src/validation/json/index.ts';
import { CORPUS } from '../support/project.js';
import { readAt } from './schemas.js';

const inCorpus = (work) => withRun('check', { source: CORPUS }, work);
const schemasIn = async (run, folder) => (await Library.open(run)).below(folder);

describe.skipIf(!CORPUS)('the corpus', { timeout: 120_000 }, () => {
  test('at least 95% of JSON definitions have a valid example', () =>
    inCorpus(async (run) => {
      const components = [];
      for (const folder of ['gbfs/v3.0', 'mds/1.2.0', 'mds/2.0-yaml'])
        components.push(...(await readAt(run, ...(await schemasIn(run, `jsonschema/${folder}`)))).components);
      expect(components.length).toBeGreaterThan(150);
      expect(components.filter(({ example }) => example?.sketch === false).length / components.length).toBeGreaterThan(
        0.95,
      );
    }));

  test('a GBFS feed is valid in its own version only', () =>
    inCorpus(async (run) => {
      const statuses = [];
      for (const version of ['v2.3', 'v3.0']) {
        const entry = `jsonschema/gbfs/${version}/station_status.json`;
        const feed = 'jsonschema/gbfs/v2.3/testFixtures/v2.3/station_status.json';
        statuses.push((await validateJson(run, feed, await readSchemaAt(run, entry), entry)).status);
      }
      expect(statuses).toEqual(['valid', 'invalid']);
    }));

  test('DataCite has gained codes, and differs in nothing from itself', () =>
    inCorpus(async (run) => {
      const old = await readSchemaAt(run, 'xml/datacite/4.0/metadata.xsd');
      const next = await readSchemaAt(run, 'xml/datacite/4.7/metadata.xsd');
      expect(diffSchemas(old, next).changes.filter(({ codes }) => codes?.includes('Translator'))).toMatchObject([
        { breaksReaders: true, breaksWriters: false },
      ]);
      expect(diffSchemas(next, structuredClone(next)).changes).toEqual([]);
    }));
});
