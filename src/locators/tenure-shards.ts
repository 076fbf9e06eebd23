import { type Dataset, latestVersion, type Version } from '../model/dataset.ts';
import type { Document } from '../model/document.ts';
import { documentsOf } from '../model/editions.ts';
import { withdrawalOf } from '../model/lifecycle.ts';
import type { IndexedDocuments, Step, TenureRow, TenureShard } from './indexes.ts';
import { BLOCKS_IN_A_SHARD, fileRows, labelRows, shardCount } from './label-shards.ts';

/** The versions in which a citation that names none is looked for. */
export function citableVersions(dataset: Dataset): Version[] {
  const latest = latestVersion(dataset);
  return dataset.versions.filter(
    (version) => (!version.draft || version === latest) && !withdrawalOf(dataset, version),
  );
}

/** A version's files and the docs that it was released with. */
export function ownDocuments(version: Version): Document[] {
  return [...documentsOf(version), ...(version.docs ?? [])];
}

/** What the index says of the labels of all versions. Undefined where the shards of one version tell as much. */
export function indexedTenures(dataset: Dataset): IndexedDocuments | undefined {
  const versions = citableVersions(dataset);
  const editions = versions.map(ownDocuments);
  if (versions.length < 2 || editions.every((documents) => documents.length === 0)) return undefined;
  const diffs = versions.flatMap(
    ({ changes }) => changes?.distributions.flatMap(({ document }) => document ?? []) ?? [],
  );
  const relabelled = diffs.reduce((sum, { counts }) => sum + counts.added + counts.moved + counts.renumbered, 0);
  return {
    documents: [...new Map(editions.flat().map(({ id, title }) => [id, { id, title }])).values()],
    shards: Math.max(...editions.map(shardCount)) + Math.floor(relabelled / BLOCKS_IN_A_SHARD),
  };
}

/** Every set of labels that each block has had, with the versions in which it had them. */
export function tenureShards(dataset: Dataset, { documents, shards }: IndexedDocuments): TenureShard[] {
  const positionOf = ({ id }: Document): number => documents.findIndex((document) => document.id === id);
  const versions = citableVersions(dataset);
  const byBlock = new Map<string, TenureRow[]>();
  let before = -1;
  for (const version of versions) {
    const at = dataset.versions.indexOf(version);
    // A draft in between interrupts nothing, but what a withdrawn release held is not told.
    const follows = dataset.versions.slice(before + 1, at).every(({ draft }) => draft);
    for (const row of labelRows(ownDocuments(version), positionOf)) {
      const [id, position, steps] = row;
      const known = byBlock.get(id) ?? [];
      const same = known.findLast(([other]) => other[1] === position && haveSameSteps(other[2], steps));
      const span = same?.[1].at(-1);
      if (!same) byBlock.set(id, known.concat([[row, [[at, at]]]]));
      else if (follows && span?.[1] === before) span[1] = at;
      else same[1].push([at, at]);
      if (same) same[0] = row;
    }
    before = at;
  }
  for (const rows of byBlock.values())
    if (!rows.some(([, spans]) => spans.at(-1)?.[1] === before)) for (const row of rows) row[2] = 1;
  return fileRows([...byBlock.values()].flat(), ([row]) => row[2], shards);
}

function haveSameSteps(a: Step[], b: Step[]): boolean {
  const isSame = (step: Step, index: number): boolean =>
    step === b[index] || (typeof step !== 'string' && JSON.stringify(step) === JSON.stringify(b[index]));
  return a.length === b.length && a.every(isSame);
}
