import { inDataset, manual, met, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 15,
  judge({ dataset: { vocabularies = [], conformsTo } }) {
    if (vocabularies.length > 0) return met('practice.15.vocabularies');
    if (conformsTo.length > 0) return met('practice.15.standards');
    return manual('practice.15.ask', inDataset('vocabularies:', '  - { title: …, url: https://… }'));
  },
};
