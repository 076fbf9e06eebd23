import type { ComponentKey, Field, Particle, Wildcard } from '../../model/shape.ts';
import type { Model } from './content-model.ts';
import type { Side, ChangePlace, View } from './side.ts';

/** All wildcards of a model go by this name. */
export const ANY = '*';

export interface Member {
  field: Field;
  /** The group, base type or substitution group that brings it in. */
  from?: ComponentKey;
}

/** The child elements, the attributes or the columns of a view. */
export interface Members {
  model: Model;
  fields: Map<string, Member>;
  wildcards: Wildcard[];
  spot: ChangePlace;
}

/** Groups are spread out, and the head of a substitution group becomes a choice of all that may stand for it. */
export function membersOf(side: Side, view: View, of: 'content' | 'attributes'): Members {
  const fields = new Map<string, Member>();
  const wildcards: Wildcard[] = [];
  const leaf = (field: Field, from: ComponentKey | undefined): Model => {
    const name = side.identify(field);
    if (!fields.has(name)) fields.set(name, { field, from });
    return { name, min: field.min, max: field.max };
  };
  const modelOf = (particle: Particle, outer: ComponentKey | undefined, spread: ComponentKey[]): Model => {
    const { min, max, from = outer } = particle;
    if (particle.particle === 'wildcard') {
      wildcards.push(particle);
      return { name: ANY, min, max };
    }
    if (particle.particle === 'group') {
      const named = particle.recursive && from && !spread.includes(from) ? side.component(from) : undefined;
      const { order, items } = named?.shape.content ?? particle;
      return {
        order,
        min,
        max,
        items: items.map((item) => modelOf(item, from, named ? [...spread, named.key] : spread)),
      };
    }
    const head = side.component(particle.shape.ref);
    if (head?.kind !== 'element') return leaf(particle, from);
    const items = [...side.substitutes(head.key)]
      .filter(([member]) => !member.abstract)
      .map(([{ key, name, namespace, fixed, default: preset }, group]) =>
        leaf(
          { particle: 'field', name, namespace, min: 1, max: 1, shape: { ref: key }, fixed, default: preset },
          group,
        ),
      );
    if (items.length === 0 && !head.abstract) return leaf(particle, from);
    return {
      order: 'choice',
      min,
      max,
      items: head.abstract ? items : [{ ...leaf(particle, from), min: 1, max: 1 }, ...items],
    };
  };
  // What an extension refers to comes before its own content.
  const holders = view.parts.filter(({ shape }) => shape[of]).reverse();
  const items = holders.flatMap(({ shape }) =>
    [shape[of] ?? []].flat().map((particle) => modelOf(particle, undefined, [])),
  );
  const spot = (holders.at(-1) ?? view.parts.at(-1) ?? view).spot;
  return { model: { order: of === 'content' ? 'sequence' : 'all', min: 1, max: 1, items }, fields, wildcards, spot };
}

/** Whether a group, type or head of a substitution group brings in a name. Undefined where the side has no such component. */
export function bringsIn(
  side: Side,
  key: ComponentKey | undefined,
  name: string,
  of: 'content' | 'attributes',
): boolean | undefined {
  const component = side.component(key);
  if (!component) return undefined;
  if (component.kind === 'element')
    return side
      .substitutes(component.key)
      .keys()
      .some((member) => !member.abstract && side.identify(member) === name);
  return membersOf(side, side.viewOf(component), of).fields.has(name);
}
