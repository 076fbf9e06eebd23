import jsonld from 'jsonld';
import { Parser } from 'n3';
import { RdfXmlParser } from 'rdfxml-streaming-parser';
import { createAddresses } from '../../src/addresses/index.ts';
import { exportContext } from '../../src/exports/context.ts';
import { issuedOf, modifiedOf } from '../../src/exports/metadata/facts.ts';
import { metadataExporters } from '../../src/exports/metadata/index.ts';

export const EXTENSIONS = ['ttl', 'jsonld', 'rdf'];

/** The triples of a file, by parsers that are strict about its syntax. */
export async function triples(text, extension, base = 'https://host.invalid/') {
  if (extension === 'ttl') return new Parser({ baseIRI: base, format: 'text/turtle' }).parse(text);
  if (extension === 'jsonld')
    return new Parser().parse(
      await jsonld.toRDF(JSON.parse(text), { base, safe: true, format: 'application/n-quads' }),
    );
  const quads = [];
  for await (const quad of new RdfXmlParser({ baseIRI: base }).end(text)) quads.push(quad);
  return quads;
}

/** One of the catalogue's own files, such as `catalog.ttl`, without building the site. */
export async function exported(catalog, name) {
  const context = exportContext(catalog, String);
  const files = metadataExporters.flatMap((exporter) => [...(exporter.catalog?.(context) ?? [])]);
  const pieces = await files.find(({ path }) => path === catalog.base + name).pieces();
  return Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece))).toString();
}

/**
 * What a dataset's metadata means, without what a site adds to it: its own addresses, and dates
 * that follow from versions. Whatever RDF has no order for is sorted.
 */
export function meaningOf(dataset, catalog) {
  const addresses = createAddresses(catalog);
  const theirs = (address) => (address?.startsWith(catalog.url) ? undefined : address);
  const sorted = (items) => [...new Set(items.map((item) => JSON.stringify(item)))].sort();
  const text = (stated) => stated && sorted(Object.entries(stated));
  const date = (stated) => stated?.iso ?? stated?.typed;
  const agent = (stated) => stated && [text(stated.name), stated.email, stated.url, stated.iri];
  const concept = (stated) => stated && (theirs(stated.iri) ?? text(stated.label));
  const license = (stated) => stated && (stated.id ?? stated.name);
  const reference = (stated) => [text(stated.title), stated.dataset ?? theirs(stated.url)];
  return {
    title: text(dataset.title),
    description: text(dataset.description),
    identifier: theirs(dataset.identifier ?? dataset.iri),
    doi: dataset.doi,
    publisher: agent(dataset.publisher),
    contact: agent(dataset.contact),
    creators: dataset.creators.map(agent),
    license: license(dataset.license),
    rights: text(dataset.rights),
    access: concept(dataset.accessRights),
    keywords: sorted(dataset.keywords.flatMap(Object.entries)),
    concepts: [dataset.themes, dataset.languages, dataset.spatial].map((list) => sorted(list.map(concept))),
    frequency: concept(dataset.frequency),
    temporal: sorted(dataset.temporal.map(({ start, end }) => [date(start), date(end)])),
    dates: [issuedOf(dataset), modifiedOf(dataset)].map(date),
    landingPage: theirs(dataset.landingPage),
    references: [dataset.sources, dataset.derivedFrom, dataset.series, dataset.conformsTo].map((list) =>
      sorted(list.map(reference)),
    ),
    provenance: text(dataset.provenance),
    steps: dataset.steps.map((step) => [text(step.description), agent(step.agent), date(step.date)]),
    quality: [
      text(dataset.quality?.statement),
      dataset.quality?.measurements.map(({ metric, value, unit }) => [text(metric), value, unit]),
    ],
    services: sorted(
      dataset.services.map((service) => [
        text(service.title),
        service.endpointUrl,
        service.endpointDescription,
        service.realTime,
      ]),
    ),
    versions: dataset.versions.map((version) => ({
      version: version.version,
      issued: date(version.issued),
      notes: text(version.notes),
      doi: version.doi,
      files:
        (version.withdrawn ?? version.restricted ?? dataset.withdrawn ?? dataset.restricted)
          ? []
          : version.distributions.map((file) => {
              const url = file.file
                ? addresses.absolute(addresses.dataFile(dataset.id, version.slug, file.file.name))
                : file.url;
              return {
                title: text(file.title),
                addresses: [url, file.accessUrl ?? url].map((address) => address && unescape(address)),
                type: [file.mediaType, file.format?.toUpperCase()],
                size: file.file?.size ?? file.byteSize,
                sha256: file.file?.sha256 ?? file.sha256,
                license: license(file.license ?? version.license ?? dataset.license),
              };
            }),
    })),
  };
}
