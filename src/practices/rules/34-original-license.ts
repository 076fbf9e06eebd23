import { message } from '../../model/message.ts';
import { judgeOriginals } from '../originals.ts';
import { inDataset, inEntry, manual, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 34,
  judge(subject) {
    const own = subject.version.license ?? subject.dataset.license;
    return judgeOriginals(subject, ({ license }, name) => {
      if (!license) return unmet(message('practice.34.none', { name }), inEntry(name, 'license: CC-BY-4.0'));
      if (license.id && license.id === own?.id) return met('practice.34.same');
      if (!license.terms) return manual(message('practice.34.ask', { license: license.name }));
      const { requires, forbids } = license.terms;
      const keep = inDataset(`license: ${license.id ?? license.url}`);
      if (requires.includes('share-alike'))
        return unmet(message('practice.34.shareAlike', { name, license: license.name }), keep);
      if (!own?.terms) return manual(message('practice.34.ask', { license: license.name }));
      const { permits, requires: passedOn } = own.terms;
      if (
        forbids.some((term) => permits.includes(term)) ||
        (requires.includes('attribution') && !passedOn.includes('attribution'))
      )
        return unmet(message('practice.34.more', { name, license: license.name }), keep);
      return met('practice.34.noMore');
    });
  },
};
