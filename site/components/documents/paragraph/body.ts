import { isWhole, renderWords } from '../../../../src/markup/blocks.ts';
import { excerpt } from '../../../../src/markup/excerpt.ts';
import { escapeHtml } from '../../../../src/markup/html.ts';
import { CURRENT, type Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import { withdrawalOf } from '../../../../src/model/lifecycle.ts';
import { blockAddress, blockView, titleOf } from '../block-view.ts';
import type { Sheet } from './sheet.ts';
import { itemsUnder, labelBefore, leadIn, neighbours, relatives } from './surroundings.ts';
import type { PlacedParagraph } from './whereabouts.ts';
import { otherWordings, plainWording, wordingCard } from './wordings.ts';

/** What differs from one paragraph's page to the next. `body` is HTML; the rest is text. */
export interface ParagraphContent {
  title: string;
  description: string;
  /** In pieces, since one character beyond Latin-1 makes a whole string several times slower to encode. */
  body: string[];
}

export function paragraphContent(sheet: Sheet, history: ParagraphHistory): ParagraphContent {
  const { site, dataset, whereabouts, say } = sheet;
  const version = whereabouts.versionOf(history);
  const spot = whereabouts.find(history, version);
  const place = (spot && whereabouts.place(spot)) || site.t('kind.paragraph');
  const heading = place.charAt(0).toUpperCase() + place.slice(1);
  const title = spot ? titleOf(spot.reading) : site.text(dataset.title);
  const text = history.wordings[history.latest]?.text ?? '';
  const context = spot && blockAddress(spot.reading, spot.index);
  const origins = relatives(sheet, history.predecessors, say('documents.predecessors'));
  const opening =
    `<article class="paragraph" data-wording="${history.latest + 1}"${history.removed ? ' data-removed' : ''}>` +
    `<p class="eyebrow" dir="auto">${escapeHtml(title)}</p><h1 dir="auto">${escapeHtml(heading)}</h1>` +
    notices(sheet, history, version) +
    '<div class="columns"><div>' +
    wordingCard(sheet, history, history.latest, spot ? presentWording(sheet, spot) : plainWording(sheet, text)) +
    (context ? `<p class="no-print"><a href="${context}">${say('documents.inContext')}</a></p>` : '') +
    otherWordings(sheet, history) +
    (origins && `<section><h2>${say('documents.origins')}</h2>${origins}</section>`);
  const body = [
    opening,
    spot ? neighbours(sheet, spot) : '',
    `</div>${tools(sheet, history, version, spot, place)}</div></article>`,
  ];
  return { title: `${heading} · ${title}`, description: excerpt(text, 160), body };
}

function presentWording(sheet: Sheet, spot: PlacedParagraph): string {
  const { reading, block } = spot;
  const words =
    block.html || isWhole(block) ? renderWords(block, blockView(reading, 2), block.id) : escapeHtml(block.text);
  const label = block.kind === 'section' ? '' : escapeHtml(labelBefore(block.label));
  const heading = block.heading ? `<b>${escapeHtml(block.heading)}</b>${block.kind === 'section' ? '<br>' : ' '}` : '';
  const own = isWhole(block)
    ? `<div data-text>${words}</div>`
    : `<p>${label}${heading}<span data-text>${words}</span></p>`;
  const language = reading.document.language ?? sheet.site.catalog.languages[0];
  return `<div class="prose" lang="${language}" dir="auto">${leadIn(sheet, spot)}${own}${itemsUnder(sheet, spot)}</div>`;
}

function notices(sheet: Sheet, history: ParagraphHistory, version: Version | undefined): string {
  const { site, dataset, say } = sheet;
  const { removed, successors } = history;
  const withdrawn = withdrawalOf(dataset, version) !== undefined;
  let html = '';
  if (withdrawn) {
    const reason = version ? site.addresses.version(dataset.id, version.slug) : site.addresses.dataset(dataset.id);
    html += `<p><a href="${reason}">${say('documents.withdrawn')}</a></p>`;
  } else if (version?.draft) html += `<p>${say('dataset.isDraft')}</p>`;
  if (removed) {
    const sentence =
      removed.version && removed.version !== CURRENT
        ? site.t('documents.removedIn', { version: removed.version })
        : removed.date
          ? site.t('documents.removedOn', { date: site.format.date(removed.date) })
          : site.t('documents.removed');
    html += `<p><strong>${escapeHtml(sentence)}</strong> ${withdrawn ? '' : say('documents.lastWords')}</p>`;
  }
  html += relatives(sheet, successors, say(removed ? 'documents.successors' : 'documents.splitOff'));
  return html && `<div class="notice${removed || withdrawn || version?.draft ? ' warn' : ''}">${html}</div>`;
}

function tools(
  sheet: Sheet,
  history: ParagraphHistory,
  version: Version | undefined,
  spot: PlacedParagraph | undefined,
  place: string,
): string {
  const { site, dataset, say } = sheet;
  const page = site.addresses.paragraph(dataset.id, history.id);
  const pinned = sheet.pinnedPath(history, version);
  const citation = sheet.cite(history, version, spot, place);
  const copy = (path: string, label: string, marker = ''): string =>
    `<button class="button"${marker} data-copy-link="${path}" data-done="${say('copied')}">${label}</button>`;
  const report = sheet.reporter(version ?? sheet.whereabouts.latest)?.(`${citation.title}, ${place}`, pinned ?? page);
  return (
    `<aside class="side" aria-label="${say('documents.citeParagraph')}"><p class="inline needs-script">` +
    `<button class="button" aria-pressed="false">${say('documents.bookmark')}</button>` +
    copy(page, say('documents.copyLatest')) +
    (pinned ? copy(pinned, say('documents.copyPinned'), ' data-pinned') : '') +
    `</p><section><h2>${say('documents.cite')}</h2>${sheet.citationBox(citation)}</section>` +
    (report
      ? `<p class="side-end no-print"><a rel="nofollow" href="${escapeHtml(report)}">${say('lifecycle.report')}</a></p>`
      : '') +
    '</aside>'
  );
}
