import { type Block, type Document, fullLabel } from '../model/document.ts';
import type { Erasure } from '../model/lifecycle.ts';
import type { SafeHtml } from '../model/text.ts';
import { type Inline, markup, toHtml, trusted } from './template.ts';

/** What differs between the pages that show blocks. */
export interface BlockView {
  /** The rank of the outermost headings: 2 for `h2`. */
  headingLevel: number;
  idOf(block: Block, index: number): string | undefined;
  /** The address for a `data-to` reference. Without one, a link is plain words and an image is its description. */
  addressOf(reference: string): string | undefined;
  /** Markup that goes at the end of a block's own words. */
  marginOf?(block: Block): Inline;
  /** Markup that tells why some of a block's words are gone. */
  noticeOf?(erasure: Erasure): Inline;
  embedOf?(index: number): Inline;
  /** The names, for screen readers, of a table's scrolling region and of a document's own table of contents. */
  words: { table: string; contents: string };
}

/** The blocks from `start` up to `end`, nested. One whose parent is before `start` stands at the top. */
export function renderBlocks({ blocks }: Document, start: number, end: number, view: BlockView): SafeHtml {
  let next = start;
  const siblings = (parent: number | undefined, level: number): Inline[] => {
    const shown: Inline[] = [];
    let list = '';
    for (let block = blocks[next]; block && next < end; block = blocks[next]) {
      if (parent !== undefined && block.parent !== parent) break;
      const wanted = block.kind === 'item' ? (block.label ? 'ol' : 'ul') : '';
      if (wanted !== list) shown.push(list && markup`</${list}>`, wanted && markup`<${wanted}>`);
      list = wanted;
      const index = next++;
      shown.push(renderBlock(block, index, level, view, siblings(index, block.kind === 'section' ? level + 1 : level)));
    }
    if (list) shown.push(markup`</${list}>`);
    return shown;
  };
  return toHtml(siblings(undefined, view.headingLevel));
}

function renderBlock(block: Block, index: number, level: number, view: BlockView, children: Inline[]): Inline {
  const { kind, label, heading, text } = block;
  const name = view.idOf(block, index);
  const id = name && markup` id="${name}"`;
  const margin = view.marginOf?.(block);
  const notice = block.erased && view.noticeOf?.(block.erased);
  const left = text || block.html || !notice ? trusted(renderWords(block, view, name)) : '';
  const words = notice ? markup`${left} ${notice}` : left;
  const marker = label && markup`<span class="label">${fullLabel(kind === 'section' ? block : { label })}</span> `;
  if (kind === 'section') {
    const rank = Math.min(level, 6);
    const own = words && markup`<p>${words}${text && margin}</p>`;
    return markup`<section${id}><h${rank}>${marker}${heading}${!text && margin}</h${rank}>${own}${children}</section>`;
  }
  if (kind === 'embed' && block.embed) return markup`<div${id}>${view.embedOf?.(index)}</div>`;
  if (isWhole(block)) return markup`<div class="whole"${id}>${words}${margin}</div>${children}`;
  const line = marker || heading ? [marker, heading && markup`<b>${heading}</b> `, words] : words;
  const own = line && markup`<p>${line}${margin}</p>`;
  if (kind === 'item') return markup`<li${id}>${own}${children}</li>`;
  if (kind === 'quote') return markup`<blockquote${id}>${own}${children}</blockquote>`;
  if (kind === 'note') return markup`<div class="note" role="note"${id}>${own}${children}</div>`;
  return children.length > 0 ? markup`<div${id}>${own}${children}</div>` : markup`<p${id}>${line}${margin}</p>`;
}

/** Whether a block's words come with their own block markup, and so cannot stand in a `p`. */
export function isWhole({ kind }: Pick<Block, 'kind'>): boolean {
  return kind === 'table' || kind === 'code' || kind === 'contents' || kind === 'figure';
}

/** A block's own words, with their links made. Sentences get the anchors `<name>-s1`, `<name>-s2`… */
export function renderWords(
  { kind, text, html }: Block,
  view: Pick<BlockView, 'addressOf' | 'words'>,
  name?: string,
): SafeHtml {
  if (kind === 'code') return html ?? markup`<pre tabindex="0"><code>${text}</code></pre>`.html;
  if (html === undefined) return toHtml(text);
  const linked = html
    .replace(/<img data-to="([^"]*)" alt="([^"]*)">/g, (_, reference: string, alt: SafeHtml) => {
      const address = view.addressOf(reference);
      return address ? markup`<img src="${address}" alt="${trusted(alt)}" loading="lazy">`.html : alt;
    })
    .replace(/ data-to="([^"]*)"/g, (_, reference: string) => {
      const address = view.addressOf(reference);
      return address ? markup` href="${address}"`.html : '';
    })
    .replace(/ data-sentence="(\d+)"/g, name ? markup` id="${name}-s$1"`.html : '') as SafeHtml;
  if (kind === 'table')
    return markup`<div class="scroll" tabindex="0" role="group" aria-label="${view.words.table}">${trusted(linked)}</div>`
      .html;
  if (kind === 'contents')
    return markup`<details><summary>${view.words.contents}</summary>${trusted(linked)}</details>`.html;
  return linked;
}

/** The links and images of some blocks that wait to be resolved, as their HTML spells them. */
export function referencesIn(blocks: Block[]): Set<string> {
  const references = new Set<string>();
  for (const { html, kind } of blocks)
    if (html && kind !== 'code') for (const [, to = ''] of html.matchAll(/ data-to="([^"]*)"/g)) references.add(to);
  return references;
}
