import { wordingAnchor } from '../../../../src/addresses/documents.ts';
import { withAnchor } from '../../../../src/addresses/root.ts';
import { compareWords } from '../../../../src/markup/word-diff.ts';
import { type Inline, markup, trusted } from '../../../../src/markup/template.ts';
import { CURRENT, type Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import { withdrawalOf } from '../../../../src/model/lifecycle.ts';
import { erasureInWords } from '../block-view.ts';
import { amendments } from './amendments.ts';
import type { ParagraphContext } from './context.ts';
import { pinnedWording, usesOf } from './finder.ts';
import { rereadings } from './rereadings.ts';
import { pinOf, type PresentParagraph, useIn } from './uses.ts';
import { pinnedBy, withdrawals } from './withdrawals.ts';

/** The indexes of a paragraph's wordings, in the order in which each was last in force. */
function inOrderOfUse({ wordings, versions, latest }: ParagraphHistory): number[] {
  const lastUse = (index: number): number =>
    versions.findLastIndex(({ wording }) => wording === index) * 2 + (index === latest ? 1 : 0);
  return [...wordings.keys()].sort((a, b) => lastUse(a) - lastUse(b));
}

/** Every wording but the present one, newest first, each compared with its neighbour on the way to the present. */
export function otherWordings(context: ParagraphContext, paragraph: PresentParagraph): Inline {
  const { wordings, latest } = paragraph.history;
  if (wordings.length === 1) return '';
  const { words, site } = context;
  const order = inOrderOfUse(paragraph.history);
  const present = order.indexOf(latest);
  const cards = order.map((index, position) => {
    if (index === latest) return '';
    const isEarlier = position < present;
    const text = wordings[index]?.text ?? '';
    const neighbour = wordings[order[position + (isEarlier ? 1 : -1)] ?? latest]?.text ?? '';
    const key = isEarlier ? 'documents.earlier' : text ? 'documents.later' : 'documents.wording';
    const comparison = text && neighbour && (isEarlier ? compareWords(text, neighbour) : compareWords(neighbour, text));
    return wordingCard(context, paragraph, index, markup`<h3>${site.t(key, { number: index + 1 })}</h3>`, [
      plainWording(text),
      comparison &&
        markup`<h4>${words(isEarlier ? 'documents.changedNext' : 'documents.changes')}</h4><p class="comparison" dir="auto">${trusted(comparison)}</p>`,
    ]);
  });
  return markup`<section><h2>${words('documents.history')}</h2>${cards.reverse()}</section>`;
}

export function plainWording(text: string): Inline {
  return markup`<p class="prose" dir="auto" data-plain>${text}</p>`;
}

/** A wording inside every anchor that pins it, with the versions that have it. One that is withheld shows the reason. */
export function wordingCard(
  context: ParagraphContext,
  paragraph: PresentParagraph,
  index: number,
  title: Inline,
  content: Inline,
): Inline {
  const { finder, site, dataset } = context;
  const { history } = paragraph;
  const versions = usesOf(history).flatMap(({ version, wording }) =>
    wording === index ? (finder.version(version) ?? []) : [],
  );
  const { text, since, erased, withdrawn } = history.wordings[index] ?? {};
  const listed = versions.filter((version) => version.version !== CURRENT && !withdrawalOf(dataset, version));
  const uses = listed.map((version) => useIn(context, paragraph, version));
  if (since && (uses.length === 0 || history.versions.length === 0))
    uses.push(markup`<li>${site.t('documents.since', { date: site.format.date(since) })}</li>`);
  const list = uses.length > 0 && markup`<ul class="plain small muted">${uses.reverse()}</ul>`;
  const pins = versions.concat(unlistedVersions(context, history, index));
  const reasons = withdrawals(context, pins);
  const takedown = erased ?? (reasons ? undefined : withdrawn);
  const absence = takedown
    ? markup`<p class="notice warn" data-withdrawn>${erasureInWords(site, takedown)}</p>`
    : !reasons && markup`<p class="muted">${context.words('documents.withheld')}</p>`;
  const shown = text ? content : absence;
  const marks = text
    ? index !== history.latest && listed.length === 0 && unversionedPin(context, paragraph, index)
    : markup` data-withheld`;
  const notices = [
    rereadings(context, history, index),
    amendments(context, history, index),
    reasons && markup`<div class="reasons">${reasons}</div>`,
  ];
  return pinnedBy(
    pins.filter((version) => !withdrawalOf(dataset, version)),
    markup`<div class="card wording" id="${wordingAnchor(index)}"${marks}>${title}${shown}${list}${notices}</div>`,
  );
}

/** The versions whose links lead to a wording although they do not have the paragraph themselves. */
function unlistedVersions({ dataset }: ParagraphContext, history: ParagraphHistory, index: number): Version[] {
  const { reread = [], amended = [], latest } = history;
  if (history.versions.length > 0 && reread.length + amended.length === 0) return [];
  const having = new Set(usesOf(history).map(({ version }) => version));
  return dataset.versions.filter(({ version, docs }) => {
    if (having.has(version)) return false;
    // One that was amended or read anew showed these words before. One without docs of its own shows today's.
    const showsToday = history.versions.length + reread.length === 0 && !docs;
    return (pinnedWording(history, version) ?? (showsToday && latest)) === index;
  });
}

/** A wording that no version has is cited by its own anchor and the day on which it was first built. */
function unversionedPin(context: ParagraphContext, paragraph: PresentParagraph, index: number): Inline {
  const { history, placed, place } = paragraph;
  const { addresses } = context.site;
  const url = addresses.absolute(withAnchor(addresses.paragraph(context.dataset.id, history.id), wordingAnchor(index)));
  const date = history.wordings[index]?.since;
  return pinOf({ ...context.cite(history, undefined, placed, place), url, date }, paragraph.citation);
}
