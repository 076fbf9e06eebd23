import type { Original } from '../model/practices.ts';
import { plainText } from '../model/text.ts';
import { inDataset, manual, notApplicable, type Subject, type Verdict } from './rule.ts';

const SEVERITY = ['unmet', 'manual', 'met'];

/** The worst verdict on any original that the dataset publishes again. `name` is the original's, in quotes. */
export function judgeOriginals({ dataset }: Subject, judge: (original: Original, name: string) => Verdict): Verdict {
  const [worst] = (dataset.republishes ?? [])
    .map((original) => judge(original, `"${plainText(original.title)}"`))
    .sort((a, b) => SEVERITY.indexOf(a.status) - SEVERITY.indexOf(b.status));
  if (worst) return worst;
  if (dataset.derivedFrom.every((origin) => origin.dataset)) return notApplicable('practice.notRepublished');
  return manual(
    'practice.derived',
    inDataset(
      'republishes:',
      '  - title: …',
      '    url: https://…',
      '    citation: …',
      '    license: CC-BY-4.0',
      '    feedback: https://…',
    ),
  );
}
