import { matchPassages } from '../../src/documents/matching/match.ts';
import { passageOf } from '../../src/documents/matching/passage-tree.ts';
import { labelsOf } from '../../src/model/document.ts';

/** Pairs the blocks that have the same value, in order where several have it. */
function byValue(valueOf) {
  return (old, next) => {
    const waiting = Map.groupBy([...old.keys()].reverse(), (index) => valueOf(old, index));
    return next.map((_, index) => waiting.get(valueOf(next, index))?.pop() ?? -1);
  };
}

const hidden = (blocks) => blocks.map((block) => passageOf({ ...block, sourceId: undefined }));

/** Each gives, for every new block, the index of the old one that it continues, or -1. */
export const MATCHERS = {
  Datafolio: (old, next) => matchPassages(hidden(old), hidden(next)),
  'By label': byValue((blocks, index) => `${!blocks[index].text} ${labelsOf({ blocks }, index).join('/')}`),
  'By exact text': byValue((blocks, index) => blocks[index].text),
};

function sharedWords(a, b) {
  const [first, second] = [a, b].map((text) => new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu)));
  return first.intersection(second).size / (first.union(second).size || 1);
}

export function emptyScore() {
  return { survivors: 0, kept: 0, reworded: 0, rewordedKept: 0, links: 0, wrong: 0, unconfirmed: 0 };
}

/**
 * Adds one pair of versions to a score. Where the truth is exact, any link that it lacks is wrong.
 * A publisher's ids are mostly made from numbers, and miss paragraphs that were renumbered: there
 * a link is wrong if it contradicts a survivor, and otherwise only unconfirmed.
 */
export function addScore(score, { old, next, isExact }, links) {
  const byTruth = new Map(old.flatMap(({ truth, text }, index) => (truth && text ? [[truth, index]] : [])));
  const same = next.map(({ truth, text }) => (text ? (byTruth.get(truth) ?? -1) : -1));
  const survives = same.map(
    (was, index) =>
      was >= 0 && (old[was].text === next[index].text || sharedWords(old[was].text, next[index].text) >= 0.3),
  );
  const survivors = new Set(same.filter((_, index) => survives[index]));
  for (const [index, { text, truth }] of next.entries()) {
    const isRight = links[index] === same[index];
    if (survives[index]) {
      const isReworded = old[same[index]].text !== text;
      score.survivors++;
      score.kept += Number(isRight);
      score.reworded += Number(isReworded);
      score.rewordedKept += Number(isReworded && isRight);
    }
    if (!text || links[index] < 0) continue;
    const isWrong = !isRight && (isExact || survives[index] || survivors.has(links[index]));
    // Where a paragraph has no id of the publisher's, nothing is known of its link.
    if (!isWrong && !(truth && old[links[index]].truth)) continue;
    score.links++;
    if (!isRight) score[isWrong ? 'wrong' : 'unconfirmed']++;
  }
  return score;
}
