// Takes erased words out of blocks: those that the ledger holds, and those that were read from the source.

import { printsOf, passageOf, sketchPassage } from '../../documents/matching/passage-tree.ts';
import { fingerprint } from '../../documents/matching/words.ts';
import { withDigests } from '../../documents/outline/part-digests.ts';
import { referencesIn } from '../../markup/blocks.ts';
import type { Document } from '../../model/document.ts';
import type { Erasure } from '../../model/lifecycle.ts';
import { rememberingWeakly } from '../../model/remembering.ts';
import {
  type Attributes,
  type Contents,
  type DatasetText,
  LIVING,
  type StoredBlock,
  type StoredDocument,
  type StoredWording,
  wordingKey,
} from '../text/stored.ts';
import type { Erasures } from './erasures.ts';
import { plainRunsOf } from './letters.ts';

/** Stands for a title that is erased. */
export const NO_WORDS = '[…]';

/** The attributes that hold no words of the publisher's, or that are looked at by themselves. */
const PASSED = new Set(['id', 'kind', 'text', 'html', 'links', 'part', 'dropped', 'erased']);

/** Gives back the same object wherever it has nothing to erase. */
export class TextEraser {
  readonly #erasures: Erasures;
  /** Snapshots share most of their blocks. */
  readonly #block = rememberingWeakly((block: StoredBlock) => this.#eraseBlock(block));

  constructor(erasures: Erasures) {
    this.#erasures = erasures;
  }

  get isIdle(): boolean {
    return this.#erasures.isEmpty;
  }

  /** Changes `text`, and gives the number of its wordings, headings and titles that it changed. */
  text(text: DatasetText): number {
    if (this.#erasures.isEmpty) return 0;
    const changed = new Set<string>();
    const name = (id: string): string => this.#erasures.name(id);
    const erase = (contents: Contents): Contents => {
      const erased = this.contents(contents);
      for (const [id, before] of contents) {
        const after = erased.get(name(id)) ?? before;
        if (after.about !== before.about || name(id) !== id) changed.add(id);
        for (const [index, block] of after === before ? [] : before.blocks.entries())
          if (block !== after.blocks[index]) changed.add(wordingKey(block));
      }
      return erased;
    };
    for (const snapshot of [...text.releases.values()].flat()) {
      snapshot.files = erase(snapshot.files);
      snapshot.docs = erase(snapshot.docs);
      snapshot.replaced = snapshot.replaced.map((block) => {
        const erasure = this.#erasures.in(block.text);
        if (erasure) changed.add(wordingKey(block));
        const erased = erasure ?? this.#marker(block.erased);
        return { ...block, document: name(block.document), text: erasure ? undefined : block.text, erased };
      });
    }
    for (const kind of LIVING) text.living[kind] = erase(text.living[kind]);
    text.removed = text.removed.map((block) => ({ ...block, document: name(block.document) }));
    for (const [id, wordings] of text.wordings) {
      wordings.forEach((wording, index) => {
        wordings[index] = wording && this.wording(wording);
        if (wordings[index] !== wording) changed.add(wordingKey({ id, wording: index + 1 }));
      });
    }
    for (const [image, base64] of text.images) {
      const bytes = Buffer.from(base64, 'base64');
      if (!this.#erasures.in(plainRunsOf(bytes))) continue;
      text.images.delete(image);
      changed.add(image);
    }
    return changed.size;
  }

  contents(contents: Contents): Contents {
    if (this.#erasures.isEmpty) return contents;
    return new Map(Array.from(contents, ([id, document]) => [this.#erasures.name(id), this.#document(document)]));
  }

  wording(wording: StoredWording): StoredWording {
    const { text, since } = wording;
    const erased = this.#erasures.in(text);
    if (erased) return { text: '', since, key: fingerprint(text).key, erased };
    const markers = { erased: this.#marker(wording.erased), withdrawn: this.#marker(wording.withdrawn) };
    const isSame = markers.erased === wording.erased && markers.withdrawn === wording.withdrawn;
    return isSame ? wording : { ...wording, ...markers };
  }

  /** Changes a document that was read from the source, once its blocks have their ids. */
  document(document: Document): void {
    if (this.#erasures.isEmpty) return;
    const blocks = document.blocks.map((block) => {
      const { id, kind, parent, text, ...attributes } = block;
      const words = this.#words(text, attributes);
      return words ? { ...words.attributes, id, kind, parent, text: words.text } : block;
    });
    const { title } = document;
    Object.assign(document, this.#about({ title }));
    const parts = document.parts.map((part) => this.#part(part));
    const isSame = blocks.every((block, index) => block === document.blocks[index]);
    if (isSame && parts.every((part, index) => part === document.parts[index])) return;
    const references = referencesIn(blocks);
    const links = document.links && new Map([...document.links].filter(([reference]) => references.has(reference)));
    Object.assign(document, { blocks, links, parts: withDigests(parts, blocks), prints: printsOf(blocks) });
  }

  #document(document: StoredDocument): StoredDocument {
    const [about, blocks] = [this.#about(document.about), document.blocks.map(this.#block)];
    const isSame = about === document.about && blocks.every((block, index) => block === document.blocks[index]);
    return isSame ? document : { about, blocks };
  }

  #about(about: StoredDocument['about']): StoredDocument['about'] {
    const erasure = this.#erasures.in(about.title);
    const erased = erasure ?? this.#marker(about.erased);
    const held = Object.entries(about).filter(([key, value]) => key !== 'erased' && this.#erasures.within(value));
    if (held.length === 0 && erased === about.erased) return about;
    const without = Object.fromEntries(held.map(([key]) => [key, key === 'title' ? NO_WORDS : undefined]));
    return { ...about, ...without, ...(erased && { erased }) };
  }

  #part<Part extends { slug: string; title: string }>(part: Part): Part {
    const [slug, title] = [this.#erasures.name(part.slug), this.#erasures.in(part.title) ? NO_WORDS : part.title];
    return slug === part.slug && title === part.title ? part : { ...part, slug, title };
  }

  /** An erased block keeps the fingerprint of what it said, so that the same words in the source keep its id. */
  #eraseBlock(block: StoredBlock): StoredBlock {
    const { heading, part, erased: earlier, dropped } = block.attributes;
    const words = this.#words(block.text, block.attributes);
    const renamed = part && this.#part(part);
    const marker = this.#marker(earlier);
    if (!words && renamed === part && marker === earlier) return block;
    const attributes = { ...(words?.attributes ?? block.attributes), ...(part && { part: renamed }) };
    if (earlier) attributes.erased = { ...marker, ...words?.attributes.erased } as Attributes['erased'];
    else if (attributes.erased && !dropped) {
      const passage = passageOf({ kind: 'text', parent: -1, heading, text: block.text });
      attributes.erased = { ...attributes.erased, key: passage.key, sketch: sketchPassage(passage) };
    }
    return { ...block, text: words?.text ?? block.text, attributes };
  }

  /** Only what holds the words goes: a paragraph that has them in a link's address keeps its text. */
  #words(text: string, given: Attributes): { text: string; attributes: Attributes } | undefined {
    const erasures = this.#erasures;
    const gone = new Set<string>();
    let erased: Erasure | undefined;
    const look = (found: Erasure | undefined, ...keys: string[]): void => {
      erased ??= found;
      if (found) for (const key of keys) gone.add(key);
    };
    look(erasures.in(text), 'text', 'html', 'links');
    if (!erased && given.html) {
      const values = given.html.match(/(?<= (?!class=)[\w:-]+=")[^"]*/g) ?? [];
      look(erasures.within([values, given.html.replace(/<[^>]*>/g, ' ')]), 'html', 'links');
    }
    for (const [key, value] of Object.entries(given))
      if (!PASSED.has(key) && typeof value !== 'number') look(erasures.within(value), key);
    // The words may run from the label or the heading into what follows it.
    const kept = (key: 'label' | 'heading'): string => (gone.has(key) ? '' : (given[key] ?? ''));
    for (const key of ['heading', 'label'] as const) {
      const rest = [key === 'label' ? kept('heading') : '', gone.has('text') ? '' : text].join(' ');
      if (kept(key)) look(erasures.in(`${kept(key)} ${rest}`), key);
    }
    if (!erased) return undefined;
    const attributes = Object.fromEntries(Object.entries(given).filter(([key]) => !gone.has(key)));
    return { text: gone.has('text') ? '' : text, attributes: { ...attributes, erased } };
  }

  /** The reason for one takedown may hold the words of a later one. */
  #marker<Marker extends Erasure>(marker: Marker | undefined): Marker | undefined {
    const erasure = marker && this.#erasures.in(marker.reason);
    return marker && erasure ? { ...marker, reason: erasure.reason } : marker;
  }
}
