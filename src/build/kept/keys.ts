import type { Run } from '../../input/run.ts';
import type { Catalog } from '../../model/catalog.ts';
import { localFiles } from '../../model/dataset.ts';
import type { Place } from '../../model/finding.ts';
import { remembering } from '../../model/remembering.ts';
import { familyOf, type Schema } from '../../model/schema.ts';
import { enginesOf } from '../../validation/xml/engines/index.ts';
import type { DatasetPlan, Plan } from '../plan.ts';
import { digestOf } from './digest.ts';

export interface DatasetKey {
  /** Of its plan, its data files, the schemas that they use and the settings. */
  whole: string;
  /** The same without the description and the contents of files, which the files of a document are kept by. */
  forDocuments: string;
  /** The places in its metadata. Their lines are in neither key, so that an edit to one record of a file leaves the next as it was. */
  places: Place[];
}

/** Hashes of the inputs that the plan knows of. Our code and its dependencies are in the key of every cache entry. */
export interface Keys {
  /** By id. */
  datasets: Map<string, DatasetKey>;
  /** Of every version of the schema with this name. */
  family(name: string): string;
  schema(schema: Schema): string;
  schemaUse(schema: Schema): string;
}

/** Call it before any dataset is read, while each is as the plan left it. */
export function keysOf({ catalog, datasets: plans }: Plan, theme: string, run: Run): Keys {
  const family = remembering((name: string) =>
    digestOf(familyOf(catalog.schemas, name).map((schema) => inputsOf(schema, run))),
  );
  const stated = plans.map((planned) => [planned.dataset.id, planKey(planned, family, run)] as const);
  // A publisher's own component may show anything of the catalogue on any page.
  const everything = catalog.overrides?.length && [
    stated.map(([, { whole }]) => whole),
    catalog.schemas.map(({ name }) => family(name)),
  ];
  const settings = digestOf([theme, settingsOf(catalog, run), everything], []);
  const datasets = new Map(
    stated.map(([id, key]) => [id, { ...key, whole: settings + key.whole, forDocuments: settings + key.forDocuments }]),
  );
  const schema = ({ name, version }: Schema): string => digestOf([settings, family(name), version]);
  const schemaUse = (used: Schema): string =>
    digestOf([schema(used), used.usedBy, used.usedBy.map(({ dataset }) => datasets.get(dataset)?.whole)]);
  return { datasets, family, schema, schemaUse };
}

function settingsOf({ datasets, schemas, groups, ...settings }: Catalog, run: Run): unknown {
  const { strict, frozen, xsdEngine, profile } = run.options;
  // The header of every page links to datasets and to schemas only where there are some.
  const header = [datasets.length > 0, schemas.length > 0];
  return [settings, header, run.source.limits, run.quickLook, strict, frozen, xsdEngine, profile];
}

function inputsOf({ name, version, language, entries, files, resolved, unresolved }: Schema, run: Run): unknown {
  const engine = language === 'xsd' && typeof enginesOf(run).java;
  return [name, version, entries, files.map(({ listing, ...file }) => file), resolved, unresolved, engine];
}

/** What the ledger says of a version is left out, since the ledger's files are looked at afresh. */
function planKey({ dataset, ledger, ...planned }: DatasetPlan, family: Keys['family'], run: Run): DatasetKey {
  const { description, versions, ...metadata } = dataset;
  const outline = versions.map(({ sealed, recorded, distributions, ...version }) => [
    version,
    distributions.map(({ file, ...distribution }) => [distribution, file?.name]),
  ]);
  const schemas = versions.flatMap(({ distributions }) => distributions.flatMap(({ schema }) => schema?.name ?? []));
  const places: Place[] = [];
  // The pages of a quick look show findings with their lines.
  const forDocuments = digestOf([metadata, outline, planned, ledger.isStub], run.quickLook ? undefined : places);
  const files = Array.from(localFiles([dataset]), ({ file }) => file.sha256);
  return {
    whole: digestOf([forDocuments, description, files, [...new Set(schemas)].map(family)]),
    forDocuments,
    places,
  };
}
