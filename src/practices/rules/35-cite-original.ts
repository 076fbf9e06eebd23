import { message } from '../../model/message.ts';
import { judgeOriginals } from '../originals.ts';
import { inEntry, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 35,
  judge: (subject) =>
    judgeOriginals(subject, ({ citation, url }, name) =>
      citation || url
        ? met('practice.35.cited')
        : unmet(message('practice.35.none', { name }), inEntry(name, 'citation: …', 'url: https://…')),
    ),
};
