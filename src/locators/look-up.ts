import { shardOf } from '../addresses/documents.ts';
import { withAnchor } from '../addresses/root.ts';
import type { SitePath } from '../model/output.ts';
import {
  type Holder,
  type IndexedDocuments,
  type IndexedSite,
  type IndexedVersion,
  type LabelRow,
  type LabelShard,
  type LocatorIndex,
  type Step,
} from './indexes.ts';
import { type Fit, fit, keysIn, tokenise } from './labels.ts';

export interface Hit extends Fit {
  id: string;
  steps: Step[];
  document: { id: string; title: string };
  url: SitePath;
}

/** The few shards, of `count`, that the labels of a citation are filed in. */
export function shardsFor(citation: string, count: number): number[] {
  return [...new Set(count > 0 ? keysIn(citation).map((key) => shardOf(key, count)) : [])];
}

/** Gives the hit for a row, if the citation may name its block. Its address shows the version `pinned`, or else the latest. */
export function rowMatcher(
  { addresses }: IndexedSite,
  index: LocatorIndex,
  { documents }: IndexedDocuments,
  citation: string,
): (row: LabelRow, pinned: IndexedVersion | undefined) => Hit | undefined {
  const tokens = tokenise(citation);
  const addressOf = (id: string, document: string, part?: string, pinned?: IndexedVersion): SitePath => {
    if (part === undefined)
      return pinned && (pinned.from ?? pinned.slug !== index.latest)
        ? addresses.paragraphInRelease(index.id, id, pinned.slug)
        : addresses.paragraph(index.id, id);
    const page = pinned
      ? addresses.pinnedDocument(index.id, pinned.slug, document, part)
      : addresses.document(index.id, document, part);
    return withAnchor(page, id);
  };
  return ([id, position, steps, part], pinned) => {
    const document = documents[position];
    const fitting = fit(tokens, steps);
    return document && fitting && { ...fitting, id, steps, document, url: addressOf(id, document.id, part, pinned) };
  };
}

/** The blocks of `holder`, a version or the prose docs, that a citation may name. */
export async function lookUp(
  site: IndexedSite,
  index: LocatorIndex,
  holder: Holder,
  citation: string,
  pinned: IndexedVersion | undefined,
  shards = shardsFor(citation, holder.shards),
): Promise<Hit[]> {
  const found = await Promise.all(
    shards.map((shard) => site.read<LabelShard>(site.addresses.labelShard(index.id, holder.folder, shard))),
  );
  const match = rowMatcher(site, index, holder, citation);
  const hits = found.flatMap((shard) => shard?.rows ?? []).flatMap((row) => match(row, pinned) ?? []);
  return [...new Map(hits.map((hit) => [hit.id, hit])).values()];
}
