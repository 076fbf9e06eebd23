import { isWhole, renderWords } from '../../../../src/markup/blocks.ts';
import { excerpt } from '../../../../src/markup/excerpt.ts';
import { type Inline, markup, toHtml, trusted } from '../../../../src/markup/template.ts';
import { CURRENT, type Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import { withdrawalOf } from '../../../../src/model/lifecycle.ts';
import { blockAddress, blockView, titleOf } from '../block-view.ts';
import type { ParagraphContext } from './context.ts';
import { itemsUnder, labelBefore, leadIn, neighbours, relatives } from './surroundings.ts';
import type { PlacedParagraph } from './finder.ts';
import { isGoneByRereading } from './rereadings.ts';
import { standing } from './standing.ts';
import type { PresentParagraph } from './uses.ts';
import { otherWordings, plainWording, wordingCard } from './wordings.ts';

/** What differs from one paragraph's page to the next. `body` is HTML; the rest is text. */
export interface ParagraphContent {
  title: string;
  description: string;
  /** In pieces, since one character beyond Latin-1 makes a whole string several times slower to encode. */
  body: string[];
  /** Whether the first piece has markup of the paragraph's own, which in MDX may use any class. */
  hasMarkup?: boolean;
}

export function paragraphContent(context: ParagraphContext, history: ParagraphHistory): ParagraphContent {
  const { site, dataset, finder, words } = context;
  // A paragraph that a new reading has left in no version is still cited as that version's.
  const reread = history.reread?.findLast(({ wording }) => wording === history.latest);
  const version = finder.versionOf(history) ?? finder.version(reread?.version);
  const placed = finder.findPresent(history);
  const place = (placed && finder.place(placed)) || site.t('kind.paragraph');
  const heading = place.charAt(0).toUpperCase() + place.slice(1);
  const title = placed ? titleOf(placed.reading) : site.text(dataset.title);
  const text = history.wordings[history.latest]?.text ?? '';
  const inDocument = placed && blockAddress(placed.reading, placed.index);
  const origins = relatives(context, history.predecessors, words('documents.predecessors'));
  const present = { history, version, placed, place, citation: context.cite(history, version, placed, place) };
  const opening = [
    markup`<article class="paragraph" data-wording="${history.latest + 1}"${history.removed && (isGoneByRereading(history) ? ' data-reread' : ' data-removed')}${placed && standing(placed)}>`,
    markup`<p class="eyebrow" dir="auto">${title}</p><h1 dir="auto">${heading}</h1>`,
    notices(context, history, version),
    markup`<div class="columns"><div>`,
    wordingCard(context, present, history.latest, '', placed ? presentWording(context, placed) : plainWording(text)),
    inDocument && markup`<p class="no-print"><a href="${inDocument}">${words('documents.inContext')}</a></p>`,
    otherWordings(context, present),
    origins && markup`<section><h2>${words('documents.origins')}</h2>${origins}</section>`,
  ];
  const body = [
    opening,
    placed && neighbours(context, placed),
    markup`</div>${text && tools(context, present)}</div></article>`,
  ].map(toHtml);
  const hasMarkup = placed && (placed.block.html !== undefined || isWhole(placed.block));
  return { title: `${heading} · ${title}`, description: excerpt(text, 160), body, hasMarkup };
}

function presentWording(context: ParagraphContext, placed: PlacedParagraph): Inline {
  const { reading, block } = placed;
  const words =
    block.html || isWhole(block) ? trusted(renderWords(block, blockView(reading, 2), block.id)) : block.text;
  const label = block.kind === 'section' ? '' : labelBefore(block.label);
  const heading = block.heading ? markup`<b>${block.heading}</b>${block.kind === 'section' ? markup`<br>` : ' '}` : '';
  const own = isWhole(block)
    ? markup`<div data-text>${words}</div>`
    : markup`<p>${label}${heading}<span data-text>${words}</span></p>`;
  const language = reading.document.language ?? context.site.catalog.languages[0];
  return markup`<div class="prose" lang="${language}" dir="auto">${leadIn(context, placed)}${own}${itemsUnder(context, placed)}</div>`;
}

function notices(context: ParagraphContext, history: ParagraphHistory, version: Version | undefined): Inline {
  const { site, dataset, words } = context;
  // Its wording says where the words went.
  const { removed, successors } = isGoneByRereading(history) ? ({} as Partial<ParagraphHistory>) : history;
  const withdrawn = withdrawalOf(dataset, version) !== undefined;
  const lines: Inline[] = [];
  if (withdrawn) {
    const reason = version ? site.addresses.version(dataset.id, version.slug) : site.addresses.dataset(dataset.id);
    lines.push(markup`<p><a href="${reason}">${words('documents.withdrawn')}</a></p>`);
  } else if (version?.draft) lines.push(markup`<p>${words('dataset.isDraft')}</p>`);
  const { latest } = context.finder;
  const fallsBack = version && !version.draft && !withdrawn && !removed && withdrawalOf(dataset, latest) !== undefined;
  if (fallsBack) {
    const sentence = site.t('documents.latestWithdrawn', { shown: version.version, version: latest.version });
    lines.push(markup`<p><a href="${site.addresses.version(dataset.id, latest.slug)}">${sentence}</a></p>`);
  }
  if (removed) {
    const sentence =
      removed.version && removed.version !== CURRENT
        ? site.t('documents.removedIn', { version: removed.version })
        : removed.date
          ? site.t('documents.removedOn', { date: site.format.date(removed.date) })
          : site.t('documents.removed');
    lines.push(
      markup`<p><strong>${sentence}</strong> ${history.wordings[history.latest]?.text && words('documents.lastWords')}</p>`,
    );
  }
  if (successors)
    lines.push(relatives(context, successors, words(removed ? 'documents.successors' : 'documents.splitOff')));
  return (
    lines.some(Boolean) &&
    markup`<div class="notice${removed || withdrawn || fallsBack || version?.draft ? ' warn' : ''}">${lines}</div>`
  );
}

function tools(context: ParagraphContext, { history, version, place, citation }: PresentParagraph): Inline {
  const { site, dataset, words } = context;
  const page = site.addresses.paragraph(dataset.id, history.id);
  const pinned = context.pinnedPath(history, version);
  const copy = (path: string, label: Inline, marker?: Inline): Inline =>
    markup`<button class="button"${marker} data-copy-link="${path}" data-done="${words('copied')}">${label}</button>`;
  const report = context.reporter(version ?? context.finder.latest)?.(`${citation.title}, ${place}`, pinned ?? page);
  return [
    markup`<aside class="side" aria-label="${words('documents.citeParagraph')}"><p class="inline needs-script">`,
    markup`<button class="button" aria-pressed="false" disabled>${words('documents.bookmark')}</button>`,
    copy(page, words('documents.copyLatest')),
    // Another of its wordings may have a pinned link where this one has none.
    (pinned ?? history.wordings.length + history.versions.length > 2) &&
      copy(pinned ?? '', words('documents.copyPinned'), markup` data-pinned${!pinned && ' hidden'}`),
    markup`</p><section><h2>${words('documents.cite')}</h2>${context.citationBox(citation, history, version)}</section>`,
    report &&
      markup`<p class="side-end no-print"><a rel="nofollow" href="${report}">${words('lifecycle.report')}</a></p>`,
    markup`</aside>`,
  ];
}
