import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, latestVersion } from '../model/dataset.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import { type PracticeResult, practiceTitle } from '../model/practices.ts';
import { remembering, rememberingWeakly } from '../model/remembering.ts';
import { inDataset, notApplicable, type Verdict } from './rule.ts';
import { RULES } from './rules/index.ts';

const WITHDRAWN = notApplicable('practice.withdrawn');
const NO_DATA = notApplicable('practice.noData');

/** Most datasets of a catalogue get the same results, which are held once. */
const judgesOf = rememberingWeakly((_: Catalog) =>
  RULES.map((rule) => ({ rule, sharedBy: remembering((_evidence: string) => new Map<string, PracticeResult>()) })),
);

/** Judges a dataset against the 35 practices. */
export function assessPractices(dataset: Dataset, catalog: Catalog, run: Run): void {
  const version = latestVersion(dataset);
  const subject = { catalog, dataset, version, distributions: version.distributions };
  const withoutData = withdrawalOf(dataset, version)
    ? WITHDRAWN
    : version.distributions.length === 0
      ? NO_DATA
      : undefined;
  dataset.practices = judgesOf(catalog).map(({ rule, sharedBy }) => {
    const verdict = (rule.judgesData && withoutData) || rule.judge(subject);
    const shared = sharedBy(verdict.evidence);
    const key = verdict.remedy ? verdict.remedy.to + verdict.remedy.lines : '';
    let result = shared.get(key);
    if (!result) shared.set(key, (result = resultOf(rule.number, verdict)));
    return withStatements(result, dataset, catalog);
  });
  reportUnmet(dataset, catalog, run);
}

function resultOf(number: number, { status, evidence, translatable, remedy }: Verdict): PracticeResult {
  const offered = remedy ?? (status === 'manual' ? inDataset('attest:', `  ${number}: …`) : undefined);
  return { number, status, evidence, translatable, ...(offered && { remedy: offered }) };
}

/** An attestation settles only what no program can judge, and a waiver changes no status. */
function withStatements(result: PracticeResult, dataset: Dataset, catalog: Catalog): PracticeResult {
  const { number, status, evidence, translatable } = result;
  const attested = status === 'manual' && (dataset.attest?.[number] ?? catalog.attest?.[number]);
  if (attested) return { number, status: 'met', evidence, translatable, attested };
  const waived = status === 'unmet' && (dataset.waive?.[number] ?? catalog.waive?.[number]);
  return waived ? { number, status, evidence, translatable, waived } : result;
}

function reportUnmet(dataset: Dataset, { requiredPractices = [] }: Catalog, run: Run): void {
  for (const { number, status, evidence, remedy, waived } of dataset.practices ?? []) {
    if (status !== 'unmet' || waived) continue;
    const required = requiredPractices.includes(number);
    if (!required && !run.options.strict && !dataset.attest?.[number]) continue;
    const overruled = dataset.attest?.[number] ? ' An attestation cannot overrule that.' : '';
    run.findings.add({
      code: 'practice-unmet',
      severity: required ? 'error' : 'warning',
      place: dataset.place,
      dataset: dataset.id,
      cause: `"${dataset.id}" does not meet practice ${number}, "${practiceTitle(number)}". ${evidence}${overruled}`,
      fix: `Add to ${remedy?.to}:\n${remedy?.lines}`,
    });
  }
}
