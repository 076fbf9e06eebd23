import type { SafeHtml } from '../model/text.ts';
import { escapeHtml } from './html.ts';

/** HTML that a template takes as it is. It is an object so that it can be told from text at run time. */
class Markup {
  readonly #html: string;

  constructor(html: string) {
    this.#html = html;
  }

  get html(): SafeHtml {
    return this.#html as SafeHtml;
  }
}

/** What a template takes. A string is always text; `false` and `undefined` show nothing. */
export type Inline = Markup | string | number | false | undefined | readonly Inline[];

/**
 * A template that escapes its values, for HTML that is made too often to be a component. Attributes must be in quotes.
 * It is not named `html`, since Prettier would then reformat the templates, and add spaces to the pages.
 */
export function markup(literals: TemplateStringsArray, ...values: Inline[]): Markup {
  let html = literals[0] as string;
  for (let index = 0; index < values.length; index++) html += toHtml(values[index]) + literals[index + 1];
  return new Markup(html);
}

/** Lets HTML that is already escaped or sanitised into a template. */
export function trusted(html: SafeHtml): Inline {
  return html && new Markup(html);
}

/** The items that are not empty, with `separator` between them. It is falsy if there are none. */
export function joined(items: readonly Inline[], separator: Inline = ''): Inline {
  return trusted(items.map(toHtml).filter(Boolean).join(toHtml(separator)) as SafeHtml);
}

export function toHtml(value: Inline): SafeHtml {
  if (typeof value === 'string') return escapeHtml(value);
  if (value instanceof Markup) return value.html;
  if (value === undefined || value === false) return '' as SafeHtml;
  if (!Array.isArray(value)) return escapeHtml(String(value));
  let html = '';
  for (const item of value) html += toHtml(item);
  return html as SafeHtml;
}
