import { feedbackChannel } from '../../model/lifecycle.ts';
import { manual, met, type Rule } from '../rule.ts';

export const rule: Rule = {
  number: 30,
  judge({ catalog, dataset }) {
    if (Object.values(dataset.publishedFeedback ?? {}).some((entries) => entries.length > 0))
      return met('practice.30.shown');
    if (/\/issues\b/.test(feedbackChannel(catalog, dataset) ?? '')) return met('practice.30.tracker');
    return manual('practice.30.ask', {
      to: 'feedback.yaml',
      lines: 'problems:\n  - title: …',
    });
  },
};
