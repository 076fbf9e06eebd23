import type { Citation } from '../../../../src/citations/citation.ts';
import { isWhole, renderWords } from '../../../../src/markup/blocks.ts';
import { type Inline, markup, trusted } from '../../../../src/markup/template.ts';
import type { Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import { blockAddress, blockView } from '../block-view.ts';
import { attributeJson } from '../citation-box.ts';
import type { ParagraphContext } from './context.ts';
import type { PlacedParagraph } from './finder.ts';
import { digestOf, standing } from './standing.ts';

/** A paragraph as the top of its page shows and cites it. */
export interface PresentParagraph {
  history: ParagraphHistory;
  version: Version | undefined;
  placed: PlacedParagraph | undefined;
  place: string;
  citation: Citation;
}

/** Carries what a citation says otherwise than the page's own. Null stands for what it leaves out. */
export function pinOf(citation: Citation, present: Citation): Inline {
  const differing: Record<string, unknown> = {};
  for (const side of [present, citation]) {
    for (const name in side) {
      const [own, other] = [citation[name as keyof Citation], present[name as keyof Citation]];
      if (own !== other && String(own) !== String(other)) differing[name] = own ?? null;
    }
  }
  return markup` data-pin='${attributeJson(differing)}'`;
}

/** Where one version has the paragraph, with what a citation and a bookmark of that version need. */
export function useIn(context: ParagraphContext, present: PresentParagraph, version: Version): Inline {
  const { history } = present;
  const placed = context.finder.find(history, version, true);
  const { name, details } = context.describe(version);
  if (!placed) return markup`<li>${name}${details}</li>`;
  const isPresent = version === present.version;
  const place = isPresent ? present.place : context.finder.place(placed);
  const link = markup`<a href="${blockAddress(placed.reading, placed.index)}">${name}</a>${details}`;
  if (isPresent) return markup`<li>${link} · ${place}</li>`;
  const pin = pinOf(context.cite(history, version, placed, place), present.citation);
  return [
    markup`<li data-version="${version.slug}"${version.draft && markup` data-draft`}${standing(placed)}${pin}>`,
    markup`${link} · <span data-place>${place}</span>${variant(placed, present.placed)}</li>`,
  ];
}

/** The same words may have had another heading, or links that led elsewhere. */
function variant({ block, reading }: PlacedParagraph, present: PlacedParagraph | undefined): Inline {
  if (
    present?.block.text !== block.text ||
    !(block.html ?? block.heading ?? present.block.html ?? present.block.heading)
  )
    return '';
  if (digestOf(block) === digestOf(present.block)) return '';
  const words = block.html || isWhole(block) ? trusted(renderWords(block, blockView(reading, 2))) : block.text;
  return markup`<div dir="auto">${block.heading && markup`<b>${block.heading}</b> `}${words}</div>`;
}
