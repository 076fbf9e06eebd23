import { safeSegment, Segments } from '../../addresses/segments.ts';
import { ID_END } from '../../formats/schema-files.ts';
import type { SchemaContent } from '../../model/schema.ts';
import type { Component, ComponentKey } from '../../model/shape.ts';
import { compareText } from '../../model/text.ts';

/**
 * A component's segment is its name. Where two namespaces share a name, all but the schema's own
 * put their prefix first; of names that differ only in case, the later in code order gets `-2`.
 * Nothing depends on the order of declarations.
 */
export function assignSlugs({ components, namespace: own, prefixes }: SchemaContent): Record<ComponentKey, string> {
  const slugs: Record<ComponentKey, string> = {};
  const prefixOf = (namespace = ''): string =>
    (Object.hasOwn(prefixes, namespace) && prefixes[namespace]) ||
    (namespace.replace(ID_END, '').split(/[/:]/).at(-1) ?? '');
  for (const kin of Map.groupBy(components, ({ kind }) => kind).values()) {
    const namesakes = Map.groupBy(kin, ({ name }) => name);
    const wish = ({ name, namespace }: Component): string =>
      safeSegment(namesakes.get(name)?.length === 1 || namespace === own ? name : `${prefixOf(namespace)}-${name}`);
    const wishes = kin
      .map((component) => ({ key: component.key, wanted: wish(component), name: component.name }))
      .sort((a, b) => Number(a.wanted !== a.name) - Number(b.wanted !== b.name) || compareText(a.key, b.key));
    const segments = new Segments(['index.html']);
    // Every first wish is granted before any is numbered, so that a twin never takes a real `name-2`.
    for (const { key, wanted } of wishes) if (!segments.has(wanted)) slugs[key] = segments.claim(wanted);
    for (const { key, wanted } of wishes) slugs[key] ??= segments.claim(wanted);
  }
  return slugs;
}
