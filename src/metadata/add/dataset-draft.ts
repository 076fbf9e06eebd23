import { posix } from 'node:path';
import { Document, isMap, isScalar, isSeq, parseDocument, visit, YAMLMap, YAMLSeq } from 'yaml';
import { InputError } from '../../input/findings.ts';
import type { Source } from '../../input/source.ts';
import { isRecord, readStructured } from '../../input/structured.ts';

const FIRST_VERSION = '1.0';

/** A `dataset.yaml` that is being edited. Its comments and its order stay as they are. */
export class DatasetDraft {
  readonly path: string;
  readonly isNew: boolean;
  readonly #document: Document;

  constructor(source: Source, folder: string, title: string) {
    const existing = ['yaml', 'yml', 'json'].map((end) => `${folder}/dataset.${end}`).find((path) => source.has(path));
    this.path = existing ?? `${folder}/dataset.yaml`;
    this.isNew = !existing;
    if (existing && !isRecord(readStructured(source, existing).value))
      this.refuse('The file describes no dataset.', 'Give it a "title", or remove it.');
    this.#document = existing ? parseDocument(source.text(existing)) : blank(title);
  }

  get versions(): YAMLMap[] {
    const versions = this.#document.get('versions');
    return isSeq(versions) ? versions.items.filter(isMap) : [];
  }

  /** Makes the files of a dataset without versions into its first version. True if it had any. */
  startVersions(): boolean {
    const distributions = this.#document.get('distributions');
    if (!isSeq(distributions) || distributions.items.length === 0 || this.versions.length > 0) return false;
    this.#document.delete('distributions');
    this.#append({ version: FIRST_VERSION, draft: true }).set('distributions', distributions);
    return true;
  }

  /** A draft that starts with the files of the last version. */
  addVersion(version: string, issued: string): YAMLMap {
    const last = this.versions.at(-1);
    const carried = new YAMLSeq();
    carried.items = last ? this.distributionsOf(last).map((entry) => entry.clone()) : [];
    visit(carried, {
      Node: (_, node) => void Object.assign(node, { anchor: undefined, comment: null, commentBefore: null }),
    });
    const added = this.#append({ version, issued, draft: true });
    added.set('distributions', carried);
    return added;
  }

  /** One that is written as a bare path or an alias is spelt out, so that it can take keys. */
  distributionsOf(version: YAMLMap): YAMLMap[] {
    const list: unknown = version.get('distributions', true);
    if (isSeq(list) && list.items.every(isMap)) return list.items;
    const entries = this.toJS(version)['distributions'];
    const spelt = new YAMLSeq<YAMLMap>();
    spelt.items = [entries ?? []].flat().map((entry, index) => {
      const written = isSeq(list) ? list.items[index] : undefined;
      if (isMap(written)) return written;
      const { comment, commentBefore } = isScalar(written) ? written : {};
      return Object.assign(this.#map(isRecord(entry) ? entry : { path: entry }), { comment, commentBefore });
    });
    version.set(
      'distributions',
      Object.assign(spelt, isSeq(list) && { comment: list.comment, commentBefore: list.commentBefore }),
    );
    return spelt.items;
  }

  set(map: YAMLMap, key: string, value: unknown): void {
    const node = this.#document.createNode(value, { flow: true });
    const files = map.items.findIndex((pair) => String(pair.key) === 'distributions');
    if (map.has(key) || files < 0) map.set(key, node);
    else map.items.splice(files, 0, this.#document.createPair(key, node));
  }

  toJS(map: YAMLMap): Record<string, unknown> {
    return map.toJS(this.#document) as Record<string, unknown>;
  }

  refuse(cause: string, fix: string): never {
    throw new InputError({ code: 'cannot-add', place: { file: this.path }, cause, fix });
  }

  toString(): string {
    if (this.path.endsWith('.json')) return `${JSON.stringify(this.#document.toJS(), null, 2)}\n`;
    return this.#document.toString({ lineWidth: 0 });
  }

  #append(keys: object): YAMLMap {
    if (this.versions.length === 0) this.#document.set('versions', new YAMLSeq());
    const version = this.#map(keys);
    this.#document.addIn(['versions'], version);
    return version;
  }

  #map(keys: object): YAMLMap {
    return this.#document.createNode(keys) as YAMLMap;
  }
}

function blank(title: string): Document {
  const document = new Document({ title });
  document.commentBefore = ' Add a "description" and a "license" (such as CC-BY-4.0) before you release it.';
  return document;
}

/** A key's value as it was typed: `1.10` stays `1.10`. */
export function typed(map: YAMLMap | undefined, key: string): string | undefined {
  const node = map?.get(key, true);
  if (!isScalar(node) || node.value === null) return undefined;
  return typeof node.value === 'number' ? node.source : String(node.value);
}

export function fileNameOf(distribution: YAMLMap): string {
  return posix.basename(typed(distribution, 'path')?.replaceAll('\\', '/') ?? '');
}

/** Today's date after a date, else the last number raised by one. */
export function nextVersion(taken: string[], today: string): string {
  let version = taken.at(-1) ?? FIRST_VERSION;
  if (/^\d{4}-\d\d-\d\d/.test(version)) version = version.startsWith(today) ? version : today;
  while (taken.includes(version)) {
    const raised = version.replace(/\d+(?=\D*$)/, (digits) => String(Number(digits) + 1).padStart(digits.length, '0'));
    version = raised === version || version === today ? `${version}.1` : raised;
  }
  return version;
}
