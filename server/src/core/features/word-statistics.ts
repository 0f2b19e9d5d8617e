import { mapSides } from '../collections/sides';
import { groupWords } from '../signals/corpora/word-classes';
import type { WordTable } from '../signals/evidence';
import { mapPairs } from '../similarity/pairs';
import type { Feature } from './feature';
import { onceFor } from './once-for-evidence';

/** Numbers that mean the same in both languages, so that a word and its translation should have similar ones. */
const statistics: Record<string, (table: WordTable) => Float64Array> = {
  frequency: ({ count, totalCount }) => count.map((n) => Math.log((n + 1) / (totalCount + 1))),
  length: ({ vocabulary }) => Float64Array.from(vocabulary.words, (word) => Math.log(word.length)),
  /** Its share of the words with its prefix: a base form has the most. */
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
    const tables = onceFor(evidence, 'word statistics', () =>
      Object.values(statistics).map((statistic) => mapSides(evidence, statistic)),
    );
    return {
      names: Object.keys(statistics).flatMap((name) => [`word-${name}`, `candidate-${name}`, `${name}-distance`]),
      columns: (pairs) =>
        tables.flatMap(({ foreign, english }) => {
          const [own, other] = [
            mapPairs(pairs, (word) => foreign[word]),
            mapPairs(pairs, (_, candidate) => english[candidate]),
          ];
          return [own, other, own.map((value, row) => Math.abs(value - other[row]))];
        }),
    };
  },
};
