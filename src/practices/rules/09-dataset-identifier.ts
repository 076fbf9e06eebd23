import { inCatalog, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 9,
  judge({ catalog, dataset }) {
    if (dataset.doi ?? dataset.handle) return met('practice.9.doi');
    if (catalog.url) return met('practice.9.address');
    return unmet('practice.9.none', inCatalog('url: https://data.example.org/'));
  },
};
