import { message } from '../../model/message.ts';
import { plainText } from '../../model/text.ts';
import { hasOwnApi, isInSiteApi } from '../derived.ts';
import { inEntry, manual, met, notApplicable, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 25,
  judge(subject) {
    const { services } = subject.dataset;
    const bare = services.find(({ endpointDescription }) => !endpointDescription);
    if (bare)
      return unmet(
        'practice.25.bare',
        inEntry(message('practice.service', { name: `"${plainText(bare.title)}"` }), 'endpointDescription: https://…'),
      );
    if (services.length > 0) return met('practice.25.linked');
    if (hasOwnApi(subject)) return manual('practice.25.ask');
    return isInSiteApi(subject) ? met('practice.25.site') : notApplicable('practice.noApi');
  },
};
