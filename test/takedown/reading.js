// A built site as its readers and a search of its files find it.

import fs from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, unzipSync } from 'fflate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { RULES_FILE } from '../../src/addresses/hosting.ts';
import { followRules } from '../../src/locators/follow-rules.ts';
import { filesBelow } from '../support/links.js';

/** The bytes, and those of all that is packed in them. */
export function unpacked(bytes) {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return unpacked(gunzipSync(bytes));
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) return Object.values(unzipSync(bytes)).flatMap(unpacked);
  return [Buffer.from(bytes)];
}

/** The name and the content of a file in lower case, with what is packed in it. */
export function searchable(folder, path) {
  return [path, ...unpacked(fs.readFileSync(join(folder, path)))].join('\n').toLowerCase();
}

/** The files of the site and of the ledger whose names or contents match. */
export function filesWith({ root }, pattern) {
  return ['dist', 'content/ledger']
    .flatMap((folder) => filesBelow(join(root, folder)).map((path) => `${folder}/${path}`))
    .filter((path) => pattern.test(searchable(root, path)));
}

export function wordsOf(node) {
  return DomUtils.textContent(node).replace(/\s+/g, ' ').trim();
}

export function find(node, test) {
  return DomUtils.findAll(({ attribs, name }) => test(attribs, name), [node]);
}

export class Reader {
  #out;
  #rules;
  #pages = new Map();

  constructor({ out }) {
    this.#out = out;
    const rules = join(out, RULES_FILE);
    this.#rules = fs.existsSync(rules) ? JSON.parse(fs.readFileSync(rules, 'utf8')) : { redirects: [], gone: [] };
  }

  /** Where an address ends up, through redirects and the rules for what is gone. Undefined for "Page not found". */
  follow(path) {
    const outcome = followRules(this.#rules, path);
    if (outcome?.status === 301) return this.follow(outcome.to);
    if (fs.existsSync(this.#location(path))) return path;
    return outcome && this.follow(outcome.to);
  }

  text(path) {
    return fs.readFileSync(this.#location(path), 'utf8');
  }

  /** The `main` of a page. */
  page(path) {
    if (!this.#pages.has(path)) this.#pages.set(path, parseDocument(/<main.*<\/main>/s.exec(this.text(path))[0]));
    return this.#pages.get(path);
  }

  #location(path) {
    return join(this.#out, path.replace(/\/$/, '/index.html'));
  }
}
