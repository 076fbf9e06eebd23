import type { Source } from '../../input/source.ts';
import { childElements, textContent, type XmlElement } from '../../input/xml.ts';
import { htmlToText } from '../../markup/description.ts';
import { highlight } from '../../markup/highlight.ts';
import type { SafeHtml } from '../../model/text.ts';
import { parseLoosely } from '../elements/loose-parser.ts';
import { type Role, tidy, type Vocabulary } from '../elements/vocabulary.ts';
import { readElements } from '../elements/walk.ts';
import type { Draft } from '../outline/draft.ts';
import type { ParsedDocument } from '../reader.ts';
import { bringFootnotesHome, FOOTNOTE } from './footnotes.ts';
import { EMBED, isWidget, serialise, tagsOf } from './trusted.ts';

const ROLES = new Map(
  Object.entries({
    block: `address article aside body center dd details div dl fieldset figcaption figure footer form header hr html
      main ol p section summary ul ${EMBED}`,
    divider: 'h1 h2 h3 h4 h5 h6',
    item: 'li',
    label: 'dt',
    quote: 'blockquote',
    table: 'table',
    code: 'pre',
    note: FOOTNOTE,
    skip: 'head title script style template iframe object embed svg nav select button',
  }).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role] as const)),
);

const INLINE_WIDGETS = /^(span|abbr|time|input|button|s|bdi|label|meter|progress)$/;

/**
 * Reads HTML. Unless it is `trusted`, only its words, its structure and its links are kept, and
 * every tag of the result is one that we wrote.
 */
export async function readHtmlOutline(
  html: string,
  source: Source,
  path: string,
  trusted = false,
): Promise<ParsedDocument> {
  const root = parseLoosely(html, path, source.limits);
  bringFootnotesHome(root);
  const listings: { draft: Draft; language: string }[] = [];
  const vocabulary: Vocabulary = {
    looseHeadings: true,
    labelOf: () => undefined,
    idOf: ({ attributes }) => attributes['id'],
    roleOf(element) {
      if (trusted && isWidget(element)) return 'block';
      return trusted && element.name === 'button' ? 'inline' : (ROLES.get(element.name) ?? 'inline');
    },
    verbatim(element) {
      if (trusted && INLINE_WIDGETS.test(element.name)) return tagsOf(element);
      // Elsewhere an `s` is a sentence. Here it strikes words out, which must not then read as if they stood.
      return element.name === 's' ? ['<del>', '</del>'] : undefined;
    },
    special(element) {
      if (element.name === 'pre') {
        const draft: Draft = { kind: 'code', text: textContent(element).replace(/^\n/, '').trimEnd(), children: [] };
        listings.push({ draft, language: languageOf(element) });
        return draft;
      }
      if (!trusted) return undefined;
      if (element.name === EMBED) return embedOf(element);
      if (!isWidget(element)) return undefined;
      const kept = serialise(element) as SafeHtml;
      return {
        kind: 'figure',
        text: htmlToText(kept.replaceAll('</summary>', ' ') as SafeHtml),
        html: kept,
        children: [],
      };
    },
  };
  const drafts = readElements(root, vocabulary);
  for (const { draft, language } of listings) if (language) draft.html = await highlight(draft.text, language);
  const page = descendant(root, 'html');
  const title = descendant(descendant(page, 'head') ?? page ?? root, 'title');
  return {
    drafts,
    fallbackTitle: (title && tidy(textContent(title))) || undefined,
    language: page?.attributes['lang'],
  };
}

function descendant(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent && childElements(parent).find((child) => child.name === name);
}

function languageOf(pre: XmlElement): string {
  const { attributes } = descendant(pre, 'code') ?? pre;
  return /\blang(?:uage)?-(\S+)/.exec(attributes['class'] ?? '')?.[1] ?? '';
}

function embedOf({ attributes: { schema = '', component, view } }: XmlElement): Draft {
  const embed = { schema, component, view: view === 'fields' ? 'fields' : 'component' } as const;
  return { kind: 'embed', text: '', embed, children: [] };
}
