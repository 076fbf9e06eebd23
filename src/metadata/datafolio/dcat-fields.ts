import type { Run } from '../../input/run.ts';
import type { KeyPath, Structured } from '../../input/structured.ts';
import type { DatasetMetadata, License, Statement } from '../../model/metadata.ts';
import { expand, type Name } from '../../model/namespaces.ts';
import { bareDoi, bareHandle } from '../identifiers.ts';
import type { DatasetFile } from '../keys/index.ts';
import { readLicense, type StatedLicense } from '../licenses/stated-license.ts';

interface Licensed {
  license?: StatedLicense;
}

/** The keys at `path` of a file, with their licence looked up. */
export function withLicense<Keys extends Licensed>(
  run: Run,
  { license, ...keys }: Keys,
  { place }: Pick<Structured, 'place'>,
  path: KeyPath = [],
): Omit<Keys, keyof Licensed> & { license?: License } {
  return license ? { ...keys, license: readLicense(run, license, place([...path, 'license'])) } : keys;
}

type DatasetKeys = Omit<DatasetFile, 'versions' | 'distributions' | '$schema' | keyof Licensed> & { license?: License };

/** The keys of a `dataset.yaml` under the model's names. What the file does not state is absent. */
export function datasetFields(stated: DatasetKeys): Partial<DatasetMetadata> {
  const {
    creator,
    contactPoint,
    keyword,
    theme,
    language,
    accrualPeriodicity,
    source,
    wasDerivedFrom,
    inSeries,
    ...rest
  } = stated;
  const { bureauCode, programCode, spatialResolutionInMeters, temporalResolution, ...keys } = rest;
  const fields: Partial<DatasetMetadata> = {
    ...keys,
    doi: keys.doi ?? bareDoi(keys.identifier),
    handle: keys.handle ?? bareHandle(keys.identifier),
    contact: contactPoint ?? keys.contact,
    frequency: accrualPeriodicity ?? keys.frequency,
    creators: joined(creator, keys.creators),
    keywords: joined(keyword, keys.keywords),
    themes: joined(theme, keys.themes),
    languages: joined(language, keys.languages),
    sources: joined(source, keys.sources),
    derivedFrom: joined(wasDerivedFrom, keys.derivedFrom),
    series: joined(inSeries, keys.series),
    more: joined(
      keys.more,
      agencyCodes({ bureauCode, programCode }),
      typed('dcat:spatialResolutionInMeters', spatialResolutionInMeters, 'xsd:decimal'),
      typed('dcat:temporalResolution', temporalResolution, 'xsd:duration'),
    ),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** The codes that DCAT-US asks of federal agencies. */
export function agencyCodes(codes: { bureauCode?: string[]; programCode?: string[] }): Statement[] {
  return Object.entries(codes).flatMap(([key, values = []]) =>
    values.map((text) => ({ property: expand(`pod:${key}`), value: { text } })),
  );
}

function typed(property: Name, text: string | undefined, datatype: Name): Statement[] {
  return text ? [{ property: expand(property), value: { text, datatype: expand(datatype) } }] : [];
}

function joined<Item>(...lists: (Item[] | undefined)[]): Item[] | undefined {
  const items = lists.flatMap((list) => list ?? []);
  return items.length > 0 ? items : undefined;
}
