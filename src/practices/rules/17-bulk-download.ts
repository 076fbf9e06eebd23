import { fitsDerivedLimit } from '../derived.ts';
import { formatKind } from '../../formats/kinds.ts';
import { inCatalog, inEntry, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 17,
  judgesData: true,
  judge(subject) {
    const { version, distributions } = subject;
    const files = distributions.flatMap(({ file }) => file ?? []);
    const bytes = files.reduce((sum, { size }) => sum + size, 0);
    if (files.length > 1) {
      if (
        fitsDerivedLimit(subject, bytes) ||
        version.archive ||
        distributions.some((file) => formatKind(file) === 'archive')
      )
        return met('practice.17.zip');
      return unmet('practice.17.tooLarge', inCatalog(`derivedSizeLimit: ${bytes}`));
    }
    if (
      distributions.some(
        (distribution) => distribution.file ?? (distribution.url && formatKind(distribution) !== 'api'),
      )
    )
      return met('practice.17.whole');
    return unmet('practice.17.none', inEntry('"distributions"', '- url: https://…'));
  },
};
