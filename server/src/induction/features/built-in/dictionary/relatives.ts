import { range } from '../../../../base/collections/ordering';
import {
  bestOfRows,
  mapCells,
  multiply,
  rowSums,
  withoutZeros,
  type SparseMatrix,
} from '../../../../base/collections/sparse-matrix';
import type { Workers } from '../../../../base/threads/task';
import { concreteType } from '../../../../factory/declare-type';
import { awaitSides } from '../../../../inputs/words/sides';
import { findNearestRows } from '../../../similarity/nearest-rows';
import { mapPairs } from '../../../similarity/pairs';
import { listedScores, wordLists } from '../../../similarity/ranked-lists';
import type { Feature } from '../../feature';
import { explainByName, featureType, type FeatureDeclaration } from '../../feature-type';
import { proposalsMember } from '../similarity/similarity-columns';
import { letterGramsTask } from '../spelling/letter-grams';
import { knownPairs } from './known-pairs';

const RELATIVES_PER_WORD = 10;

/** Spelling similarity is raised to these powers, so that close relatives outweigh accidental matches. */
const [FOREIGN_POWER, ENGLISH_POWER] = [3, 2];

const meanings = {
  'relatives-same': 'Whether words spelled like this one translate to the candidate',
  'relatives-related': 'Whether words spelled like this one translate to words spelled like the candidate',
  'relatives-share': 'What share of the translations of similarly spelled words resemble the candidate',
  'relatives-votes': 'How many words spelled like this one have a known translation',
};

export const relativesDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'Relatives', {
    description: 'Whether words spelled like this one translate to the candidate, or to a word spelled like it.',
    members: { proposals: proposalsMember },
    create: ({ proposals }) => relativesTranslations(proposals),
  }),
  explain: explainByName(meanings),
  evidence: 'stems',
};

/**
 * Scores a candidate by the known translations of the word's relatives, which are the words with similar spelling. A
 * translation counts if it is the candidate or is spelled like it.
 */
export function relativesTranslations(proposals: number): Feature {
  return {
    async prepare(context) {
      const { evidence, workers } = context;
      const { words, weights } = knownPairs(context);
      const ranked = evidence.english.vocabulary.words;
      const relatives = await awaitSides({
        foreign: findRelatives(evidence.foreign.vocabulary.words, words.foreign, FOREIGN_POWER, workers),
        english: findRelatives(words.english, ranked, ENGLISH_POWER, workers),
      });
      const votes = multiply(relatives.foreign, weights);
      const voteCounts = rowSums(votes);
      const onlyRanked = withoutZeros(mapCells(votes, (vote, _, english) => (english < ranked.length ? vote : 0)));
      const same = { ...onlyRanked, columnCount: ranked.length };
      const related = multiply(votes, relatives.english);
      const [sameLists, relatedLists] = [[wordLists(same)], [wordLists(related)]];
      const proposed = proposals > 0 ? [same, related].map((scores) => wordLists(bestOfRows(scores, proposals))) : [];
      return {
        names: Object.keys(meanings),
        proposers: proposed.map((list) => () => Promise.resolve([list])),
        columns(pairs) {
          const [forSame, forRelated] = [sameLists, relatedLists].map((lists) => listedScores(lists, pairs, 0));
          return [
            forSame.map(Math.sqrt),
            forRelated.map(Math.sqrt),
            mapPairs(pairs, (word, _, row) => Math.sqrt((forSame[row] + forRelated[row]) / (voteCounts[word] + 0.05))),
            mapPairs(pairs, (word) => Math.sqrt(voteCounts[word])),
          ];
        },
      };
    },
  };
}

/**
 * A matrix of `words` by `others`: the spelling similarity of each word's nearest few, raised to `power`. A word that
 * is in both lists must have the same index in both. A word is not its own relative.
 */
async function findRelatives(
  words: readonly string[],
  others: readonly string[],
  power: number,
  workers: Workers,
): Promise<SparseMatrix> {
  const space = await workers.run(letterGramsTask, {
    words: { foreign: words, english: others },
    minLength: 3,
    maxLength: 4,
  });
  const search = {
    vectors: space.foreign.vectors,
    queries: range(words.length),
    targets: space.english.vectors,
    k: RELATIVES_PER_WORD + 1,
  };
  const { best } = await findNearestRows(search, workers);
  return withoutZeros(mapCells(best, (cosine, word, other) => (word === other ? 0 : cosine ** power)));
}
