import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check } from '../../src/build/build.ts';
import { withRun } from '../../src/build/open-run.ts';
import { readCatalog } from '../../src/metadata/read-catalog.ts';
import { CORPUS, folderWith } from '../support/project.js';
import { exported, meaningOf, triples } from './graphs.js';

const url = 'https://copy.example.org/';

function read(path) {
  return withRun('check', { source: join(CORPUS, path) }, async (run) => ({
    ...(await readCatalog(run)),
    findings: run.findings.all,
  }));
}

function manifest(wanted) {
  const rows = fs
    .readFileSync(join(CORPUS, 'MANIFEST.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map(([path, , , , , count, unit, notes]) => ({ path, count: Number(count), unit, notes })).filter(wanted);
}

describe.skipIf(!CORPUS)('real catalogues', () => {
  const counters = {
    'dcat:Dataset nodes': ({ datasets }) =>
      datasets.length + datasets.flatMap(({ versions }) => versions.filter(({ iri }) => iri)).length,
    datasets: ({ datasets }) => datasets.length,
    resources: ({ datasets }) => datasets[0].versions[0].distributions.length,
  };

  test.each(Object.keys(counters))('each file has its count of %s', async (unit) => {
    const files = manifest((row) => row.unit === unit && /^(dcat|datajson|datapackage)\/(?!cz-mmr)/.test(row.path));
    const counts = [];
    for (const { path } of files) counts.push([path, counters[unit](await read(path))]);
    expect(files.length).toBeGreaterThan(10);
    expect(counts).toEqual(files.map(({ path, count }) => [path, count]));
  });

  test('all JKAN records are read, with the addresses of their licences', async () => {
    const { datasets, findings } = await read('jkan/opendataphilly');
    expect(datasets).toHaveLength(468);
    expect(findings.filter(({ code }) => code === 'yaml-syntax')).toEqual([]);
    expect(datasets.filter(({ license }) => license && !license.url)).toEqual([]);
  });

  test('Turtle that is not valid is named with its line', async () => {
    const places = [];
    for (const { path } of manifest(({ path, notes }) => path.endsWith('.ttl') && notes?.includes('PARSE FAILS')))
      places.push((await read(path)).findings.map(({ code, place }) => `${code} ${place.line}`));
    expect(places).toEqual([['rdf-syntax 20'], ['rdf-syntax 32'], ['rdf-syntax 149']]);
  });

  test('a context that is not at hand names the vendor command', async () => {
    const { findings } = await read('dcat/cz-mmr');
    expect(findings).toHaveLength(
      manifest(({ path }) => path.startsWith('dcat/cz-mmr/') && path.endsWith('.jsonld')).length,
    );
    expect(findings.filter(({ fix }) => !fix.includes('datafolio vendor'))).toEqual([]);
  });

  test.each([
    ['datajson/us-federal/fda.json', 'ttl'],
    ['datajson/philadelphia/dcatus_with_none.json', 'rdf'],
    ['dcat/opendatasoft-public/catalog.ttl', 'jsonld'],
    ['dcat/govdata-de/catalog-endpoint.rdf', 'ttl'],
    ['dcat/dcat-ap-de/dcat_ap_de-RefImp_TTL_ADVANCED.ttl', 'rdf'],
    ['dcat/ckanext-dcat/dataset_health_multilingual.ttl', 'jsonld'],
    ['dcat/w3c-dxwg/series-versions.ttl', 'rdf'],
    ['dcat/w3c-dwbp/dwbp-example.ttl', 'ttl'],
    ['dcat/protezione-civile/catalog.rdf', 'jsonld'],
  ])('%s is the same when read back from our %s', async (path, extension) => {
    const { catalog } = await check({ source: join(CORPUS, path), url });
    const text = await exported(catalog, `catalog.${extension}`);
    expect((await triples(text, extension)).length).toBeGreaterThan(0);
    const { catalog: again } = await folderWith({ [`catalog.${extension}`]: text }).check({ url });
    const kept = ({ more = [] }) => [...new Set(more.map(({ property }) => property))].sort();
    const meanings = ({ datasets }) =>
      datasets.map((dataset) => ({ id: dataset.id, more: kept(dataset), ...meaningOf(dataset, catalog) }));
    expect(meanings(again)).toEqual(meanings(catalog));
  });
});
