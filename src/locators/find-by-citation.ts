import { shardOf } from '../addresses/documents.ts';
import { type CitedBlock, citedBlock } from './cited-block.ts';
import { type DatedCitation, datedReadings } from './cited-date.ts';
import {
  holdersOf,
  type IndexedSite,
  indexedSite,
  type IndexedVersion,
  type LocatorIndex,
  own,
  type ReadJson,
  type TermIndex,
  type TermShard,
} from './indexes.ts';
import { keysIn, tokenise } from './labels.ts';
import { type Hit, lookUp } from './look-up.ts';
import { lookUpTenures, versionsDuring } from './tenures.ts';

type RankedBlock = CitedBlock & { cost: number };

const DATASETS_TRIED = 4;
const WORDS_TRIED = 5;
/** So many places are offered, each with every block that has stood there. */
const PLACES = 5;
const LONGEST_CITATION = 600;
/** Ordinary searches have no number, no capital numeral and no letter in brackets, and cost no request. */
const HAS_LABEL = /\p{N}|\b[IVXL]+\b|\(\p{L}{1,4}\)|第/u;
/** Without an author, the year comes after the dataset's title, with only the version and the address behind it. */
const AUTHOR_AND_YEAR = /^.*?\(\d{4}\)\.\s+(?!versi[oó]n\s|https?:|\/)(?=\S)/isu;
const ADDRESS = /(?<!\S)(?:https?:)?\/\S*/g;
/** The word for a version in the languages that we ship, or `v`, and all that follows it. */
const VERSION = /(?<![\p{L}\p{N}])(?:versi[oó]n\s+|fassung\s+|v\.?\s*(?=\d))(.*)$/isu;

/**
 * The blocks that a printed citation names, best first. One that names no version is given each block
 * that has had its labels, the newest first. Empty for any other query.
 */
export async function findByCitation(
  query: string,
  base: string,
  readJson: ReadJson,
  languagePrefix?: string,
): Promise<CitedBlock[]> {
  const citation = query.slice(0, LONGEST_CITATION).replace(AUTHOR_AND_YEAR, '').replace(ADDRESS, '');
  if (!HAS_LABEL.test(citation)) return [];
  const site = indexedSite(base, languagePrefix, readJson);
  const ids = await likelyDatasets(site, citation);
  const found = (await Promise.all(ids.map((id) => findIn(site, id, citation, languagePrefix)))).flat();
  const blocks = found.filter(({ withdrawn }) => !withdrawn);
  // Where labels repeat, the address at the end of a printed citation tells which paragraph it means.
  const cited = /\/p\/\w+\//.exec(query)?.[0];
  const addressed = blocks.filter(({ url }) => cited && url.includes(cited));
  const ranked = (addressed.length > 0 ? addressed : blocks).sort((a, b) => a.cost - b.cost);
  const best = ranked.filter(({ cost }) => cost < (ranked[0]?.cost ?? 0) + 0.5);
  const places = Map.groupBy(best, ({ dataset, document, label }) => [dataset, document, label].join('\n'));
  return [...found.filter(({ withdrawn }) => withdrawn), ...[...places.values()].slice(0, PLACES).flat()].map(
    ({ cost, ...block }) => block,
  );
}

async function likelyDatasets({ addresses, read }: IndexedSite, citation: string): Promise<string[]> {
  const shards = (await read<TermIndex>(addresses.termIndex()))?.shards;
  if (!shards) return [];
  // A citation starts with the document's title, and the longest words are the likeliest to tell.
  const words = tokenise(citation).map(({ text }) => text);
  const longest = words.toSorted((a, b) => b.length - a.length);
  const terms = new Set([...words.slice(0, WORDS_TRIED), ...longest.slice(0, WORDS_TRIED), ...keysIn(citation)]);
  const votes = new Map<string, number>();
  const groups = Map.groupBy(terms, (term) => shardOf(term, shards));
  const lists = await Promise.all(
    Array.from(groups, async ([number, group]) => {
      const shard = await read<TermShard>(addresses.termShard(number));
      return group.map((term) => own(shard, term) ?? []);
    }),
  );
  for (const ids of lists.flat()) for (const id of ids) votes.set(id, (votes.get(id) ?? 0) + 1 / ids.length);
  const most = Math.max(...votes.values());
  return [...votes]
    .filter(([, count]) => count >= most / 3)
    .sort((a, b) => b[1] - a[1])
    .slice(0, DATASETS_TRIED)
    .map(([id]) => id);
}

async function findIn(site: IndexedSite, id: string, typed: string, language?: string): Promise<RankedBlock[]> {
  const index = await site.read<LocatorIndex>(site.addresses.locatorIndex(id));
  if (!index) return [];
  const { rest, version } = takeVersion(typed, index);
  const ranked = (hits: Hit[]): RankedBlock[] =>
    hits.flatMap((hit) => {
      const cost = costInContext(hit, index);
      return cost === undefined ? [] : [{ ...citedBlock(index, hit), version: version?.version, cost }];
    });
  const reasons = (versions: IndexedVersion[]): RankedBlock[] =>
    versions
      .filter(({ withdrawn }) => withdrawn)
      .map(({ version, slug }) => {
        const url = site.addresses.version(index.id, slug);
        return { url, label: '', document: '', dataset: index.titles[0] ?? id, version, withdrawn: true, cost: 0 };
      });
  if (version?.withdrawn) return reasons([version]);
  if (version) {
    const hits = holdersOf(index, version).map((holder) =>
      lookUp(site, index, holder, beforeTitle(rest, index), version),
    );
    return ranked((await Promise.all(hits)).flat());
  }
  let unavailable: RankedBlock[] = [];
  for (const { citation, period } of readingsOf(rest, index, language)) {
    const during = period && versionsDuring(index, period);
    const [past, today] = await Promise.all([
      lookUpTenures(site, index, citation, during),
      period ? [] : lookUp(site, index, index.docs, citation, undefined),
    ]);
    const blocks = ranked([...today, ...past.filter((hit) => !today.some(({ id }) => id === hit.id))]);
    if (during) unavailable = reasons(during);
    if (blocks.length > 0) return [...(during ? unavailable : []), ...blocks];
  }
  return unavailable;
}

/** The ways to read a citation, likeliest first. A year at its end may be a label, or part of the dataset's title. */
function readingsOf(typed: string, index: LocatorIndex, language: string | undefined): DatedCitation[] {
  const whole = beforeTitle(typed, index);
  if (index.titles.some((title) => typed.replace(/[\s.]+$/, '').endsWith(title))) return [{ citation: whole }];
  const dated = datedReadings(typed, language)
    .map((reading) => ({ ...reading, citation: beforeTitle(reading.citation, index) }))
    .filter(({ citation }) => HAS_LABEL.test(citation));
  if (dated.length === 0) return [{ citation: whole }];
  return whole === typed && /\d[\s.]*$/.test(typed) && dated[0]?.mayBeLabel ? [{ citation: whole }, ...dated] : dated;
}

/** Takes out "version 1.0". What follows it in a printed citation is a date or an address, unless it came first. */
function takeVersion(typed: string, index: LocatorIndex): { rest: string; version?: IndexedVersion } {
  const match = VERSION.exec(typed);
  const after = match?.[1] ?? '';
  const [version] = index.versions
    .filter(({ version: name }) => after.startsWith(name) && !/^\.?[\p{L}\p{N}]/u.test(after.slice(name.length)))
    .sort((a, b) => b.version.length - a.version.length);
  if (!match || !version) return { rest: typed };
  const before = typed.slice(0, match.index);
  const titles = titleWords(
    ...index.titles,
    ...holdersOf(index, version).flatMap(({ documents }) => documents.map(({ title }) => title)),
  );
  const hasLabels = tokenise(before).some(({ text, counts }) => counts && !titles.has(text));
  return { rest: hasLabels ? before : before + after.slice(version.version.length), version };
}

/** Our own citations name the dataset after the passage, and numbers in its title are no labels. */
function beforeTitle(citation: string, { titles }: LocatorIndex): string {
  const end = Math.max(...titles.map((title) => citation.lastIndexOf(`. ${title}`)));
  return end > 0 ? citation.slice(0, end) : citation;
}

/** What is no label should be a title. Undefined where too much is neither, as in an ordinary search with a number in it. */
function costInContext({ cost, unexplained, document }: Hit, index: LocatorIndex): number | undefined {
  const editions = index.versions
    .flatMap(({ documents, docs }) => [...documents, ...(docs?.documents ?? [])])
    .filter(({ id }) => id === document.id);
  const names = new Set([document, ...editions].map(({ title }) => title));
  const titles = titleWords(...index.titles, index.id, ...names, document.id);
  const strange = unexplained.filter(({ text }) => !titles.has(text));
  const numbers = strange.filter(({ counts }) => counts).length;
  return numbers > 1 ? undefined : cost + 4 * numbers + 0.6 * (strange.length - numbers);
}

function titleWords(...titles: string[]): Set<string> {
  return new Set(titles.flatMap(tokenise).map(({ text }) => text));
}
