import { escapeHtml } from '../../src/markup/html.ts';
import { directionOf, primaryLanguage } from '../../src/model/text.ts';
import { ENGLISH_END, ENGLISH_START } from './script-marks.ts';

// A translated string may end up in an element, an attribute or an address, and only some of those can hold markup.
// So its parts are marked with characters that Unicode keeps for a program's own use, which the finished page replaces.

const MARK = /[\uFDD0-\uFDD5]/;
const MARKS = new RegExp(MARK, 'g');
const ENCODED_MARKS = /%EF%B7%9[0-5]/g;
const WHOLLY_ENGLISH = /^\s*\uFDD0[^\uFDD1]*\uFDD1\s*$/;

export function inEnglish(text: string): string {
  return `\uFDD0${text}\uFDD1`;
}

/** For a value within an English phrase, such as a date. */
export function inPageLanguage(text: string): string {
  return `\uFDD2${text}\uFDD3`;
}

/** Keeps right-to-left text from reordering the parts of a name or a number. */
export function isolated(text: string): string {
  return `\uFDD4${text}\uFDD5`;
}

export function withoutMarks(text: string): string {
  return text.replace(MARKS, '');
}

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^'">])*`;

/** An element whose content cannot hold a `bdi`, or a start tag, or a mark in text. */
const PIECE = new RegExp(
  `(<(script|style|title|option|textarea|svg)(?=[\\s>])${ATTRIBUTES}>)([^]*?)(</\\2>)|<[a-z]${ATTRIBUTES}>|${MARK.source}`,
  'g',
);
const ATTRIBUTE = /([\w:-]+)=("[^"]*"|'[^']*')/g;

/** Attributes that hold words for a script to show. The others hold data, or are shown by a style sheet. */
const FOR_SCRIPTS = /^data-(?!(copy|copy-link|citation|pin|label)$)/;

/** HTML with each mark made into the markup that it stands for, or dropped where there can be none. */
export function resolveMarks(html: string, language: string): string {
  if (primaryLanguage(language) === 'en') return html;
  const decoded = html.replace(ENCODED_MARKS, '');
  if (!MARK.test(decoded)) return decoded;
  const english = `lang="en"${directionOf(language) === 'rtl' ? ' dir="ltr"' : ''}`;
  const starts: Record<string, string> = {
    '\uFDD0': `<bdi ${english}>`,
    '\uFDD2': `<bdi lang="${escapeHtml(language)}">`,
    '\uFDD4': '<bdi>',
  };
  const asEnglish = (tag: string, attributes = english): string =>
    /\s(lang|dir)=/.test(tag) ? tag : tag.replace(/^<\w+/, `$& ${attributes}`);
  return decoded.replace(PIECE, (piece, start?: string, _name?: string, content = '', end = '') => {
    if (!MARK.test(piece)) return piece;
    if (start) return resolveTag(WHOLLY_ENGLISH.test(content) ? asEnglish(start) : start) + withoutMarks(content) + end;
    if (!piece.startsWith('<')) return starts[piece] ?? '</bdi>';
    // The language of an attribute is that of its element, so only one without content can take it.
    // Its direction stays, since that is also the direction of what a reader types.
    return resolveTag(/^<(input|img)\s[^]*\uFDD0/.test(piece) ? asEnglish(piece, 'lang="en"') : piece);
  });
}

function resolveTag(tag: string): string {
  return withoutMarks(
    tag.replace(ATTRIBUTE, (attribute, name: string) =>
      FOR_SCRIPTS.test(name)
        ? attribute.replaceAll('\uFDD0', ENGLISH_START).replaceAll('\uFDD1', ENGLISH_END)
        : attribute,
    ),
  );
}
