import { z } from 'zod';
import type { Run } from '../../input/run.ts';
import { parseYaml } from '../../input/structured.ts';
import { CURRENT, type Dataset, type Version } from '../../model/dataset.ts';
import { labelsOf, type ParagraphId } from '../../model/document.ts';
import type { Finding, Place } from '../../model/finding.ts';
import type { Edition, Entry } from './edition.ts';

const MATCHES_FILE = 'matches.yaml';

const word = z.string().trim().min(1).optional();

const RULE = z
  .strictObject({ version: word, document: word, label: word, startsWith: word, is: word, isNot: word })
  .refine(({ is, isNot }) => !is !== !isNot, 'it needs either "is" or "isNot"')
  .refine(({ label, startsWith }) => label ?? startsWith, 'it needs "label" or "startsWith"')
  .refine(
    ({ version = CURRENT, startsWith }) => startsWith ?? version !== CURRENT,
    'labels shift in text that changes between releases, so it needs "startsWith"',
  );

type Rule = z.output<typeof RULE> & { place: Place };

/** A publisher's word on which paragraph continues which, from the `matches.yaml` beside `dataset.yaml`. */
export class Overrules {
  readonly #dataset: Dataset;
  readonly #run: Run;
  readonly #rules: Rule[] = [];

  constructor(dataset: Dataset, run: Run) {
    this.#dataset = dataset;
    this.#run = run;
  }

  /** A file that is not YAML is an `InputError`. */
  read(): void {
    const { folder, versions } = this.#dataset;
    const path = `${folder}/${MATCHES_FILE}`;
    if (folder === undefined || !this.#run.source.has(path)) return;
    const file = parseYaml(this.#run.source.text(path), path, this.#run.source.limits, { numbersAsText: true });
    const { data, error } = z.array(RULE).safeParse(file.value ?? []);
    for (const { path: keys, message } of error?.issues ?? [])
      this.#invalid(file.place(keys as (string | number)[]), `This is not a list of rules: ${message}.`);
    for (const [index, rule] of (data ?? []).entries()) {
      const place = file.place([index]);
      if (!rule.version || versions.some(({ version }) => version === rule.version))
        this.#rules.push({ ...rule, place });
      else this.#invalid(place, `The dataset has no version "${rule.version}".`);
    }
  }

  /** Gives the ids that `is` rules state, before an edition is matched. Returns the ids that entries must not get. */
  apply(
    edition: Edition,
    version: Version | undefined,
    isKnown: (id: ParagraphId) => boolean,
  ): Map<Entry, ParagraphId[]> {
    const refused = new Map<Entry, ParagraphId[]>();
    const given = new Set<string>();
    for (const [rule, entry] of this.#targets(edition, version)) {
      const id = (rule.is ?? rule.isNot) as ParagraphId;
      if (!isKnown(id)) this.#invalid(rule.place, `No paragraph that this one could continue has the id "${id}".`);
      else if (rule.isNot) refused.set(entry, [...(refused.get(entry) ?? []), id]);
      else if (given.has(id)) this.#invalid(rule.place, `Another rule gives the id "${id}" to a paragraph too.`);
      else given.add((entry.id = id));
    }
    return refused;
  }

  /** The ids of a sealed version are final, so a rule can only agree with them. */
  verify(edition: Edition, version: Version): void {
    for (const [{ is, isNot, place }, { id }] of this.#targets(edition, version)) {
      if (is ? id === is : id !== isNot) continue;
      this.#report({
        code: 'match-too-late',
        severity: 'error',
        place,
        cause: `Version "${version.version}" was released with the id "${id}" for this paragraph.`,
        fix: `Take the rule out. If the version was never published, run "datafolio forget ${this.#dataset.id}@${version.version}" and build again.`,
      });
    }
  }

  *#targets(edition: Edition, version: Version | undefined): Generator<[Rule, Entry]> {
    for (const rule of this.#rules.filter((candidate) => candidate.version === version?.version)) {
      const found = [...edition].flatMap(([id, { document, entries }]) =>
        entries.filter(
          ({ text }, index) =>
            text &&
            (rule.document ?? id) === id &&
            text.startsWith(rule.startsWith ?? '') &&
            (!rule.label || ` ${plain(labelsOf(document, index).join(' '))}`.endsWith(` ${plain(rule.label)}`)),
        ),
      );
      if (found.length === 1 && found[0]) yield [rule, found[0]];
      else if (!version?.sealed) {
        this.#report({
          code: 'match-not-found',
          // Living text moves on, and the rule has done its work by then.
          severity: version && version.version !== CURRENT ? 'error' : 'warning',
          place: rule.place,
          cause: `${found.length === 0 ? 'No paragraph fits' : `${found.length} paragraphs fit`} this rule.`,
          fix: 'Name one paragraph with "document", "label" and "startsWith", or take out a rule that has done its work.',
        });
      }
    }
  }

  #invalid(place: Place, cause: string): void {
    const fix =
      'Write each rule as "- { version: 1.1, label: II 2, is: <id> }", with the id from the address of the older paragraph.';
    this.#report({ code: 'match-invalid', severity: 'error', place, cause, fix });
  }

  #report(finding: Finding): void {
    this.#run.findings.add({ ...finding, dataset: this.#dataset.id });
  }
}

function plain(labels: string): string {
  return labels.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}
