import { withdrawalOf } from '../../model/lifecycle.ts';
import { inDataset, met, notApplicable, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 22,
  judge({ dataset, distributions }) {
    const withdrawals = dataset.versions.flatMap((version) => withdrawalOf(dataset, version) ?? []);
    if (withdrawals.length > 0) {
      if (dataset.contact?.email || dataset.contact?.url || withdrawals.every(({ ask, archive }) => ask ?? archive))
        return met('practice.22.explained');
      return unmet('practice.22.noContact', inDataset('contact: { name: …, email: data@example.org }'));
    }
    if (distributions.length + dataset.services.length > 0 || dataset.docs?.length)
      return notApplicable('practice.22.available');
    if (dataset.rights) return met('practice.22.rights');
    return unmet('practice.22.unexplained', inDataset('restricted: { reason: …, ask: data@example.org }'));
  },
};
