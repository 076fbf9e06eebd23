import type { Dataset } from './dataset.ts';
import type { Schema } from './schema.ts';

/** A path from the host's root: percent-encoded, with the base path in it. Made only in `src/addresses`. */
export type SitePath = string & { readonly brand: 'SitePath' };

export type Content = string | Uint8Array;

/** A file of the site. A path that ends in `/` is that folder's `index.html`. */
export type OutputFile = {
  path: SitePath;
  /** For a page, once its content has been made: the names of the theme's scripts, styles and images that it loads. */
  assets?: readonly string[];
} & (
  | {
      /** Called only when the file is wanted, so that a preview makes only what is looked at. */
      content: () => Content | Promise<Content>;
    }
  | {
      /** The same, for a file that is too large to hold whole, or has pieces that are encoded already. Each need last only until the next. */
      pieces: () => Iterable<Content> | Promise<Iterable<Content>>;
    }
  | {
      /** A file on this machine, copied byte for byte. */
      copyOf: string;
      /** Where they are known already. */
      measures?: { size: number; sha256: string };
    }
);

/**
 * Files of a dataset that show its documents, and nothing of its description, tables or checks. They are
 * kept from the last build, though the dataset has changed, while those documents have not.
 */
export interface DocumentFiles {
  /** Tells them from the dataset's other such files. */
  name: string;
  /** The id of the one document that they show. Without it, they may show all. */
  document?: string;
  files(): Iterable<OutputFile>;
}

export type Output = OutputFile | DocumentFiles;

export function filesOf(output: Output): Iterable<OutputFile> {
  return 'files' in output ? output.files() : [output];
}

/** Lists some of the site's files. What each kind may draw on is what it is kept by. All may draw on the catalogue's settings. */
export interface Producer<Context> {
  /** The dataset and the schemas that it uses, but not their `usedBy`, nor any other dataset, nor `groups`. */
  dataset?(dataset: Dataset, context: Context): Iterable<Output>;
  /** Every version of the schema, but not its `usedBy`. */
  schema?(schema: Schema, context: Context): Iterable<OutputFile>;
  /** The same, with `usedBy` and the metadata of those datasets. */
  schemaUse?(schema: Schema, context: Context): Iterable<OutputFile>;
  /** Anything, but each dataset is only its summary: what else is needed of it comes as a `Piece`. */
  catalog?(context: Context): Iterable<OutputFile>;
}

/** One dataset's share of a file of the whole catalogue. It is made with the dataset, and kept with it. */
export interface Piece<Value, Context = unknown> {
  name: string;
  /** Bytes, or what JSON can hold. */
  make(dataset: Dataset, context: Context): Value | Promise<Value>;
}

/** Gives the means to get that piece of any dataset. */
export type PiecesOf<Context = unknown> = <Value>(piece: Piece<Value, Context>) => Promise<(dataset: Dataset) => Value>;
