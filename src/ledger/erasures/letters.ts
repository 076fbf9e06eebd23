// Text as the letters and digits that a reader would recognise words by. Stored erasures depend on these rules.

import { decodeHTML } from 'entities';

/** The letters and digits of a text, without case or accents. */
export interface Letters {
  codes: Uint16Array;
  /** 1 at each position where a word may start or end, the end of the text included. */
  breaks: Uint8Array;
  /** 1 at each letter that follows a space, punctuation or a tag. */
  gaps: Uint8Array;
}

type Kind = 'ignored' | 'gap' | 'lower' | 'upper' | 'digit' | 'joined';

/** Accents, vowel points, the Arabic stretching stroke, and what is invisible, such as a soft hyphen. */
const IGNORED = /\p{sc=Inherited}|(?=\p{sc=Hebr})\p{Mn}|\u0640|\p{Cf}/u;
/** Scripts without spaces, and those that join small words to a name. */
const JOINED =
  /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{sc=Arab}\p{sc=Hebr}\p{sc=Hang}]/u;

const CHARACTERS: { kind: Kind; folded: string }[] = [];

function classify(code: number): (typeof CHARACTERS)[number] {
  const character = String.fromCharCode(code);
  const folded = character.toLowerCase().toUpperCase().toLowerCase();
  let kind: Kind = character === character.toLowerCase() ? 'lower' : 'upper';
  if (IGNORED.test(character)) kind = 'ignored';
  else if (!character.isWellFormed()) kind = 'joined';
  else if (/\p{N}/u.test(character)) kind = 'digit';
  else if (!/[\p{L}\p{M}]/u.test(character)) kind = 'gap';
  else if (JOINED.test(character)) kind = 'joined';
  return (CHARACTERS[code] = { kind, folded });
}

export function lettersOf(given: string): Letters {
  const text = given.normalize('NFKD');
  // One character folds to at most two, as ß does.
  const room = text.length * 2 + 1;
  const [codes, breaks, gaps] = [new Uint16Array(room), new Uint8Array(room), new Uint8Array(room)];
  let length = 0;
  let last: Kind = 'gap';
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const { kind, folded } = CHARACTERS[code] ?? classify(code);
    // A space of no width may be all that stands between two words.
    if (kind === 'ignored' && code === 0x200b) breaks[length] = 1;
    if (kind === 'ignored') continue;
    if (kind !== 'gap') {
      if (last === 'gap') gaps[length] = 1;
      if (kind === 'joined' || (kind !== last && !(last === 'upper' && kind === 'lower'))) breaks[length] = 1;
      codes[length++] = folded.charCodeAt(0);
      if (folded.length > 1) codes[length++] = folded.charCodeAt(1);
    }
    last = kind;
  }
  breaks[length] = 1;
  return { codes: codes.subarray(0, length), breaks, gaps };
}

const ESCAPE = /(?:%[\da-f]{2})+|\\u([\da-f]{4})|\\[nrt]/gi;
const MARKUP = /<[^<>]*>|\]\([^()]*\)/g;

/** A text as it is, with its escapes undone, and without its tags and the addresses of its links. */
export function spellingsOf(text: string): string[] {
  if (!/[<&%\\\]]/.test(text)) return [text];
  const unescaped = (escaped: string): string =>
    decodeHTML(escaped).replace(ESCAPE, (escape, unit: string | undefined) => {
      if (unit) return String.fromCharCode(parseInt(unit, 16));
      return escape.startsWith('%') ? Buffer.from(escape.replaceAll('%', ''), 'hex').toString() : ' ';
    });
  const plain = unescaped(text);
  return [...new Set([text, plain, unescaped(plain.replace(MARKUP, ' '))])];
}

const PLAIN_RUN = /[\t\n\r -~\u00a0-\ufffc]{12,}/g;

/** What can be read in bytes of any kind. Short words turn up by chance in compressed ones, but long runs of plain characters hardly do. */
export function plainRunsOf(bytes: Buffer): string | undefined {
  return bytes.toString().match(PLAIN_RUN)?.join('\n');
}
