import { inCatalog, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 27,
  judge({ catalog }) {
    if (!catalog.url) return unmet('practice.27.noAddress', inCatalog('url: https://data.example.org/'));
    return met('practice.27.ledger');
  },
};
