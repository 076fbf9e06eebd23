import type { Catalog } from '../model/catalog.ts';
import type { Dataset, Distribution, Version } from '../model/dataset.ts';
import { english, message, type Message, type MessageKey, type Words } from '../model/message.ts';
import type { PracticeResult, Remedy } from '../model/practices.ts';
import { remembering } from '../model/remembering.ts';
import { plainText } from '../model/text.ts';

/** What a rule judges: a dataset, by its latest version. */
export interface Subject {
  catalog: Catalog;
  dataset: Dataset;
  version: Version;
  distributions: Distribution[];
}

export type Verdict = Pick<PracticeResult, 'status' | 'evidence' | 'translatable' | 'remedy'>;

export interface Rule {
  number: number;
  /** Such a rule does not apply where the site has no data to judge: none is listed, or it is withdrawn. */
  judgesData?: true;
  judge(subject: Subject): Verdict;
}

/** A key, where its sentence has no values. */
type Evidence = MessageKey | Message;

/** Most evidence is the same for every dataset. */
const plainEvidence = remembering((key: MessageKey) => evidenceOf(message(key)));

function evidenceOf(translatable: Message): Pick<Verdict, 'evidence' | 'translatable'> {
  return { evidence: english(translatable), translatable };
}

function verdict(status: Verdict['status'], given: Evidence, remedy?: Remedy): Verdict {
  const { evidence, translatable } = typeof given === 'string' ? plainEvidence(given) : evidenceOf(given);
  return { status, evidence, translatable, remedy };
}

export function met(evidence: Evidence): Verdict {
  return verdict('met', evidence);
}

export function unmet(evidence: Evidence, remedy: Remedy): Verdict {
  return verdict('unmet', evidence, remedy);
}

export function notApplicable(evidence: Evidence): Verdict {
  return verdict('not-applicable', evidence);
}

/** Without a remedy, the report offers the lines that attest to it. */
export function manual(question: Evidence, remedy?: Remedy): Verdict {
  return verdict('manual', question, remedy);
}

export function inDataset(...lines: string[]): Remedy {
  return { to: 'dataset.yaml', lines: lines.join('\n') };
}

export function inCatalog(...lines: string[]): Remedy {
  return { to: 'catalog.yaml', lines: lines.join('\n') };
}

/** `entry` names an item of a list in `dataset.yaml`. */
export function inEntry(entry: Words, ...lines: string[]): Remedy {
  const translatable = message('practice.entry', { entry });
  return { to: english(translatable), translatable, lines: lines.join('\n') };
}

export function nameOf({ file, title, id }: Distribution): string {
  return file?.name ?? (title ? `"${plainText(title)}"` : id);
}
