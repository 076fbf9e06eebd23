import { hash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { Run } from '../../input/run.ts';
import type { LedgerWrites } from '../../ledger/store.ts';
import type { Dataset } from '../../model/dataset.ts';
import { type Finding, formatPlace, type Place } from '../../model/finding.ts';
import type { SchemaUsage } from '../../practices/schema-usage.ts';
import type { DatasetKey } from './keys.ts';
import { type Answer, isOfLedger, type Lookups } from './lookups.ts';
import { PieceFile, type Span } from './piece-file.ts';

/** What is left of a dataset once it is built. Its files are in the site's manifest, under the same key. */
export interface DatasetResult {
  summary: Dataset;
  usage: SchemaUsage[];
  pieces: Span;
}

/** A result, with what tells whether it still holds and what stands in for the work. */
interface KeptResult extends DatasetResult {
  lookups: Lookups;
  /** A number is an index into the places of the dataset's key. */
  findings: (Omit<Finding, 'place'> & { place: Place | number })[];
  cacheNames: string[];
}

/** A look at the ledger is answered once the ledger is written. */
const UNANSWERED = '';

interface Stored {
  siteHash: string;
  results: Map<string, KeptResult>;
}

/** The results of the last build into a folder, and those of this one. */
export class Results {
  readonly pieces: PieceFile;
  readonly #run: Run;
  readonly #out: string;
  readonly #answer: Answer;
  readonly #earlier: Map<string, KeptResult>;
  readonly #earlierPieces: number | undefined;
  readonly #results = new Map<string, KeptResult>();

  /** `siteHash` is that of the site in `out`, if it is as a build left it. */
  constructor(run: Run, out: string, siteHash: string | undefined, answer: Answer) {
    this.#run = run;
    this.#out = out;
    this.#answer = answer;
    const stored = siteHash === undefined ? undefined : run.cache.read<Stored>(['results', out]);
    this.#earlier = stored && stored.siteHash === siteHash ? stored.results : new Map();
    this.#earlierPieces = run.cache.openFile(['pieces', out]);
    this.pieces = new PieceFile(join(run.scratch, 'pieces'));
    run.defer(() => {
      this.pieces.close();
      if (this.#earlierPieces !== undefined) fs.closeSync(this.#earlierPieces);
    });
  }

  /** Whether the last build has a result for this key, and all that it looked up is still the same. */
  holds({ whole }: DatasetKey): boolean {
    const lookups = this.#earlier.get(whole)?.lookups;
    return lookups?.entries().every(([asked, answer]) => this.#answer(asked) === answer) ?? false;
  }

  /** Takes over a result that `holds`, and reports its findings again. Undefined where its pieces are lost. */
  reuse({ whole, places }: DatasetKey): DatasetResult | undefined {
    const earlier = this.#earlier.get(whole);
    const pieces =
      earlier && this.#earlierPieces !== undefined && this.pieces.copy(this.#earlierPieces, earlier.pieces);
    if (!pieces) return undefined;
    for (const finding of earlier.findings) {
      const { place } = finding;
      this.#run.findings.add({ ...finding, place: typeof place === 'number' ? (places[place] as Place) : place });
    }
    this.#run.cache.markUsed(earlier.cacheNames);
    const result = { ...earlier, pieces };
    this.#results.set(whole, result);
    return result;
  }

  add(
    { whole, places }: DatasetKey,
    result: DatasetResult,
    work: { questions: Iterable<string>; findings: Finding[]; cacheNames: Iterable<string> },
  ): void {
    const indexes = new Map(work.findings.length > 0 ? places.map((place, index) => [formatPlace(place), index]) : []);
    const indexOf = (place: Place): number | undefined =>
      places.includes(place) ? places.indexOf(place) : indexes.get(formatPlace(place));
    this.#results.set(whole, {
      ...result,
      lookups: new Map(
        Array.from(work.questions, (asked) => [asked, isOfLedger(asked) ? UNANSWERED : this.#answer(asked)]),
      ),
      findings: work.findings.map((finding) => ({ ...finding, place: indexOf(finding.place) ?? finding.place })),
      cacheNames: [...work.cacheNames],
    });
  }

  /** Call it once the ledger is written: a result holds for the ledger as the build left it, and not as it found it. */
  keep(siteHash: string, written: LedgerWrites): void {
    const { source, cache } = this.#run;
    for (const [path, text] of written) {
      const digest = text === null ? undefined : { size: Buffer.byteLength(text), sha256: hash('sha256', text) };
      source.digests.replace(path, digest);
    }
    for (const { lookups } of this.#results.values())
      for (const [asked, answer] of lookups) if (answer === UNANSWERED) lookups.set(asked, this.#answer(asked));
    this.pieces.flush();
    cache.keepFile(['pieces', this.#out], this.pieces.location);
    cache.write(['results', this.#out], { siteHash, results: this.#results } satisfies Stored);
  }
}
