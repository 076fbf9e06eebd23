import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { Source } from '../input/source.ts';
import { escapeHtml } from '../markup/html.ts';
import { splitFrontMatter } from './front-matter.ts';
import { readHtmlOutline } from './html/index.ts';
import type { ParsedDocument } from './reader.ts';

const markdown = new MarkdownIt({ html: true, linkify: true }).use(footnotes);
markdown.linkify.set({ fuzzyLink: false });

const TEXT_TAGS =
  `a abbr b bdi br cite code dd del dfn div dl dt em i img ins kbd li mark ol p q rt ruby s samp small span
  strong sub sup table tbody td th thead time tr u ul var`.split(/\s+/);

// Docs of data name elements in their sentences. A `<title>` there is a word, and must not swallow what follows.
markdown.renderer.rules['html_inline'] = (tokens, index) => {
  const tag = tokens[index]?.content ?? '';
  const name = /^<\/?([\w:.-]+)/.exec(tag)?.[1]?.toLowerCase();
  return !name || TEXT_TAGS.includes(name) ? tag : escapeHtml(tag);
};

/** CommonMark with tables, footnotes and front matter. HTML in it is sanitised. */
export async function readMarkdownOutline(source: Source, path: string): Promise<ParsedDocument> {
  const { body, title, language } = splitFrontMatter(source, path);
  // The parser drops what lies deeper than this, so it must go deep enough for the limit to be met and reported.
  Object.assign(markdown.options, { maxNesting: source.limits.nesting + 2 });
  const { drafts } = await readHtmlOutline(markdown.render(body), source, path);
  return { drafts, title, language };
}
