import { posix } from 'node:path';
import { safeSegment, slugify } from '../../addresses/segments.ts';
import type { Run } from '../../input/run.ts';
import { resolvePath } from '../../input/source.ts';
import { webUrl } from '../../markup/html.ts';
import type { Dataset, Distribution } from '../../model/dataset.ts';
import type { Finding, Place } from '../../model/finding.ts';
import type { Period, StatedDate, Statement } from '../../model/metadata.ts';
import { asIri, expand, localName, type Name } from '../../model/namespaces.ts';
import { plainText, untagged } from '../../model/text.ts';
import { blankDataset, currentVersion } from '../../model/blank.ts';
import { parseLooseDate, parsePeriod } from '../dates.ts';
import { bareDoi, bareHandle } from '../identifiers.ts';

/** What a reader found out about a dataset. */
export type RecordFields = Partial<Dataset> & { distributions?: Distribution[] };

const LONGEST_ID = 80;

/** One record of another format's catalogue, in which a bad value costs a warning and is kept as typed. */
export class ImportedRecord {
  readonly place: Place;
  readonly #run: Run;
  readonly #placeOf: (key: string, typed?: string) => Place;

  constructor(run: Run, place: Place, placeOf: (key: string, typed?: string) => Place = () => place) {
    this.place = place;
    this.#run = run;
    this.#placeOf = placeOf;
  }

  warn(key: string, finding: Pick<Finding, 'code' | 'cause' | 'fix'>, typed?: string): void {
    this.#run.findings.add({ ...finding, severity: 'warning', place: this.#placeOf(key, typed) });
  }

  date(key: string, typed: string | undefined): StatedDate | undefined {
    return typed ? this.#checked(key, parseLooseDate(typed)) : undefined;
  }

  period(key: string, typed: string | undefined): Period[] {
    if (!typed) return [];
    const { start, end } = parsePeriod(typed);
    const checked = [start, end].map((date) => date && this.#checked(key, date));
    return checked.some(Boolean) ? [{ start, end }] : [];
  }

  /** An address that a browser cannot be sent to goes into `more`: under `property` if it is an IRI, else as text. */
  url(key: string, typed: string | undefined, property: Name, more: Statement[]): string | undefined {
    const url = webUrl(typed);
    if (url || !typed) return url;
    const iri = asIri(typed);
    more.push(
      iri
        ? { property: expand(property), value: { iri } }
        : { property: expand(`key:${localName(property)}`), value: { text: typed } },
    );
    if (!iri) {
      this.warn(
        key,
        {
          code: 'address-invalid',
          cause: `"${typed}" in "${key}" is not a full web address, so it is shown as text.`,
          fix: 'Write an address that starts with https://.',
        },
        typed,
      );
    }
    return undefined;
  }

  /** The source path of a file that the record names. Another's metadata may not publish hidden files, nor any outside `content/`. */
  file(key: string, reference: string, folder = posix.dirname(this.place.file)): string | undefined {
    const path = resolvePath(folder, reference);
    if (!/^\/|^[a-z]+:|(^|\/)\.|\0/i.test(path) && (this.#run.quickLook || path.startsWith('content/'))) return path;
    this.warn(
      key,
      {
        code: 'path-refused',
        cause: `"${reference}" is hidden or outside ${this.#run.quickLook ? 'the source folder' : 'content/'}, so it is not read.`,
        fix: 'Put the file beside its metadata, or below it.',
      },
      reference,
    );
    return undefined;
  }

  /** `standIn` is what the record is known by if it has no identifier; failing that, its title is. */
  dataset({ distributions = [], ...fields }: RecordFields, standIn?: string): Dataset {
    const known = fields.identifier ?? standIn ?? fields.iri;
    const title = fields.title ?? untagged(known ? shortName(known) : 'Untitled dataset');
    if (!fields.title) {
      this.warn('title', {
        code: 'title-missing',
        cause: `The record ${known ? `"${known}" ` : ''}has no title, so it is shown as "${plainText(title)}".`,
        fix: 'Give it a title.',
      });
    }
    const id = fields.id ?? proposeId(known && shortName(known)) ?? proposeId(plainText(title)) ?? 'dataset';
    const dataset = blankDataset(id, title, this.place, true);
    for (const [key, value] of Object.entries(fields)) if (value !== undefined) Reflect.set(dataset, key, value);
    dataset.importKey = known ?? plainText(title);
    dataset.doi ??= bareDoi(known);
    dataset.handle ??= bareHandle(known);
    dataset.versions = fields.versions?.length ? fields.versions : [currentVersion(this.place, distributions)];
    return dataset;
  }

  #checked(key: string, date: StatedDate): StatedDate {
    if (!date.iso) {
      this.warn(
        key,
        {
          code: 'date-unclear',
          cause: `"${date.typed}" in "${key}" is not a date with one certain meaning, so it is shown as typed.`,
          fix: 'Write it in the form 2024-03-01.',
        },
        date.typed,
      );
    }
    return date;
  }
}

/** The end of an address, which tells its record from the others; any other identifier whole. */
function shortName(identifier: string): string {
  const address = /^https?:\/\//i.test(identifier) && !bareDoi(identifier) ? URL.parse(identifier) : null;
  if (!address) return bareDoi(identifier) ?? identifier.replace(/^urn:uuid:/i, '');
  const path = (address.pathname + address.hash).replace(/#(dataset|this|id)$/i, '');
  return `${path === '/' ? address.hostname : localName(path)} ${address.search.slice(1)}`.trim();
}

export function proposeId(words: string | undefined): string | undefined {
  return words && /[\p{L}\p{N}]/u.test(words) ? safeSegment(slugify(words).slice(0, LONGEST_ID)) : undefined;
}
