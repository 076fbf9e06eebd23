import type { Citation } from '../../../../src/citations/citation.ts';
import { type Inline, toHtml, trusted } from '../../../../src/markup/template.ts';
import type { Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { ParagraphId } from '../../../../src/model/document.ts';
import { remembering } from '../../../../src/model/remembering.ts';
import type { SafeHtml } from '../../../../src/model/text.ts';
import type { Site } from '../../../context.ts';
import { citationBox } from '../citation-box.ts';

/** Letters only, which every format of citation writes as they are. */
const SLOTS = { id: 'zqslotidzq' as ParagraphId, passage: 'zqslotpassagezq' };
const SLOT = /zqslot(id|passage)zq/;

/** Words that no format escapes or trims, and that take a full stop after them as the slot does. */
const PLAIN = /^[\p{L}\p{N}§][\p{L}\p{N} §¶().,:;/–-]*[\p{L}\p{N})]$/u;

/**
 * Gives the means to make the citation box of each paragraph. Within a version they differ only in the id and the
 * passage, so the formats are written once and filled in. `cite` gives a version's citation of any id and passage.
 */
export function citationBoxes(
  site: Site,
  cite: (version: Version, id: ParagraphId, passage: string) => Citation,
): (citation: Citation, history: ParagraphHistory, version: Version | undefined) => Inline {
  const box = citationBox(site);
  const blankOf = remembering((version: Version) => toHtml(box(cite(version, SLOTS.id, SLOTS.passage))).split(SLOT));
  return (citation, { id }, version) => {
    const { passage = '' } = citation;
    if (!version || !PLAIN.test(passage)) return box(citation);
    const pieces = blankOf(version).map((piece, index) => (index % 2 === 0 ? piece : piece === 'id' ? id : passage));
    return trusted(pieces.join('') as SafeHtml);
  };
}
