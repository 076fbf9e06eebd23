import { withAnchor } from '../../../src/addresses/root.ts';
import { type Inline, joined, markup } from '../../../src/markup/template.ts';
import { fieldAnchor } from '../../../src/model/fields.ts';
import type { Component, ComponentKey, Field, Group } from '../../../src/model/shape.ts';
import type { SchemaView } from './view.ts';
import { occurrenceInWords, typeInWords } from './wording.ts';

export interface Place {
  path: string[];
  /** The component that declares the shape, which may be the type of the one on the page. */
  owner: Component;
  /** Where the particle was inherited or taken from. */
  from?: ComponentKey;
}

interface FieldPlace extends Place {
  /** Of the group that holds it. */
  order?: Group['order'];
  /** Where it has one on this page. */
  anchor?: string;
}

/** The first line of a field. A `brief` one has only its name and how often it occurs. */
export function fieldLine(view: SchemaView, field: Field, place: FieldPlace, brief: boolean): Inline {
  const { path, owner, from, order } = place;
  const name = linkedName(view, field, place);
  // In a choice, "required" would be untrue of each alternative.
  const isAlternative = order === 'choice' && field.min === 1 && field.max === 1;
  const occurs = isAlternative
    ? ''
    : markup`<i${field.min > 0 ? markup` class="must"` : ''}>${occurrenceInWords(view, field)}</i>`;
  if (brief) return markup`${name} ${occurs}`;
  const declaration = declarationOf(view, field);
  const type = typeInWords(view, declaration?.shape ?? field.shape);
  const { added, changed } = view.schema.milestones[owner.key]?.[`/${path.join('/')}`] ?? {};
  const origin = view.component(from)?.kind.endsWith('Type') ? 'schemas.inherited' : 'schemas.from';
  return joined(
    [
      field.pattern ? view.phrase('schemas.matching', { name }) : name,
      type && markup`<span>${type}</span>`,
      occurs,
      (field.deprecated ?? declaration?.deprecated) &&
        markup`<span class="badge warn">${view.phrase('schemas.deprecated')}</span>`,
      added && markup`<span class="badge">${view.phrase('schemas.addedIn', { version: added })}</span>`,
      changed && markup`<span class="badge">${view.phrase('schemas.changedIn', { version: changed })}</span>`,
      from && markup`<small>${view.phrase(origin, { name: view.link(from) })}</small>`,
    ],
    ' ',
  );
}

/** A link to the elements that may stand in a field's place, if there are any. */
export function substitutesLink(view: SchemaView, field: Field): Inline {
  const head = declarationOf(view, field)?.key;
  const count = head && view.schema.uses[head]?.substitute?.length;
  if (!head || !count) return undefined;
  const href = withAnchor(view.href(head), 'substitute');
  return markup`<a href="${href}">${view.site.t('schemas.substitutes', { count })}</a>`;
}

function linkedName(view: SchemaView, field: Field, { path, owner, anchor }: FieldPlace): Inline {
  const mark = path.at(-1)?.startsWith('@') ? '@' : '';
  const label = view.isXml ? mark + view.label(field) : field.name;
  const declaration = declarationOf(view, field);
  if (declaration) return markup`<a class="name" href="${view.href(declaration.key)}">${label}</a>`;
  const href = anchor ? `#${anchor}` : withAnchor(view.href(owner.key), fieldAnchor(path));
  return markup`<a class="name own" href="${href}">${label}</a>`;
}

/** The global element, attribute or column that a field stands for, as against a type that it has. */
function declarationOf(view: SchemaView, { shape }: Field): Component | undefined {
  const target = view.component(shape.ref);
  return target && ['element', 'attribute', 'field'].includes(target.kind) ? target : undefined;
}
