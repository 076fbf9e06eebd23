import { type Document, labeller } from '../../model/document.ts';
import { docsOf, documentsOf } from '../../model/editions.ts';
import { withdrawalOf } from '../../model/lifecycle.ts';
import type { Exporter } from '../context.ts';
import { jsonPieces } from '../pieces.ts';

/** Each version's paragraphs in reading order: those of its files, then those of its prose docs. */
export const paragraphsApi: Exporter = {
  *dataset(dataset, { addresses }) {
    function* entriesOf(documents: Document[]): Generator<object> {
      for (const document of documents) {
        const labelsAt = labeller(document);
        for (const [index, { id, text, heading }] of document.blocks.entries()) {
          if (!id || !text) continue;
          const labels = labelsAt(index);
          const url = addresses.paragraph(dataset.id, id);
          yield { id, document: document.id, label: labels.join(' '), labels, heading: heading ?? null, text, url };
        }
      }
    }
    for (const version of dataset.versions) {
      const documents = withdrawalOf(dataset, version) ? [] : [...documentsOf(version), ...docsOf(dataset, version)];
      if (dataset.imported && documents.length === 0) continue;
      const path = addresses.paragraphsApi(dataset.id, version.slug);
      const file = { path, pieces: () => jsonPieces({}, 'paragraphs', entriesOf(documents)) };
      yield documents.length > 0 ? { name: path, files: () => [file] } : file;
    }
  },
};
