import { posix } from 'node:path';
import { decodePath } from '../addresses/root.ts';
import { safeSegment } from '../addresses/segments.ts';
import { IMAGE } from '../formats/served.ts';
import type { Run } from '../input/run.ts';
import { resolvePath, type Source } from '../input/source.ts';
import { referencesIn } from '../markup/blocks.ts';
import { htmlToText } from '../markup/description.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, localFiles } from '../model/dataset.ts';
import type { Document, LinkTarget } from '../model/document.ts';
import type { SafeHtml } from '../model/text.ts';
import { anchorsOf, placeOfReference } from './references.ts';

const PRIVATE = /(^|\/)(\.|node_modules\/)|^content\/ledger\//;
const PAGE_ENDING = /(\/index)?(\.(mdx?|html?))?\/?$/;

/** Where a link leads that leaves its dataset. */
export type LinkTargets = Pick<Map<string, LinkTarget>, 'get'>;

/** Finds where the links of documents lead. */
export class LinkResolver {
  readonly #run: Run;
  readonly #targets: LinkTargets;
  readonly #anchors = new WeakMap<Document, Map<string, number>>();

  constructor(targets: LinkTargets, run: Run) {
    this.#targets = targets;
    this.#run = run;
  }

  /**
   * Sets `document.links`. A prose doc is the publisher's own: it may bring any file onto the site,
   * and its dead links are reported. A data file may bring only images, and may well refer to other works.
   */
  resolve(dataset: Dataset, document: Document, isProseDoc: boolean): void {
    for (const reference of referencesIn(document.blocks)) {
      const written = htmlToText(reference as SafeHtml);
      const [address = '', fragment = ''] = written.split('#').map(decodePath);
      const path = address.replace(/\?.*/, '');
      const target = path
        ? this.#elsewhere(dataset, document, path, fragment, isProseDoc)
        : this.#inDocument(document, fragment);
      if (target) (document.links ??= new Map()).set(reference, target);
      const lacksAnchor = target?.kind === 'document' && fragment && target.block === undefined;
      if (!isProseDoc || (target && !lacksAnchor)) continue;
      this.#run.findings.add({
        code: 'link-dead',
        severity: 'warning',
        place: placeOfReference(this.#run.source, document.path, written, decodePath(written)),
        dataset: dataset.id,
        cause: `"${decodePath(written)}" leads to no ${target || !path ? 'heading' : 'file'}.`,
        fix: 'Correct it. A link to another doc or to a file is its path from this one.',
      });
    }
  }

  #inDocument(document: Document, fragment: string): LinkTarget | undefined {
    const block = this.#blockNamed(document, fragment);
    return block === undefined ? undefined : { kind: 'document', block };
  }

  #blockNamed(document: Document, fragment: string): number | undefined {
    let anchors = this.#anchors.get(document);
    if (!anchors) this.#anchors.set(document, (anchors = anchorsOf(document.blocks)));
    return anchors.get(fragment) ?? anchors.get(fragment.toLowerCase());
  }

  #elsewhere(
    dataset: Dataset,
    from: Document,
    address: string,
    fragment: string,
    isProseDoc: boolean,
  ): LinkTarget | undefined {
    const { source } = this.#run;
    const path = resolvePath(posix.dirname(from.path), address);
    const stem = path.replace(PAGE_ENDING, '');
    const doc = dataset.docs?.find((other) => other.path.replace(PAGE_ENDING, '') === stem);
    if (doc) return { kind: 'document', document: doc.id, block: this.#blockNamed(doc, fragment) };
    const data = [...localFiles([dataset])].findLast(({ file }) => file.path === path);
    if (data) return { kind: 'file', version: data.version.slug, name: data.file.name };
    const known = this.#targets.get(path) ?? this.#targets.get(stem);
    if (known) return known;
    return isProseDoc || IMAGE.test(path) ? attachmentAt(source, path) : undefined;
  }
}

/** A file that is on the site only because a document links to it, if there is one that may be published. */
export function attachmentAt(source: Source, path: string): Extract<LinkTarget, { kind: 'attachment' }> | undefined {
  if (PRIVATE.test(posix.normalize(path)) || !source.has(path)) return undefined;
  const name = `${source.digest(path).sha256.slice(0, 8)}-${safeSegment(posix.basename(path)).toLowerCase()}`;
  return { kind: 'attachment', name, path };
}

/** What a stored link knows a dataset or a schema by. No path has a line break. */
export function targetKey(...names: (string | undefined)[]): string {
  return `\n${names.filter(Boolean).join('\n')}`;
}

/** By source path, by address and by `targetKey`. Another dataset's docs and files lead to its page, since it may withdraw them. */
export function linkTargetsOf(
  { datasets, schemas, schemaAliases = [] }: Catalog,
  docs: Map<Dataset, string[]>,
): LinkTargets {
  const targets = new Map<string, LinkTarget>([['/', { kind: 'home' }]]);
  for (const dataset of datasets) {
    const files = Array.from(localFiles([dataset]), ({ file }) => file.path);
    const paths = [...files, ...(docs.get(dataset) ?? [])];
    for (const path of [`/datasets/${dataset.id}`, dataset.folder ?? '', ...paths])
      if (path) targets.set(path, { kind: 'dataset', dataset: dataset.id });
    for (const { id } of [dataset, ...(dataset.aliases ?? [])])
      targets.set(targetKey('dataset', id), { kind: 'dataset', dataset: dataset.id });
  }
  for (const { name, version, files } of schemas) {
    const overviews = [`/schemas/${name}`, `/schemas/${name}/${version}`, `schemas/${name}/${version}`];
    for (const path of overviews) targets.set(path, { kind: 'schema', name, version });
    for (const file of files) targets.set(file.path, { kind: 'schema', name, version, file: file.name });
    for (const known of [name, ...schemaAliases.flatMap(({ from, to }) => (to === name ? from : []))]) {
      targets.set(targetKey('schema', known, version), { kind: 'schema', name, version });
      for (const { name: file } of files)
        targets.set(targetKey('schema', known, version, file), { kind: 'schema', name, version, file });
    }
  }
  return targets;
}
