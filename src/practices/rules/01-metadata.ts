import { met, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 1,
  judge: () => met('practice.1.page'),
};
