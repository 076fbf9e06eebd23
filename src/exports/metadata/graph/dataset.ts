import { withAnchor } from '../../../addresses/root.ts';
import { CURRENT, type Dataset, latestVersion, type Version } from '../../../model/dataset.ts';
import { datasetAt } from '../../../model/editions.ts';
import { type Withdrawal, withdrawalOf } from '../../../model/lifecycle.ts';
import type { GroupKind, Resource } from '../../../model/metadata.ts';
import { EU_AUTHORITY } from '../../../model/namespaces.ts';
import type { ExportContext } from '../../context.ts';
import { describedVersions, identifierOf, issuedOf, modifiedOf, offeredFiles } from '../facts.ts';
import { distribution, service } from './distribution.ts';
import { provenance, quality, usage } from './provenance.ts';
import { date, link, literal, literals, type Properties, resource } from './statements.ts';
import { agent, concept, contact, license, otherIdentifiers, period, reference, words } from './values.ts';

/** An imported record keeps the IRI that it came with. */
export function datasetIri(dataset: Dataset, { addresses }: ExportContext): string {
  return dataset.iri ?? addresses.absolute(addresses.dataset(dataset.id));
}

export function serviceIris(dataset: Dataset, { addresses }: ExportContext): string[] {
  return dataset.services.map(
    ({ iri }, index) => iri ?? addresses.absolute(withAnchor(addresses.dataset(dataset.id), `service-${index + 1}`)),
  );
}

/** The dataset, then its services. Its versions are only named, and its distributions are those of the latest. */
export function datasetResources(dataset: Dataset, context: ExportContext): Resource[] {
  const { addresses } = context;
  const iri = datasetIri(dataset, context);
  const latest = latestVersion(dataset);
  const versions = describedVersions(dataset);
  const groupPage = (kind: GroupKind, slug: string | undefined): string | undefined =>
    slug && addresses.absolute(addresses.group(kind, slug));
  const withdrawal = withdrawalOf(dataset, latest);
  const properties: Properties = {
    'dct:title': literals(dataset.title),
    'dct:description': literals(dataset.description),
    'dct:identifier': literal(identifierOf(dataset, addresses)),
    'adms:identifier': otherIdentifiers(dataset),
    'dcat:landingPage': link(dataset.landingPage ?? addresses.absolute(addresses.dataset(dataset.id)), 'foaf:Document'),
    'dct:publisher': agent(dataset.publisher),
    'dct:creator': dataset.creators.map(agent),
    'dcat:contactPoint': contact(dataset.contact),
    'dct:license': license(dataset.license, context),
    'dct:rights': words(dataset.rights, 'dct:RightsStatement'),
    'dct:accessRights': concept(dataset.accessRights, 'dct:RightsStatement', context),
    'dcat:keyword': dataset.keywords.flatMap((keyword) => literals(keyword)),
    'dcat:theme': dataset.themes.map((theme) =>
      concept(theme, 'skos:Concept', context, theme.iri ?? groupPage('themes', theme.slug)),
    ),
    'dct:language': dataset.languages.map((language) => concept(language, 'dct:LinguisticSystem', context)),
    'dct:spatial': dataset.spatial.map((area) => concept(area, 'dct:Location', context)),
    'dct:temporal': dataset.temporal.map(period),
    'dct:accrualPeriodicity': concept(dataset.frequency, 'dct:Frequency', context),
    'dct:issued': date(issuedOf(dataset)),
    'dct:modified': date(modifiedOf(dataset)),
    'dct:conformsTo': dataset.conformsTo.map((standard) => reference(standard, 'dct:Standard', context)),
    'void:vocabulary': dataset.vocabularies?.map((vocabulary) => reference(vocabulary, 'dct:Standard', context)),
    'dcat:inSeries': dataset.series.map((series) =>
      reference(series, 'dcat:DatasetSeries', context, groupPage('series', series.slug)),
    ),
    'dcat:version': literal(latest.version === CURRENT ? undefined : latest.version),
    'adms:versionNotes': versions.length > 0 ? undefined : literals(latest.notes),
    'dcat:hasVersion': versions.map((version) => ({ iri: versionIri(dataset, version, context) })),
    'dcat:hasCurrentVersion': versions.length > 0 ? { iri: versionIri(dataset, latest, context) } : undefined,
    'dcat:distribution': offeredFiles({ dataset, version: latest }).map((file) => {
      const described = distribution({ dataset, version: latest }, file, context);
      return versions.length > 0 ? { iri: described.iri } : described;
    }),
    ...provenance(dataset, context),
    ...quality(dataset, iri),
    ...usage(dataset, iri),
    ...(withdrawal && withheld(withdrawal)),
  };
  const services = serviceIris(dataset, context);
  return [
    resource('dcat:Dataset', iri, properties, dataset.more),
    ...dataset.services.map((stated, index) => service(stated, services[index] ?? '', iri)),
  ];
}

export function versionResource(dataset: Dataset, version: Version, context: ExportContext): Resource {
  const index = dataset.versions.indexOf(version);
  const [previous, next] = [dataset.versions[index - 1], dataset.versions[index + 1]];
  const withdrawal = withdrawalOf(dataset, version);
  const { title, creators, spatial, temporal } = datasetAt(dataset, version);
  return resource(
    'dcat:Dataset',
    versionIri(dataset, version, context),
    {
      'dct:title': literals(title),
      'dct:creator': creators.map(agent),
      'dct:spatial': spatial.map((area) => concept(area, 'dct:Location', context)),
      'dct:temporal': temporal.map(period),
      'dct:description': literals(version.description ?? dataset.description),
      'dct:publisher': agent(dataset.publisher),
      'dct:license': license(version.license ?? dataset.license, context),
      'adms:identifier': otherIdentifiers(version),
      'dct:issued': date(version.issued),
      'dcat:version': literal(version.version),
      'adms:versionNotes': literals(version.notes),
      'adms:status': version.draft ? status('DEVELOP', 'Under development') : undefined,
      'dcat:isVersionOf': { iri: datasetIri(dataset, context) },
      'dcat:previousVersion': previous && { iri: versionIri(dataset, previous, context) },
      'dcat:nextVersion': next && { iri: versionIri(dataset, next, context) },
      'dcat:distribution': offeredFiles({ dataset, version }).map((file) =>
        distribution({ dataset, version }, file, context),
      ),
      ...(withdrawal && withheld(withdrawal)),
    },
    version.more,
  );
}

function versionIri(dataset: Dataset, version: Version, { addresses }: ExportContext): string {
  return version.iri ?? addresses.absolute(addresses.version(dataset.id, version.slug));
}

function withheld({ restricted, reason }: Withdrawal): Properties {
  const why = { 'rdfs:comment': literals(reason) };
  return restricted
    ? { ...why, 'dct:accessRights': link(`${EU_AUTHORITY}access-right/RESTRICTED`, 'dct:RightsStatement') }
    : { ...why, 'adms:status': status('WITHDRAWN', 'Withdrawn') };
}

function status(code: string, label: string): Resource {
  return resource('skos:Concept', `${EU_AUTHORITY}dataset-status/${code}`, {
    'skos:prefLabel': literals({ en: label }),
  });
}
