import { diffArrays } from 'diff';
import type { SafeHtml } from '../model/text.ts';
import { type Inline, markup, toHtml } from './template.ts';

/** A word with the space after it, or one character of a script that has no spaces. */
const TOKEN = /(?:[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]\p{M}*|[\p{L}\p{M}\p{N}]+|\S)\s*/gu;

/** Beyond this many words added and removed, a comparison is slow to make and no help to read. */
const MOST_EDITS = 600;

/** The new text with `ins` around the words that came, and `del` around those that went. */
export function compareWords(before: string, after: string): SafeHtml {
  const changes = diffArrays(before.match(TOKEN) ?? [], after.match(TOKEN) ?? [], {
    comparator: (a, b) => a === b || a.trimEnd() === b.trimEnd(),
    maxEditLength: MOST_EDITS,
  });
  if (!changes) return toHtml([marked('del', `${before} `), marked('ins', after)]);
  return toHtml(
    changes.map(({ value, added, removed }) =>
      added || removed ? marked(added ? 'ins' : 'del', value.join('')) : value.join(''),
    ),
  );
}

function marked(tag: 'ins' | 'del', words: string): Inline {
  const trimmed = words.trimEnd();
  return markup`<${tag}>${trimmed}</${tag}>${trimmed === words ? '' : ' '}`;
}
