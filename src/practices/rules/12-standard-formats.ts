import { formatsOf } from '../../model/dataset.ts';
import { message, some } from '../../model/message.ts';
import { isInSiteApi } from '../derived.ts';
import { formatKind } from '../../formats/kinds.ts';
import { inEntry, manual, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 12,
  judgesData: true,
  judge(subject) {
    const { distributions } = subject;
    if (distributions.some((file) => formatKind(file) === 'open')) return met('practice.12.open');
    if (isInSiteApi(subject)) return met('practice.12.json');
    if (distributions.every((file) => file.format && ['proprietary', 'display'].includes(formatKind(file))))
      return unmet(
        message('practice.12.closed', { names: some(formatsOf(subject.dataset)) }),
        inEntry('"distributions"', '- path: <name>.csv'),
      );
    return manual('practice.12.ask');
  },
};
