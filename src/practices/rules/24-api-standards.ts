import { hasOwnApi, isInSiteApi } from '../derived.ts';
import { manual, met, notApplicable, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 24,
  judge(subject) {
    if (hasOwnApi(subject)) return manual('practice.24.ask');
    return isInSiteApi(subject) ? met('practice.24.site') : notApplicable('practice.noApi');
  },
};
