import { inDataset, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 5,
  judge({ dataset: { provenance, sources, derivedFrom, steps, republishes = [] } }) {
    if (provenance || steps.length > 0) return met('practice.5.made');
    if (sources.length + derivedFrom.length + republishes.length > 0) return met('practice.5.sources');
    return unmet('practice.5.none', inDataset('provenance: Collected by … from …'));
  },
};
