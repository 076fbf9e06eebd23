import { manual, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 28,
  judge: () => manual('practice.28.ask'),
};
