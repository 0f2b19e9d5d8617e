import { bestOfRows, mapCells, rowCountOf } from '../../../../base/collections/sparse-matrix';
import { member } from '../../../../factory/member';
import { describeGrouping } from '../../../signals/word-classes';
import { findCosineLists } from '../../../similarity/cosine-lists';
import { cosinesTask, type CosineSpace } from '../../../similarity/cosine-space';
import { NEIGHBOURHOOD } from '../../../similarity/nearest-rows';
import { barePairs } from '../../../similarity/pairs';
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
  description: 'How many of its best English words, or classes of them, become candidates.',
});

/** The columns that come with a cosine, in order: the end of each name, and the end of its explanation. */
const variants = new Map([
  ['', ''],
  ['-csls', ', allowing for words that are like many others'],
  ['-reverse-gap', ", compared with the candidate's best foreign word"],
  ['-rank', ", as a rank among this word's candidates"],
  ['-reverse-rank', ", as a rank among the candidate's foreign words"],
]);

/** A space with what is known of every word's nearest neighbours in it. */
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
 * A cosine says little alone: some words, the hubs, are close to everything. So it comes with its place among the word's
 * other scores and the candidate's, and with CSLS, which subtracts the closeness of both neighbourhoods.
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
      const cosines = await workers.run(cosinesTask, { space, pairs: barePairs(pairs) });
      const [csls, reverseGap, reverseRank] = [0, 1, 2].map(() => new Float32Array(cosines.length));
      const rank = reciprocalRanks([lists], pairs);
      for (let set = 0; set < words.length; set++) {
        const own = lists.rowOfWord[words[set]];
        for (let row = start[set]; row < start[set + 1]; row++) {
          const cosine = cosines[row];
          const group = space.english.classOfWord[candidates[row]];
          const top = group * NEIGHBOURHOOD;
          csls[row] = 2 * cosine - foreignMean[own] - englishMean[group];
          reverseGap[row] = cosine - englishTop[top];
          rank[row] = Math.sqrt(rank[row]);
          // The search summed in another order, so the word's own score there may differ in its last digits.
          const beaten = cosine + 1e-5;
          if (cosine === 0 || englishTop[top + NEIGHBOURHOOD - 1] > beaten) continue;
          let above = 0;
          while (englishTop[top + above] > beaten) above++;
          reverseRank[row] = RANK_VALUES[above];
        }
      }
      return [cosines, csls, reverseGap, rank, reverseRank];
    },
  };
}

/** Explains the columns of `similarityColumns`. `meanings` is by the cosine's name, without the label of its grouping. */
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
