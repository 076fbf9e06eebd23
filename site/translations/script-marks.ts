// Around English words that a page in another language hands to a script. They are invisible, and keep the words left to right.

export const ENGLISH_START = '\u2066\u2063';
export const ENGLISH_END = '\u2063\u2069';

export function withoutScriptMarks(text: string): string {
  return text.replaceAll(ENGLISH_START, '').replaceAll(ENGLISH_END, '');
}
