import type { FileStart } from '../../formats/format.ts';
import type { Run } from '../../input/run.ts';
import type { Dataset } from '../../model/dataset.ts';
import type { CatalogMetadata } from '../../model/metadata.ts';

export interface Imported {
  /** Each with an `importKey`, and an `id` that is only a proposal. */
  datasets: Dataset[];
  /** Source paths of files that were joined into a distribution's, and so are not data by themselves. */
  parts?: string[];
  /** What the file says of the catalogue itself. */
  catalog?: Partial<CatalogMetadata>;
}

/**
 * Reads one format of metadata. Undefined where the file turns out to hold something else. A file
 * that cannot be parsed is an `InputError`.
 */
export type Importer = (file: FileStart, run: Run) => Imported | undefined | Promise<Imported | undefined>;
