import { type Inline, markup, trusted } from '../../../src/markup/template.ts';
import type { SchemaFile } from '../../../src/model/schema.ts';
import type { Component, ComponentKind } from '../../../src/model/shape.ts';
import type { SafeHtml } from '../../../src/model/text.ts';
import type { SchemaView } from './view.ts';

/** These match highlighted lines, where tags stand between a name and its value. */
const XSD_NAME =
  /\b(type|base|itemType|memberTypes|ref|substitutionGroup|schemaLocation)((?:<[^>]+>|[=\s])+["'])([^"'<]+)/g;
const XSD_TAG = /&lt;(?:<[^>]+>|[\w.-]+(?:<[^>]+>)*:)*(element|attributeGroup|attribute|group)\b/g;
const JSON_REF = /(\$ref)("?(?:<[^>]+>|[:\s])+["']?)([^"'<\s]+)/g;
const DTD_ENTITY = /(%(?:<[^>]+>)*)([\w.:-]+)(?=(?:<[^>]+>)*;)/g;

/** A highlighted line of a file, with links from the names of components and files. */
export function linkNames(view: SchemaView, file: SchemaFile, line: SafeHtml): Inline {
  return trusted(withLinks(view, file, line) as SafeHtml);
}

function withLinks(view: SchemaView, file: SchemaFile, line: SafeHtml): string {
  const link = (text: string, href: string | undefined): string =>
    href ? markup`<a href="${href}">${trusted(text as SafeHtml)}</a>`.html : text;
  const toComponent = (text: string, component: Component | undefined): string =>
    link(text, component && view.href(component.key));
  const targetOf = (address: string): SchemaFile | undefined =>
    view.file(
      view.schema.resolved.find(
        (reference) => reference.from === file.path && reference.address.replace(/#.*/s, '') === address,
      )?.to ?? '',
    );

  if (view.schema.language === 'dtd')
    return line.replace(
      DTD_ENTITY,
      (_, lead: string, name: string) =>
        lead +
        toComponent(
          name,
          view.named(name).find(({ kind }) => kind === 'entity'),
        ),
    );
  if (view.schema.language !== 'xsd') {
    return line.replace(JSON_REF, (_, key: string, gap: string, value: string) => {
      const [address = '', pointer = ''] = value.split('#');
      const path = address ? targetOf(address)?.path : file.path;
      const name = /^\/(?:definitions|\$defs)\/([^/]+)$/.exec(pointer)?.[1];
      const candidates = name ? view.named(name) : pointer ? [] : (view.kinds.get('document') ?? []);
      return (
        key +
        gap +
        toComponent(
          value,
          candidates.find(({ source }) => source.path === path),
        )
      );
    });
  }
  return line.replace(XSD_NAME, (_, attribute: string, gap: string, value: string, offset: number) => {
    if (attribute === 'schemaLocation') {
      const target = targetOf(value);
      return attribute + gap + link(value, target && view.sourceHref(target));
    }
    const tag = attribute === 'ref' ? [...line.slice(0, offset).matchAll(XSD_TAG)].at(-1)?.[1] : 'element';
    const kinds = /^(ref|substitutionGroup)$/.test(attribute)
      ? tag
        ? [tag]
        : ['element', 'attribute', 'group', 'attributeGroup']
      : ['complexType', 'simpleType'];
    return (
      attribute +
      gap +
      value.replace(/\S+/g, (name) => toComponent(name, lookUp(view, file, name, kinds as ComponentKind[])))
    );
  });
}

/** The model keeps one prefix a namespace, so a file's own prefix is taken to mean the file's own namespace. */
function lookUp(view: SchemaView, file: SchemaFile, qualified: string, kinds: ComponentKind[]): Component | undefined {
  const [name = '', prefix] = qualified.split(':').reverse();
  if (prefix === 'xs' || prefix === 'xsd') return undefined;
  const candidates = view.named(name).filter(({ kind }) => kinds.includes(kind));
  if (candidates.length <= 1) return candidates[0];
  const home = view.schema.components.find(({ source }) => source.path === file.path)?.namespace;
  return (
    candidates.find(({ namespace = '' }) => prefix && view.schema.prefixes[namespace] === prefix) ??
    candidates.find(({ namespace }) => namespace === home)
  );
}
