import { withAnchor } from '../../../src/addresses/root.ts';
import { htmlToText } from '../../../src/markup/description.ts';
import { excerpt } from '../../../src/markup/excerpt.ts';
import { type Inline, markup, toHtml, trusted } from '../../../src/markup/template.ts';
import type { SitePath } from '../../../src/model/output.ts';
import { counterpartFinder, familyOf, type Schema, type SchemaFile } from '../../../src/model/schema.ts';
import type { Component, ComponentKey, ComponentKind, Documentation, Shape } from '../../../src/model/shape.ts';
import { compareNaturally, type SafeHtml } from '../../../src/model/text.ts';
import type { Site } from '../../context.ts';
import type { MessageKey } from '../../translations/index.ts';

const KINDS: ComponentKind[] = [
  'document',
  'table',
  'element',
  'complexType',
  'simpleType',
  'definition',
  'field',
  'attribute',
  'group',
  'attributeGroup',
  'entity',
  'notation',
];
const SUMMARY_LENGTH = 200;

const views = new WeakMap<Site, WeakMap<Schema, SchemaView>>();

export function viewOf(site: Site, schema: Schema): SchemaView {
  const ofSite = views.get(site) ?? new WeakMap<Schema, SchemaView>();
  const view = ofSite.get(schema) ?? new SchemaView(site, schema);
  views.set(site, ofSite.set(schema, view));
  return view;
}

/** One version of a schema in one language, with the look-ups that its pages share. */
export class SchemaView {
  readonly site: Site;
  readonly schema: Schema;
  /** Every version of the schema, oldest first. */
  readonly family: Schema[];
  /** In the order of the overview. Fields keep the order of their table; the rest go by name. */
  readonly kinds = new Map<ComponentKind, Component[]>();
  readonly counterpart: (other: Component) => Component | undefined;
  readonly isXml: boolean;
  readonly #components: Map<ComponentKey, Component>;
  readonly #named: Map<string, Component[]>;
  readonly #summaries = new Map<string, string>();
  readonly #links = new Map<ComponentKey, Inline>();

  constructor(site: Site, schema: Schema) {
    this.site = site;
    this.schema = schema;
    this.family = familyOf(site.catalog.schemas, schema.name);
    this.counterpart = counterpartFinder(schema);
    this.isXml = schema.language === 'xsd' || schema.language === 'dtd';
    this.#components = new Map(schema.components.map((component) => [component.key, component]));
    this.#named = Map.groupBy(schema.components, ({ name }) => name);
    const byKind = Map.groupBy(schema.components, ({ kind }) => kind);
    for (const kind of KINDS) {
      const components = byKind.get(kind);
      if (kind !== 'field') components?.sort((a, b) => compareNaturally(this.label(a), this.label(b)));
      if (components) this.kinds.set(kind, components);
    }
  }

  get title(): string {
    return `${this.schema.name} ${this.schema.version}`;
  }

  /** The pages from the list of schemas down to this version's overview. */
  get trail(): { label: string; path: SitePath }[] {
    const { addresses, t } = this.site;
    const { name, version } = this.schema;
    return [
      { label: t('schemas.title'), path: addresses.schemas() },
      { label: name, path: addresses.schemaHistory(name) },
      { label: version, path: addresses.schema(name, version) },
    ];
  }

  component(key: ComponentKey | undefined): Component | undefined {
    return key && this.#components.get(key);
  }

  named(name: string): Component[] {
    return this.#named.get(name) ?? [];
  }

  href(key: ComponentKey): SitePath {
    return this.site.addresses.component(this.schema, key);
  }

  /** A name from another namespace has its prefix; outside XML, a name that others share has its file or table. */
  label({ name, namespace }: { name: string; namespace?: string }): string {
    const { prefixes, namespace: own } = this.schema;
    if (!namespace || namespace === own) return name;
    if (this.isXml)
      return Object.hasOwn(prefixes, namespace) && !name.includes(':') ? `${prefixes[namespace]}:${name}` : name;
    return this.named(name).length > 1 ? `${name} (${namespace})` : name;
  }

  link(key: ComponentKey): Inline {
    let link = this.#links.get(key);
    if (!link) {
      const component = this.component(key);
      link = component ? markup`<a href="${this.href(key)}">${this.label(component)}</a>` : key.replace(/^.*\}/, '');
      this.#links.set(key, link);
    }
    return link;
  }

  /** The components that a shape's `ref` leads through, nearest first, up to the end or to a ring. */
  behind(shape: Shape): Component[] {
    const chain: Component[] = [];
    for (let next = this.component(shape.ref); next && !chain.includes(next); next = this.component(next.shape.ref))
      chain.push(next);
    return chain;
  }

  /** What something says of itself, or else what its type says. */
  documentationOf(described: { documentation?: Documentation; shape: Shape }): Documentation | undefined {
    return [described, ...this.behind(described.shape)].find(({ documentation }) => documentation)?.documentation;
  }

  summary(documentation: Documentation | undefined): string {
    if (!documentation) return '';
    const { value } = this.site.localise(documentation);
    const summary = this.#summaries.get(value) ?? excerpt(htmlToText(value), SUMMARY_LENGTH);
    this.#summaries.set(value, summary);
    return summary;
  }

  /** A message with markup in its placeholders. */
  phrase(key: MessageKey, values: Record<string, Inline> = {}): Inline {
    const filled = toHtml(this.site.t(key)).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      toHtml(values[name] ?? placeholder),
    );
    return trusted(filled as SafeHtml);
  }

  file(path: string): SchemaFile | undefined {
    return this.schema.files.find((file) => file.path === path);
  }

  /** The page of source that has a line. */
  sourceHref({ name, listing }: SchemaFile, line?: number): SitePath {
    const { addresses } = this.site;
    const { name: schema, version } = this.schema;
    if (!listing) return addresses.schemaFile(schema, version, name);
    if (!line || line > listing.lines.length) return addresses.schemaSource(schema, version, name);
    const number = listing.pageStarts.findLastIndex((start) => start <= line) + 1;
    return withAnchor(addresses.schemaSource(schema, version, name, number), `L${line}`);
  }
}
