import { message } from '../../model/message.ts';
import { judgeOriginals } from '../originals.ts';
import { inEntry, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 33,
  judge: (subject) =>
    judgeOriginals(subject, ({ feedback }, name) =>
      feedback
        ? met('practice.33.led')
        : unmet(message('practice.33.none', { name }), inEntry(name, 'feedback: https://…')),
    ),
};
