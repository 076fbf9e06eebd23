import { lastUpdated } from '../../model/dataset.ts';
import { message } from '../../model/message.ts';
import { updatePeriod } from '../overdue.ts';
import { inDataset, manual, met, notApplicable, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 21,
  judgesData: true,
  judge({ dataset }) {
    const { frequency, overdueSince } = dataset;
    if (!frequency || frequency.iri?.endsWith('/UNKNOWN'))
      return unmet('practice.21.noFrequency', inDataset('frequency: annual'));
    if (/\/(NEVER|NOT_PLANNED)$/.test(frequency.iri ?? '')) return notApplicable('practice.21.never');
    if (!updatePeriod(dataset)) return manual('practice.21.ask');
    if (overdueSince)
      return unmet(message('practice.21.overdue', { date: overdueSince }), inDataset('modified: YYYY-MM-DD'));
    if (lastUpdated(dataset)) return met('practice.21.current');
    return unmet('practice.21.noDate', inDataset('modified: YYYY-MM-DD'));
  },
};
