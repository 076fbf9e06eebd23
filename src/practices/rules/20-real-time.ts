import { DAY, updatePeriod } from '../overdue.ts';
import { inDataset, met, notApplicable, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 20,
  judgesData: true,
  judge({ dataset }) {
    if (dataset.services.some(({ realTime }) => realTime)) return met('practice.20.endpoint');
    if ((updatePeriod(dataset) ?? DAY) >= DAY && !dataset.frequency?.iri?.endsWith('/UPDATE_CONT'))
      return notApplicable('practice.20.slow');
    return unmet(
      'practice.20.none',
      inDataset('services:', '  - { title: …, endpointURL: https://…, realTime: true }'),
    );
  },
};
