import { excerpt } from '../../markup/excerpt.ts';
import { type Dataset, type Distribution, lastUpdated, latestVersion } from '../../model/dataset.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import type { Period, Statement } from '../../model/metadata.ts';
import { escapeIri, NAMESPACES } from '../../model/namespaces.ts';
import type { Content, Piece } from '../../model/output.ts';
import { plainText, type Text } from '../../model/text.ts';
import type { ExportContext } from '../context.ts';
import { joinedJson } from '../pieces.ts';
import { accessLevelOf, downloadUrl, identifierOf, issuedOf, licenseUrl, offeredFiles, schemaUrl } from './facts.ts';

type Keys = Record<string, unknown>;
type Context = Pick<ExportContext, 'catalog' | 'addresses'>;

const SCHEMA = 'https://project-open-data.cio.gov/v1.1/schema';
const LISTS = new Set(['bureauCode', 'programCode', 'references']);
const LONGEST_RIGHTS = 255;

/** Without `isPartOf`, which takes another dataset's identifier. */
export const DATA_JSON_RECORD: Piece<Uint8Array, Context> = {
  name: 'data.json',
  make: (dataset, context) =>
    Buffer.from(JSON.stringify([{ ...dataJsonRecord(dataset, context), isPartOf: undefined }])),
};

/** DCAT-US 1.1. What the publisher has not stated is left out, even where the schema requires it. */
export async function dataJson({ catalog, addresses, piecesOf }: ExportContext): Promise<Iterable<Content>> {
  const identifiers = new Map(catalog.datasets.map((dataset) => [dataset.id, identifierOf(dataset, addresses)]));
  const recordOf = await piecesOf(DATA_JSON_RECORD);
  const listOf = (dataset: Dataset): Content => {
    const isPartOf = identifiers.get(dataset.series[0]?.dataset ?? '');
    if (isPartOf === undefined) return recordOf(dataset);
    const [record] = JSON.parse(Buffer.from(recordOf(dataset)).toString()) as Keys[];
    return JSON.stringify([{ ...record, isPartOf }]);
  };
  const head = {
    '@context': `${SCHEMA}/catalog.jsonld`,
    '@id': catalog.url && addresses.absolute(addresses.dataJson()),
    '@type': 'dcat:Catalog',
    conformsTo: SCHEMA,
    describedBy: `${SCHEMA}/catalog.json`,
  };
  return joinedJson(head, 'dataset', catalog.datasets.values().map(listOf));
}

export function dataJsonRecord(dataset: Dataset, context: Context): Keys {
  const { catalog, addresses } = context;
  const words = (text: Text | undefined): string | undefined => plainText(text, catalog.languages) || undefined;
  const list = (items: (string | undefined)[]): string[] | undefined =>
    items.some(Boolean) ? [...new Set(items.filter((item) => item !== undefined))] : undefined;
  const { publisher, contact, frequency } = dataset;
  const version = latestVersion(dataset);
  const kept = podKeys(dataset.more);
  const rights = words(dataset.rights ?? withdrawalOf(dataset, version)?.reason);
  const distributions = [
    ...offeredFiles({ dataset, version }).map((file) =>
      distribution(file, downloadUrl({ dataset, version }, file, addresses), words, context),
    ),
    ...dataset.services.flatMap(({ title, endpointUrl, endpointDescription }) =>
      endpointUrl
        ? {
            '@type': 'dcat:Distribution',
            title: words(title),
            accessURL: uri(endpointUrl),
            format: 'API',
            describedBy: uri(endpointDescription),
          }
        : [],
    ),
  ];
  return {
    '@type': 'dcat:Dataset',
    ...kept,
    identifier: identifierOf(dataset, addresses),
    title: words(dataset.title),
    description: words(dataset.description),
    keyword: list(dataset.keywords.map(words)),
    theme: list(dataset.themes.map(({ label }) => words(label))),
    issued: issuedOf(dataset)?.iso,
    modified:
      kept['modified'] ?? (dataset.modified?.iso && !version.issued ? dataset.modified : lastUpdated(dataset))?.iso,
    publisher: publisher && { '@type': 'org:Organization', ...podKeys(publisher.more), name: words(publisher.name) },
    contactPoint: contact && {
      '@type': 'vcard:Contact',
      fn: words(contact.name),
      hasEmail: contact.email && `mailto:${contact.email}`,
    },
    accessLevel: accessLevelOf(dataset),
    license: uri(licenseUrl(version.license ?? dataset.license, addresses)),
    rights: rights && excerpt(rights, LONGEST_RIGHTS - 1),
    spatial: list(dataset.spatial.map(({ label }) => words(label)))?.join('; '),
    temporal: dataset.temporal.map(interval).find(Boolean),
    accrualPeriodicity: frequency?.duration
      ? `R/${frequency.duration}`
      : /\/(IRREG|AS_NEEDED|irregular)$/.test(frequency?.iri ?? '')
        ? 'irregular'
        : undefined,
    language: list(dataset.languages.map(({ code }) => code)),
    landingPage: uri(dataset.landingPage ?? addresses.absolute(addresses.dataset(dataset.id))),
    conformsTo: uri(dataset.conformsTo.find(({ url }) => url)?.url),
    distribution: distributions.length > 0 ? distributions : undefined,
  };
}

/** A download must have a media type, so one without is given as an address to go to. */
function distribution(
  stated: Distribution,
  download: string | undefined,
  words: (text?: Text) => string | undefined,
  { addresses }: Context,
): Keys {
  const mediaType = stated.mediaType?.replace(/ ?;.*/s, '');
  const kept = podKeys(stated.more);
  return {
    '@type': 'dcat:Distribution',
    ...kept,
    title: words(stated.title),
    description: words(stated.description),
    downloadURL: mediaType && uri(download),
    accessURL: uri(stated.accessUrl ?? (mediaType ? undefined : download)),
    mediaType,
    format: stated.format,
    describedBy: uri(schemaUrl(stated, addresses)) ?? kept['describedBy'],
  };
}

function interval({ start, end }: Period): string | undefined {
  return start?.iso && end?.iso ? `${start.iso}/${end.iso}` : undefined;
}

function uri(address: string | undefined): string | undefined {
  return address && escapeIri(address);
}

/** The keys of DCAT-US that the model has no field for. */
function podKeys(statements: Statement[] = []): Keys {
  const own = statements.filter(({ property }) => property.startsWith(NAMESPACES.pod));
  return Object.fromEntries(
    Array.from(
      Map.groupBy(own, ({ property }) => property.slice(NAMESPACES.pod.length)),
      ([key, group]) => {
        const values = group.map(({ value }) =>
          'text' in value ? value.text : value.statements ? podKeys(value.statements) : value.iri,
        );
        if (key === 'dataQuality') return [key, values[0] === 'true'];
        return [key, LISTS.has(key) || values.length > 1 ? values : values[0]];
      },
    ),
  );
}
