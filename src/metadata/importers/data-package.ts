import { posix } from 'node:path';
import { DESCRIPTOR } from '../../formats/known/data-package.ts';
import { resolvePath } from '../../input/source.ts';
import { isRecord, readStructured } from '../../input/structured.ts';
import { webUrl } from '../../markup/html.ts';
import type { Agent, Period, Reference, Statement } from '../../model/metadata.ts';
import { expand } from '../../model/namespaces.ts';
import { untagged } from '../../model/text.ts';
import { currentVersion } from '../../model/blank.ts';
import { conceptOf } from '../vocabularies/terms.ts';
import { readLicenses, readResource } from './data-resource.ts';
import type { Importer } from './importer.ts';
import { agentFrom, listIn, someOf, statementsIn, textIn, wordIn, wordsIn } from './loose-values.ts';
import { ImportedRecord, proposeId } from './record.ts';

/** Frictionless Data Package, versions 1 and 2, in JSON or YAML. */
export const dataPackage: Importer = async ({ path, name: fileName }, run) => {
  const file = readStructured(run.source, path);
  // A Table Schema may list examples as `resources`.
  if (!isRecord(file.value) || 'fields' in file.value) return undefined;
  const { id, name, title, description, version, created, homepage, keywords, resources, ...others } = file.value;
  const {
    license,
    licenses,
    sources,
    contributors,
    author,
    maintainers,
    temporal,
    spatial,
    profile,
    $schema,
    ...rest
  } = others;
  const locatesData = (resource: unknown): boolean => isRecord(resource) && ('path' in resource || 'data' in resource);
  if (!DESCRIPTOR.test(fileName) && !listIn(resources).some(locatesData)) return undefined;

  const record = new ImportedRecord(run, file.place([]), (key) => file.place([key]));
  const distributions = [];
  for (const [index, keys] of listIn(resources).entries()) {
    const at = ['resources', index];
    const resource = new ImportedRecord(run, file.place(at), (key) => file.place([...at, key]));
    distributions.push(await readResource(isRecord(keys) ? keys : { path: keys }, resource, run));
  }
  const more = statementsIn(rest);
  const people = [...listIn(contributors), ...listIn(author)].flatMap((entry) => readContributor(entry, 'author'));
  people.push(...listIn(maintainers).flatMap((entry) => readContributor(entry, 'maintainer')));
  const playing = (role: RegExp): Agent[] => people.filter(({ roles }) => role.test(roles)).map(({ agent }) => agent);
  const [publisher] = playing(/publisher/i);
  const [contact] = playing(/contact|maintainer/i);
  const creators = playing(/author|creator/i);
  const placed = new Set([publisher, contact, ...creators]);
  for (const { agent, stated } of people)
    if (!placed.has(agent))
      more.push(
        ...statementsIn({ contributor: stated }).map(({ value }) => ({ property: expand('dct:contributor'), value })),
      );
  const number = wordIn(version);
  const issued = record.date('created', wordIn(created));
  const dataset = record.dataset(
    {
      id: proposeId(wordIn(name)),
      identifier: wordIn(id),
      title: textIn(title) ?? textIn(name),
      description: textIn(description),
      keywords: wordsIn(keywords).map(untagged),
      issued,
      landingPage: record.url('homepage', wordIn(homepage), 'dcat:landingPage', more),
      license: readLicenses([...listIn(licenses), ...listIn(license)], record, more, run),
      sources: listIn(sources).flatMap(readSource),
      temporal: listIn(temporal).flatMap((period) => readPeriod(period, record, more)),
      spatial: listIn(spatial).map((area) => conceptOf(wordIn(area) ?? JSON.stringify(area))),
      publisher,
      contact,
      creators,
      versions: [{ ...currentVersion(record.place, distributions), ...(number && { version: number, slug: number }) }],
      more: someOf(more),
    },
    wordIn(name) ?? posix.basename(posix.dirname(`${run.source.root}/${path}`)),
  );
  const parts = listIn(resources).flatMap((resource) =>
    isRecord(resource) && Array.isArray(resource['path']) ? wordsIn(resource['path']) : [],
  );
  return { datasets: [dataset], parts: parts.map((part) => resolvePath(posix.dirname(path), part)) };
};

function readContributor(stated: unknown, usualRole: string): { agent: Agent; roles: string; stated: unknown }[] {
  const keys: Record<string, unknown> = isRecord(stated) ? stated : { title: stated };
  const { title, name, givenName, familyName, email, path, web, role, roles, ...rest } = keys;
  const named = title ?? name ?? wordsIn([givenName, familyName]).join(' ');
  const agent = agentFrom({ name: named, email, url: webUrl(wordIn(path ?? web)), more: statementsIn(rest) });
  return agent ? [{ agent, roles: wordsIn(roles ?? role).join() || usualRole, stated }] : [];
}

function readSource(stated: unknown): Reference[] {
  const keys: Record<string, unknown> = isRecord(stated) ? stated : { path: stated };
  const { title, name, path, web, url, ...rest } = keys;
  const address = wordIn(path ?? web ?? url);
  const source = {
    title: textIn(title ?? name) ?? (webUrl(address) ? undefined : textIn(address)),
    url: webUrl(address),
  };
  return (source.title ?? source.url) ? [{ ...source, more: someOf(statementsIn(rest)) }] : [];
}

function readPeriod(stated: unknown, record: ImportedRecord, more: Statement[]): Period[] {
  if (!isRecord(stated)) return record.period('temporal', wordIn(stated));
  const [start, end] = ['start', 'end'].map((key) => record.date('temporal', wordIn(stated[key])));
  if (start ?? end) return [{ start, end }];
  more.push(...statementsIn({ temporal: stated }));
  return [];
}
