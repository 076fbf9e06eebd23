import { allDocuments, docsOf, documentsOf } from '../../model/editions.ts';
import { type Exporter, jsonFile } from '../context.ts';

/** The images and other files that documents link to. */
export const attachments: Exporter = {
  *dataset(dataset, { addresses, locate }) {
    const paths = new Map<string, string>();
    for (const { links } of allDocuments(dataset))
      for (const target of links?.values() ?? []) if (target.kind === 'attachment') paths.set(target.name, target.path);
    for (const [name, path] of paths) yield { path: addresses.attachment(dataset.id, name), copyOf: locate(path) };
  },
};

/** For a long document: the ids in each part, by its slug, so that a link to any block finds its page. */
export const partIndexes: Exporter = {
  *dataset(dataset, { addresses }) {
    const { id, versions } = dataset;
    for (const version of [...versions, undefined]) {
      for (const document of version ? [...documentsOf(version), ...docsOf(dataset, version)] : (dataset.docs ?? [])) {
        const { blocks, parts } = document;
        if (parts.length === 1) continue;
        const file = jsonFile(addresses.documentParts(id, version?.slug, document.id), () =>
          parts.map(({ slug, start, end }) => ({ slug, ids: blocks.slice(start, end).map((block) => block.id) })),
        );
        yield { name: file.path, document: document.id, files: () => [file] };
      }
    }
  },
};
