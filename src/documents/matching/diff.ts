import type { Dataset, Version } from '../../model/dataset.ts';
import { type Document, labeller, type ParagraphId } from '../../model/document.ts';
import { documentsOf, versionBefore } from '../../model/editions.ts';
import {
  CHANGE_KINDS,
  type DetailChange,
  type DocumentDiff,
  type ParagraphChange,
  type ParagraphChangeKind,
} from '../../model/history.ts';
import { longestInOrder } from './anchors.ts';
import { compareAfresh } from './comparisons.ts';
import { diffDetails, type Side } from './details.ts';
import { idMaker, sameIds } from './ids.ts';
import { type Descent, findLineage } from './lineage.ts';
import { matchPassages, settle } from './match.ts';
import { type Node, outlinePair, type Pair, passagesOf } from './passage-tree.ts';

/** What became of every paragraph, in reading order. Blocks are paired by their ids if they have them, else by matching. */
export function diffDocuments(old: Document, next: Document, comparer = compareAfresh): DocumentDiff {
  const diff = comparer('diff', old, next, () => diffBlocks(old, next));
  const [from, to] = [old, next].map(({ title, untitled }) => (untitled ? undefined : title));
  return from === to ? diff : { ...diff, details: [{ kind: 'title', from, to }, ...diff.details] };
}

function diffBlocks(old: Document, next: Document): DocumentDiff {
  const [oldPassages, nextPassages] = [passagesOf(old), passagesOf(next)];
  const haveIds = [old, next].every(({ blocks }) => blocks.every(({ id }) => id));
  const links = haveIds ? sameIds(old.blocks, next.blocks) : matchPassages(oldPassages, nextPassages);
  const [before, after] = settle(outlinePair(oldPassages, nextPassages), links);

  const newId = idMaker(new Set());
  const oldIds = oldPassages.map(({ key }, index) => (haveIds && old.blocks[index]?.id) || newId(key));
  const nextIds = nextPassages.map(
    ({ key }, index) => (haveIds && next.blocks[index]?.id) || oldIds[links[index] ?? -1] || newId(key),
  );
  const lineage = findLineage(before, after);
  const [leaving, arriving] = [Map.groupBy(lineage, ({ old }) => old), Map.groupBy(lineage, ({ next }) => next)];
  const pairs = after.nodes.flatMap((node): Pair[] =>
    node.partner && node.passage.text ? [[node.partner, node]] : [],
  );
  const inOrder = new Set(longestInOrder(pairs).map(([, node]) => node));

  const [oldLabels, nextLabels] = [labeller(old), labeller(next)];
  const describe = (was: Node | undefined, is: Node | undefined): ParagraphChange => {
    const [left, arrived] = [was && leaving.get(was), is && arriving.get(is)];
    const id = (is ? nextIds[is.index] : oldIds[was?.index ?? -1]) as ParagraphId;
    const change: ParagraphChange = { id, kind: 'unchanged' };
    if (was) change.oldLabel = oldLabels(was.index).join(' ');
    if (is) change.newLabel = nextLabels(is.index).join(' ');
    const isReworded = was?.passage.text !== is?.passage.text;
    if (isReworded) change.kind = rewordingKind(was, is, [...(left ?? []), ...(arrived ?? [])]);
    else if (is && (!inOrder.has(is) || hasChangedParent(is))) change.kind = 'moved';
    else if (change.oldLabel !== change.newLabel) change.kind = 'renumbered';
    if (was?.passage.heading !== is?.passage.heading && was && is) {
      change.headings = [was.passage.heading ?? '', is.passage.heading ?? ''];
      if (!isReworded) change.kind = 'reworded';
    }
    if (was && isReworded) change.oldText = was.passage.text;
    if (is && (isReworded || change.headings || change.kind === 'moved')) change.newText = is.passage.text;
    if (left) change.successors = left.flatMap(({ next: { index } }) => nextIds[index] ?? []);
    if (arrived) change.predecessors = arrived.flatMap(({ old: { index } }) => oldIds[index] ?? []);
    return change;
  };

  // A removed paragraph is listed where it stood: before the first one after it that has kept its place.
  const paragraphs: ParagraphChange[] = [];
  let passed = 0;
  const listRemoved = (end: number): void => {
    for (; passed < end; passed++) {
      const node = before.nodes[passed];
      if (node?.passage.text && !node.partner) paragraphs.push(describe(node, undefined));
    }
  };
  for (const node of after.nodes) {
    if (!node.passage.text) continue;
    if (node.partner && inOrder.has(node)) listRemoved(node.partner.index);
    paragraphs.push(describe(node.partner, node));
  }
  listRemoved(before.nodes.length);
  const side = (document: Document, ids: ParagraphId[], nodes: Node[]): Side => ({
    document,
    ids,
    partners: nodes.map(({ partner }) => partner?.index),
  });
  return counted(paragraphs, diffDetails(side(old, oldIds, before.nodes), side(next, nextIds, after.nodes)));
}

/** The last paragraph under one heading may become the first under the next, and keep its order and its number. */
function hasChangedParent({ parent, partner }: Node): boolean {
  return Boolean(parent?.partner && partner?.parent?.partner && parent.partner !== partner.parent);
}

function rewordingKind(was: Node | undefined, is: Node | undefined, descents: Descent[]): ParagraphChangeKind {
  const kind = descents.find((descent) => descent.kind !== 'likely')?.kind;
  if (kind === 'split' || kind === 'merged') return kind;
  return was && is ? 'reworded' : is ? 'added' : 'removed';
}

function counted(paragraphs: ParagraphChange[], details: DetailChange[]): DocumentDiff {
  const counts = Object.fromEntries(CHANGE_KINDS.map((kind) => [kind, 0])) as DocumentDiff['counts'];
  for (const { kind } of paragraphs) counts[kind]++;
  return { counts, paragraphs, details };
}

/**
 * Each document of a version against the version before, by document id, those that came or went
 * included. Unlike `diffDocuments`, it can tell a paragraph that is restored or has changed file.
 */
export function diffVersion(dataset: Dataset, version: Version, comparer = compareAfresh): Map<string, DocumentDiff> {
  const previous = versionBefore(dataset, version);
  if (!previous) return new Map();
  const byId = (documents: Document[]): Map<string, Document> => new Map(documents.map((one) => [one.id, one]));
  const [olds, nexts] = [byId(documentsOf(previous)), byId(documentsOf(version))];
  const diffs = Array.from(new Map([...nexts, ...olds]), ([id, document]): [string, DocumentDiff] => {
    const empty = { ...document, blocks: [] };
    const [old, next] = [olds.get(id) ?? empty, nexts.get(id) ?? empty];
    return [id, diffDocuments(old, next, comparer)];
  });
  const changes = diffs.flatMap(([, { paragraphs }]) =>
    paragraphs.filter(({ oldLabel, newLabel }) => oldLabel === undefined || newLabel === undefined),
  );
  const gone = new Map(changes.flatMap((change) => (change.newLabel === undefined ? [[change.id, change]] : [])));
  const elsewhere = new Set<ParagraphChange>();
  for (const change of changes) {
    if (change.oldLabel !== undefined) continue;
    const origin = gone.get(change.id);
    if (origin) {
      elsewhere.add(origin);
      const isReworded = origin.oldText !== change.newText;
      change.kind = isReworded ? 'reworded' : 'moved';
      change.oldLabel = origin.oldLabel;
      if (isReworded) change.oldText = origin.oldText;
    } else if (dataset.paragraphs?.get(change.id)?.versions[0]?.version !== version.version) change.kind = 'restored';
  }
  return new Map(
    diffs.map(([id, diff]) => [
      id,
      counted(
        diff.paragraphs.filter((change) => !elsewhere.has(change)),
        diff.details,
      ),
    ]),
  );
}
