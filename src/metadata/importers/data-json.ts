import { fileType } from '../../formats/file-types.ts';
import { TELLING_KEYS } from '../../formats/known/data-json.ts';
import { SCHEMA_ADDRESS } from '../../formats/schema-files.ts';
import type { Run } from '../../input/run.ts';
import { isRecord, type KeyPath, parseJson, type Structured } from '../../input/structured.ts';
import { webUrl } from '../../markup/html.ts';
import type { Dataset, Distribution } from '../../model/dataset.ts';
import type { Agent, Concept, Statement } from '../../model/metadata.ts';
import { NAMESPACES } from '../../model/namespaces.ts';
import { untagged } from '../../model/text.ts';
import { importedLicense } from '../licenses/known-licenses.ts';
import { knownFrequency } from '../vocabularies/frequencies.ts';
import { knownLanguage } from '../vocabularies/languages.ts';
import { conceptOf, knownAccess } from '../vocabularies/terms.ts';
import type { Importer } from './importer.ts';
import { agentFrom, listIn, referenceTo, someOf, statementsIn, textIn, wordIn, wordsIn } from './loose-values.ts';
import { ImportedRecord } from './record.ts';

type Keys = Record<string, unknown>;

/** DCAT-US, also called Project Open Data: 1.1, and 1.0, which is a bare array. */
export const dataJson: Importer = ({ path }, run) => {
  const file = parseJson(run.source.text(path), path, run.source.limits);
  const top = isRecord(file.value) ? file.value : {};
  const records = Array.isArray(file.value) ? file.value : top['dataset'];
  const telling = (record: unknown): boolean =>
    isRecord(record) && (TELLING_KEYS.some((key) => key in record) || ('identifier' in record && 'title' in record));
  if (!Array.isArray(records) || !('conformsTo' in top || records.some(telling))) return undefined;
  return {
    datasets: records.flatMap((keys, index) =>
      readDataset(keys, file, records === file.value ? [index] : ['dataset', index], run),
    ),
    catalog: { title: textIn(top['title']), description: textIn(top['description']) },
  };
};

function readDataset(keys: unknown, file: Structured, at: KeyPath, run: Run): Dataset[] {
  const recordAt = (path: KeyPath): ImportedRecord =>
    new ImportedRecord(run, file.place(path), (key) => file.place([...path, key]));
  const record = recordAt(at);
  if (!isRecord(keys)) {
    record.warn('', {
      code: 'record-unreadable',
      cause: 'This entry of the list of datasets is not an object, so it is left out.',
      fix: 'Take it out, or write it as { "title": … }.',
    });
    return [];
  }
  const { title, description, identifier, keyword, theme, language, spatial, temporal, issued, modified, ...others } =
    keys;
  const { publisher, contactPoint, mbox, license, rights, accessLevel, accrualPeriodicity, landingPage, ...links } =
    others;
  const { conformsTo, isPartOf, distribution, accessURL, format, webService, ...rest } = links;
  const more = podStatements(rest);
  const interval = /^R\d*\/|^P\d/.test(wordIn(modified) ?? '') ? wordIn(modified) : undefined;
  const frequency = wordIn(accrualPeriodicity) ?? interval;
  const access = wordIn(accessLevel);
  const endpointUrl = record.url('webService', wordIn(webService), 'dcat:endpointURL', more);
  if (interval) more.push(...podStatements({ modified }));
  const listed = listIn(distribution).map((entry, index) =>
    readDistribution(isRecord(entry) ? entry : { accessURL: entry }, recordAt([...at, 'distribution', index])),
  );
  const single =
    wordIn(accessURL) && !listed.some(({ url, accessUrl }) => (url ?? accessUrl) === webUrl(wordIn(accessURL)));
  return [
    record.dataset({
      identifier: wordIn(identifier),
      title: textIn(title),
      description: textIn(description),
      keywords: commaList(keyword).map(untagged),
      themes: wordsIn(theme).map(conceptOf),
      languages: commaList(language).map((word) => knownLanguage(word) ?? conceptOf(word)),
      spatial: listIn(spatial).flatMap(readArea),
      temporal: listIn(temporal).flatMap((period) =>
        record.period(
          'temporal',
          isRecord(period) ? `${wordIn(period['startDate']) ?? ''}/${wordIn(period['endDate']) ?? ''}` : wordIn(period),
        ),
      ),
      issued: record.date('issued', wordIn(issued)),
      modified: interval ? undefined : record.date('modified', wordIn(modified)),
      frequency: frequency ? (knownFrequency(frequency) ?? conceptOf(frequency)) : undefined,
      publisher: readAgent(publisher),
      contact: readAgent(contactPoint, mbox),
      license: importedLicense({ name: wordIn(license) }),
      rights: textIn(rights),
      accessRights: access ? (knownAccess(access) ?? conceptOf(access)) : undefined,
      landingPage: record.url('landingPage', wordIn(landingPage), 'dcat:landingPage', more),
      conformsTo: wordsIn(conformsTo).map(referenceTo),
      series: wordsIn(isPartOf).map(referenceTo),
      services: endpointUrl ? [{ title: untagged(endpointUrl), endpointUrl }] : [],
      distributions: single ? [readDistribution({ accessURL, format }, record), ...listed] : listed,
      more: someOf(more),
    }),
  ];
}

function readDistribution(keys: Keys, record: ImportedRecord): Distribution {
  const { title, description, downloadURL, accessURL, mediaType, format, license, ...rest } = keys;
  const schema = webUrl(wordIn(rest['describedBy']));
  const isSchema =
    schema && (SCHEMA_ADDRESS.test(schema) || /schema\+json|dtd/.test(wordIn(rest['describedByType']) ?? ''));
  const more = podStatements(isSchema ? { ...rest, describedBy: undefined } : rest);
  return {
    id: '',
    place: record.place,
    title: textIn(title),
    description: textIn(description),
    url: record.url('downloadURL', wordIn(downloadURL), 'dcat:downloadURL', more),
    accessUrl: record.url('accessURL', wordIn(accessURL), 'dcat:accessURL', more),
    ...fileType(wordIn(mediaType), wordIn(format)),
    license: importedLicense({ name: wordIn(license) }),
    statedSchema: isSchema ? schema : undefined,
    more: someOf(more),
  };
}

function readAgent(value: unknown, mbox?: unknown): Agent | undefined {
  const [stated] = listIn(value);
  const { name, fn, hasEmail, ...rest }: Keys = isRecord(stated) ? stated : { name: stated };
  return agentFrom({ name: name ?? fn, email: hasEmail ?? mbox, more: podStatements(rest) });
}

function readArea(value: unknown): Concept[] {
  const word = wordIn(value) ?? (isRecord(value) ? JSON.stringify(value) : undefined);
  return word ? [conceptOf(word)] : [];
}

/** Version 1.0 lets a list be one text, with commas. */
function commaList(value: unknown): string[] {
  return wordsIn(typeof value === 'string' ? value.split(',') : value);
}

function podStatements(keys: Keys): Statement[] {
  return statementsIn(keys, NAMESPACES.pod);
}
