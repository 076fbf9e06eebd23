import { hasOwnApi, isInSiteApi } from '../derived.ts';
import { inDataset, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 23,
  judgesData: true,
  judge(subject) {
    if (hasOwnApi(subject)) return met('practice.23.own');
    if (isInSiteApi(subject)) return met('practice.23.site');
    return unmet(
      'practice.23.none',
      inDataset('services:', '  - { title: …, endpointURL: https://…, endpointDescription: https://… }'),
    );
  },
};
