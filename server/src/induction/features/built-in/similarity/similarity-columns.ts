import { bestOfRows, type SparseMatrix } from '../../../../base/collections/sparse-matrix';
import { member } from '../../../../factory/member';
import { describeGrouping } from '../../../signals/word-classes';
import { cosinesOfCells } from '../../../similarity/cosine-space';
import { stripExtraFields } from '../../../similarity/pairs';
import type { ListSource, RankedLists } from '../../../similarity/ranked-lists';
import type { FeatureContext, PreparedFeature } from '../../feature';
import type { ExplainColumn } from '../../feature-type';
import { cacheFor, cacheForAll } from '../../shared-work';
import { cosineColumnsTask } from './cosine-columns';
import type { SearchedSpace } from './searched-space';

/** A word class proposes only its most frequent words, so that a larger vocabulary does not give more candidates. */
const PROPOSED_MEMBERS = 12;
const MAX_PROPOSALS = 50;
const RARE_BELOW = 10;
const RARE_SHARE = 0.4;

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
  { evidence, workers, isDraft, sharedPairs }: FeatureContext,
): PreparedFeature {
  const { space, lists } = searched;
  // A dictionary word's pairs are asked for up to three times in a run, and all pairs again by the run after a review.
  const known = async (): Promise<SparseMatrix | undefined> => {
    const pairs = await sharedPairs?.();
    return pairs && cacheForAll([searched, pairs], 'cosines', () => cosinesOfCells(space, pairs, workers));
  };
  const propose = (): ListSource => proposeBest(lists, proposals, evidence.foreign.count);
  const proposers =
    proposals > 0 ? [sharedPairs ? cacheFor(searched, `proposer ${proposals}`, propose) : propose()] : [];
  return {
    names: [...variants.keys()].map((suffix) => name + suffix),
    proposers,
    sharedProposers: proposers,
    columns: async (pairs) =>
      workers.run(cosineColumnsTask, { searched, pairs: stripExtraFields(pairs), isDraft, known: await known() }),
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
