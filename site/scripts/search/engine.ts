import { fetchJson } from '../../../src/locators/fetch-json.ts';
import { findByCitation } from '../../../src/locators/find-by-citation.ts';
import { type HitKind, orderFile } from '../../../src/model/facets.ts';
import { type Excerpt, EXCERPT_WORDS, withoutTitles } from './excerpts.ts';
import type { SearchSettings } from './settings.ts';

/** The parts of Pagefind's browser API that we use. */
interface Pagefind {
  options(options: object): Promise<void>;
  filters(): Promise<Counts>;
  search(term: string | null, options: object): Promise<{ results: Result[]; filters: Counts }>;
}

interface Result {
  id: string;
  data(): Promise<Fragment>;
}

interface Fragment {
  url: string;
  excerpt: string;
  meta: { title?: string; context?: string };
  filters: { kind?: HitKind[] };
  sub_results: (Omit<Place, 'matched'> & { anchor?: object; locations: number[] })[];
  content: string;
}

/** The number of results by facet and value. */
export type Counts = Record<string, Record<string, number> | undefined>;

export interface Place extends Excerpt {
  title: string;
  url: string;
}

export interface Hit extends Place {
  kind: HitKind;
  context: string;
  /** Other paragraphs or fields nearby that match as well. */
  others: Place[];
}

export interface Query {
  words: string;
  filters?: Record<string, string[]>;
  sort?: string;
  /** Counts cost a download for each facet. */
  counts?: boolean;
}

export interface Answer {
  total: number;
  counts: Counts;
  hits(start: number, end: number): Promise<Hit[]>;
}

const PHRASE_WORDS = 3;
const NAME_WORDS = 5;
const MOST_OTHERS = 2;

let loading: Promise<Pagefind> | undefined;

export function loadIndex({ index }: SearchSettings): Promise<Pagefind> {
  return (loading ??= (import(/* @vite-ignore */ `${index}pagefind.js`) as Promise<Pagefind>).then(async (pagefind) => {
    // Records hold paths from the host's root.
    await pagefind.options({ baseUrl: '/', excerptLength: EXCERPT_WORDS, noWorker: true });
    return pagefind;
  }));
}

export async function search(settings: SearchSettings, { words, filters = {}, sort, counts }: Query): Promise<Answer> {
  const pagefind = await loadIndex(settings);
  if (counts) await pagefind.filters();
  const options = { filters };
  const [loose, order] = await Promise.all([
    pagefind.search(words || null, options),
    sort ? loadOrder(settings, sort) : undefined,
  ]);
  // Someone who types many words most likely spells out a name such as `ExpectedArrivalTime`, or quotes a passage.
  const terms = words.split(/\s+/);
  const quoting = !sort && !words.includes('"') && terms.length >= PHRASE_WORDS;
  const exactly = async (text: string): Promise<Result[]> => (await pagefind.search(`"${text}"`, options)).results;
  const named = new Set(
    quoting && terms.length <= NAME_WORDS ? (await exactly(terms.join(''))).map(({ id }) => id) : [],
  );
  const ranked = [
    ...loose.results.filter(({ id }) => named.has(id)),
    ...(quoting ? await exactly(words) : []),
    ...loose.results,
  ];
  const byId = Map.groupBy(ranked, ({ id }) => id);
  const results = (order ?? [...byId.keys()]).flatMap((id) => byId.get(id)?.[0] ?? []);
  const narrowed = Object.entries(filters).some(([facet, values]) => facet !== 'kind' || values.join() !== 'paragraph');
  const cited = sort || narrowed ? [] : await citedHits(settings, words);
  const kinds = loose.filters['kind'];
  const all = [...cited, ...results.map((result) => async () => toHit(await result.data()))];
  return {
    total: all.length,
    counts: { ...loose.filters, kind: { ...kinds, paragraph: (kinds?.['paragraph'] ?? 0) + cited.length } },
    hits: (start, end) => Promise.all(all.slice(start, end).map(async (load) => load())),
  };
}

/** Only datasets have a place in an order. */
async function loadOrder({ index }: SearchSettings, order: string): Promise<string[]> {
  const ids = await fetchJson(index + orderFile(document.documentElement.lang, order));
  if (!Array.isArray(ids)) throw new Error(`The order ${order} could not be loaded`);
  return ids as string[];
}

/** The paragraphs that the words name, if they are a citation. */
async function citedHits({ base, home, cited }: SearchSettings, words: string): Promise<(() => Promise<Hit>)[]> {
  const found = await findByCitation(words, base, fetchJson, home.slice(base.length, -1) || undefined);
  return found.map((block) => async () => {
    const { contextOf, openingOf, titleOf } = await import('../locating/cited-hits.ts');
    return {
      kind: block.withdrawn ? 'dataset' : 'paragraph',
      url: block.url,
      title: titleOf(block, cited),
      excerpt: (await openingOf(block, cited)).replaceAll('<', '&lt;'),
      matched: [],
      context: contextOf(block, cited),
      others: [],
    };
  });
}

/** A record holds a run of paragraphs or fields: the hit is the one with the most different words of the query. */
function toHit({ url, excerpt, meta, filters, sub_results, content }: Fragment): Hit {
  const kind = filters.kind?.[0] ?? 'page';
  const words = content.toLowerCase().split(/\s+/);
  const parts = sub_results
    .filter(({ anchor }) => anchor)
    .map((part) => ({
      ...part,
      ...withoutTitles(part.excerpt, part.title),
      url: pageAddress(part.url),
      variety: new Set(part.locations.map((at) => words[at]?.replace(/\P{L}+$/u, '').slice(0, 5))).size,
    }))
    .sort((a, b) => b.variety - a.variety);
  const [best, ...rest] = parts;
  const { title = '', context = '' } = meta;
  if (!best) return { kind, title, url: pageAddress(url), ...withoutTitles(excerpt, '', content), context, others: [] };
  const others = rest.filter(({ variety }) => variety === best.variety).slice(0, MOST_OTHERS);
  return { ...best, kind, title: `${title} › ${best.title}`, context, others };
}

/** Without the number that tells the records of one page apart in the index. */
function pageAddress(url: string): string {
  return url.replace(/\?record=\d+/, '');
}
