import { excerpt } from '../../../../src/markup/excerpt.ts';
import { type Inline, markup } from '../../../../src/markup/template.ts';
import type { Version } from '../../../../src/model/dataset.ts';
import type { Block, ParagraphId } from '../../../../src/model/document.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { ParagraphContext } from './context.ts';
import type { PlacedParagraph } from './finder.ts';

const MOST_ITEMS = 12;

/** How far to look for a neighbour or an item, so that a page costs the same in a document of any size. */
const REACH = 400;

function link({ site, dataset }: ParagraphContext, id: ParagraphId | undefined, content: Inline, rel?: string): Inline {
  return markup`<a${rel && markup` rel="${rel}"`} href="${site.addresses.paragraph(dataset.id, id ?? '')}">${content}</a>`;
}

/** A label as it runs in before its text. A bare number gets a full stop, or it would read as a word. */
export function labelBefore(label: string | undefined): string {
  return label ? `${label}${/^\w+$/.test(label) ? '.' : ''} ` : '';
}

function opening({ label, text }: Pick<Block, 'label' | 'text'>, length: number): string {
  return labelBefore(label) + excerpt(text, length);
}

/** The words that lead in to an item, without which it may make no sense. */
export function leadIn(context: ParagraphContext, { reading, block }: PlacedParagraph): Inline {
  const parent = reading.document.blocks[block.parent];
  return parent?.text ? markup`<p class="around">${link(context, parent.id, opening(parent, 240))}</p>` : '';
}

/** The paragraphs directly under one. */
export function itemsUnder(context: ParagraphContext, { reading, index }: PlacedParagraph): Inline {
  const { blocks } = reading.document;
  const items: Inline[] = [];
  for (let at = index + 1; at < index + REACH && items.length <= MOST_ITEMS; at++) {
    const block = blocks[at];
    if (!block || block.parent < index) break;
    if (block.parent !== index || !(block.text || block.heading)) continue;
    const words = opening({ label: block.label, text: block.text || (block.heading ?? '') }, 160);
    items.push(
      markup`<li>${items.length === MOST_ITEMS ? '…' : block.text ? link(context, block.id, words) : words}</li>`,
    );
  }
  return items.length > 0 ? markup`<ul class="plain around">${items}</ul>` : '';
}

export function neighbours(context: ParagraphContext, { reading, index }: PlacedParagraph): Inline {
  const { blocks } = reading.document;
  const nearest = (step: number, rel: string, name: Inline): Inline => {
    for (let at = index + step; Math.abs(at - index) < REACH; at += step) {
      const block = blocks[at];
      if (block?.text) return link(context, block.id, markup`<b>${name}</b> ${opening(block, 90)}`, rel);
      if (!block) break;
    }
    return '';
  };
  const previous = nearest(-1, 'prev', context.words('catalog.previous'));
  const next = nearest(1, 'next', context.words('catalog.next'));
  return (
    (previous || next) &&
    markup`<nav class="neighbours no-print" aria-label="${context.words('documents.neighbours')}">${previous}${next}</nav>`
  );
}

/** The paragraphs that its words went to or came from, under a sentence that says which, as they are or as `version` has them. */
export function relatives(
  context: ParagraphContext,
  ids: ParagraphId[] | undefined,
  sentence: Inline,
  version?: Version,
): Inline {
  const { finder, dataset, site } = context;
  const item = (other: ParagraphHistory): Inline[] => {
    const placed = version ? finder.find(other, version) : finder.findPresent(other);
    const text = version ? placed?.block.text : other.wordings[other.latest]?.text;
    if (!text) return [];
    const place = (placed && finder.place(placed)) || context.words('kind.paragraph');
    const address = version
      ? site.addresses.paragraphInRelease(dataset.id, other.id, version.slug)
      : site.addresses.paragraph(dataset.id, other.id);
    return [markup`<li><a href="${address}">${place}</a> ${opening({ text }, 120)}</li>`];
  };
  const items = (ids ?? []).flatMap((id) => dataset.paragraphs?.get(id) ?? []).flatMap(item);
  return items.length > 0 ? markup`<p>${sentence}</p><ul>${items}</ul>` : '';
}
