// The markup of a block comes back from the ledger, which anyone who can commit may have edited.

import sanitizeHtml from 'sanitize-html';
import type { SafeHtml } from '../model/text.ts';

const TEXT_TAGS =
  `a br caption code del dfn em img ins kbd li mark pre q rt ruby small span strong sub sup table tbody td
  th thead tr u ul`.split(/\s+/);

/** What a publisher's own MDX may add. Nothing here runs code, restyles the page or changes another element. */
const WIDGET_TAGS =
  `abbr address article aside audio b bdi bdo blockquote button canvas cite col colgroup data dd details div
  dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr i iframe input label legend meter nav ol
  optgroup option output p picture progress rp s samp section select source summary tfoot time track var video wbr
  svg circle clippath defs desc ellipse g line lineargradient marker mask path pattern polygon polyline radialgradient
  rect stop symbol text textpath title tspan use
  math annotation menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts mroot mrow ms mspace
  msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics`.split(/\s+/);

const TEXT_ATTRIBUTES = ['data-to', 'data-sentence', 'alt', 'colspan', 'rowspan', 'class', 'tabindex'];

const ATTRIBUTE = String.raw`(?:href="(?:https?:|mailto:|tel:)[^"<>]*"|(?:${TEXT_ATTRIBUTES.join('|')})="[^"<>]*")`;
const OUR_TAG = new RegExp(String.raw`<(\/?)(${TEXT_TAGS.join('|')})(?: ${ATTRIBUTE})*>|<`, 'gi');

/** Pages replace these attributes by their spelling, so a value must not end as if one began there. */
const OPENS_REFERENCE = /data-(to|sentence)=$/;

const WIDGETS: sanitizeHtml.IOptions = {
  allowedTags: [...TEXT_TAGS, ...WIDGET_TAGS],
  allowedAttributes: false,
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowedSchemesAppliedToAttributes: 'href xlink:href src poster action formaction data cite background'.split(' '),
  nonBooleanAttributes: [],
  parseStyleAttributes: false,
  transformTags: {
    '*': (tagName, attribs) => ({
      tagName,
      attribs: Object.fromEntries(
        Object.entries(attribs).filter(
          ([name, value]) => /^(?!on|srcdoc$)[a-z][\w:-]*$/.test(name) && !OPENS_REFERENCE.test(value),
        ),
      ),
    }),
  },
};

const TEXT: sanitizeHtml.IOptions = {
  ...WIDGETS,
  allowedTags: TEXT_TAGS,
  allowedAttributes: { a: ['href'], '*': TEXT_ATTRIBUTES },
};

/** The markup as it is, where it has only the tags that our readers write, and else what is harmless of it. */
export function safeMarkup(html: string, withWidgets: boolean): SafeHtml {
  if (isReaderMarkup(html)) return html as SafeHtml;
  return sanitizeHtml(html, withWidgets ? WIDGETS : TEXT)
    .replace(/(<img [^>]*) \/>/g, '$1>')
    .replace(/ data-to="[^"]*"/g, (reference) => reference.replaceAll("'", '&#39;')) as SafeHtml;
}

export function isReaderMarkup(html: string): boolean {
  const open: string[] = [];
  for (const [tag, slash, name] of html.matchAll(OUR_TAG)) {
    if (!name || /data-(to|sentence)="(?: |>)/.test(tag)) return false;
    if (slash && open.pop() !== name) return false;
    if (!slash && name !== 'br' && name !== 'img') open.push(name);
  }
  return open.length === 0;
}
