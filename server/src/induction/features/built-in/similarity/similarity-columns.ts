import { bestOfRows } from '../../../../base/collections/sparse-matrix';
import { member } from '../../../../factory/member';
import { describeGrouping } from '../../../signals/word-classes';
import { cosinesTask } from '../../../similarity/cosine-space';
import { NEIGHBOURHOOD } from '../../../similarity/nearest-rows';
import { type Pairs, stripExtraFields, takeSquareRoots } from '../../../similarity/pairs';
import { listedScores, type ListSource, type RankedLists, reciprocalRanks } from '../../../similarity/ranked-lists';
import type { FeatureContext, PreparedFeature } from '../../feature';
import type { ExplainColumn } from '../../feature-type';
import type { SearchedSpace } from './searched-space';

/** A word class proposes only its most frequent words, so that a larger vocabulary does not give more candidates. */
const PROPOSED_MEMBERS = 12;
const MAX_PROPOSALS = 50;
const RARE_BELOW = 10;
const RARE_SHARE = 0.4;
const UNLISTED_SHARE = 0.6;
const RANK_VALUES = Float32Array.from({ length: NEIGHBOURHOOD + 1 }, (_, above) => 1 / Math.sqrt(above + 1));

/** The member of every feature that proposes its nearest English words as candidates. */
export const proposalsMember = member.int({
  default: 20,
  minimum: 0,
  maximum: MAX_PROPOSALS,
  description:
    'How many of its best-scoring words, or word classes, become candidates. A word seen under 10 times gets 40% as many.',
});

/** The columns derived from a cosine, in order: the suffix of each name, and the suffix of its explanation. */
const variants = new Map([
  ['', ''],
  ['-csls', ', corrected for words that are similar to many others'],
  ['-reverse-gap', ", compared with the candidate's best foreign word"],
  ['-rank', ", as a rank among this word's candidates"],
  ['-reverse-rank', ", as a rank among the candidate's foreign words"],
]);

/**
 * A raw cosine is unreliable, because some words (hubs) are close to all others. So the columns also compare it with
 * the word's and the candidate's other scores, and include CSLS (cross-domain similarity local scaling), which
 * subtracts each side's mean cosine with its nearest neighbours.
 */
export function similarityColumns(
  name: string,
  searched: SearchedSpace,
  proposals: number,
  { evidence, workers, isDraft }: FeatureContext,
): PreparedFeature {
  const { space, lists } = searched;
  return {
    names: [...variants.keys()].map((suffix) => name + suffix),
    proposers: proposals > 0 ? [proposeBest(lists, proposals, evidence.foreign.count)] : [],
    async columns(pairs) {
      const cosines = isDraft
        ? estimateCosines(searched, pairs)
        : await workers.run(cosinesTask, { space, pairs: stripExtraFields(pairs) });
      return deriveColumns(cosines, searched, pairs);
    },
  };
}

/** Little is known of a rare word, so its translation is seldom far down its list. It proposes fewer candidates. */
function proposeBest(lists: RankedLists, proposals: number, counts: Float64Array): ListSource {
  const members = bestOfRows(lists.members, PROPOSED_MEMBERS);
  const proposed = [false, true].map((isRare) => ({
    ...lists,
    members,
    rowOfWord: lists.rowOfWord.map((row, word) => (counts[word] < RARE_BELOW === isRare ? row : -1)),
    scores: bestOfRows(lists.scores, isRare ? Math.ceil(RARE_SHARE * proposals) : proposals),
  }));
  return () => Promise.resolve(proposed);
}

function deriveColumns(
  cosines: Float32Array,
  { lists, foreignMean, englishTop, englishMean }: SearchedSpace,
  pairs: Pairs,
): Float32Array[] {
  const { words, start, candidates } = pairs;
  const { rowOfWord, classOfEnglish } = lists;
  const csls = new Float32Array(cosines.length);
  const reverseGap = new Float32Array(cosines.length);
  const reverseRank = new Float32Array(cosines.length);
  for (let set = 0; set < words.length; set++) {
    const mean = foreignMean[rowOfWord[words[set]]];
    for (let row = start[set] | 0, end = start[set + 1] | 0; row < end; row++) {
      const cosine = cosines[row];
      const group = classOfEnglish[candidates[row]];
      const top = group * NEIGHBOURHOOD;
      csls[row] = 2 * cosine - mean - englishMean[group];
      reverseGap[row] = cosine - englishTop[top];
      // The search added the terms in a different order, so its score for this pair may differ in the last digits.
      const threshold = cosine + 1e-5;
      if (englishTop[top + NEIGHBOURHOOD - 1] > threshold || cosine === 0) continue;
      let above = 0;
      while (englishTop[top + above] > threshold) above++;
      reverseRank[row] = RANK_VALUES[above];
    }
  }
  return [cosines, csls, reverseGap, takeSquareRoots(reciprocalRanks([lists], pairs)), reverseRank];
}

/** The cosines that the search found. If the word's list is full, any other pair gets a share of its lowest cosine. */
function estimateCosines({ nearest, length }: SearchedSpace, pairs: Pairs): Float32Array {
  const cosines = listedScores([nearest], pairs, 0);
  const { start, value } = nearest.scores;
  for (let set = 0; set < pairs.words.length; set++) {
    const list = nearest.rowOfWord[pairs.words[set]];
    if (start[list + 1] - start[list] < length) continue;
    const estimate = UNLISTED_SHARE * value[start[list + 1] - 1];
    for (let row = pairs.start[set] | 0, end = pairs.start[set + 1] | 0; row < end; row++)
      cosines[row] += estimate * Number(cosines[row] === 0);
  }
  return cosines;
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
