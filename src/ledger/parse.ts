import type { z } from 'zod';
import { InputError } from '../input/findings.ts';
import type { ParagraphId } from '../model/document.ts';
import { FORMAT, MAGIC, sealOf } from './format.ts';
import { BLOCK_LINE, VALUES } from './lines.ts';
import { type Contents, type DatasetRecord, emptyRecord, type Entry, type ReleaseRecord } from './record.ts';

const CONFLICT_MARKER = /(?<=^|\n)(<{7}|={7}|>{7}|\|{7})[ \n]/;

const PARAGRAPH_LINES = ['block ', 'wording ', 'removed ', 'lineage '];

const NO_NAMES: unknown[] = [];

/** Reads a ledger file whose line ends are `\n`. Anything that we would not have written is an `InputError`. */
export function parseRecord(text: string, file: string, headOnly = false): DatasetRecord {
  const conflict = CONFLICT_MARKER.exec(text);
  if (conflict) {
    throw new InputError({
      code: 'ledger-conflict',
      place: { file, line: text.slice(0, conflict.index).split('\n').length },
      cause: 'The ledger has an unresolved merge conflict.',
      fix: 'Keep the file whole as the branch that is published has it (git checkout --ours or --theirs), then build again.',
    });
  }
  return new RecordParser(text, file, headOnly).parse();
}

class RecordParser {
  readonly #text: string;
  readonly #file: string;
  readonly #headOnly: boolean;
  readonly #record = emptyRecord('');
  /** The number of the line that is being read, from 0, and its offset. */
  #position = 0;
  #offset = 0;
  /** The release whose lines are being read, and where they began. */
  #open?: { release: ReleaseRecord; start: number };
  #section?: { contents: Contents; ids: Set<string> };
  #document?: { entries: Entry[]; ancestors: number[] };

  constructor(text: string, file: string, headOnly: boolean) {
    this.#headOnly = headOnly;
    this.#text = text.trimEnd();
    this.#file = file;
  }

  parse(): DatasetRecord {
    const text = this.#text;
    this.#readFormat();
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', this.#offset)) {
      const isSkipped = this.#headOnly && PARAGRAPH_LINES.some((start) => text.startsWith(start, this.#offset));
      const line = this.#position > 0 && !isSkipped ? text.slice(this.#offset, end) : '';
      if (line.startsWith('block ')) this.#readBlock(line);
      else if (line !== '') this.#read(line);
      this.#offset = end + 1;
      this.#position++;
    }
    if (text.slice(this.#offset) !== 'end' || this.#open) this.#fail('it is cut short');
    if (!this.#record.id || Object.keys(this.#record.title).length === 0) this.#fail('it does not name its dataset');
    for (const entries of Object.values(this.#record.living).flatMap((contents) => [...contents.values()])) {
      for (const { id, wording } of entries)
        if (wording > 0 && !this.#record.wordings.get(id)?.[wording - 1])
          this.#fail(`wording ${wording} of ${id} is missing`);
    }
    return this.#record;
  }

  #readFormat(): void {
    const [, format] = new RegExp(`^${MAGIC} (\\d+)(?:\\n|$)`).exec(this.#text) ?? [];
    if (Number(format) > FORMAT) {
      throw new InputError({
        code: 'ledger-newer',
        place: { file: this.#file, line: 1 },
        cause: `The ledger has format ${format}, and this Datafolio reads format ${FORMAT}.`,
        fix: 'Update Datafolio to the version that wrote it, or a later one.',
      });
    }
    if (Number(format) !== FORMAT) this.#fail(`it does not start with "${MAGIC} ${FORMAT}"`);
  }

  #read(line: string): void {
    const record = this.#record;
    const [keyword = ''] = line.split(' ', 1);
    const value = <Shape extends z.ZodType>(shape: Shape): z.output<Shape> =>
      shape.safeParse(this.#json(line.slice(keyword.length))).data ?? this.#fail(`this "${keyword}" line is malformed`);
    const release = this.#open?.release;
    if (keyword === 'document') this.#startDocument(value(VALUES.document));
    else if (release) {
      if (keyword === 'file') release.files.push(value(VALUES.file));
      else if (keyword === 'schema') release.schemaFiles.push(value(VALUES.schema));
      else if (keyword === 'amended') release.amendments.push(value(VALUES.amended));
      else if (keyword === 'sealed') this.#closeRelease(value(VALUES.sealed));
      else this.#fail(`this line does not belong in version "${release.version}"`);
    } else if (keyword === 'dataset' && !record.id) Object.assign(record, value(VALUES.dataset));
    else if (keyword === 'title' || keyword === 'publisher') record[keyword] = value(VALUES[keyword]);
    else if (keyword === 'release') this.#openRelease(value(VALUES.release));
    else if ((line === 'docs' || line === 'current') && record.living[line].size === 0)
      this.#startSection(record.living[line]);
    else if (keyword === 'wording') this.#addWording(value(VALUES.wording));
    else if (keyword === 'removed') record.removed.push(value(VALUES.removed));
    else if (keyword === 'lineage') {
      const [from, to] = value(VALUES.lineage);
      record.lineage.push({ from, to });
    } else this.#fail('this line is not one of its records');
  }

  #openRelease(fields: z.output<typeof VALUES.release>): void {
    const { releases } = this.#record;
    if (releases.some(({ version }) => version === fields.version))
      this.#fail(`it has version "${fields.version}" twice`);
    const release: ReleaseRecord = { ...fields, files: [], schemaFiles: [], amendments: [], contents: new Map() };
    releases.push(release);
    this.#open = { release, start: this.#offset };
    this.#startSection(release.contents);
  }

  #closeRelease(seal: string): void {
    if (!this.#open) return;
    const { release, start } = this.#open;
    if (!this.#headOnly && seal !== sealOf(this.#text.slice(start, this.#offset - 1)))
      this.#fail(`the lines of version "${release.version}" have been changed`);
    const text = this.#text.slice(start, this.#text.indexOf('\n', this.#offset));
    release.stored = { text, contents: release.contents };
    this.#open = this.#section = this.#document = undefined;
  }

  #startSection(contents: Contents): void {
    this.#section = { contents, ids: new Set() };
    this.#document = undefined;
  }

  #startDocument(id: string): void {
    if (!this.#section || this.#section.contents.has(id)) this.#fail(`the document "${id}" is out of place`);
    this.#document = { entries: [], ancestors: [] };
    this.#section.contents.set(id, this.#document.entries);
  }

  #readBlock(line: string): void {
    const [, id, depthText, wordingText, keyText = '', sketch, json] = BLOCK_LINE.exec(line) ?? [];
    const names = json === undefined ? NO_NAMES : this.#json(json);
    if (!id || !Array.isArray(names) || !names.every((name) => typeof name === 'string'))
      this.#fail('this "block" line is malformed');
    const [depth, wording, key] = [Number(depthText), Number(wordingText), parseInt(keyText, 16)];
    if (!this.#section || !this.#document || depth > this.#document.ancestors.length)
      this.#fail('this block is out of place');
    if (this.#section.ids.has(id)) this.#fail(`two blocks have the id ${id}`);
    this.#section.ids.add(id);
    const { entries, ancestors } = this.#document;
    ancestors.length = depth;
    const parent = ancestors.at(-1) ?? -1;
    ancestors.push(entries.length);
    entries.push({
      parent,
      label: names[0] || undefined,
      heading: names[1] || undefined,
      text: '',
      sourceId: names[2] || undefined,
      key,
      gist: key,
      isParagraph: wording > 0,
      id: id as ParagraphId,
      wording,
      sketch: this.#open ? (sketch === '-' ? '' : sketch) : undefined,
    });
  }

  #addWording([id, number, since, text]: z.output<typeof VALUES.wording>): void {
    const wordings = this.#record.wordings.get(id) ?? [];
    if (wordings[number - 1]) this.#fail(`it has wording ${number} of ${id} twice`);
    wordings[number - 1] = { text, since };
    this.#record.wordings.set(id, wordings);
  }

  #json(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return this.#fail('this line is malformed');
    }
  }

  #fail(what: string): never {
    throw new InputError({
      code: 'ledger-damaged',
      place: { file: this.#file, line: this.#position + 1 },
      cause: `The ledger is damaged: ${what}.`,
      fix: 'Restore the file from version control. Without it, links that are published would lose their meaning.',
    });
  }
}
