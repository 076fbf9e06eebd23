import { posix } from 'node:path';
import { type Component, componentKey, type ComponentKey } from '../../model/shape.ts';
import { absolute, LOCAL, openSchemaFile, splitAddress, type Definition } from '../../validation/json/schema-file.ts';
import { documentName, SchemaSet } from '../../validation/json/schema-set.ts';
import type { SchemaReader, SchemaReference } from '../reader.ts';
import { unresolvedReference } from '../unresolved.ts';
import { compact } from '../compact.ts';
import { documentationOf, linesOf, recordOf, textOf } from './keywords.ts';
import { isJsonSchema } from './recognise.ts';
import { shapeOf } from './shape.ts';

const DRAFTS: Record<number, string> = { 2019: '2019-09', 2020: '2020-12' };

export const jsonSchemaReader: SchemaReader = {
  language: 'json-schema',

  confirms: isJsonSchema,

  references(source, path) {
    const { references, named, parsed } = openSchemaFile(source, path);
    const found = new Map<string, SchemaReference>();
    for (const { written, base, at } of references) {
      const [relative] = splitAddress(written);
      const full = absolute(relative, base);
      const isBeside = full.startsWith(LOCAL) || source.has(posix.join(posix.dirname(path), relative));
      const address = isBeside ? relative : full;
      if (!named.has(full) && !found.has(address)) found.set(address, { address, place: parsed.place(at) });
    }
    return [...found.values()];
  },

  async read(entries, { run, resolve }) {
    const set = new SchemaSet(run.source, entries, (address, from) => resolve({ address }, from));
    for (const finding of set.findings) run.findings.add(finding);
    for (const { written, place } of set.unresolved) run.findings.add(unresolvedReference(written, place));
    const definitions = [...set.definitions.values()];
    const namespaces = namespacesOf(definitions, [...set.files.keys()]);
    const keys = new Map(
      definitions.map((each) => [each.id, componentKey(each.kind, each.name, namespaces.get(each))]),
    );
    const components = definitions.map((definition): Component => {
      const { id, kind, name, file, at, schema } = definition;
      return compact({
        key: keys.get(id) as ComponentKey,
        kind,
        name,
        namespace: namespaces.get(definition),
        title: schema.notes?.title,
        documentation: documentationOf(schema.notes?.description),
        deprecated: schema.notes?.deprecated,
        source: linesOf(file.parsed, file.path, at),
        shape: shapeOf(schema, { definitions: set.definitions, keys }),
      });
    });
    const roots = entries.flatMap((path) => set.rootOf(path) ?? []);
    const only = roots.length === 1 ? roots[0] : undefined;
    const draft = roots.find(({ file }) => file.draft)?.file.draft;
    return compact({
      language: 'json-schema',
      dialect: draft ? `JSON Schema ${DRAFTS[draft] ?? `draft ${draft}`}` : 'JSON Schema',
      title: only?.schema.notes?.title,
      documentation: documentationOf(only?.schema.notes?.description),
      namespace: only?.file.id,
      statedVersion: textOf(recordOf(only?.file.parsed.value).version),
      paths: [...set.files.keys()],
      components,
      roots: roots.map(({ id }) => keys.get(id) as ComponentKey),
      prefixes: Object.fromEntries(namespaces.values().map((name) => [name, name.replaceAll('/', '-')])),
      unresolved: [...new Set(set.unresolved.map(({ written }) => written))],
      resolved: set.resolved,
    });
  },

  async addExamples(content, { run }) {
    const { addJsonExamples } = await import('../examples/json.ts');
    addJsonExamples(content, run.source);
  },
};

/** Only names that clash get a namespace: as much of the end of their file's path as tells it from the others. */
function namespacesOf(definitions: Definition[], paths: string[]): Map<Definition, string> {
  const steps = (path: string): string[] => [...posix.dirname(path).split('/'), documentName(path)];
  const alike = Map.groupBy(paths, documentName);
  const label = (path: string): string => {
    const others = (alike.get(documentName(path)) ?? []).filter((other) => other !== path);
    const ending = (of: string, length: number): string => steps(of).slice(-length).join('/');
    const length = steps(path)
      .map((_, index) => index + 1)
      .find((each) => others.every((other) => ending(other, each) !== ending(path, each)));
    return length ? ending(path, length) : path;
  };
  const clashes = [...Map.groupBy(definitions, (each) => `${each.kind} ${each.name}`).values()].filter(
    ({ length }) => length > 1,
  );
  return new Map(
    clashes
      .flat()
      .map((each) => [
        each,
        each.at.length > 0 ? label(each.file.path) : label(each.file.path).replace(/\/[^/.]*$/, ''),
      ]),
  );
}
