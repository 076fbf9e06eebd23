import { type Inline, joined, markup, toHtml } from '../../../src/markup/template.ts';
import { message } from '../../../src/model/message.ts';
import { type PracticeResult, practiceName, type Remedy } from '../../../src/model/practices.ts';
import type { SafeHtml, Text } from '../../../src/model/text.ts';
import type { Site } from '../../context.ts';

const written = new WeakMap<Site, WeakMap<PracticeResult, Inline>>();

/** The items of a list of results. Most results are shared by many datasets, so each is written once. */
export function resultItems(site: Site, results: readonly PracticeResult[]): SafeHtml {
  const items = written.get(site) ?? new WeakMap<PracticeResult, Inline>();
  written.set(site, items);
  return toHtml(
    results.map((result) => {
      const item = items.get(result) ?? itemOf(site, result);
      items.set(result, item);
      return item;
    }),
  );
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
