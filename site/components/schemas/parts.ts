import { withAnchor } from '../../../src/addresses/root.ts';
import { type Inline, joined, markup, toHtml, trusted } from '../../../src/markup/template.ts';
import { anchorMaker, fieldsOf } from '../../../src/model/fields.ts';
import type { Code, Component, Documentation, Field, Group, Particle, Shape } from '../../../src/model/shape.ts';
import { codeSize, codesOf, FEW_CODES } from './codes.ts';
import { fieldLine, type Place, substitutesLink } from './field-line.ts';
import type { SchemaView } from './view.ts';
import {
  codesInWords,
  keyInWords,
  limitsInWords,
  occurrenceInWords,
  presetsInWords,
  takesAnything,
  typeInWords,
  valueOf,
  wildcardInWords,
} from './wording.ts';

/** One line of a list of fields: a field, or a caption over others. */
export interface Part {
  /** Absent for a caption. */
  field?: { anchor?: string; path: string[] };
  head: Inline;
  meaning?: Inline;
  limits?: Inline;
  /** Codes that are too many, or too well described, to name in `limits`. */
  codes?: Code[];
  parts?: Part[];
}

/** Bytes of fields on one page. Each takes `FIELD_SIZE`, and descriptions and codes get what is left. */
const PAGE_BUDGET = 340_000;
const FIELD_SIZE = 380;

/** A description that is inherited, and longer than this, is summarised: its home has it in full. */
const SHORT_DESCRIPTION = 700;

/** Lays out the fields of one component. Only on its own page do they get anchors; elsewhere they link there. */
export class PartList {
  readonly #view: SchemaView;
  readonly #component: Component;
  readonly #anchorFor?: (path: string[]) => string;
  readonly #crowded: boolean;
  #budget: number;

  constructor(view: SchemaView, component: Component, { anchors }: { anchors: boolean }) {
    this.#view = view;
    this.#component = component;
    this.#anchorFor = anchors ? anchorMaker() : undefined;
    this.#budget = PAGE_BUDGET - FIELD_SIZE * [component, ...view.behind(component.shape)].flatMap(fieldsOf).length;
    this.#crowded = this.#budget <= 0;
  }

  /** Whether `sections` ran out of room for descriptions. */
  get abridged(): boolean {
    return this.#budget <= 0;
  }

  /** The component's own, then those of the types behind it. */
  sections(): Record<'content' | 'attributes' | 'rules', Part[]> {
    const layers = [
      this.#component,
      ...this.#view.behind(this.#component.shape).filter((type) => type !== this.#component),
    ];
    const all = layers.map((owner) => {
      const place = { path: [], owner };
      return {
        content: this.#content(owner.shape, place),
        attributes: this.#attributes(owner.shape, place),
        rules: this.#rules(owner.shape, place),
      };
    });
    return {
      content: all.flatMap(({ content }) => content),
      attributes: all.flatMap(({ attributes }) => attributes),
      rules: all.flatMap(({ rules }) => rules),
    };
  }

  #inside(shape: Shape, place: Place): Part[] {
    if (takesAnything(shape)) return [];
    return [...this.#attributes(shape, place), ...this.#content(shape, place), ...this.#rules(shape, place)];
  }

  #content({ content, mixed, closed, items, prefixItems = [], combinations = [] }: Shape, place: Place): Part[] {
    const view = this.#view;
    const itemParts = items ? this.#described(items, place, false) : undefined;
    return [
      ...(mixed ? [{ head: view.phrase(content ? 'schemas.mixed' : 'schemas.textOnly') }] : []),
      ...(content ? this.#outermost(content, place) : []),
      ...prefixItems.map((item, index) =>
        this.#branch(view.site.t('schemas.item', { number: index + 1 }), item, place),
      ),
      ...(itemParts && (itemParts.parts?.length || itemParts.limits || itemParts.codes)
        ? [{ ...itemParts, head: view.phrase('schemas.eachItem') }]
        : []),
      ...combinations.map(({ mode, shapes }) => ({
        head: view.phrase(`schemas.combination.${mode}`),
        parts: shapes.map((shape, index) =>
          this.#branch(shape.title ?? (shape.ref || shapes.length === 1 ? '' : `${index + 1}.`), shape, place),
        ),
      })),
      ...(closed && content ? [{ head: view.phrase('schemas.closed') }] : []),
    ];
  }

  #attributes({ attributes = [] }: Shape, place: Place): Part[] {
    return this.#particles(attributes, place, undefined, '@');
  }

  #rules(shape: Shape, place: Place): Part[] {
    const view = this.#view;
    return [
      ...(shape.conditions ?? []).flatMap((condition) =>
        (['if', 'then', 'else'] as const).flatMap((step) =>
          condition[step]
            ? this.#branch(view.phrase(`schemas.condition.${step}`), condition[step], place, step === 'if')
            : [],
        ),
      ),
      ...(shape.keys ?? []).map((key) => ({ head: keyInWords(view, key, shape) })),
    ];
  }

  #branch(caption: Inline, shape: Shape, place: Place, asTest = false): Part {
    const type = asTest && !shape.ref ? '' : typeInWords(this.#view, shape);
    return {
      ...this.#described(shape, place, false),
      meaning: this.#spend(this.#inFull(shape.documentation)),
      head: markup`${caption} ${type}`,
    };
  }

  /** The caption of the outermost group stands before its items, which saves a level of nesting. */
  #outermost(content: Group, place: Place): Part[] {
    const parts = this.#group(content, place, this.#view.isXml ? undefined : content.order);
    const [only] = parts;
    return only?.parts &&
      !only.field &&
      parts.length === 1 &&
      content.order !== 'choice' &&
      content.max === 1 &&
      content.items.length > 1
      ? [{ head: only.head }, ...only.parts]
      : parts;
  }

  /** A group that adds nothing to the one around it is spread out in it. */
  #group(group: Group, place: Place, around?: Group['order']): Part[] {
    const view = this.#view;
    const { order, items, min, max, from = place.from, recursive } = group;
    const once = min === 1 && max === 1;
    if (recursive && from) return [{ head: view.phrase('schemas.again', { name: view.link(from) }) }];
    const [only] = items;
    if (items.length === 1 && only && once) return this.#particles(items, { ...place, from }, around);
    const parts = this.#particles(items, { ...place, from }, order);
    if (once && order === around && order !== 'choice') return parts;
    const caption = view.phrase(`schemas.order.${order === 'choice' && max > 1 ? 'choices' : order}`);
    return [{ head: once ? caption : markup`${caption} <i>${occurrenceInWords(view, group)}</i>`, parts }];
  }

  #particles(particles: Particle[], place: Place, order?: Group['order'], mark = ''): Part[] {
    const view = this.#view;
    return particles.flatMap((particle) => {
      if (particle.particle === 'group') return this.#group(particle, place, order);
      if (particle.particle === 'field')
        return this.#field(particle, { ...place, path: [...place.path, mark + particle.name] }, order);
      const caption = wildcardInWords(view, particle, mark ? 'attribute' : 'element');
      if (particle.shape) return this.#branch(caption, particle.shape, place);
      return {
        head: mark || !view.isXml ? caption : markup`${caption} <i>${occurrenceInWords(view, particle)}</i>`,
      };
    });
  }

  #field(field: Field, place: Place, order?: Group['order']): Part {
    const view = this.#view;
    const { path, owner } = place;
    const from = field.from ?? place.from;
    const anchor = this.#anchorFor?.(path);
    const head = fieldLine(view, field, { path, owner, from, order, anchor }, this.#crowded);
    const described = this.#described(field.shape, { path, owner }, true);
    if (this.#crowded) return { field: { anchor, path }, head, parts: described.parts };
    const limits = [...presetsInWords(view, field), described.limits, substitutesLink(view, field)];
    const full = this.#inFull(field.documentation);
    const own = full && this.#anchorFor && (!from || toHtml(full).length <= SHORT_DESCRIPTION);
    const title =
      field.title && field.title.toLowerCase() !== field.name.toLowerCase() ? markup`<p><b>${field.title}</b></p>` : '';
    return {
      ...described,
      field: { anchor, path },
      head,
      meaning: this.#spend([title, own ? full : view.summary(view.documentationOf(field))]),
      limits: joined(limits, ' · '),
    };
  }

  /** The limits, codes and inner parts of a shape. Those of a named type are only sampled: its page has them all. */
  #described(shape: Shape, place: Place, throughType: boolean): Omit<Part, 'head'> {
    const view = this.#view;
    const value = throughType ? valueOf(view, shape) : shape.value;
    const limits = limitsInWords(view, shape, value);
    const codes = codesOf(value);
    const short = codes.length <= FEW_CODES && !codes.some(({ documentation }) => documentation);
    const size = short || shape.ref ? Infinity : codes.reduce((sum, code) => sum + codeSize(code), 0);
    const listed = size <= this.#budget;
    if (listed) this.#budget -= size;
    else if (codes.length > 0) {
      const home = view.behind(shape).find((type) => codesOf(type.shape.value).length > 0);
      const rest = home ? withAnchor(view.href(home.key), 'values') : withAnchor(view.href(place.owner.key), 'source');
      limits.unshift(codesInWords(view, value, rest));
    }
    return {
      limits: this.#spend(joined(limits, ' · ')),
      codes: listed ? codes : undefined,
      parts: this.#inside(shape, place),
    };
  }

  #inFull(documentation: Documentation | undefined): Inline {
    if (!documentation) return '';
    const { value, lang } = this.#view.site.localise(documentation);
    return lang ? markup`<div lang="${lang}">${trusted(value)}</div>` : trusted(value);
  }

  #spend(content: Inline): Inline {
    const html = toHtml(content);
    return (this.#budget -= html.length) > 0 ? trusted(html) : '';
  }
}
