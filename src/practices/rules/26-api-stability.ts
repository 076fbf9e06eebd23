import { hasOwnApi, isInSiteApi } from '../derived.ts';
import { manual, met, notApplicable, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 26,
  judge(subject) {
    if (hasOwnApi(subject)) return manual('practice.26.ask');
    return isInSiteApi(subject) ? met('practice.26.site') : notApplicable('practice.noApi');
  },
};
