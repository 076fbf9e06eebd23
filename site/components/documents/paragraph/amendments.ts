import { type Inline, markup } from '../../../../src/markup/template.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { ParagraphContext } from './context.ts';
import { pinnedWording } from './finder.ts';

/** Why a version no longer has the words that it was released with, on those words and on the ones that it has now. */
export function amendments({ site, finder }: ParagraphContext, history: ParagraphHistory, index: number): Inline {
  if (!history.amended) return '';
  const concerned = history.amended.filter(
    ({ version, wording }) => wording === index || pinnedWording(history, version) === index,
  );
  return Array.from(new Map(concerned.map((one) => [one.version, one.inDocs])), ([version, inDocs]) =>
    finder.version(version)?.amendments?.map(({ date, reason, files, docs, reread }) => {
      const sentence = site.t('history.amended', { version, date: site.format.date(date) });
      return (inDocs ? docs : (files ?? reread)) && markup`<p class="notice">${sentence} <bdi>${reason}</bdi></p>`;
    }),
  );
}
