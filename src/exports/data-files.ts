import { localFiles } from '../model/dataset.ts';
import type { Exporter } from './context.ts';

/** The publisher's own files, byte for byte. */
export const dataFiles: Exporter = {
  *dataset(dataset, { addresses, locate }) {
    for (const { version, file } of localFiles([dataset]))
      yield {
        path: addresses.dataFile(dataset.id, version.slug, file.name),
        copyOf: locate(file.path),
        measures: file,
      };
  },
};
