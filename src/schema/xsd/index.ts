import { InputError } from '../../input/findings.ts';
import { findXsd11, XML_NAMESPACE, XSD_LINKS, xsdChildren } from '../../input/xsd.ts';
import type { Component, ComponentKey } from '../../model/shape.ts';
import { addXmlExamples } from '../examples/xml.ts';
import type { SchemaReader } from '../reader.ts';
import { resolveComponents } from './components.ts';
import { documentationOf } from './documentation.ts';
import { readSchemaRoot, readXsdFiles, referenceOf, type XsdFile } from './files.ts';

export const xsdReader: SchemaReader = {
  language: 'xsd',

  references(source, path) {
    try {
      return xsdChildren(readSchemaRoot(source, path), ...XSD_LINKS).map((link) => referenceOf(link, path));
    } catch (error) {
      // Reading the schema reports the fault.
      if (error instanceof InputError) return [];
      throw error;
    }
  },

  async read(entries, context) {
    const xsd = await readXsdFiles(entries, context);
    const { components, children } = resolveComponents(context.run, xsd);
    const { files, resolved, unresolved } = xsd;
    const entryFiles = files.filter(({ path }) => entries.includes(path));
    const main = entryFiles[0];
    return {
      language: 'xsd',
      dialect: files.some(({ root }) => findXsd11(root)) ? 'XSD 1.1' : 'XSD 1.0',
      documentation: main && documentationOf([main.root], main.root.attributes['xml:lang']),
      namespace: main?.namespace || undefined,
      statedVersion: main?.root.attributes['version'],
      paths: [...new Set([...entries, ...files.map(({ path }) => path), ...resolved.map(({ to }) => to)])],
      components,
      roots: rootElements(components, children, entryFiles),
      prefixes: prefixesOf(files),
      resolved,
      unresolved,
    };
  },

  addExamples: addXmlExamples,
};

/** XSD lets a file start with any global element. These are the ones meant for it: those that stand inside no other. */
function rootElements(components: Component[], children: Set<ComponentKey>, entries: XsdFile[]): ComponentKey[] {
  const heads = new Map(components.map(({ key, substitutes = [] }) => [key, substitutes]));
  const isChild = (key: ComponentKey): boolean => {
    const places = new Set([key]);
    for (const place of places) for (const head of heads.get(place) ?? []) places.add(head);
    return [...places].some((place) => children.has(place));
  };
  const elements = components.filter(({ kind, abstract }) => kind === 'element' && !abstract);
  const own = elements.filter((element) => entries.some(({ namespace }) => namespace === (element.namespace ?? '')));
  const outermost = own.filter(({ key }) => !isChild(key));
  return ([outermost, own].find((list) => list.length > 0) ?? elements).map(({ key }) => key);
}

/** The prefix that the files use for each namespace, or one made from its name. */
function prefixesOf(files: XsdFile[]): Record<string, string> {
  const prefixes = new Map([[XML_NAMESPACE, 'xml']]);
  const written = files.flatMap(({ root }) => Object.entries(root.prefixes));
  const imported = files.flatMap(({ root }) =>
    xsdChildren(root, 'import').map(({ attributes }) => attributes['namespace']),
  );
  for (const namespace of [...files.map((file) => file.namespace), ...imported]) {
    if (!namespace || prefixes.has(namespace)) continue;
    const taken = new Set(prefixes.values());
    const stem =
      written.find(([prefix, name]) => prefix && name === namespace && !taken.has(prefix))?.[0] ??
      namespace
        .toLowerCase()
        .match(/\b(?!xml|xsd|schemas?\b)[a-z]{2,}/g)
        ?.at(-1) ??
      'ns';
    let prefix = stem;
    for (let number = 2; taken.has(prefix); number++) prefix = `${stem}${number}`;
    prefixes.set(namespace, prefix);
  }
  return Object.fromEntries(prefixes);
}
