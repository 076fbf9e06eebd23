// The links of stored text. They name what they lead to, and never an address.

import fs from 'node:fs';
import { join } from 'node:path';
import { attachmentAt, type LinkTargets, targetKey } from '../../documents/links.ts';
import { IMAGE } from '../../formats/served.ts';
import type { Run } from '../../input/run.ts';
import type { Dataset, Version } from '../../model/dataset.ts';
import type { Document, Embed, LinkTarget, ParagraphId } from '../../model/document.ts';
import { rememberingWeakly } from '../../model/remembering.ts';
import { ledgerPath, textFolder } from '../format.ts';
import { LARGEST_IMAGE } from './images.ts';
import type { Contents, StoredDocument, StoredTarget } from './stored.ts';

const indexesOf = rememberingWeakly(({ blocks }: Document) => new Map(blocks.map(({ id }, index) => [id, index])));

export class StoredLinks {
  readonly #dataset: Dataset;
  readonly #targets: LinkTargets;
  readonly #run: Run;
  readonly #images: Map<string, string>;

  constructor(dataset: Dataset, targets: LinkTargets, run: Run, images: Map<string, string>) {
    this.#images = images;
    this.#dataset = dataset;
    this.#targets = targets;
    this.#run = run;
  }

  /** The blocks that it may lead to must have their ids. */
  readonly store = (target: LinkTarget, from: Document): StoredTarget => {
    const { id, folder, docs } = this.#dataset;
    if (target.kind === 'dataset') return target.dataset === id ? { kind: 'dataset' } : target;
    if (target.kind === 'attachment') this.#keepImage(target);
    if (target.kind === 'attachment' && target.path.startsWith(`${folder}/`))
      return { ...target, path: `.${target.path.slice(folder?.length)}` };
    if (target.kind !== 'document') return target;
    const document = target.document ? docs?.find((doc) => doc.id === target.document) : from;
    const block = document?.blocks[target.block ?? -1]?.id;
    if (block && !target.document) return block;
    return { kind: 'document', ...(target.document && { document: target.document }), ...(block && { block }) };
  };

  /** Gives links to a dataset or schema that has been renamed its new name, which they keep once its alias has ended. */
  followRenames(contents: Contents): Contents {
    const follow = (target: StoredTarget): StoredTarget => {
      const now = typeof target === 'string' ? undefined : this.#elsewhere(target);
      return now && JSON.stringify(now) !== JSON.stringify(target) ? (now as StoredTarget) : target;
    };
    const renamed = ({ about, blocks }: StoredDocument): StoredDocument => ({
      about,
      blocks: blocks.map((block) => {
        const { links, embed } = block.attributes;
        const moved = embed && this.#followEmbed(embed);
        if (moved !== embed) return { ...block, attributes: { ...block.attributes, embed: moved } };
        if (!links?.some(([, target]) => follow(target) !== target)) return block;
        return { ...block, attributes: { ...block.attributes, links: links.map(([key, to]) => [key, follow(to)]) } };
      }),
    });
    return new Map(Array.from(contents, ([id, document]) => [id, renamed(document)]));
  }

  /** Sets `document.links`. `docs` are the prose docs of the same release. A link whose target is gone is plain words. */
  show(document: Document, { blocks }: StoredDocument, docs: Document[], version: Version): void {
    for (const { attributes } of blocks) {
      for (const [reference, stored] of attributes.links ?? []) {
        const target = document.links?.get(reference) ?? this.#show(stored, document, docs, version);
        if (target) (document.links ??= new Map()).set(reference, target);
      }
    }
  }

  #show(target: StoredTarget, from: Document, docs: Document[], version: Version): LinkTarget | undefined {
    const { id, versions } = this.#dataset;
    if (typeof target === 'string') return inDocument(from, undefined, target);
    switch (target.kind) {
      case 'document': {
        const document = target.document ? docs.find((doc) => doc.id === target.document) : from;
        return document && inDocument(document, target.document, target.block);
      }
      case 'file':
        return versions.some(({ slug }) => slug === target.version) ? target : undefined;
      case 'attachment':
        return this.#attachment(target, version);
      case 'dataset':
        return target.dataset ? this.#elsewhere(target) : { kind: 'dataset', dataset: id };
      case 'schema':
        return this.#elsewhere(target);
      case 'home':
        return target;
    }
  }

  #followEmbed(embed: Embed): Embed {
    const now = this.#targets.get(targetKey('schema', ...embed.schema.split('/')));
    const schema = now?.kind === 'schema' ? `${now.name}/${now.version}` : embed.schema;
    return schema === embed.schema ? embed : { ...embed, schema };
  }

  #keepImage({ name, path }: { name: string; path: string }): void {
    const { source } = this.#run;
    if (this.#images.has(name) || !IMAGE.test(name)) return;
    if (source.size(path) <= Math.min(LARGEST_IMAGE, source.limits.fileSize))
      this.#images.set(name, source.bytes(path).toString('base64'));
  }

  #elsewhere(target: Exclude<StoredTarget, string>): LinkTarget | undefined {
    if (target.kind === 'dataset' && target.dataset) return this.#targets.get(targetKey('dataset', target.dataset));
    if (target.kind !== 'schema') return undefined;
    return this.#targets.get(targetKey('schema', target.name, target.version, target.file));
  }

  /** Its name holds the start of its checksum, so a file that has changed is never shown in its place. */
  #attachment({ name, path }: { name: string; path: string }, version: Version): LinkTarget | undefined {
    const { id, folder } = this.#dataset;
    const location = path.startsWith('./') ? `${folder}${path.slice(1)}` : path;
    const target = attachmentAt(this.#run.source, location);
    if (target?.name === name) return target;
    const base64 = this.#images.get(name);
    if (base64 !== undefined) {
      const [mounted, copy] = [`${textFolder(ledgerPath(id))}/${name}`, join(this.#run.scratch, `image-${name}`)];
      fs.writeFileSync(copy, base64, 'base64');
      this.#run.source.mount(mounted, copy);
      return { kind: 'attachment', name, path: mounted };
    }
    this.#run.findings.add({
      code: 'released-attachment-changed',
      severity: 'warning',
      place: version.place,
      dataset: id,
      cause: `The text of version "${version.version}" links to "${location}", which has ${target ? 'changed' : 'gone'} since its release, so the link is shown as plain words.`,
      fix: 'Put the file back as it was, and give a newer one another name.',
    });
    return undefined;
  }
}

function inDocument(document: Document, name: string | undefined, id: ParagraphId | undefined): LinkTarget {
  const block = id && indexesOf(document).get(id);
  return name ? { kind: 'document', document: name, block } : { kind: 'document', block };
}
