import { message } from '../../model/message.ts';
import { isConverted } from '../derived.ts';
import { inDataset, inEntry, manual, met, nameOf, notApplicable, type Rule, unmet } from '../rule.ts';

const LARGE_BYTES = 10_000_000;
const LARGE_ROWS = 10_000;

export const rule: Rule = {
  number: 18,
  judgesData: true,
  judge(subject) {
    const { dataset, distributions } = subject;
    const large = distributions.filter(
      ({ file, byteSize, tables }) =>
        (file?.size ?? byteSize ?? 0) > LARGE_BYTES || tables?.some(({ rows }) => rows > LARGE_ROWS),
    );
    if (large.length === 0 && distributions.every(({ file, byteSize }) => file ?? byteSize))
      return notApplicable('practice.18.small');
    if (dataset.services.length > 0) return met('practice.18.api');
    if (large.length === 0) return manual('practice.18.ask');
    const whole = large.find((file) => !file.document && !file.splitBy && !isConverted(subject, file));
    if (!whole) return met('practice.18.parts');
    const remedy = whole.tables
      ? inEntry(nameOf(whole), 'splitBy: <column>')
      : inDataset('services:', '  - { title: …, endpointURL: https://… }');
    return unmet(message('practice.18.whole', { name: nameOf(whole) }), remedy);
  },
};
