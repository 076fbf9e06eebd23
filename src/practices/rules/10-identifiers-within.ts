import { message, some } from '../../model/message.ts';
import { isConverted } from '../derived.ts';
import { inEntry, manual, met, nameOf, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 10,
  judgesData: true,
  judge(subject) {
    const { distributions } = subject;
    const keyless = distributions.filter(({ tables }) => tables?.some(({ key, rows }) => !key && rows > 1));
    if (keyless[0])
      return unmet(
        message('practice.10.keyless', { names: some(keyless.map(nameOf)) }),
        inEntry(nameOf(keyless[0]), 'primaryKey: [<column>]'),
      );
    if (distributions.some((file) => isConverted(subject, file))) return met('practice.10.rows');
    if (distributions.some(({ document }) => document)) return met('practice.10.paragraphs');
    return manual('practice.10.ask');
  },
};
