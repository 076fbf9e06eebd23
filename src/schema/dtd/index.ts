import type { Dtd } from '../../input/dtd/declarations.ts';
import { parseDtd } from '../../input/dtd/parse.ts';
import { InputError } from '../../input/findings.ts';
import type { Source } from '../../input/source.ts';
import type { ResolvedReference } from '../../model/schema.ts';
import { type ComponentKey, componentKey } from '../../model/shape.ts';
import { addXmlExamples } from '../examples/xml.ts';
import type { SchemaReader, SchemaReference } from '../reader.ts';
import { unresolvedReference } from '../unresolved.ts';
import { commentInHtml, dtdComponents } from './components.ts';

export const dtdReader: SchemaReader = {
  language: 'dtd',

  references: declaredModules,

  async read(entries, { run: { source, findings }, resolve }) {
    const resolved: ResolvedReference[] = [];
    const unresolved = new Set<string>();
    const texts = [];
    for (const path of entries) texts.push({ path, text: (await findings.attempt(() => source.text(path))) ?? '' });
    // Each entry is a DTD by itself, and may give a parameter entity a value of its own.
    const dtds = texts.map((entry) =>
      parseDtd([entry], source.limits, ({ address = '', publicId }, place) => {
        const to = resolve({ address, publicId, place }, place.file);
        if (to) resolved.push({ from: place.file, address, to });
        else {
          unresolved.add(address);
          findings.add(unresolvedReference(address, place));
        }
        return to ? { path: to, text: source.text(to) } : undefined;
      }),
    );
    for (const fault of dtds.flatMap(({ faults }) => faults))
      if (unresolved.size === 0 || fault.severity === 'error') findings.add(fault);
    const components = dtds.flatMap((dtd) => dtdComponents(dtd, source.limits.nesting));
    const first = new Map(components.toReversed().map((component) => [component.key, component]));
    return {
      language: 'dtd',
      dialect: 'DTD',
      documentation: commentInHtml(dtds[0]?.comment),
      paths: [...new Set([...entries, ...resolved.map(({ to }) => to)])],
      components: components.filter((component) => first.get(component.key) === component),
      roots: [...new Set(dtds.flatMap(rootElements))],
      prefixes: {},
      resolved,
      unresolved: [...unresolved],
    };
  },

  addExamples: addXmlExamples,
};

/** Every module that the file declares, even in a section that only another file switches on. */
function declaredModules(source: Source, path: string): SchemaReference[] {
  try {
    const text = source
      .text(path)
      .replace(/<!--[^]*?(?:-->|$)|<!\[[^[<]*\[|\]\]>/g, (part) => part.replace(/[^\n]/g, ' '));
    return [...parseDtd([{ path, text }], source.limits, () => undefined).parameters.values()]
      .filter(({ value }) => value === undefined)
      .map(({ address, publicId, place }) => ({ address, publicId, place }));
  } catch (error) {
    // Reading the schema reports the fault.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** A DTD does not say which element is outermost. These stand inside no other; failing that, the first does. */
function rootElements({ elements }: Dtd): ComponentKey[] {
  const children = new Set(
    [...elements.values()].flatMap(({ name, model }) => model.split(/[(),|?*+]+/).filter((child) => child !== name)),
  );
  const outermost = [...elements.values()].filter(
    ({ name, model }) => !children.has(name) && !/^(EMPTY|\(#PCDATA\)\*?)$/.test(model),
  );
  return (outermost.length > 0 ? outermost : [...elements.values()].slice(0, 1)).map(({ name }) =>
    componentKey('element', name),
  );
}
