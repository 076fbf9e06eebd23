import type { Period } from '../addresses/periods.ts';
import type { Tenure, Tenures } from './cited-block.ts';
import { type Holder, holdersOf } from './indexes.ts';
import type { IndexedSite, IndexedVersion, LabelShard, LocatorIndex, TenureRow, TenureShard } from './indexes.ts';
import { type Hit, rowMatcher, shardsFor } from './look-up.ts';

/** The releases that were in force at some time in a period, oldest first. */
export function versionsDuring({ versions }: LocatorIndex, { start, end }: Period): IndexedVersion[] {
  const begun = versions.filter(({ from }) => from && Date.parse(from) < end);
  const first = begun.findLastIndex(({ from = '' }) => Date.parse(from) <= start);
  return begun.slice(Math.max(first, 0));
}

/** Each block that a citation may have named in any version, or in one of `during`. The last to have the labels comes first. */
export async function lookUpTenures(
  site: IndexedSite,
  index: LocatorIndex,
  citation: string,
  during?: IndexedVersion[],
): Promise<(Hit & Tenures)[]> {
  const { versions } = index;
  const newest = versions.findLast(({ slug, draft, withdrawn }) => !withdrawn && (!draft || slug === index.latest));
  if (!newest) return [];
  const end = versions.indexOf(newest);
  const readRows = async (holder: Holder, shard: number): Promise<TenureRow[]> => {
    if (index.all) return (await site.read<TenureShard>(site.addresses.tenureShard(index.id, shard))) ?? [];
    const found = await site.read<LabelShard>(site.addresses.labelShard(index.id, holder.folder, shard));
    return found?.rows.map((row): TenureRow => [row, [[end, end]]]) ?? [];
  };
  const holders = index.all ? [index.all] : holdersOf(index, newest).filter(({ folder }) => folder);
  const found = holders.map(async (holder) => {
    const shards = await Promise.all(shardsFor(citation, holder.shards).map((shard) => readRows(holder, shard)));
    return hitsIn(index, newest, shards.flat(), rowMatcher(site, index, holder, citation), during);
  });
  return (await Promise.all(found)).flat();
}

/** `newest` is the last version that is published. */
function hitsIn(
  index: LocatorIndex,
  newest: IndexedVersion,
  rows: TenureRow[],
  match: ReturnType<typeof rowMatcher>,
  during: IndexedVersion[] | undefined,
): (Hit & Tenures)[] {
  const { versions } = index;
  const fitting = rows.flatMap((row) => {
    const { cost, document: { id: name } = {} } = match(row[0], undefined) ?? {};
    return cost === undefined
      ? []
      : [{ row, cost, name, held: row[1].flatMap(([first, last]) => versions.slice(first, last + 1)) }];
  });

  // A block whose outer labels or headings changed has several rows, which a short citation fits alike.
  const hits = [...Map.groupBy(fitting, ({ row }) => row[0][0]).values()].flatMap((own) => {
    const lowest = Math.min(...own.map(({ cost }) => cost));
    const best = own.filter(({ cost }) => cost < lowest + 0.5);
    const held = versions.filter((version) => best.some((one) => one.held.includes(version)));
    const shown = held.findLast((version) => !during || during.includes(version));
    const there = best.find((one) => shown && one.held.includes(shown));
    if (!shown || !there) return [];
    const [[id, document, steps, part], , removed] = there.row;
    // The row has the part of its last version. A document's first page finds an anchor in any other.
    const page = shown === there.held.at(-1) ? part : part && '';
    // The unpinned address of a prose doc shows today's text, and not the latest release's.
    const isToday = !during && shown.slug === index.latest && shown.documents.some(({ id }) => id === there.name);
    const hit = match([id, document, steps, page], isToday ? undefined : shown);
    const fate = removed ? 'removed' : held.includes(newest) ? undefined : 'renumbered';
    return hit ? [{ ...hit, tenures: tenuresOf(index, held), fate, order: versions.indexOf(shown) } as const] : [];
  });
  return hits.sort((a, b) => b.order - a.order);
}

function tenuresOf({ versions, latest }: LocatorIndex, held: IndexedVersion[]): Tenure[] {
  const tenures: Tenure[] = [];
  let open: Tenure | undefined;
  for (const version of versions.filter(({ draft, slug }) => !draft || slug === latest)) {
    if (held.includes(version)) {
      if (!open) tenures.push((open = { first: version.version, last: version.version, from: version.date }));
      open.last = version.version;
    } else if (open) {
      open.until = version.date;
      open = undefined;
    }
  }
  return tenures;
}
