import { lastUpdated } from '../../model/dataset.ts';
import { message, separated } from '../../model/message.ts';
import { inDataset, met, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 2,
  judge({ dataset }) {
    const lacking = [
      !dataset.description && (['description', 'description: …'] as const),
      dataset.keywords.length + dataset.themes.length === 0 && (['keywords', 'keywords: […]'] as const),
      !dataset.publisher && (['publisher', 'publisher: { name: … }'] as const),
      !dataset.contact && (['contact', 'contact: { name: …, email: data@example.org }'] as const),
      !lastUpdated(dataset) && (['date', 'issued: YYYY-MM-DD'] as const),
    ].filter((part) => part !== false);
    if (lacking.length === 0) return met('practice.2.complete');
    return unmet(
      message('practice.2.lacks', { parts: separated(lacking.map(([part]) => message(`practice.2.part.${part}`))) }),
      inDataset(...lacking.map(([, line]) => line)),
    );
  },
};
