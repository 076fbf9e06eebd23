import type { Run } from '../input/run.ts';
import type { Source } from '../input/source.ts';
import type { Place } from '../model/finding.ts';
import type { SchemaContent, SchemaLanguage } from '../model/schema.ts';

/** How one file names another: by a relative or full address, by namespace, or by a DTD's public identifier. */
export interface SchemaReference {
  address?: string;
  namespace?: string;
  publicId?: string;
  place?: Place;
}

export interface ReaderContext {
  run: Run;
  /** The source path that a reference in the file `from` leads to. It never uses the network, and reports nothing. */
  resolve(reference: SchemaReference, from: string): string | undefined;
}

/** Turns the files of one schema language into the schema model. */
export interface SchemaReader {
  language: SchemaLanguage;
  /** Where its start cannot tell: whether a file that looks like a schema in this language is one. */
  confirms?(source: Source, path: string): boolean;
  /** The other files that this one names. */
  references(source: Source, path: string): SchemaReference[];
  /** Reads the entries and all that they refer to. A reference that leads nowhere is the reader's to report. */
  read(entries: string[], context: ReaderContext): Promise<SchemaContent>;
  /** Gives components their `example`. */
  addExamples?(content: SchemaContent, context: ReaderContext): Promise<void>;
}
