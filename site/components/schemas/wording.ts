import { type Inline, joined, markup, toHtml, trusted } from '../../../src/markup/template.ts';
import type { SitePath } from '../../../src/model/output.ts';
import type { Facets, Key, Occurrence, Shape, Value, Wildcard } from '../../../src/model/shape.ts';
import { codesOf, FEW_CODES, hasOnlyCodes } from './codes.ts';
import type { SchemaView } from './view.ts';

/** The parts of a schema in plain words. */

const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive', 'multipleOf'] as const;
const COUNTS = [
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minProperties',
  'maxProperties',
  'totalDigits',
  'fractionDigits',
] as const;

export function literal(text: string): Inline {
  return markup`<code>${text === '' ? '""' : text}</code>`;
}

export function occurrenceInWords({ site: { t } }: SchemaView, { min, max }: Occurrence): string {
  if (max === 0) return t('schemas.occurs.never');
  if (max === 1) return t(min === 0 ? 'schemas.occurs.optional' : 'schemas.occurs.required');
  if (max === Infinity)
    return t(min === 0 ? 'schemas.occurs.any' : min === 1 ? 'schemas.occurs.some' : 'schemas.occurs.atLeast', { min });
  return t(min === 0 ? 'schemas.occurs.upTo' : min === max ? 'schemas.occurs.exactly' : 'schemas.occurs.between', {
    min,
    max,
  });
}

/** Empty where the shape names no type. */
export function typeInWords(view: SchemaView, shape: Shape): Inline {
  const [target] = view.behind(shape);
  if (target) {
    const types = valueOf(view, shape)?.types ?? [];
    return [view.link(target.key), types.length > 0 && ` (${types.join(', ')})`];
  }
  if (takesAnything(shape)) return view.phrase('schemas.type.any');
  const { value, items } = shape;
  const either = (parts: Inline[]): Inline => joined(parts, ` ${view.site.t('schemas.or')} `);
  if (value?.list) return view.phrase('schemas.type.list', { type: typeInWords(view, value.list) });
  if (value?.union)
    return either([...new Set(value.union.map((member) => toHtml(typeInWords(view, member))))].map(trusted));
  const itemType = items && typeInWords(view, items);
  const types = (value?.types.length ? value.types : items ? ['array'] : []).map((type) =>
    type === 'array' && itemType
      ? view.phrase('schemas.type.array', { type: itemType })
      : (shape.column?.datatype ?? type),
  );
  return either(types) || (shape.base ? view.link(shape.base.key) : '');
}

/** XML's `anyType`, and a DTD's `ANY`. */
export function takesAnything({ mixed, content, attributes = [] }: Shape): boolean {
  const [first, ...rest] = content?.items ?? [];
  const open = first?.particle === 'wildcard' && first.namespaces === '##any' && rest.length === 0;
  return Boolean(mixed) && open && attributes.every(({ particle }) => particle === 'wildcard');
}

/** The value that applies, whether stated here or by the type. */
export function valueOf(view: SchemaView, shape: Shape): Value | undefined {
  return shape.value ?? view.behind(shape).find((component) => component.shape.value)?.shape.value;
}

/** What limits a value, but for its type and its codes. */
export function limitsInWords(view: SchemaView, shape: Shape, value = shape.value): Inline[] {
  const { column } = shape;
  const stated = (key: 'format' | 'unit' | 'separator' | 'example' | 'meaning', text?: string): Inline =>
    text && view.phrase(`schemas.limit.${key}`, { value: literal(text) });
  const listed = (key: 'missing' | 'true' | 'false', texts?: string[]): Inline =>
    texts?.some(Boolean) ? view.phrase(`schemas.limit.${key}`, { value: joined(texts.map(literal), ', ') }) : undefined;
  return [
    stated('format', value?.format === 'default' ? undefined : value?.format),
    stated('unit', value?.unit),
    ...facetsInWords(view, value?.facets ?? {}),
    listed('missing', value?.missing),
    listed('true', column?.trueValues),
    listed('false', column?.falseValues),
    stated('separator', column?.separator),
    stated('meaning', column?.meaning),
    stated('example', column?.example),
    column?.virtual && view.phrase('schemas.limit.virtual'),
    shape.nillable && view.phrase('schemas.limit.nillable'),
    ...(shape.rules ?? []).map(({ kind, expression, checked }) =>
      kind === 'unresolved'
        ? view.phrase('schemas.limit.unresolved', { value: literal(expression) })
        : markup`${kind} ${literal(expression)}${checked ? '' : markup` <span class="badge warn">${view.phrase('schemas.notChecked')}</span>`}`,
    ),
  ].filter(Boolean);
}

function facetsInWords(view: SchemaView, facets: Facets): Inline[] {
  const exact = facets.minLength !== undefined && facets.minLength === facets.maxLength;
  return [
    ...BOUNDS.flatMap<Inline>((facet) =>
      facets[facet] === undefined ? [] : view.phrase(`schemas.limit.${facet}`, { value: facets[facet] }),
    ),
    ...COUNTS.flatMap<Inline>((facet) => {
      const count = facets[facet];
      if (count === undefined || (count === 0 && facet.startsWith('min')) || (exact && facet === 'maxLength'))
        return [];
      return view.site.t(`schemas.limit.${exact && facet === 'minLength' ? 'length' : facet}`, { count });
    }),
    ...(facets.patterns ?? []).map((pattern) => view.phrase('schemas.limit.pattern', { value: literal(pattern) })),
    ...(facets.unique ? [view.phrase('schemas.limit.unique')] : []),
  ];
}

/** The first few codes, and a link to the `rest`. */
export function codesInWords(view: SchemaView, value: Value | undefined, rest: SitePath): Inline {
  const codes = codesOf(value);
  const sample = codes.slice(0, FEW_CODES).map((code) => literal(code.value));
  const closed = codes.length === 1 ? 'schemas.limit.fixed' : 'schemas.limit.codes';
  const words = view.phrase(hasOnlyCodes(value) ? closed : 'schemas.limit.someCodes', { value: joined(sample, ', ') });
  const count = codes.length - sample.length;
  return count > 0 ? markup`${words} <a href="${rest}">${view.site.t('schemas.more', { count })}</a>` : words;
}

export function presetsInWords(view: SchemaView, presets: { default?: string; fixed?: string }): Inline[] {
  return (['default', 'fixed'] as const).flatMap((key) =>
    presets[key] === undefined ? [] : view.phrase(`schemas.limit.${key}`, { value: literal(presets[key]) }),
  );
}

export function wildcardInWords(
  view: SchemaView,
  { namespaces, process }: Wildcard,
  of: 'element' | 'attribute',
): Inline {
  if (!view.isXml) return view.phrase('schemas.any.property');
  const where =
    namespaces === '##any' || namespaces === ''
      ? ''
      : namespaces === '##other'
        ? view.phrase('schemas.any.other')
        : view.phrase('schemas.any.within', { value: joined(namespaces.split(/\s+/).map(literal), ', ') });
  const check = process && process !== 'strict' ? markup`(${view.phrase(`schemas.any.${process}`)})` : '';
  return joined([view.phrase(`schemas.any.${of}`), where, check], ' ');
}

/** `own` is the shape that declares the key, so that its columns can be links. */
export function keyInWords(view: SchemaView, { kind, name, selector, fields, references }: Key, own: Shape): Inline {
  const columns = (names: string[], table: Shape | undefined): Inline =>
    joined(
      names.map((column) => {
        const field = view.isXml
          ? undefined
          : table?.content?.items.find((item) => item.particle === 'field' && item.name === column);
        return field?.particle === 'field' && field.shape.ref ? view.link(field.shape.ref) : literal(column);
      }),
      ', ',
    );
  const other = view.component(references?.component);
  const table = references?.name && (other ? view.link(other.key) : literal(references.name));
  const theirs = columns(references?.fields ?? [], references?.name ? other?.shape : own);
  const target = table && theirs ? markup`${table} (${theirs})` : table || theirs;
  return joined(
    [
      view.phrase(`schemas.key.${kind}`, {
        fields: columns(fields, own),
        target,
      }),
      selector && view.phrase('schemas.key.among', { value: literal(selector) }),
      name && markup`<span class="muted">(${name})</span>`,
    ],
    ' ',
  );
}
