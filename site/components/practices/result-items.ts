import { type Inline, joined, markup, toHtml } from '../../../src/markup/template.ts';
import { message } from '../../../src/model/message.ts';
import type { Content } from '../../../src/model/output.ts';
import { PRACTICE_STATUSES, type PracticeResult, practiceName, type Remedy } from '../../../src/model/practices.ts';
import { rememberingWeakly } from '../../../src/model/remembering.ts';
import { directionOf, type Text } from '../../../src/model/text.ts';
import type { Site } from '../../context.ts';
import { resolveMarks } from '../../translations/marks.ts';

const TONES = { unmet: ' bad', manual: ' warn', met: ' good', 'not-applicable': '' };

/** Most results are shared by many datasets, so each is written and encoded once. */
const itemsOf = rememberingWeakly((site: Site) =>
  rememberingWeakly((result: PracticeResult) => Buffer.from(resolveMarks(toHtml(itemOf(site, result)), site.language))),
);

/** The finished HTML of a dataset's results, in a section for each status. */
export function resultSections(site: Site, practices: readonly PracticeResult[]): Content[] {
  const { language, t } = site;
  const pieces: Content[] = [];
  for (const status of PRACTICE_STATUSES) {
    const items = practices.filter((result) => result.status === status).map(itemsOf(site));
    if (items.length === 0) continue;
    const start = markup`<section> <h2> ${t(`practices.${status}`)} <span class="badge${TONES[status]}">${items.length}</span> </h2> <ol class="practices" lang="${language}" dir="${directionOf(language)}">`;
    pieces.push(resolveMarks(toHtml(start), language), ...items, '</ol> </section>');
  }
  return pieces;
}

function remedyOf({ say }: Site, { to, translatable, lines }: Remedy): Inline {
  const summary = say(message('practice.addTo', { place: translatable ?? to }));
  return markup`<details><summary>${summary}</summary><pre>${say({ english: lines })}</pre></details>`;
}

function itemOf(site: Site, { number, evidence, translatable, remedy, attested, waived }: PracticeResult): Inline {
  const statement = (key: 'practices.attested' | 'practices.waived', text: Text | undefined): Inline => {
    if (!text) return '';
    const { value, lang = site.language } = site.localise(text);
    return markup`<p><span class="badge" lang="${site.language}">${site.t(key)}</span> <bdi lang="${lang}">${value}</bdi></p>`;
  };
  return joined([
    markup`<li id="bp-${number}" value="${number}"><b>${site.say(practiceName(number))}</b>${site.say(translatable ?? { english: evidence })}`,
    statement('practices.attested', attested),
    statement('practices.waived', waived),
    remedy && remedyOf(site, remedy),
    markup`</li>`,
  ]);
}
