import { feedbackChannel } from '../../model/lifecycle.ts';
import { inCatalog, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 29,
  judge({ catalog, dataset }) {
    if (feedbackChannel(catalog, dataset)) return met('practice.29.channel');
    return unmet('practice.29.none', inCatalog('feedback: data@example.org'));
  },
};
