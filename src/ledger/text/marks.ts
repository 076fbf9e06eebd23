// Markup is stored as steps through the block's text, so that its words are not stored a second time.

import { escapeHtml } from '../../markup/html.ts';

/** A string is written as it is. A number takes that many characters of the text, escaped; a negative one passes over them. */
export type Marks = (string | number)[];

export function marksOf(html: string, text: string): Marks {
  const marks: Marks = [];
  let [at, taken] = [0, 0];
  const write = (end: number): void => {
    const last = marks.at(-1);
    if (typeof last === 'string') marks[marks.length - 1] = last + html.slice(at, end);
    else marks.push(html.slice(at, end));
    at = end;
  };
  const advance = (count: number): void => {
    const last = marks.at(-1);
    if (typeof last === 'number' && last * count > 0) marks[marks.length - 1] = last + count;
    else marks.push(count);
    taken += Math.abs(count);
  };
  while (at < html.length) {
    let same = 0;
    while (text.charCodeAt(taken + same) === html.charCodeAt(at + same) && !isSpecial(html.charCodeAt(at + same)))
      same++;
    const next = text.charAt(taken);
    if (same > 0) {
      advance(same);
      at += same;
    } else if (html[at] === '<') write(html.indexOf('>', at) + 1 || html.length);
    else if (next && html.startsWith(escapeHtml(next), at)) {
      advance(1);
      at += escapeHtml(next).length;
    } else if (next === html[at]) {
      write(at + 1);
      advance(-1);
    } else if (next === ' ') advance(-1);
    else write(at + 1);
  }
  return marks;
}

/** One of `"&'<>`, which `escapeHtml` changes. */
function isSpecial(code: number): boolean {
  return code === 34 || code === 38 || code === 39 || code === 60 || code === 62;
}

export function htmlOf(marks: Marks, text: string): string {
  let [html, taken] = ['', 0];
  for (const mark of marks) {
    if (typeof mark === 'string') html += mark;
    else if (mark < 0) taken -= mark;
    else html += escapeHtml(text.slice(taken, (taken += mark)));
  }
  return html;
}
