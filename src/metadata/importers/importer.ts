import type { Run } from '../../input/run.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { CatalogMetadata } from '../../model/metadata.ts';

/** A file that may hold metadata. */
export interface Candidate {
  path: string;
  /** Its base name, in lower case. */
  name: string;
  extension: string;
  /** Its first few thousand characters. */
  head: string;
}

export interface Imported {
  /** Each with an `importKey`, and an `id` that is only a proposal. */
  datasets: Dataset[];
  /** Source paths of files that were joined into a distribution's, and so are not data by themselves. */
  parts?: string[];
  /** What the file says of the catalogue itself. */
  catalog?: Partial<CatalogMetadata>;
}

/** Reads one format of metadata. */
export interface Importer {
  /** A quick guess. */
  recognises(file: Candidate): boolean;
  /** Undefined where the guess was wrong. A file that cannot be parsed is an `InputError`. */
  read(file: Candidate, run: Run): Imported | undefined | Promise<Imported | undefined>;
}
