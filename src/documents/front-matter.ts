import type { Source } from '../input/source.ts';
import { isRecord, parseYaml } from '../input/structured.ts';
import type { ParsedDocument } from './reader.ts';

const FRONT_MATTER = /^---[ \t]*\n(?:(?=[\w#"'])([^]*?)\n)?(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** What a Markdown or MDX file states of itself, and its text with blank lines in place of that. */
export function splitFrontMatter(
  source: Source,
  path: string,
): Pick<ParsedDocument, 'title' | 'language'> & { body: string } {
  const text = source.text(path);
  const match = FRONT_MATTER.exec(text);
  const { value } = parseYaml(`\n${match?.[1] ?? ''}`, path, source.limits, { numbersAsText: true });
  // Words between two rules are not front matter.
  if (!match || (value !== null && !isRecord(value))) return { body: text };
  const stated = (key: string): string | undefined =>
    (typeof value?.[key] === 'string' && value[key].trim()) || undefined;
  return {
    title: stated('title'),
    language: stated('lang') ?? stated('language'),
    body: match[0].replace(/[^\n]/g, '') + text.slice(match[0].length),
  };
}
