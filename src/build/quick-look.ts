import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import type { Finding } from '../model/finding.ts';

/** Puts the findings into the catalogue, for its pages to show. A source with nothing to show is an `InputError`. */
export function showFindings(catalog: Catalog, { findings, options }: Run): void {
  if (
    catalog.datasets.length + catalog.schemas.length === 0 &&
    !findings.all.some(({ severity }) => severity !== 'note')
  ) {
    throw new InputError({
      code: 'nothing-found',
      place: { file: options.source ?? '.' },
      cause: 'There is no content/catalog.yaml here, and no metadata, schema or data that Datafolio can read.',
      fix: 'Run "datafolio init" to start a project, or give the path of one.',
    });
  }
  catalog.quickLook = { findings: findings.all.filter(mayShow) };
}

export function showPlanFindings({ datasets }: Catalog, { findings }: Run): void {
  const byDataset = Map.groupBy(findings.all, ({ dataset }) => dataset);
  for (const dataset of datasets) showDatasetFindings(dataset, byDataset.get(dataset.id) ?? []);
}

export function showDatasetFindings(dataset: Dataset, findings: Finding[]): void {
  const own = findings.filter((finding) => finding.dataset === dataset.id && mayShow(finding));
  if (own.length > 0) dataset.findings = [...(dataset.findings ?? []), ...own];
}

function mayShow({ confidential }: Finding): boolean {
  return !confidential;
}
