import { message, some } from '../../model/message.ts';
import { inDataset, manual, met, type Rule, unmet } from '../rule.ts';
import { spellingsIn } from '../spellings.ts';

const LINES = { date: '  dateFormat: DD/MM/YYYY', amount: '  decimalChar: ","' };

export const rule: Rule = {
  number: 13,
  judgesData: true,
  judge({ dataset: { locale }, distributions }) {
    const columns = distributions.flatMap(({ tables = [] }) => tables.flatMap((table) => table.columns));
    const local = columns.flatMap(({ name, sample }) => {
      const spelling = [...spellingsIn(name, sample).keys()].find(({ neutral }) => !neutral);
      return spelling ? [{ name, of: spelling.of }] : [];
    });
    const explained = { date: locale?.dateFormat, amount: locale?.decimalChar ?? locale?.groupChar };
    const unexplained = local.filter(({ of }) => !explained[of]);
    if (unexplained.length > 0) {
      const lines = new Set(unexplained.map(({ of }) => LINES[of]));
      return unmet(
        message('practice.13.local', { names: some(unexplained.map(({ name }) => `"${name}"`)) }),
        inDataset('locale:', ...lines),
      );
    }
    if (locale) return met('practice.13.stated');
    if (columns.length > 0) return met('practice.13.neutral');
    return manual('practice.13.ask', inDataset('locale:', ...Object.values(LINES)));
  },
};
