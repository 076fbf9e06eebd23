import type { MetadataChange } from '../model/changes.ts';
import type { Dataset, Distribution, Version } from '../model/dataset.ts';
import { datasetAt } from '../model/editions.ts';
import { plainText } from '../model/text.ts';

type Properties = Partial<Record<MetadataChange['property'], string>>;

export function versionMetadataChanges(dataset: Dataset, old: Version, next: Version): MetadataChange[] {
  const properties = (version: Version): Properties => ({
    license: (version.license ?? dataset.license)?.name,
    title: plainText(datasetAt(dataset, version).title),
    description: plainText(version.description ?? dataset.description),
    doi: version.doi,
  });
  return differences(properties(old), properties(next));
}

export function distributionMetadataChanges(old: Distribution, next: Distribution): MetadataChange[] {
  const properties = (distribution: Distribution): Properties => ({
    format: distribution.format,
    license: distribution.license?.name,
    name: (distribution.file ?? distribution.withheld)?.name,
    url: distribution.url ?? distribution.accessUrl,
    schema: distribution.schema
      ? `${distribution.schema.name} ${distribution.schema.version}`
      : distribution.statedSchema,
    key: distribution.primaryKey?.join(', '),
    title: plainText(distribution.title),
    description: plainText(distribution.description),
  });
  return differences(properties(old), properties(next));
}

function differences(old: Properties, next: Properties): MetadataChange[] {
  return (Object.keys(next) as (keyof Properties)[])
    .map((property) => ({ property, from: old[property] || undefined, to: next[property] || undefined }))
    .filter(({ from, to }) => from !== to);
}
