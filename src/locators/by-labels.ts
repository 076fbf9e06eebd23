import type { SitePath } from '../model/output.ts';
import { type CitedBlock, citedBlock } from './cited-block.ts';
import type { Holder, IndexedSite, IndexedVersion, LocatorIndex, Step } from './indexes.ts';
import { isHeading } from './labels.ts';
import { type Hit, lookUp } from './look-up.ts';

/** Labels such as "(a)" are filed all over the index. So many of its shards are read to find blocks to choose from. */
const MOST_SHARDS = 30;

/**
 * The block that had some labels in a version, or the blocks to choose from where levels are left
 * out and the rest fit several. The labels may start with a document's id.
 */
export async function byLabels(
  site: IndexedSite,
  index: LocatorIndex,
  version: IndexedVersion,
  holders: Holder[],
  segments: string[],
): Promise<SitePath | CitedBlock[] | undefined> {
  const document = holders
    .flatMap(({ documents }) => documents)
    .find(({ id }) => segments.length > 1 && id === segments[0]);
  const labels = segments.slice(document ? 1 : 0);
  const ranked = async (holder: Holder, shards?: number[]): Promise<Hit[]> =>
    (await lookUp(site, index, holder, labels.join('/'), holder.folder || !version.docs ? version : undefined, shards))
      .filter(
        (hit) =>
          (!document || hit.document === document) &&
          !hit.unexplained.some(({ counts, text }) => counts || text === '¶'),
      )
      .map((hit) => ({ ...hit, cost: hit.cost + (isOneEach(hit.steps, labels) ? 0 : 0.6) }))
      .sort((a, b) => a.cost - b.cost);

  let doubtful: Hit[] = [];
  for (const holder of holders) {
    doubtful = await ranked(holder);
    if (isCertain(doubtful)) return doubtful[0]?.url;
    if (doubtful.length > 0) break;
  }
  if (labels.length === 0) return undefined;
  const firstShards = ({ shards }: Holder): number[] =>
    Array.from({ length: Math.min(shards, MOST_SHARDS) }, (_, shard) => shard);
  const everywhere = await Promise.all(holders.map((holder) => ranked(holder, firstShards(holder))));
  const hits = [...new Map([...doubtful, ...everywhere.flat()].map((hit) => [hit.id, hit])).values()];
  if (hits.length === 1 && holders.every(({ shards }) => shards <= MOST_SHARDS)) return hits[0]?.url;
  const { compare } = new Intl.Collator('en', { numeric: true });
  const choices = hits
    .map((hit) => ({ cost: Math.round(hit.cost * 100), block: citedBlock(index, hit) }))
    // Rows are in reading order only within a shard.
    .sort((a, b) => a.cost - b.cost || (version.shards > 1 ? compare(a.block.label, b.block.label) : 0))
    .map(({ block }) => ({ ...block, version: version.from && version.version }));
  return choices.length > 0 ? choices : undefined;
}

/** Where the very same labels occur twice, the first is meant. */
function isCertain([best, rival]: Hit[]): boolean {
  if (!best) return false;
  return !rival || rival.cost - best.cost >= 0.01 || JSON.stringify(rival.steps) === JSON.stringify(best.steps);
}

/** Tells `3/c` from `3(c)`. */
function isOneEach(steps: Step[], labels: string[]): boolean {
  return steps.filter((step) => !isHeading(step)).length === labels.length;
}
