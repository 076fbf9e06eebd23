// What the readers of a site have been shown, and what each later site owes them. It looks only at built files.

import { join } from 'node:path';
import { expect } from 'vitest';
import { filesBelow } from '../support/links.js';
import { TRACE } from './publisher.js';
import { find, Reader, searchable, wordsOf } from './reading.js';

const tracesIn = (text) => text.match(TRACE) ?? [];

/** What an anchor of a paragraph's page shows: a card with a wording, or a reason. */
function atAnchor(page, anchor) {
  const [node] = find(page, ({ id }) => id === anchor);
  if (!node) return undefined;
  const isCard = (attribs) => /\bwording\b/.test(attribs.class);
  const [card] = find(node, isCard);
  const [words] = card ? find(card, (attribs) => 'data-text' in attribs || 'data-plain' in attribs) : [];
  return { words: words && wordsOf(words), all: wordsOf(node), card };
}

export class Promises {
  /** The traced words that have been on the site. */
  published = new Set();
  /** How many addresses were found to show the same words, to lead to them, and to give each kind of reason. */
  outcomes = {};
  #publisher;
  #reader;
  /** By address: the words that it showed when it was last seen with words. */
  #wordings = new Map();
  #blocks = new Map();
  #files = new Map();
  #pages = new Set();
  /** By version: its traced words when it was last published. */
  #words = new Map();
  /** The traced words of the files of `current`, at any time. */
  #current = new Set();

  constructor(publisher) {
    this.#publisher = publisher;
  }

  check() {
    const { folder, id } = this.#publisher;
    this.#reader = new Reader(folder);
    for (const path of this.#pages) expect(this.#reader.follow(path), `${path} leads somewhere`).toBeDefined();
    for (const [address, words] of this.#wordings) this.#count(this.#checkWording(address, words), address, words);
    for (const [address, words] of this.#blocks) this.#count(this.#checkBlock(address, words), address, words);
    for (const [address, bytes] of this.#files) this.#count(this.#checkFile(address, bytes), address, 'its bytes');
    const files = filesBelow(folder.out);
    this.#note(files.filter((path) => path.startsWith(`datasets/${id}/`)).map((path) => `/${path}`));
    this.#checkGone(files);
  }

  #count(outcome, address, words) {
    expect(outcome, `${address} showed "${words}", and must show that, lead to it or give the reason`).toBeDefined();
    this.outcomes[outcome] = (this.outcomes[outcome] ?? 0) + 1;
  }

  /** The kind of a reason that `text` gives, among those that may apply. */
  #reasonIn(text, kinds) {
    return [...this.#publisher.reasons].find(([reason, kind]) => kinds.includes(kind) && text.includes(reason))?.[1];
  }

  /** An erasure is a reason only for words that hold what it erased. */
  #kindsFor(words, ...more) {
    return tracesIn(words).some((word) => this.#publisher.erased.has(word)) ? ['erase', ...more] : more;
  }

  #checkWording(address, words) {
    const [path, anchor] = address.split('#');
    const page = this.#reader.page(this.#reader.follow(path));
    const shown = atAnchor(page, anchor);
    if (!shown) return undefined;
    if (shown.words === words) return 'same';
    const linked = shown.card ? find(shown.card, ({ href }) => href?.startsWith('#r-')) : [];
    if (linked.some(({ attribs }) => atAnchor(page, attribs.href.slice(1))?.words === words)) return 'leads';
    // A number stands for the same words for good, and only an amendment gives a version others.
    if (shown.words) return anchor.startsWith('v-') ? this.#reasonIn(shown.all, ['amend']) : undefined;
    const kinds = anchor.startsWith('v-') ? this.#kindsFor(words, 'amend', 'withdraw') : ['amend', 'withdraw'];
    return this.#reasonIn(shown.all, this.#kindsFor(words, ...kinds));
  }

  #checkBlock(address, words) {
    const [path, anchor] = address.split('#');
    const found = this.#reader.follow(path);
    const [block] = found.includes('/docs/') ? find(this.#reader.page(found), ({ id }) => id === anchor) : [];
    const shown = block ? wordsOf(block) : '';
    if (shown.includes(words)) return 'same';
    // Only a doc has words that a withdrawal which is lifted cannot give back.
    const kinds = path.endsWith('/method/') ? ['erase', 'withdraw'] : this.#kindsFor(words);
    return this.#reasonIn(shown, kinds) ?? this.#reasonOfVersion(path, []);
  }

  #checkFile(path, bytes) {
    const found = this.#reader.follow(path);
    if (found?.includes('/files/') && this.#reader.text(found) === bytes) return 'same';
    return found && this.#reasonOfVersion(path, this.#kindsFor(bytes));
  }

  #reasonOfVersion(path, kinds) {
    const page = this.#reader.page(this.#reader.follow(/^.*\/v\/[^/]+\//.exec(path)[0]));
    return this.#reasonIn(wordsOf(page), ['withdraw', 'amend', ...kinds]);
  }

  #note(files) {
    const reader = this.#reader;
    const words = new Map();
    for (const file of files) {
      const path = file.replace(/index\.html$/, '');
      const [, version, kind] = /\/v\/([^/]+)\/(?:(docs|files)\/)?/.exec(path) ?? [];
      if (kind) words.set(version, [...(words.get(version) ?? []), ...tracesIn(reader.text(path))]);
      if (kind && version === 'current' && !path.endsWith('/method/'))
        for (const word of tracesIn(reader.text(path))) this.#current.add(word);
      // `current` is no release, and its own addresses end with it.
      if (version === 'current') continue;
      if (/\/p\/\w+\/$/.test(path)) {
        this.#pages.add(path);
        const page = reader.page(path);
        for (const { attribs } of find(page, ({ id }) => /^(r-\d|v-(?!current))/.test(id))) {
          const shown = atAnchor(page, attribs.id).words;
          if (shown) this.#wordings.set(`${path}#${attribs.id}`, shown);
        }
      } else if (kind === 'files') this.#files.set(path, reader.text(path));
      else if (kind === 'docs' && path.endsWith('/')) {
        this.#pages.add(path);
        const [article] = find(reader.page(path), (_, name) => name === 'article');
        for (const block of find(article, ({ id }, name) => id && name === 'p'))
          if (find(block, (attribs) => attribs.class === 'erased').length === 0)
            this.#blocks.set(`${path}#${block.attribs.id}`, wordsOf(block));
      }
      // A version that is withdrawn from the start has never shown anything, and is not in the ledger.
      if (kind) this.#pages.add(/^.*\/v\/[^/]+\//.exec(path)[0]);
    }
    for (const [version, list] of words) if (version !== 'current') this.#words.set(version, list);
  }

  /** Withdrawn words are those that no published version has, nor today's docs. */
  #withdrawnWords() {
    const { metadata, folder, id } = this.#publisher;
    const { versions = [], withdrawn } = metadata;
    if (withdrawn) return [...this.published];
    const wordsOfVersions = (list) => list.flatMap(({ version }) => this.#words.get(version) ?? []);
    const gone = [
      ...wordsOfVersions(versions.filter((one) => one.withdrawn)),
      ...(versions[0]?.withdrawn ? this.#current : []),
    ];
    const sources = ['method.md', ...versions.flatMap((one) => (one.withdrawn ? [] : one.distributions))];
    const kept = [
      ...wordsOfVersions(versions.filter((one) => !one.withdrawn)),
      ...sources.flatMap((path) => tracesIn(folder.read(`content/datasets/${id}/${path}`))),
    ];
    return gone.filter((word) => !kept.includes(word));
  }

  #checkGone(siteFiles) {
    const { folder, erased } = this.#publisher;
    const gone = new Set([...erased.keys(), ...this.#withdrawnWords()]);
    const ledger = filesBelow(join(folder.root, 'content/ledger')).map((path) => `content/ledger/${path}`);
    for (const path of [...siteFiles.map((file) => `dist/${file}`), ...ledger]) {
      if (path.startsWith('dist/_assets/')) continue;
      const found = tracesIn(searchable(folder.root, path));
      expect([...new Set(found.filter((word) => gone.has(word)))], `withdrawn or erased words in ${path}`).toEqual([]);
      if (path.startsWith('dist/')) for (const word of found) this.published.add(word);
    }
    this.outcomes.gone = (this.outcomes.gone ?? 0) + gone.size;
  }
}
