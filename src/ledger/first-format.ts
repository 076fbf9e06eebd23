// Format 1: one file, with the fingerprints of released blocks and none of their words. It is read, and never written.

import { z } from 'zod';
import type { ParagraphId } from '../model/document.ts';
import { compareText } from '../model/text.ts';
import { sealOf } from './format.ts';
import { LineReader, splitWord } from './line-reader.ts';
import { day, paragraph, REMOVED, segment, VALUES, wordingNumber } from './lines.ts';
import { addRelease, readName } from './parse.ts';
import { type DatasetRecord, emptyRecord, type ReleaseRecord } from './record.ts';
import {
  type Attributes,
  blocksOf,
  type Contents,
  type DatasetText,
  emptyText,
  LIVING,
  type Snapshot,
  snapshotName,
  snapshotOf,
  type StoredBlock,
} from './text/stored.ts';

/** Id, depth, wording, fingerprint, sketch, and then its label, heading and publisher's id, as far as it has them. */
const BLOCK_LINE = /^block ([a-z\d]{4,32}) (\d{1,5}) (\d{1,5}) ([\da-f]{12}) (-|[a-z\d]+)(?: (\[.*\]))?$/s;
const NAMES = z.array(z.string());
const WORDING = z.tuple([paragraph, wordingNumber.min(1), day, z.string()]);
const LINEAGE = z.tuple([paragraph, paragraph]);
const REMOVAL = REMOVED.extend({ from: z.enum(['docs', 'current', 'release']), version: z.string().optional() });
const TEXT_KEYWORDS = new Set(['document', 'block', 'docs', 'current', 'wording', 'removed', 'lineage']);

/** The blocks of its releases come as dropped. With `headOnly`, its text is passed over. */
export function parseFirstFormat(
  content: string,
  file: string,
  headOnly = false,
): { record: DatasetRecord; text: DatasetText } {
  return new FirstFormatParser(headOnly).parse(content, file);
}

class FirstFormatParser {
  readonly #reader: LineReader = new LineReader();
  readonly #headOnly: boolean;
  readonly #record = emptyRecord('');
  readonly #text = emptyText();
  #open?: { release: ReleaseRecord; lines: string[] };
  #section?: { contents: Contents; ids: Set<string> };
  #blocks?: StoredBlock[];

  constructor(headOnly: boolean) {
    this.#headOnly = headOnly;
  }

  parse(content: string, file: string): { record: DatasetRecord; text: DatasetText } {
    const [record, text] = [this.#record, this.#text];
    let isEnded = false;
    for (const line of this.#reader.lines(content.trimEnd(), file).drop(1)) {
      if (isEnded) this.#reader.fail('it goes on after its end');
      if (line === 'end' && !this.#open) isEnded = true;
      else this.#read(line);
      this.#open?.lines.push(line);
    }
    if (!isEnded) this.#reader.fail('it is cut short');
    if (!record.id || Object.keys(record.title).length === 0) this.#reader.fail('it does not name its dataset');
    for (const block of blocksOf(text.living.docs, text.living.current)) {
      const { id, wording } = block;
      if (wording === 0) continue;
      block.text =
        text.wordings.get(id)?.[wording - 1]?.text ?? this.#reader.fail(`wording ${wording} of ${id} is missing`);
    }
    for (const [version, [snapshot]] of text.releases)
      if (snapshot?.files.size === 0 && snapshot.replaced.length === 0) text.releases.delete(version);
    return { record, text };
  }

  #read(line: string): void {
    const reader: LineReader = this.#reader;
    const [keyword, json] = splitWord(line);
    const release = this.#open?.release;
    if (this.#headOnly && TEXT_KEYWORDS.has(keyword)) return;
    if (keyword === 'block') this.#readBlock(line);
    else if (keyword === 'document') this.#startDocument(reader.value(segment, json));
    else if (release) {
      if (keyword === 'file') release.files.push(reader.value(VALUES.file, json));
      else if (keyword === 'schema') release.schemaFiles.push(reader.value(VALUES.schema, json));
      else if (keyword === 'amended') release.amendments.push(reader.value(VALUES.amended, json));
      else if (keyword !== 'sealed') reader.fail(`this line does not belong in version "${release.version}"`);
      else if (reader.value(VALUES.sealed, json) === sealOf(this.#open?.lines.join('\n') ?? ''))
        this.#open = this.#section = this.#blocks = undefined;
      else reader.fail(`the lines of version "${release.version}" have been changed`);
    } else if (keyword === 'release') this.#openRelease(addRelease(this.#record, json, reader));
    else if ((line === 'docs' || line === 'current') && this.#text.living[line].size === 0)
      this.#startSection(this.#text.living[line]);
    else if (keyword === 'wording') this.#addWording(reader.value(WORDING, json));
    else if (keyword === 'removed') this.#addRemoved(reader.value(REMOVAL, json));
    else if (keyword === 'lineage') {
      const [from, to] = reader.value(LINEAGE, json);
      this.#text.lineage.push({ from, to });
    } else readName(this.#record, line, reader);
  }

  #openRelease(release: ReleaseRecord): void {
    const snapshot: Snapshot = { name: snapshotName(release.slug, 0), files: new Map(), docs: new Map(), replaced: [] };
    snapshot.base = [...this.#text.releases.values()].flat().findLast(({ files }) => files.size > 0)?.name;
    this.#text.releases.set(release.version, [snapshot]);
    this.#open = { release, lines: [] };
    this.#startSection(snapshot.files);
  }

  #startSection(contents: Contents): void {
    this.#section = { contents, ids: new Set() };
    this.#blocks = undefined;
  }

  #startDocument(id: string): void {
    if (!this.#section || this.#section.contents.has(id)) this.#reader.fail(`the document "${id}" is out of place`);
    this.#section.contents.set(id, { about: {}, blocks: (this.#blocks = []) });
  }

  #readBlock(line: string): void {
    const [, id, depth, wording, key = '', sketch, json] = BLOCK_LINE.exec(line) ?? [];
    if (!id) this.#reader.fail('this line is malformed');
    const [label, heading, sourceId] = json === undefined ? [] : this.#reader.value(NAMES, json);
    if (!this.#section || !this.#blocks || Number(depth) > (this.#blocks.at(-1)?.depth ?? -1) + 1)
      this.#reader.fail('this block is out of place');
    if (this.#section.ids.has(id)) this.#reader.fail(`two blocks have the id ${id}`);
    this.#section.ids.add(id);
    const attributes: Attributes = {
      ...(label && { label }),
      ...(heading && { heading }),
      ...(sourceId && { sourceId }),
    };
    if (this.#open) attributes.dropped = { key: parseInt(key, 16), ...(sketch !== '-' && { sketch }) };
    this.#blocks.push({ id: id as ParagraphId, depth: Number(depth), wording: Number(wording), text: '', attributes });
  }

  #addWording([id, number, since, text]: z.output<typeof WORDING>): void {
    const wordings = this.#text.wordings.get(id) ?? [];
    if (wordings[number - 1]) this.#reader.fail(`it has wording ${number} of ${id} twice`);
    wordings[number - 1] = { text, since };
    this.#text.wordings.set(id, wordings);
  }

  #addRemoved({ from, version = '', ...removed }: z.output<typeof REMOVAL>): void {
    if (from === 'release') snapshotOf(this.#text, { version })?.replaced.push(removed);
    else this.#text.removed.push({ ...removed, from });
  }
}

/** What format 1 says of a record. While that stays the same, `--frozen` does not ask for the migration. */
export function firstFormatFacts(record: DatasetRecord, text: DatasetText): string {
  const { id, folder, key, trace, anonymous, title, publisher } = record;
  const inOrder = (values: unknown[]): string[] =>
    [...new Set(values.map((one) => JSON.stringify(one)))].sort(compareText);
  const releases = record.releases.map(({ version, issued, files, schemaFiles }) => [
    [version, issued],
    inOrder(files.map(({ id, name, sha256 }) => [id, name, sha256])),
    inOrder(schemaFiles.map(({ schema, name, sha256 }) => [schema, name, sha256])),
  ]);
  const living = LIVING.map((kind) =>
    inOrder(
      Array.from(text.living[kind], ([document, { blocks }]) => [
        document,
        blocks.map(({ id, depth, wording, attributes }) => [id, depth, wording, attributes.label, attributes.heading]),
      ]),
    ),
  );
  return sealOf(JSON.stringify([id, folder, key, trace, anonymous, title, publisher, releases, living]));
}
