import { isRelease } from '../../model/dataset.ts';
import { message } from '../../model/message.ts';
import { inEntry, met, notApplicable, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 11,
  judge({ dataset: { versions, series }, version }) {
    if (versions.some(isRelease)) return met('practice.11.releases');
    if (version.draft)
      return unmet(
        'practice.11.drafts',
        inEntry(message('practice.version', { version: version.version }), 'draft: false'),
      );
    return series.length > 0 ? met('practice.11.series') : notApplicable('practice.11.none');
  },
};
