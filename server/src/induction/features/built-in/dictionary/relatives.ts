import { contentHash } from '../../../../base/cache/content-hash';
import { range } from '../../../../base/collections/ordering';
import {
  bestOfRows,
  indicator,
  mapCells,
  multiply,
  rowCountOf,
  rowSums,
  type SparseMatrix,
  stackRows,
  withoutZeros,
} from '../../../../base/collections/sparse-matrix';
import { concreteType } from '../../../../factory/declare-type';
import { mapSides } from '../../../../inputs/words/sides';
import { findNearestRows } from '../../../similarity/nearest-rows';
import { listedCells, ofWords, takeSquareRoots } from '../../../similarity/pairs';
import { splitQueries } from '../../../similarity/query-heaps';
import { listsOfWords, type ListSource } from '../../../similarity/ranked-lists';
import { combinePrepared, type Feature, type FeatureContext, type PreparedFeature } from '../../feature';
import { explainByName, type FeatureDeclaration, featureType } from '../../feature-type';
import { cacheFor } from '../../shared-work';
import { proposalsMember } from '../similarity/similarity-columns';
import { letterGramsTask } from '../spelling/letter-grams';
import { knownPairs } from './known-pairs';

const RELATIVES_PER_WORD = 10;

/** Spelling similarity is raised to these powers, so that close relatives outweigh accidental matches. */
const [FOREIGN_POWER, ENGLISH_POWER] = [3, 2];

/** Starts the names of the columns that leave out the draft's guesses. */
const OF_SEED = 'dictionary-';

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
  explain(column) {
    const meaning = explainByName(meanings)(column.replace(OF_SEED, ''));
    return meaning && column.startsWith(OF_SEED) ? `${meaning}, in the dictionary alone` : meaning;
  },
  evidence: 'stems',
};

/**
 * Scores a candidate by the known translations of the word's relatives, which are the words with similar spelling. A
 * translation counts if it is the candidate or is spelled like it.
 */
export function relativesTranslations(proposals: number): Feature {
  return {
    async prepare(context) {
      const { evidence, guesses } = context;
      const { words, weights, ofSeed } = knownPairs(context);
      const ranked = mapSides(evidence, ({ vocabulary }) => vocabulary.words);
      const isInSeed = (word: number): boolean => ofSeed.start[word] < ofSeed.start[word + 1];
      const [english, ofAll, inSeed] = await Promise.all([
        findEnglishRelatives(words.english, context),
        findRelatives(ranked.foreign, words.foreign, FOREIGN_POWER, context),
        // Guessed rare words would otherwise crowd out the relatives whose translations are certain.
        guesses &&
          findRelatives(
            ranked.foreign,
            words.foreign.map((word, id) => (isInSeed(id) ? word : '')),
            FOREIGN_POWER,
            context,
          ),
      ]);
      return combinePrepared([
        voteColumns('', multiply(ofAll, weights), english, proposals),
        ...(inSeed ? [voteColumns(OF_SEED, multiply(inSeed, ofSeed), english, proposals)] : []),
      ]);
    },
  };
}

/** `votes` is ranked foreign word by known English word, and `relatives` known English word by ranked English word. */
function voteColumns(prefix: string, votes: SparseMatrix, relatives: SparseMatrix, proposals: number): PreparedFeature {
  const { columnCount } = relatives;
  const voteCounts = rowSums(votes);
  const itself = indicator(range(rowCountOf(relatives)).fill(-1, columnCount), columnCount);
  // A word has hundreds of related translations, so they are computed for a block of words at a time.
  const scoresOf = (words: Int32Array): SparseMatrix[] => {
    const own = multiply(indicator(words, rowCountOf(votes)), votes);
    return [multiply(own, itself), multiply(own, relatives)];
  };
  const propose: ListSource = (words) => {
    const blocks = splitQueries(words).map((some) => scoresOf(some).map((scores) => bestOfRows(scores, proposals)));

    const stack = (kind: number): SparseMatrix =>
      stackRows(
        blocks.map((block) => block[kind]),
        columnCount,
      );
    return Promise.resolve([0, 1].map((kind) => listsOfWords(stack(kind), words, rowCountOf(votes))));
  };
  return {
    names: Object.keys(meanings).map((name) => prefix + name),
    proposers: proposals > 0 ? [propose] : [],
    columns(pairs) {
      const ofBlock = { ...pairs, words: range(pairs.words.length) };
      const [forSame, forRelated] = scoresOf(pairs.words).map((scores) => listedCells(scores, ofBlock, 0));
      const [share, count] = [new Float32Array(forSame.length), ofWords(voteCounts, pairs)];
      for (let row = 0; row < share.length; row++) share[row] = (forSame[row] + forRelated[row]) / (count[row] + 0.05);
      return [forSame, forRelated, share, count].map(takeSquareRoots);
    },
  };
}

/** The relatives among the ranked words, for the ranked words and then for the other known words. */
async function findEnglishRelatives(known: readonly string[], context: FeatureContext): Promise<SparseMatrix> {
  const { words } = context.evidence.english.vocabulary;
  const parts = [words, known.slice(words.length)].map((some) => findRelatives(some, words, ENGLISH_POWER, context));
  return stackRows(await Promise.all(parts), words.length);
}

/**
 * A matrix of `words` by `others`: the spelling similarity of each word's nearest few, raised to `power`. A word is not its
 * own relative, and an empty word is nobody's.
 */
function findRelatives(
  words: readonly string[],
  others: readonly string[],
  power: number,
  { evidence, workers }: FeatureContext,
): Promise<SparseMatrix> {
  return cacheFor(evidence, `relatives ${contentHash([words.join('\n'), others.join('\n'), power])}`, async () => {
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
      // Words with similar spelling share a rare sequence of letters, so short lists find them.
      limits: { exactTargets: 0, listLength: 200 },
    };
    const { best } = await findNearestRows(search, workers);
    return withoutZeros(mapCells(best, (cosine, word, other) => (words[word] === others[other] ? 0 : cosine ** power)));
  });
}
