import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, latestVersion } from '../model/dataset.ts';
import { VENDOR_FOLDER } from '../remote/vendored.ts';
import { ADVISORS } from './advice/index.ts';
import { personalKind } from './advice/personal-data.ts';
import type { Advice, Advisor } from './advisor.ts';
import type { SchemaUsage } from './schema-usage.ts';
import { surveyOf } from './survey.ts';

/** A dataset's files are mostly alike, so past this many the same advice is only counted. */
const FILES_PER_ADVICE = 3;

/** Reports design advice on a dataset's newest version, draft or not, which is what the next one will be made from. */
export async function adviseDataset(dataset: Dataset, catalog: Catalog, run: Run): Promise<void> {
  const version = dataset.versions.slice(-1).find(({ draft }) => draft) ?? latestVersion(dataset);
  const advisors = ADVISORS.filter(({ code }) => !catalog.ignoreAdvice?.[code] && !dataset.ignoreAdvice?.[code]);
  const given = new Map<Advisor, Advice[]>();
  const add = (advisor: Advisor, advice: Iterable<Advice> | undefined): void => {
    if (advice) given.set(advisor, [...(given.get(advisor) ?? []), ...fold([...advice])]);
  };
  for (const advisor of advisors) add(advisor, advisor.dataset?.(dataset));
  for (const distribution of version.distributions) {
    const { file } = distribution;
    if (!file) continue;
    const whole = await surveyOf(distribution, run);
    const quotable = { ...whole, fields: whole.fields.filter((field) => !personalKind(field)) };
    for (const advisor of advisors)
      add(
        advisor,
        advisor.file?.({
          catalog,
          dataset,
          version,
          distribution,
          file,
          survey: advisor.confidential ? whole : quotable,
        }),
      );
  }
  for (const [advisor, all] of given) {
    const apart = advisor.confidential ? all.length : FILES_PER_ADVICE - 1;
    for (const advice of [...all.slice(0, apart), ...fold(all.slice(apart))]) report(run, advisor, advice, dataset);
  }
}

/** Reports design advice on the newest version of each of the publisher's own schemas. */
export function adviseSchemas(catalog: Catalog, usage: SchemaUsage[], run: Run): void {
  const wanted = ADVISORS.filter(({ code }) => !catalog.ignoreAdvice?.[code]);
  const bySchema = Map.groupBy(usage, ({ schema }) => schema);
  const byId = new Map(catalog.datasets.map((dataset) => [dataset.id, dataset]));
  for (const schema of new Map(catalog.schemas.map((one) => [one.name, one])).values()) {
    if (schema.entries.some((path) => path.startsWith(`${VENDOR_FOLDER}/`))) continue;
    for (const advisor of wanted) {
      if (schema.usedBy.some(({ dataset }) => byId.get(dataset)?.ignoreAdvice?.[advisor.code])) continue;
      const all = [...(advisor.schema?.(schema, bySchema.get(schema.name) ?? []) ?? [])];
      for (const advice of fold(all)) report(run, advisor, advice);
    }
  }
}

function report(run: Run, { code, confidential }: Advisor, advice: Advice, dataset?: Dataset): void {
  run.findings.add({ code, severity: 'warning', ...advice, dataset: dataset?.id, confidential });
}

/** The first, with the count of all. */
function fold(all: Advice[]): Advice[] {
  const count = all.reduce((sum, advice) => sum + (advice.count ?? 1), 0);
  return all.slice(0, 1).map((first) => (count > 1 ? { ...first, count } : first));
}
