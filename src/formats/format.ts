import type { DocumentReader } from '../documents/reader.ts';
import type { Unpacker } from '../input/members.ts';
import type { Importer } from '../metadata/importers/importer.ts';
import type { SchemaLanguage } from '../model/schema.ts';
import type { SchemaReader } from '../schema/reader.ts';
import type { GridReader } from '../tables/read/grid.ts';

/** Loads a reader with `import()`, so that only a file that needs it pays for it. */
type Load<Reader> = () => Promise<Reader>;

/** A file's name and its start. The start is read only if it is asked for. */
export interface FileStart {
  path: string;
  /** Its base name, in lower case. */
  name: string;
  extension: string;
  /** Its first few thousand bytes. */
  readonly bytes: Buffer;
  /** The same, as text. */
  readonly head: string;
}

export type Syntax = 'xml' | 'json' | 'json-lines' | 'yaml';

/** `open` is a published standard that programs read; `display` is made only to be looked at. */
export type FormatKind = 'open' | 'proprietary' | 'display' | 'api' | 'archive' | 'unknown';

/** All that Datafolio knows of one format of a publisher's files. `list.ts` has them all. */
export interface Format {
  /** As pages show it. */
  name: string;
  /** In lower case, without the dot. A format that is only ever written in another, such as JSON Schema, has none. */
  extensions?: string[];
  /** That of each extension, in order, and then any others that mean this format. One may serve for all extensions. */
  mediaTypes?: string[];
  /** Extensions that are read as this format, but say too little to give a file its name or its media type. */
  otherExtensions?: string[];

  /** Bytes that every file of this format starts with. They overrule a wrong extension. */
  signature?: string;
  /** Whether a file whose name does not tell looks like this format. With a signature, both must hold. */
  resembles?(file: FileStart): boolean;
  /** Whether its extension is also given to files of other formats, so that a stated media type counts for more. */
  vague?: boolean;

  kind?: FormatKind;
  /** What it is built on. That decides how it is validated, and lets it be compared record by record. */
  syntax?: Syntax;
  /** What usually separates the cells of delimited text. */
  delimiter?: string;
  /** Whether it has fields or elements that a schema could describe, even where it gives no table. */
  hasFields?: boolean;
  /** Whether a file of this format is worth a look for metadata. */
  mayHoldMetadata?: boolean;
  /** Whether a file of this format is a program, which runs only where the caller allows it. */
  isCode?: boolean;
  /** The extensions of the files of the same name that are read with it. */
  companions?: { required: string[]; optional?: string[] };

  tables?: Load<GridReader>;
  document?: Load<DocumentReader>;
  /** Further files, each of which is read as what it is. */
  members?: Load<Unpacker>;
  /** `recognises` is a quick guess, which the reader confirms. */
  schema?: { language: SchemaLanguage; recognises(file: FileStart): boolean; load: Load<SchemaReader> };
  metadata?: { recognises(file: FileStart): boolean; load: Load<Importer> };
}
