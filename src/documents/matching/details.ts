import { htmlToText } from '../../markup/description.ts';
import { type Block, captionOf, type Document, fullLabel, labeller, type ParagraphId } from '../../model/document.ts';
import type { DetailChange } from '../../model/history.ts';
import type { SafeHtml } from '../../model/text.ts';
import { anchorsOf } from '../references.ts';

/** A document, with the id of each block and the index of its counterpart in the other version. */
export interface Side {
  document: Document;
  ids: ParagraphId[];
  partners: (number | undefined)[];
}

interface Link {
  words: string;
  /** As it is written. */
  address: string;
  /** The same in both versions for a link that leads to the same place. */
  target: string;
  /** Its address, with the label of the block that it leads to. */
  described: string;
}

type Detail = Omit<DetailChange, 'id' | 'label'>;

const LINK = /<a (?:href|data-to)="([^"]*)"[^>]*>(.*?)<\/a>|<img data-to="([^"]*)" alt="([^"]*)">/gs;
const LINK_TAGS = /<\/?a\b[^>]*>|<img [^>]*>/g;

/** What changed besides the words of paragraphs: headings, links and formatting. */
export function diffDetails(old: Side, next: Side): DetailChange[] {
  const [oldLabels, nextLabels] = [labeller(old.document), labeller(next.document)];
  const [oldLinks, nextLinks] = [linkReader(old), linkReader(next)];
  const changes: DetailChange[] = [];
  const { blocks } = next.document;
  for (const [index, block] of blocks.entries()) {
    const was = old.document.blocks[next.partners[index] ?? -1];
    const details = block.text ? [] : headingChanges(was, block, blocks[index + 1]?.parent !== index);
    if (was && (was.html ?? block.html))
      details.push(...linkChanges(oldLinks(was), nextLinks(block), [was.text, block.text]));
    if (was && block.text && was.text === block.text && isFormattedAnew(was, block))
      details.push({ kind: 'formatting' });
    for (const detail of details) changes.push({ ...detail, id: next.ids[index], label: nextLabels(index).join(' ') });
  }
  for (const [index, block] of old.document.blocks.entries()) {
    if (block.text || old.partners[index] !== undefined) continue;
    if (!block.heading && (!block.label || old.document.blocks[index + 1]?.parent === index)) continue;
    changes.push({ kind: 'heading', from: captionOf(block), label: oldLabels(index).join(' ') });
  }
  return changes;
}

/** A new label shows on the paragraphs below it, so it is listed only where there are none. */
function headingChanges(was: Block | undefined, block: Block, isEmpty: boolean): Detail[] {
  if (!was) return block.heading || (isEmpty && block.label) ? [{ kind: 'heading', to: captionOf(block) }] : [];
  if (was.heading !== block.heading) return [{ kind: 'heading', from: was.heading ?? '', to: block.heading ?? '' }];
  const isRelabelled = isEmpty
    ? fullLabel(was) !== fullLabel(block)
    : was.label === block.label && was.unit !== block.unit;
  return isRelabelled ? [{ kind: 'heading', from: captionOf(was), to: captionOf(block) }] : [];
}

function isFormattedAnew(was: Block, block: Block): boolean {
  if (was.html === block.html) return false;
  const marks = ({ html }: Block): string => {
    const bare = html?.replace(LINK_TAGS, '').replace(/\s+/g, '') ?? '';
    return bare.includes('<') ? bare : '';
  };
  return marks(was) !== marks(block);
}

/** Anchors often follow the numbering, so a link within the document goes by the block that it leads to. */
function linkReader({ document, ids }: Side): (block: Block) => Link[] {
  const labels = labeller(document);
  let anchors: Map<string, number> | undefined;
  const plain = (html: string): string => (/[<&]/.test(html) ? htmlToText(html as SafeHtml) : html);
  return ({ html, kind }) =>
    Array.from(!html || kind === 'code' ? [] : html.matchAll(LINK), ([, link, words, image = '', alt = '']) => {
      const address = plain(link ?? image);
      const index = address.startsWith('#')
        ? (anchors ??= anchorsOf(document.blocks)).get(address.slice(1))
        : undefined;
      const place = index === undefined ? '' : labels(index).join(' ');
      const described = place ? `${address} (${place})` : address;
      return { words: plain(words ?? alt), address, described, target: ids[index ?? -1] ?? address };
    });
}

function linkChanges(olds: Link[], nexts: Link[], [oldText, nextText]: [string, string]): Detail[] {
  const gone = [...olds];
  const take = (fits: (link: Link) => boolean): Link | undefined => {
    const index = gone.findIndex(fits);
    return index < 0 ? undefined : gone.splice(index, 1)[0];
  };
  // Links with the same words are paired before those with the same target, or two that swap targets would pass.
  const pairs = nexts
    .filter(({ words, target }) => !take((link) => link.words === words && link.target === target))
    .map((next) => ({ next, old: take(({ words }) => words === next.words) }))
    .filter(({ next, old }) => old ?? !take(({ target }) => target === next.target));
  const changed = pairs.flatMap(({ old, next }): Detail[] => {
    if (old?.address !== next.address)
      return [{ kind: 'link', name: next.words, from: old?.address, to: next.address }];
    return old.described === next.described
      ? []
      : [{ kind: 'link', name: next.words, from: old.described, to: next.described }];
  });
  const all = [...changed, ...gone.map(({ words, address }): Detail => ({ kind: 'link', name: words, from: address }))];
  if (gone.length > 0 && pairs.some(({ old }) => !old)) return all;
  // A link that came or went with its words is part of the rewording.
  return all.filter(({ name = '' }) => oldText.includes(name) === nextText.includes(name));
}
