import { versionAnchor, wordingAnchor } from '../../../../src/addresses/documents.ts';
import { compareWords } from '../../../../src/markup/word-diff.ts';
import { type Inline, markup, trusted } from '../../../../src/markup/template.ts';
import { CURRENT, isRelease, type Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import { blockAddress } from '../block-view.ts';
import { attributeJson } from '../citation-box.ts';
import type { ParagraphContext } from './context.ts';

/** The indexes of a paragraph's wordings, in the order in which each was last in force. */
function inOrderOfUse({ wordings, versions, latest }: ParagraphHistory): number[] {
  const lastUse = (index: number): number =>
    versions.findLastIndex(({ wording }) => wording === index) * 2 + (index === latest ? 1 : 0);
  return [...wordings.keys()].sort((a, b) => lastUse(a) - lastUse(b));
}

/** Every wording but the present one, newest first, each compared with its neighbour on the way to the present. */
export function otherWordings(context: ParagraphContext, history: ParagraphHistory): Inline {
  const { wordings, latest } = history;
  if (wordings.length === 1) return '';
  const { words, site } = context;
  const order = inOrderOfUse(history);
  const present = order.indexOf(latest);
  const cards = order.map((index, position) => {
    if (index === latest) return '';
    const isEarlier = position < present;
    const text = wordings[index]?.text ?? '';
    const neighbour = wordings[order[position + (isEarlier ? 1 : -1)] ?? latest]?.text ?? '';
    const title = site.t(isEarlier ? 'documents.earlier' : 'documents.later', { number: index + 1 });
    const comparison = text && neighbour && (isEarlier ? compareWords(text, neighbour) : compareWords(neighbour, text));
    return wordingCard(context, history, index, [
      markup`<h3>${title}</h3>${plainWording(context, text)}`,
      comparison &&
        markup`<h4>${words(isEarlier ? 'documents.changedNext' : 'documents.changes')}</h4><p class="comparison" dir="auto">${trusted(comparison)}</p>`,
    ]);
  });
  return markup`<section><h2>${words('documents.history')}</h2>${cards.reverse()}</section>`;
}

export function plainWording({ words }: ParagraphContext, text: string): Inline {
  return text
    ? markup`<p class="prose" dir="auto">${text}</p>`
    : markup`<p class="muted">${words('documents.withheld')}</p>`;
}

/** A wording inside every anchor that pins it, with the versions that have it. */
export function wordingCard(
  context: ParagraphContext,
  history: ParagraphHistory,
  index: number,
  content: Inline,
): Inline {
  const { finder, site } = context;
  const versions = history.versions.flatMap(({ version, wording }) =>
    wording === index ? (finder.version(version) ?? []) : [],
  );
  const since = history.wordings[index]?.since;
  const uses = versions.flatMap((version) => (version.version === CURRENT ? [] : [useIn(context, history, version)]));
  if (uses.length === 0 && since)
    uses.push(markup`<li>${site.t('documents.since', { date: site.format.date(since) })}</li>`);
  // A prose doc belongs to no version, so every version shows its present wording.
  const pins = history.versions.length === 0 && index === history.latest ? context.dataset.versions : versions;
  const list = uses.length > 0 && markup`<ul class="plain small muted">${uses.reverse()}</ul>`;
  return pins.reduceRight(
    (inner, { slug }) => markup`<div id="${versionAnchor(slug)}">${inner}</div>`,
    markup`<div class="card wording" id="${wordingAnchor(index)}">${content}${list}</div>`,
  );
}

/** Where one version has the paragraph. It carries what a citation of that version says otherwise than the page's. */
function useIn(context: ParagraphContext, history: ParagraphHistory, version: Version): Inline {
  const placed = context.finder.find(history, version, true);
  const { name, details } = context.describe(version);
  if (!placed) return markup`<li>${name}${details}</li>`;
  const place = context.finder.place(placed);
  let pin: Inline;
  if (isRelease(version) && version !== context.finder.versionOf(history)) {
    const { key, passage, date, doi, handle, url } = context.cite(history, version, placed, place);
    pin = markup` data-pin='${attributeJson({ key, passage, version: version.version, date, doi, handle, url })}'`;
  }
  return markup`<li${pin}><a href="${blockAddress(placed.reading, placed.index)}">${name}</a>${details} · ${place}</li>`;
}
