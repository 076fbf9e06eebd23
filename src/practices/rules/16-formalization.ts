import { manual, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 16,
  judge: () => manual('practice.16.ask'),
};
