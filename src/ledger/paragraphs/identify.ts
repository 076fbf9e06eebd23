import { TELLING_WORDS, uniquePairs } from '../../documents/matching/anchors.ts';
import type { Comparer } from '../../documents/matching/comparisons.ts';
import { linkUnrivalled, similarPairs } from '../../documents/matching/distant.ts';
import { idMaker, sameIds } from '../../documents/matching/ids.ts';
import { matchPassages } from '../../documents/matching/match.ts';
import { canLink, link, Node } from '../../documents/matching/passage-tree.ts';
import { fingerprint } from '../../documents/matching/words.ts';
import type { ParagraphId } from '../../model/document.ts';
import { type Edition, entriesOf, type Entry, NO_ID, type Sheet } from './edition.ts';

/** How alike a paragraph must be to one that is gone, or is in another file, to be that paragraph. */
const RETURNING = 0.7;

/** The last that was seen of a block, with the id of its parent then. */
interface Sighting {
  entry: Entry;
  parent?: ParagraphId;
}

interface Constraints {
  /** Ids that an entry must not get. */
  refused?: Map<Entry, ParagraphId[]>;
  /** The neighbour that is this same version, as the ledger has it. */
  sealedAs?: Edition;
  /** Ids that no entry may get. */
  retired?: Set<ParagraphId>;
}

/** Gives ids to the blocks of one line of editions: a dataset's versions, or its prose docs. */
export class Identifier {
  readonly #taken: () => Set<ParagraphId>;
  readonly #comparer: Comparer;
  readonly #seen = new Map<ParagraphId, Sighting>();
  /** Editions that are yet to go into `#seen`. Where every block has its match, they never need to. */
  readonly #unlisted: Edition[] = [];

  /** `taken` gives every id of the dataset, in a set that gains those that are given. */
  constructor(taken: () => Set<ParagraphId>, comparer: Comparer) {
    this.#taken = taken;
    this.#comparer = comparer;
  }

  /** Lets a block return in an edition that is identified later. */
  remember(entry: Entry, parent?: ParagraphId): void {
    this.#sightings.set(entry.id, { entry, parent });
  }

  knowsParagraph(id: ParagraphId): boolean {
    return this.#sightings.get(id)?.entry.isParagraph === true;
  }

  rememberAll(edition: Edition): void {
    this.#unlisted.push(edition);
  }

  get #sightings(): Map<ParagraphId, Sighting> {
    for (const edition of this.#unlisted.splice(0))
      for (const { entries } of edition.values())
        for (const entry of entries)
          this.#seen.set(entry.id, { entry, parent: entry.parent < 0 ? undefined : entries[entry.parent]?.id });
    return this.#seen;
  }

  /**
   * Gives an id to each entry that has none: that of its match in the first of `neighbours` to have
   * one, else that of a block that returns, else a new one.
   */
  identify(edition: Edition, neighbours: readonly Edition[], { refused, sealedAs, retired }: Constraints): void {
    const used = new Set(retired);
    for (const { id } of entriesOf(edition)) if (id !== NO_ID) used.add(id);
    const give = (entry: Entry, old: Entry | undefined): void => {
      if (!old || entry.id !== NO_ID || used.has(old.id) || refused?.get(entry)?.includes(old.id)) return;
      entry.id = old.id;
      used.add(old.id);
    };
    for (const neighbour of neighbours) {
      for (const [document, sheet] of edition) {
        const { entries } = sheet;
        const old = neighbour.get(document);
        if (!old || entries.every(hasId)) continue;
        const links = this.#match(old, sheet);
        entries.forEach((entry, index) => give(entry, old.entries[links[index] ?? -1]));
        if (neighbour === sealedAs && !entries.every(hasId)) keepPlaces(old.entries, entries, give);
      }
    }
    if (entriesOf(edition).every(hasId)) return;
    const absent = [...this.#sightings.values()].filter(({ entry }) => !used.has(entry.id));
    if (absent.length > 0) findReturning(edition, absent, give);
    for (const [document, { entries }] of edition) {
      const newId = idMaker(this.#taken(), fingerprint(document).key);
      for (const entry of entries) if (entry.id === NO_ID) entry.id = newId(entry.key);
    }
  }

  #match(old: Sheet, { entries, document }: Sheet): number[] {
    if (isUnchanged(old.entries, entries)) return entries.map((_, index) => index);
    const options = { settled: sameIds(old.entries, entries), bySketch: !old.hasText };
    const links = this.#comparer(options, old.document, document, () => matchPassages(old.entries, entries, options));
    if (!old.hasErased || !links.includes(-1)) return links;
    const bySketch = matchPassages(old.entries, entries, { settled: links, bySketch: true });
    const linked = new Set(links);
    return links.map((position, index) => {
      const other = bySketch[index] ?? -1;
      return position < 0 && !linked.has(other) && old.document.blocks[other]?.erased ? other : position;
    });
  }
}

function hasId({ id }: Entry): boolean {
  return id !== NO_ID;
}

function isUnchanged(old: readonly Entry[], next: readonly Entry[]): boolean {
  return (
    old.length === next.length &&
    old.every(({ key, parent, isParagraph }, index) => {
      const entry = next[index];
      return entry?.key === key && entry.parent === parent && entry.isParagraph === isParagraph;
    })
  );
}

/** Within one release, a block that stands where another stood, under its label, is that block, however its words were corrected. */
function keepPlaces(old: readonly Entry[], next: readonly Entry[], give: (entry: Entry, old?: Entry) => void): void {
  const links = sameIds(old, next);
  let position = -1;
  for (const [index, entry] of next.entries()) {
    const before = old[position + 1];
    if (before?.label === entry.label && before?.isParagraph === entry.isParagraph) give(entry, before);
    const linked = links[index] ?? -1;
    if (linked >= 0) position = linked;
    else if (entry.id !== NO_ID) position++;
  }
}

/** Finds blocks that were gone, or in another document: by their words, then boilerplate by its parent. */
function findReturning(edition: Edition, absent: Sighting[], give: (entry: Entry, old?: Entry) => void): void {
  const fresh = entriesOf(edition).filter(({ id }) => id === NO_ID);
  if (fresh.length === 0) return;
  const olds = absent.map(({ entry }, index) => new Node(entry, index, false));
  const nexts = fresh.map((entry, index) => new Node(entry, index, false));
  for (const [old, next] of uniquePairs(olds, nexts, (node) => node.passage.key)) {
    const isTelling = next.words.single.length >= (next.passage.isParagraph ? TELLING_WORDS : 1);
    if (isTelling && canLink(old, next)) link(old, next);
  }
  const paragraphsLeft = (nodes: Node[]): Node[] => nodes.filter((node) => !node.partner && node.passage.text);
  linkUnrivalled(similarPairs(paragraphsLeft(olds), paragraphsLeft(nexts)), RETURNING);
  fresh.forEach((entry, index) => give(entry, absent[nexts[index]?.partner?.index ?? -1]?.entry));

  const place = (parent: string | undefined, { key, isParagraph }: Entry): string => `${parent} ${key} ${isParagraph}`;
  const children = absent.filter(({ parent }, index) => parent && !olds[index]?.partner).reverse();
  const byPlace = Map.groupBy(children, ({ parent, entry }) => place(parent, entry));
  for (const { entries } of edition.values())
    for (const entry of entries)
      if (entry.id === NO_ID) give(entry, byPlace.get(place(entries[entry.parent]?.id, entry))?.pop()?.entry);
}
