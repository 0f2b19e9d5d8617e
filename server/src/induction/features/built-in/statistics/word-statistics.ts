import { mapSides } from '../../../../inputs/words/sides';
import type { WordTable } from '../../../signals/evidence';
import { groupWords } from '../../../signals/word-classes';
import { ofCandidates, ofWords } from '../../../similarity/pairs';
import { cacheFor } from '../../shared-work';
import type { Feature } from '../../feature';
import { declarePlainFeature } from '../../feature-type';

/** Statistics that are comparable across languages: a word and its translation should have similar values. */
const statistics: Record<string, (table: WordTable) => Float64Array> = {
  frequency: ({ count, totalCount }) => count.map((n) => Math.log((n + 1) / (totalCount + 1))),
  length: ({ vocabulary }) => Float64Array.from(vocabulary.words, (word) => Math.log(word.length)),
  /** The word's share of the occurrences of all words with the same prefix. It is highest for a base form. */
  'family-share'({ vocabulary, count }) {
    const { classOfWord, count: classCount } = groupWords(vocabulary.words, [], { prefix: 5 });
    const totals = new Float64Array(classCount);
    count.forEach((n, id) => (totals[classOfWord[id]] += n + 1));
    return count.map((n, id) => Math.log((n + 1) / totals[classOfWord[id]]));
  },
};

/** For each statistic: the word's value, the candidate's, and how far they are apart. */
export const wordStatistics: Feature = {
  prepare({ evidence }) {
    const tables = cacheFor(evidence, 'word statistics', () =>
      Object.values(statistics).map((statistic) => mapSides(evidence, statistic)),
    );
    return {
      names: Object.keys(statistics).flatMap((name) => [`word-${name}`, `candidate-${name}`, `${name}-distance`]),
      columns: (pairs) =>
        tables.flatMap(({ foreign, english }) => {
          const [own, other] = [ofWords(foreign, pairs), ofCandidates(english, pairs)];
          const distances = new Float32Array(own.length);
          for (let row = 0; row < own.length; row++) distances[row] = Math.abs(own[row] - other[row]);
          return [own, other, distances];
        }),
    };
  },
};

export const wordStatisticsDeclaration = declarePlainFeature(
  'WordStatistics',
  wordStatistics,
  "The two words' frequency, length and share of their prefix class.",
  {
    'word-frequency': 'How common the word is',
    'candidate-frequency': 'How common the candidate is',
    'frequency-distance': 'How much the two differ in how common they are',
    'word-length': 'How long the word is',
    'candidate-length': 'How long the candidate is',
    'length-distance': 'How much the two differ in length',
    'word-family-share': "The word's share of all words with the same beginning: high for a base form",
    'candidate-family-share': "The candidate's share of all words with the same beginning: high for a base form",
    'family-share-distance': 'Whether one of the two is a base form, and the other is not',
  },
  'frequency',
);
