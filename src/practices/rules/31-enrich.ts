import { manual, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 31,
  judge: () => manual('practice.31.ask'),
};
