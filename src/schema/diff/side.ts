import type { SchemaContent, SchemaLanguage } from '../../model/schema.ts';
import type { Component, ComponentKey, ComponentKind, Shape } from '../../model/shape.ts';

/** Where a change is reported: a component, and field names from it down. */
export interface ChangePlace {
  component: ComponentKey;
  path: string[];
  /** Whether it means the items of the array that is there. */
  items?: boolean;
}

export interface Part {
  shape: Shape;
  spot: ChangePlace;
  /** What refers to the component that it is part of. */
  via?: Part;
}

/** All that applies to one value, with references and `allOf` spread out. */
export interface View {
  parts: Part[];
  /** For what no one part accounts for. */
  spot: ChangePlace;
  /** The choices and conditions that this view has already taken a branch of. */
  settled: object[];
  /** The types that it is narrowed to, where a list of types is taken apart like a choice. */
  only?: string;
}

export type Family = 'xml' | 'json' | 'table';

const FAMILIES: Record<SchemaLanguage, Family> = {
  xsd: 'xml',
  dtd: 'xml',
  'json-schema': 'json',
  'table-schema': 'table',
  csvw: 'table',
};

const SAY_NOTHING = ['ref', 'base', 'title', 'documentation'];

/** One of the two schemas that are compared. */
export class Side {
  readonly content: SchemaContent;
  readonly family: Family;
  /** For a namespace that changed, the name that both sides know it by. */
  readonly aliases = new Map<string, string>();
  readonly #components: Map<ComponentKey, Component>;
  readonly #members = new Map<ComponentKey, Component[]>();
  #named?: Map<string, Component>;

  constructor(content: SchemaContent) {
    this.content = content;
    this.family = FAMILIES[content.language];
    this.#components = new Map(content.components.map((component) => [component.key, component]));
    for (const member of content.components) {
      for (const head of member.substitutes ?? []) {
        if (!this.#members.has(head)) this.#members.set(head, []);
        this.#members.get(head)?.push(member);
      }
    }
  }

  component(key: ComponentKey | undefined): Component | undefined {
    return key && this.#components.get(key);
  }

  /** A name that is the same on both sides. */
  identify({ name, namespace = '' }: { name: string; namespace?: string }): string {
    return `{${this.aliases.get(namespace) ?? namespace}}${name}`;
  }

  /** By kind and by what `identify` gives. */
  named(kind: ComponentKind, identity: string): Component | undefined {
    this.#named ??= new Map(this.content.components.map((each) => [each.kind + this.identify(each), each]));
    return this.#named.get(kind + identity);
  }

  /** The elements that may stand in for `head`, each with the head that it names. */
  substitutes(head: ComponentKey): Map<Component, ComponentKey> {
    const found = new Map<Component, ComponentKey>();
    const heads = new Set([head]);
    for (const key of heads) {
      for (const member of this.#members.get(key) ?? []) {
        if (!heads.has(member.key)) found.set(member, key);
        heads.add(member.key);
      }
    }
    return found;
  }

  viewOf(component: Component): View {
    return this.view([{ shape: component.shape, spot: { component: component.key, path: [] } }], {
      component: component.key,
      path: [],
    });
  }

  view(given: Part[], fallback: ChangePlace, settled: object[] = []): View {
    const parts: Part[] = [];
    const seen = new Set<Shape>();
    const add = (part: Part): void => {
      const { shape, spot, via } = part;
      if (seen.has(shape)) return;
      seen.add(shape);
      if (Object.entries(shape).some(([key, value]) => value !== undefined && !SAY_NOTHING.includes(key)))
        parts.push(part);
      // A column repeats the shape of its component.
      const target = this.family === 'table' ? undefined : this.component(shape.ref);
      if (target) add({ shape: target.shape, spot: { component: target.key, path: [] }, via: part });
      for (const { mode, shapes } of shape.combinations ?? [])
        if (mode === 'allOf') for (const each of shapes) add({ shape: each, spot, via });
    };
    given.forEach(add);
    return { parts, spot: parts[0]?.spot ?? fallback, settled };
  }

  /** The view with one more part, which is the branch taken of `settled`. */
  branch(view: View, part: Part | undefined, ...settled: object[]): View {
    return {
      ...this.view(part ? [...view.parts, part] : view.parts, view.spot, [...view.settled, ...settled]),
      only: view.only,
    };
  }
}

export function below({ component, path }: ChangePlace, name: string): ChangePlace {
  return { component, path: [...path, name] };
}
