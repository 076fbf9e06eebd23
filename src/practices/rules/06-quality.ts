import { inDataset, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 6,
  judge({ dataset: { quality }, distributions }) {
    if (quality?.statement || quality?.measurements.length) return met('practice.6.stated');
    if (distributions.some(({ schema, validation }) => schema && validation && validation.status !== 'not-checked'))
      return met('practice.6.validated');
    return unmet('practice.6.none', inDataset('quality: Complete for …, except …'));
  },
};
