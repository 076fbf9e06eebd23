import { posix } from 'node:path';
import { safeSegment, Segments } from '../addresses/segments.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, type Distribution, faultSeverity, localFiles } from '../model/dataset.ts';
import { type Document, INDEX_DOC } from '../model/document.ts';
import { documentsOf } from '../model/editions.ts';
import { checkEmbeds } from './embeds.ts';
import { LinkResolver, type LinkTargets } from './links.ts';
import { mayBeDocument, readDocument } from './read-document.ts';

/** Reads a dataset's prose docs, which are at `docs`, and each of its files that holds prose, but for those in `sealed`. */
export async function readDocuments(
  dataset: Dataset,
  docs: string[],
  { catalog, links: targets, sealed }: { catalog: Catalog; links: LinkTargets; sealed: ReadonlySet<Distribution> },
  run: Run,
): Promise<void> {
  const open = [...localFiles([dataset])].filter(({ distribution }) => !sealed.has(distribution));
  for (const { version, distribution, file } of open) {
    const reading = { ...dataset.reading, ...distribution.reading };
    const severity = faultSeverity(dataset, version, distribution);
    const document = await run.findings.attempt(() => readDocument(run, file.path, { id: distribution.id, reading }), {
      dataset: dataset.id,
      severity,
    });
    if (document) distribution.document = document;
  }
  await readProseDocs(dataset, docs, run);

  const links = new LinkResolver(targets, run);
  for (const doc of dataset.docs ?? []) {
    links.resolve(dataset, doc, true);
    checkEmbeds(doc, catalog, run, dataset.id);
  }
  for (const { distribution } of open) if (distribution.document) links.resolve(dataset, distribution.document, false);
}

/** Whether a published file is of a kind that may hold prose. It opens none. */
export function mayHaveParagraphs(dataset: Dataset): boolean {
  return localFiles([dataset]).some(({ distribution, file }) =>
    mayBeDocument(file.path, { ...dataset.reading, ...distribution.reading }),
  );
}

/** The Markdown and MDX files beside `dataset.yaml`, but for its data, its licence and those that start with `_`. */
export function proseDocPaths(dataset: Dataset, run: Run): string[] {
  if (dataset.folder === undefined) return [];
  const folder = posix.normalize(dataset.folder);
  const distributions = dataset.versions.flatMap((version) => version.distributions);
  const taken = new Set([dataset.license?.file, ...distributions.map(({ path }) => path)]);
  return run.source
    .list(folder === '.' ? '' : folder)
    .filter(
      (path) => posix.dirname(path) === folder && /^[^_].*\.mdx?$/i.test(posix.basename(path)) && !taken.has(path),
    );
}

async function readProseDocs(dataset: Dataset, paths: string[], run: Run): Promise<void> {
  const ids = new Segments(dataset.versions.flatMap(documentsOf).map(({ id }) => id));
  const docs: Document[] = [];
  for (const path of paths) {
    const { name } = posix.parse(path);
    const id = ids.claim(name.toLowerCase() === INDEX_DOC ? INDEX_DOC : safeSegment(name));
    const doc = await run.findings.attempt(() => readDocument(run, path, { id, runCode: true }), {
      dataset: dataset.id,
    });
    if (doc) docs.push(doc);
  }
  if (docs.length > 0) dataset.docs = docs;
}
