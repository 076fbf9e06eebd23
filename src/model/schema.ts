import { rememberingWeakly } from './remembering.ts';
import type { SchemaDiff } from './schema-diff.ts';
import type { Component, ComponentKey, Documentation } from './shape.ts';
import type { SafeHtml } from './text.ts';

export type SchemaLanguage = 'xsd' | 'dtd' | 'json-schema' | 'table-schema' | 'csvw';

/** What a reader makes of a set of entry files and all that they refer to. */
export interface SchemaContent {
  language: SchemaLanguage;
  /** Such as `XSD 1.1` or `JSON Schema 2020-12`. */
  dialect: string;
  title?: string;
  documentation?: Documentation;
  /** The target namespace, or the `$id`. */
  namespace?: string;
  /** The version that the files state for themselves. */
  statedVersion?: string;
  /** Source paths of the files that were read, entries first. */
  paths: string[];
  /** Every named global component. */
  components: Component[];
  /** The components that a data file may start with. */
  roots: ComponentKey[];
  /** A prefix for each namespace in use. */
  prefixes: Record<string, string>;
  /** References that lead to no file. */
  unresolved: string[];
  /** Each reference that led to a file: `address` as written in the file `from`, and the source path `to`. */
  resolved: ResolvedReference[];
}

export interface ResolvedReference {
  from: string;
  address: string;
  to: string;
}

export interface SchemaFile {
  path: string;
  /** Its path below the schema's `files/`, laid out so that relative references still resolve. */
  name: string;
  size: number;
  sha256: string;
  /** Absent where no pages are made, and for a file of the folder that the schema does not use. */
  listing?: SourceListing;
}

export interface SourceListing {
  /** Highlighted. */
  lines: SafeHtml[];
  /** The first line of each page. */
  pageStarts: number[];
}

/** The versions in which something appeared and last changed. What the first version had has no `added`. */
export interface Milestones {
  added?: string;
  changed?: string;
}

/** One version of a schema. */
export interface Schema extends SchemaContent {
  /** Its segments in addresses. */
  name: string;
  version: string;
  /** Source paths of the files that no other file of the schema refers to. */
  entries: string[];
  files: SchemaFile[];
  /** Each component's example, highlighted. */
  exampleListings: Record<ComponentKey, SafeHtml>;
  /** Each component's segment in addresses. */
  slugs: Record<ComponentKey, string>;
  /** The components that hold each one as a part, have it as their type or base, or may stand in for it. */
  uses: Record<ComponentKey, Partial<Record<'part' | 'type' | 'base' | 'substitute', ComponentKey[]>>>;
  /** For each component: its own under `''`, and a field's under its path with `/` before each name. */
  milestones: Record<ComponentKey, Record<string, Milestones>>;
  /** `version` is the dataset version's slug. */
  usedBy: { dataset: string; version: string; distribution: string }[];
  /** Against the version before. */
  changes?: SchemaDiff;
}

/** The schema of a data file. `path` is the source path of the entry file that applies to it. */
export interface SchemaLink {
  name: string;
  version: string;
  path: string;
  /** The same file's name below the schema's `files/`. */
  file: string;
  /** The component that the data file starts with, where that is known. */
  root?: ComponentKey;
}

export interface DistributionSchema {
  /** As the metadata has it: a path beside the dataset or under `schemas/`, or a full address. */
  statedSchema?: string;
  /** The folder that a relative `statedSchema` starts from. */
  schemaBase?: string;
  /** Present once the schema is found and read. */
  schema?: SchemaLink;
}

const byName = rememberingWeakly((schemas: readonly Schema[]) => Map.groupBy(schemas, ({ name }) => name));

/** The versions of a schema, oldest first. */
export function familyOf(schemas: readonly Schema[], name: string): Schema[] {
  return byName(schemas).get(name) ?? [];
}

export function findSchema(schemas: readonly Schema[], link: Pick<SchemaLink, 'name' | 'version'>): Schema | undefined {
  return familyOf(schemas, link.name).find(({ version }) => version === link.version);
}

/** Finds a component of another version in this one: by its key, or by its kind and name where a namespace has changed. */
export function counterpartFinder({ components }: SchemaContent): (other: Component) => Component | undefined {
  const namesakes = Map.groupBy(components, ({ kind, name }) => `${kind} ${name}`);
  return ({ key, kind, name }) => {
    const found = namesakes.get(`${kind} ${name}`) ?? [];
    return found.length === 1 ? found[0] : found.find((component) => component.key === key);
  };
}

/** The full addresses by which the files name each other, each with the name of its copy below `files/`. */
export function localCopies({ resolved, files }: Schema): Map<string, string> {
  const names = new Map(files.map(({ path, name }) => [path, name]));
  const copies = new Map<string, string>();
  for (const { address, to } of resolved) {
    const name = names.get(to);
    if (name && /^[a-z][a-z\d+.-]+:/i.test(address)) copies.set(address.replace(/#.*/s, ''), name);
  }
  return copies;
}

/** Below `files/`: the XML catalog that maps a schema's full addresses to its local copies. */
export const OFFLINE_CATALOG = 'catalog.xml';
