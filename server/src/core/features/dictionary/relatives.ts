import { range } from '../../collections/ordering';
import { awaitSides } from '../../collections/sides';
import {
  bestOfRows,
  mapCells,
  multiply,
  rowSums,
  withoutZeros,
  type SparseMatrix,
} from '../../collections/sparse-matrix';
import type { Workers } from '../../parallel/task';
import { findNearestRows } from '../../similarity/nearest-rows';
import { mapPairs } from '../../similarity/pairs';
import { listedScores, wordLists } from '../../similarity/ranked-lists';
import type { Feature } from '../feature';
import { letterGramsTask } from '../spelling/letter-grams';
import { knownPairs } from './known-pairs';

const RELATIVES = 10;

/** Likeness is raised to these powers, so that near relatives outweigh chance ones. */
const [FOREIGN_POWER, ENGLISH_POWER] = [3, 2];

/** What the words spelled like this one translate to: the candidate itself, or a word spelled like it. */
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
        names: ['relatives-same', 'relatives-related', 'relatives-share', 'relatives-votes'],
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
 * Word by other word: how close the nearest few are in spelling, to the given power. The two lists number the words that
 * they share alike, and a word is not its own relative.
 */
async function findRelatives(
  words: readonly string[],
  others: readonly string[],
  power: number,
  workers: Workers,
): Promise<SparseMatrix> {
  const space = await workers.run(letterGramsTask, {
    words: { foreign: words, english: others },
    shortest: 3,
    longest: 4,
  });
  const search = {
    vectors: space.foreign.vectors,
    queries: range(words.length),
    targets: space.english.vectors,
    k: RELATIVES + 1,
  };
  const { best } = await findNearestRows(search, workers);
  return withoutZeros(mapCells(best, (cosine, word, other) => (word === other ? 0 : cosine ** power)));
}
