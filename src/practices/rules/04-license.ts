import { message, some } from '../../model/message.ts';
import { inDataset, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 4,
  judge({ dataset, version, distributions }) {
    const general = version.license ?? dataset.license;
    const licenses = distributions.length > 0 ? distributions.map(({ license }) => license ?? general) : [general];
    const remedy = inDataset('license: CC-BY-4.0');
    if (licenses.includes(undefined)) return unmet('practice.4.none', remedy);
    const nameOnly = licenses.find((license) => !(license?.id ?? license?.url ?? license?.file));
    if (nameOnly) return unmet(message('practice.4.noTerms', { license: `"${nameOnly.name}"` }), remedy);
    return met(
      message('practice.4.stated', { names: some([...new Set(licenses.flatMap((license) => license?.name ?? []))]) }),
    );
  },
};
