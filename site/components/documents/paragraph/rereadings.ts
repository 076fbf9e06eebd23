import { wordingAnchor } from '../../../../src/addresses/documents.ts';
import { type Inline, markup } from '../../../../src/markup/template.ts';
import type { ParagraphHistory, Rereading } from '../../../../src/model/history.ts';
import { withdrawalOf } from '../../../../src/model/lifecycle.ts';
import type { ParagraphContext } from './context.ts';
import { pinnedWording } from './finder.ts';
import { relatives } from './surroundings.ts';

/** Whether a paragraph is gone only because its version was read anew. Its words were not removed. */
export function isGoneByRereading({ removed, reread = [] }: ParagraphHistory): boolean {
  return removed !== undefined && reread.some(({ version }) => (removed.version ?? version) === version);
}

/** Where the words went that a link to a version once showed, on those words and on what the link shows now. */
export function rereadings(context: ParagraphContext, history: ParagraphHistory, index: number): Inline {
  const { site, dataset, finder, words } = context;
  const notice = ({ version: name, date, wording, successors }: Rereading): Inline => {
    const version = finder.version(name);
    const isConcerned = wording === index || pinnedWording(history, name) === index;
    if (!version || withdrawalOf(dataset, version) || !isConcerned) return '';
    const sentence = site.t('documents.reread', { version: name, date: site.format.date(date) });
    const before =
      wording !== index && markup` <a href="#${wordingAnchor(wording)}">${words('documents.rereadBefore')}</a>`;
    return markup`<div class="notice"><p>${sentence}${before}</p>${relatives(context, successors, words('documents.rereadNow'), version)}</div>`;
  };
  return history.reread?.map(notice);
}
