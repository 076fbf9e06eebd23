import { manual, met, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 32,
  judgesData: true,
  judge({ dataset, distributions }) {
    if (distributions.some(({ tables }) => tables?.length)) return met('practice.32.tables');
    if (distributions.some(({ document }) => document)) return met('practice.32.text');
    if (dataset.docs?.length || dataset.publishedFeedback?.reuses?.length) return met('practice.32.docs');
    return manual('practice.32.ask');
  },
};
