import { posix } from 'node:path';
import type { z } from 'zod';
import { Segments } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import { CATALOG_FILE } from '../input/source.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import { DEFAULT_LIMITS } from '../model/limits.ts';
import { untagged } from '../model/text.ts';
import { VENDOR_FOLDER } from '../remote/vendored.ts';
import { combineDatasets } from './datafolio/additions.ts';
import { readDatasetFile, type StatedDataset } from './datafolio/dataset.ts';
import { agencyCodes, withLicense } from './datafolio/dcat-fields.ts';
import { oneInEachFolder, reportStrays } from './datafolio/layout.ts';
import { readMetadataFile } from './datafolio/metadata-file.ts';
import { importMetadata, listedPaths } from './import.ts';
import { catalogFile } from './keys/index.ts';
import { looseDatasets } from './loose-files.ts';
import { describeFromSource } from './quick-look.ts';

const DATASET_FILE = /^content\/datasets\/[^/]+\/dataset\.(ya?ml|json)$/i;

/** What `catalog.yaml` says of datasets that do not say it themselves. */
type Defaults = Pick<Dataset, 'publisher' | 'contact' | 'license' | 'accessRights' | 'more'>;

/** All the metadata in the source, as one catalogue. No data file is opened yet. */
export async function readCatalog(run: Run): Promise<Catalog> {
  const { source, quickLook } = run;
  const paths = quickLook?.file ? [quickLook.file] : source.list(quickLook ? '' : 'content');
  const [settings] = oneInEachFolder(
    paths.filter((path) => CATALOG_FILE.test(path)),
    run,
  );
  const { catalog, defaults } = await readSettings(run, settings);
  const ownFiles = paths.filter((path) => (quickLook ? /(^|\/)dataset\.ya?ml$/i : DATASET_FILE).test(path));
  const stated: StatedDataset[] = [];
  for (const path of oneInEachFolder(ownFiles, run)) {
    const dataset = await readDatasetFile(run, path);
    if (dataset) stated.push(dataset);
  }
  const taken = new Set([...ownFiles, ...listedPaths(stated)]);
  const others = paths.filter(
    (path) => !taken.has(path) && !CATALOG_FILE.test(path) && !path.startsWith(`${VENDOR_FOLDER}/`),
  );
  const imported = await importMetadata(others, run);
  catalog.datasets = combineDatasets(stated, imported.datasets, run);
  const ids = new Segments(catalog.datasets.flatMap(({ id, imported }) => (imported ? [] : id)));
  for (const dataset of catalog.datasets) {
    if (dataset.imported) dataset.id = ids.claim(dataset.id);
    applyDefaults(dataset, defaults);
  }
  if (quickLook) {
    describeFromSource(catalog, imported);
    catalog.datasets = catalog.datasets.concat(await looseDatasets(catalog, imported.unread, run));
  } else reportStrays(imported.unread, [...taken], catalog.datasets, run);
  return catalog;
}

function applyDefaults(dataset: Dataset, { publisher, contact, license, accessRights, more = [] }: Defaults): void {
  dataset.publisher ??= publisher;
  dataset.contact ??= contact;
  dataset.license ??= license;
  dataset.accessRights ??= accessRights;
  const lacking = more.filter(({ property }) => !dataset.more?.some((own) => own.property === property));
  if (lacking.length > 0) dataset.more = [...(dataset.more ?? []), ...lacking];
}

async function readSettings(run: Run, path: string | undefined): Promise<{ catalog: Catalog; defaults: Defaults }> {
  const file = path ? await readMetadataFile(run, path, catalogFile) : undefined;
  const stated: Partial<z.output<typeof catalogFile>> = file?.value ?? {};
  const { limits, languages = [], $schema, contactPoint, accessRights, bureauCode, programCode, ...keys } = stated;
  run.source.limits = { ...DEFAULT_LIMITS, ...limits };
  const address = run.options.url ?? file?.value.url;
  const url = address ? new URL(address) : undefined;
  const base = run.options.base ?? url?.pathname.replace(/\/*$/, '/') ?? '/';
  const [first = 'en', ...rest] = languages.filter(
    (tag, index) => languages.findIndex((other) => other.toLowerCase() === tag.toLowerCase()) === index,
  );
  const catalog: Catalog = {
    title: untagged(posix.basename(run.quickLook?.file ?? run.source.root.replaceAll('\\', '/'))),
    ...(file && withLicense(run, keys, file)),
    contact: keys.contact ?? contactPoint,
    url: url && url.origin + base,
    base,
    languages: [first, ...rest],
    searchable: run.options.search !== false,
    datasets: [],
    schemas: [],
  };
  return { catalog, defaults: { ...catalog, accessRights, more: agencyCodes({ bureauCode, programCode }) } };
}
