import { bestOfRows, mapCells, rowCountOf } from '../../../../base/collections/sparse-matrix';
import { member } from '../../../../factory/member';
import { describeGrouping } from '../../../signals/word-classes';
import { findCosineLists } from '../../../similarity/cosine-lists';
import { cosinesTask, type CosineSpace } from '../../../similarity/cosine-space';
import { NEIGHBOURHOOD } from '../../../similarity/nearest-rows';
import { stripExtraFields } from '../../../similarity/pairs';
import { reciprocalRanks, type RankedLists } from '../../../similarity/ranked-lists';
import type { FeatureContext, PreparedFeature } from '../../feature';
import type { ExplainColumn } from '../../feature-type';

export const LIST_LENGTH = 50;
const RANK_VALUES = Float32Array.from({ length: NEIGHBOURHOOD + 1 }, (_, above) => 1 / Math.sqrt(above + 1));

/** The member of every feature that proposes its nearest English words as candidates. */
export const proposalsMember = member.int({
  default: 20,
  minimum: 0,
  maximum: LIST_LENGTH,
  description: 'How many of its best-scoring words, or word classes, become candidates.',
});

/** The columns derived from a cosine, in order: the suffix of each name, and the suffix of its explanation. */
const variants = new Map([
  ['', ''],
  ['-csls', ', corrected for words that are similar to many others'],
  ['-reverse-gap', ", compared with the candidate's best foreign word"],
  ['-rank', ", as a rank among this word's candidates"],
  ['-reverse-rank', ", as a rank among the candidate's foreign words"],
]);

/** A vector space together with the results of its nearest-neighbour search. */
export interface SearchedSpace {
  readonly space: CosineSpace;
  /** Ranked by CSLS. */
  readonly lists: RankedLists;
  /** For each English class, its highest few cosines. */
  readonly englishTop: Float32Array;
  /** The mean of the highest few cosines: by row of the lists, and by English class. */
  readonly foreignMean: Float32Array;
  readonly englishMean: Float32Array;
}

export async function searchSpace(space: CosineSpace, { evidence, workers }: FeatureContext): Promise<SearchedSpace> {
  const { bestOfTarget, ...lists } = await findCosineLists(space, evidence.rankable, LIST_LENGTH, workers);
  const { scores } = lists;
  const meanOf = (values: Float32Array, first: number, end: number): number => {
    let sum = 0;
    for (let i = first; i < Math.min(end, first + NEIGHBOURHOOD); i++) sum += values[i];
    return sum / NEIGHBOURHOOD;
  };
  const englishMean = new Float32Array(scores.columnCount).map((_, group) =>
    meanOf(bestOfTarget, group * NEIGHBOURHOOD, Infinity),
  );
  const corrected = mapCells(scores, (cosine, _, group) => 2 * cosine - englishMean[group]);
  const rows = new Float32Array(rowCountOf(scores));
  return {
    space,
    lists: { ...lists, scores: bestOfRows(corrected, LIST_LENGTH) },
    foreignMean: rows.map((_, row) => meanOf(scores.value, scores.start[row], scores.start[row + 1])),
    englishTop: bestOfTarget,
    englishMean,
  };
}

/**
 * A raw cosine is unreliable, because some words (hubs) are close to all others. So the columns also compare it with
 * the word's and the candidate's other scores, and include CSLS (cross-domain similarity local scaling), which
 * subtracts each side's mean cosine with its nearest neighbours.
 */
export function similarityColumns(
  name: string,
  searched: SearchedSpace,
  proposals: number,
  { workers }: FeatureContext,
): PreparedFeature {
  const { space, lists, foreignMean, englishTop, englishMean } = searched;
  const proposed = proposals > 0 ? [{ ...lists, scores: bestOfRows(lists.scores, proposals) }] : [];
  return {
    names: [...variants.keys()].map((suffix) => name + suffix),
    proposers: proposed.map((list) => () => Promise.resolve([list])),
    async columns(pairs) {
      const { words, start, candidates } = pairs;
      const cosines = await workers.run(cosinesTask, { space, pairs: stripExtraFields(pairs) });
      const [csls, reverseGap, reverseRank] = [0, 1, 2].map(() => new Float32Array(cosines.length));
      const rank = reciprocalRanks([lists], pairs);
      for (let set = 0; set < words.length; set++) {
        const listRow = lists.rowOfWord[words[set]];
        for (let row = start[set]; row < start[set + 1]; row++) {
          const cosine = cosines[row];
          const group = space.english.classOfWord[candidates[row]];
          const top = group * NEIGHBOURHOOD;
          csls[row] = 2 * cosine - foreignMean[listRow] - englishMean[group];
          reverseGap[row] = cosine - englishTop[top];
          rank[row] = Math.sqrt(rank[row]);
          // The search added the terms in a different order, so its score for this pair may differ in the last digits.
          const threshold = cosine + 1e-5;
          if (cosine === 0 || englishTop[top + NEIGHBOURHOOD - 1] > threshold) continue;
          let above = 0;
          while (englishTop[top + above] > threshold) above++;
          reverseRank[row] = RANK_VALUES[above];
        }
      }
      return [cosines, csls, reverseGap, rank, reverseRank];
    },
  };
}

/** Explains the columns of `similarityColumns`. The keys of `meanings` are cosine names without the grouping label. */
export function explainSimilarity(meanings: Record<string, string>): ExplainColumn {
  return (column) => {
    const name = Object.keys(meanings).find((each) => column.startsWith(each));
    if (name === undefined) return undefined;
    const [label, affix] = /^(?:-(prefix|suffix)\d+)*/.exec(column.slice(name.length)) ?? [''];
    const variant = variants.get(column.slice(name.length + label.length));
    if (variant === undefined) return undefined;
    return meanings[name] + (affix ? `, ${describeGrouping(affix)}` : '') + variant;
  };
}
