import { excerpt } from '../../../src/markup/excerpt.ts';
import { webUrl } from '../../../src/markup/html.ts';
import { type Inline, markup, toHtml } from '../../../src/markup/template.ts';
import type { Statement } from '../../../src/model/metadata.ts';
import { expand, localName } from '../../../src/model/namespaces.ts';
import type { SafeHtml } from '../../../src/model/text.ts';
import type { Site } from '../../context.ts';

const MOST_VALUES = 300;
const DEEPEST = 3;
const LONGEST_TEXT = 2000;
const TYPE = expand('rdf:type');

/** Nested description lists, by property. What is too long or too deep for a page is left to the RDF, with a word to say so. */
export function statementsHtml(statements: Statement[], site: Site): SafeHtml {
  let room = MOST_VALUES;
  let cut = false;

  const value = ({ property, value: stated }: Statement, depth: number): Inline => {
    if ('text' in stated) {
      cut ||= stated.text.length > LONGEST_TEXT;
      return markup`<bdi${stated.language ? markup` lang="${stated.language}"` : ''}>${excerpt(stated.text, LONGEST_TEXT)}</bdi>`;
    }
    const { iri = '', label } = stated;
    const name = label ? site.text(label) : property === TYPE ? localName(iri) : iri;
    const href = webUrl(iri);
    const inner = stated.statements?.filter((statement) => statement.property !== TYPE) ?? [];
    return [href ? markup`<a href="${href}">${name}</a>` : name, list(inner, depth + 1)];
  };

  const list = (all: Statement[], depth: number): Inline => {
    const shown = depth > DEEPEST ? [] : all.slice(0, room);
    cut ||= shown.length < all.length;
    room -= shown.length;
    const rows = Array.from(
      Map.groupBy(shown, ({ property }) => property),
      ([property, group]) => {
        const values = group.map((statement) => markup`<dd>${value(statement, depth)}</dd>`);
        return markup`<dt title="${property}">${site.say({ english: inWords(localName(property)) })}</dt>${values}`;
      },
    );
    return rows.length > 0 ? markup`<dl${depth === 0 ? markup` class="facts small address"` : ''}>${rows}</dl>` : '';
  };

  const lists = list(statements, 0);
  return toHtml([lists, cut && markup`<p class="small muted">${site.t('metadata.restInRdf')}</p>`]);
}

/** `bureauCode` and `bureau_code` give `Bureau code`. */
function inWords(name: string): string {
  const words = name
    .replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (capital) => ` ${capital.toLowerCase()}`)
    .replace(/(?<=\p{Ll})(?=\p{Lu})|_+/gu, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
