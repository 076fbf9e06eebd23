import { excerpt } from '../../../../src/markup/excerpt.ts';
import { escapeHtml } from '../../../../src/markup/html.ts';
import type { Block, ParagraphId } from '../../../../src/model/document.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { Sheet } from './sheet.ts';
import type { PlacedParagraph } from './whereabouts.ts';

const MOST_ITEMS = 12;

/** How far to look for a neighbour or an item, so that a page costs the same in a document of any size. */
export const REACH = 400;

function link({ site, dataset }: Sheet, id: ParagraphId | undefined, attributes: string, content: string): string {
  return `<a${attributes} href="${site.addresses.paragraph(dataset.id, id ?? '')}">${content}</a>`;
}

/** A label as it runs in before its text. A bare number gets a full stop, or it would read as a word. */
export function labelBefore(label: string | undefined): string {
  return label ? `${label}${/^\w+$/.test(label) ? '.' : ''} ` : '';
}

function opening({ label, text }: Pick<Block, 'label' | 'text'>, length: number): string {
  return escapeHtml(labelBefore(label) + excerpt(text, length));
}

/** The words that lead in to an item, without which it may make no sense. */
export function leadIn(sheet: Sheet, { reading, block }: PlacedParagraph): string {
  const parent = reading.document.blocks[block.parent];
  return parent?.text ? `<p class="around">${link(sheet, parent.id, '', opening(parent, 240))}</p>` : '';
}

/** The paragraphs directly under one. */
export function itemsUnder(sheet: Sheet, { reading, index }: PlacedParagraph): string {
  const { blocks } = reading.document;
  const items: string[] = [];
  for (let at = index + 1; at < index + REACH && items.length <= MOST_ITEMS; at++) {
    const block = blocks[at];
    if (!block || block.parent < index) break;
    if (block.parent !== index || !(block.text || block.heading)) continue;
    const words = opening({ label: block.label, text: block.text || (block.heading ?? '') }, 160);
    items.push(`<li>${items.length === MOST_ITEMS ? '…' : block.text ? link(sheet, block.id, '', words) : words}</li>`);
  }
  return items.length > 0 ? `<ul class="plain around">${items.join('')}</ul>` : '';
}

export function neighbours(sheet: Sheet, { reading, index }: PlacedParagraph): string {
  const { blocks } = reading.document;
  const nearest = (step: number, rel: string, name: string): string => {
    for (let at = index + step; Math.abs(at - index) < REACH; at += step) {
      const block = blocks[at];
      if (block?.text) return link(sheet, block.id, ` rel="${rel}"`, `<b>${name}</b> ${opening(block, 90)}`);
      if (!block) break;
    }
    return '';
  };
  const links = nearest(-1, 'prev', sheet.say('catalog.previous')) + nearest(1, 'next', sheet.say('catalog.next'));
  return links && `<nav class="neighbours no-print" aria-label="${sheet.say('documents.neighbours')}">${links}</nav>`;
}

/** The paragraphs that its words went to or came from, under a sentence that says which. */
export function relatives(sheet: Sheet, ids: ParagraphId[] | undefined, sentence: string): string {
  const { whereabouts, dataset } = sheet;
  const item = (other: ParagraphHistory): string => {
    const spot = whereabouts.find(other, whereabouts.versionOf(other));
    const place = spot ? escapeHtml(whereabouts.place(spot)) : sheet.say('kind.paragraph');
    return `<li>${link(sheet, other.id, '', place)} ${opening({ text: other.wordings[other.latest]?.text ?? '' }, 120)}</li>`;
  };
  const items = (ids ?? []).flatMap((id) => dataset.paragraphs?.get(id) ?? []).map(item);
  return items.length > 0 ? `<p>${sentence}</p><ul>${items.join('')}</ul>` : '';
}
