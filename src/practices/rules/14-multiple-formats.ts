import { formatsOf } from '../../model/dataset.ts';
import { message, some } from '../../model/message.ts';
import { isConverted } from '../derived.ts';
import { inEntry, manual, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 14,
  judgesData: true,
  judge(subject) {
    const { dataset, distributions } = subject;
    if (distributions.some((file) => isConverted(subject, file))) return met('practice.14.tables');
    if (distributions.some(({ document }) => document)) return met('practice.14.text');
    const formats = formatsOf(dataset);
    if (formats.length > 1) return met(message('practice.14.several', { names: some(formats) }));
    if (distributions.length > 1 && distributions.some(({ format }) => !format)) return manual('practice.14.ask');
    return unmet('practice.14.one', inEntry('"distributions"', '- path: <the same data in another format>'));
  },
};
