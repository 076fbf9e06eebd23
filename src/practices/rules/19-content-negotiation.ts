import { HOST_TRAITS } from '../../hosting/hosts.ts';
import { message } from '../../model/message.ts';
import { inCatalog, manual, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 19,
  judge({ catalog: { host } }) {
    if (!host) return manual('practice.19.ask', inCatalog('host: nginx'));
    const { name, negotiates } = HOST_TRAITS[host];
    if (negotiates) return met(message('practice.19.negotiates', { name }));
    return unmet(
      message('practice.19.cannot', { name }),
      inCatalog('waive:', '  19: Each format has its own address.'),
    );
  },
};
