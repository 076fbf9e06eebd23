import {
  type Component,
  type ComponentKey,
  componentKey,
  type Field,
  type Particle,
  type Shape,
} from '../../model/shape.ts';
import type { FoundElement } from './locate.ts';

/**
 * The component whose page tells what the element may hold: its own global declaration, else its
 * named type, else the component that declares it. `isDeclared` tells whether the schema knows its name.
 */
export function componentAt(
  components: Map<ComponentKey, Component>,
  spot: FoundElement | undefined,
): { key?: ComponentKey; isDeclared: boolean } {
  const line: FoundElement[] = [];
  for (let step = spot; step; step = step.parent) line.unshift(step);
  let key: ComponentKey | undefined;
  let shape: Shape = {};
  let isDeclared = false;
  for (const { name, namespace, type } of line) {
    // An element may refer to a type, which holds the content.
    let holder = key;
    for (const seen = new Set<Shape>(); shape.ref && !shape.content && !seen.has(shape);) {
      seen.add(shape);
      holder = shape.ref;
      shape = components.get(holder)?.shape ?? {};
    }
    const field = findField(shape.content?.items ?? [], name, namespace);
    const declared = field ? field.shape.ref : componentKey('element', name, namespace);
    const own =
      (type && components.get(componentKey('complexType', type.name, type.namespace))) ??
      (declared && components.get(declared));
    key = own?.key ?? holder;
    isDeclared = Boolean(own ?? field);
    shape = own?.shape ?? field?.shape ?? {};
  }
  return { key, isDeclared };
}

function findField(particles: Particle[], name: string, namespace: string): Field | undefined {
  for (const particle of particles) {
    if (particle.particle === 'field' && particle.name === name && (particle.namespace ?? '') === namespace)
      return particle;
    const found = particle.particle === 'group' ? findField(particle.items, name, namespace) : undefined;
    if (found) return found;
  }
  return undefined;
}
