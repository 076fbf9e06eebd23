import { CURRENT, lastUpdated } from '../../model/dataset.ts';
import { inDataset, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 7,
  judge({ dataset, version }) {
    if (version.version !== CURRENT) return met('practice.7.number');
    if (lastUpdated(dataset)) return met('practice.7.date');
    return unmet('practice.7.none', inDataset('modified: YYYY-MM-DD'));
  },
};
