import type { Dataset } from '../model/dataset.ts';
import { english, some } from '../model/message.ts';
import { countPractices, type PracticeResult, practiceTitle } from '../model/practices.ts';
import { plural, printable, say } from './report.ts';

/** Each unmet practice once, with the datasets that it concerns. `all` adds those that wait for the publisher's word. */
export function printPractices(datasets: readonly Dataset[], { all = false } = {}): void {
  if (datasets.length === 0) return;
  const results = datasets.flatMap(({ id, practices = [] }) => practices.map((result) => ({ id, result })));
  const counts = countPractices(results.map(({ result }) => result));
  say(
    `Best practices, over ${plural(datasets.length, 'dataset')}: ${counts.met} met, ${counts.unmet} unmet, ${counts.manual} manual, ${counts['not-applicable']} not applicable`,
  );
  const numbered = (status: PracticeResult['status']): [number, typeof results][] =>
    [
      ...Map.groupBy(
        results.filter(({ result }) => result.status === status && !result.waived),
        ({ result }) => result.number,
      ),
    ].sort(([a], [b]) => a - b);
  for (const status of all ? (['manual', 'unmet'] as const) : (['unmet'] as const)) {
    for (const [number, group] of numbered(status)) {
      say(`  ${number}. ${practiceTitle(number)}: ${status}`);
      const cases = [...Map.groupBy(group, ({ result }) => result)];
      for (const [{ evidence, remedy }, alike] of all ? cases : cases.slice(0, 1)) {
        say(printable(`     ${english(some(alike.map(({ id }) => id)))}: ${evidence}`));
        if (remedy) say(printable(`     Add to ${remedy.to}:\n${remedy.lines.replace(/^/gm, '       ')}`));
      }
      const rest = group.length - (cases[0]?.[1].length ?? 0);
      if (!all && rest > 0) say(`     … and ${plural(rest, 'other dataset')}.`);
    }
  }
  const waiting = numbered('manual').map(([number]) => number);
  if (!all && waiting.length > 0)
    say(`  Only you can judge ${waiting.join(', ')}. "datafolio check --all" says how to attest to them.`);
}
