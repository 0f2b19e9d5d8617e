import { mapSides } from '../../collections/sides';
import { shareWithWorkers } from '../../parallel/shared-memory';
import { editDistancesTask } from '../../signals/corpora/edit-distance';
import { commonPrefixLength, encodeSpellings, lengthOf, transliterate } from '../../signals/corpora/spelling';
import { barePairs, mapPairs } from '../../similarity/pairs';
import { combinePrepared, type Feature, type PreparedFeature } from '../feature';
import { onceFor } from '../once-for-evidence';
import { searchSpace, similarityColumns } from '../similarity/similarity-columns';
import { letterGramsTask } from './letter-grams';

/**
 * Shared runs of letters, edit distance for the words' length, and a shared beginning. All are taken in the letters a to z,
 * so that neither script nor accents hide a cognate.
 */
export function spellingSimilarity(proposals: number): Feature {
  return {
    async prepare(context) {
      const { evidence, workers } = context;
      const words = onceFor(evidence, 'romanized', () =>
        mapSides(evidence, ({ vocabulary }) => vocabulary.words.map(transliterate)),
      );
      const grams = onceFor(evidence, 'letter grams', async () => {
        const space = await workers.run(letterGramsTask, { words, shortest: 2, longest: 3 });
        return searchSpace(space, context);
      });
      const space = onceFor(evidence, 'spellings', () => shareWithWorkers(encodeSpellings(words)));
      const edits: PreparedFeature = {
        names: ['edit-similarity', 'shared-beginning'],
        async columns(pairs) {
          const distances = await workers.run(editDistancesTask, { space, pairs: barePairs(pairs) });
          const longer = mapPairs(pairs, (word, candidate) =>
            Math.max(lengthOf(space.foreign, word), lengthOf(space.english, candidate)),
          );
          const { foreign, english } = words;
          return [
            distances.map((distance, row) => 1 - distance / longer[row]),
            mapPairs(
              pairs,
              (word, candidate, row) => commonPrefixLength(foreign[word], english[candidate]) / longer[row],
            ),
          ];
        },
      };
      return combinePrepared([similarityColumns('letter-grams', await grams, proposals, context), edits]);
    },
  };
}
