import { mapSides } from '../../../../inputs/words/sides';
import { editDistancesTask } from '../../../signals/corpora/edit-distance';
import { encodeSpellings, lengthOf, transliterate } from '../../../signals/corpora/spelling';
import { cacheFor } from '../../shared-work';
import { declareLinkFeature } from './link-feature';

const columns = {
  'spelled-alike': { meaning: 'How alike the two are spelled, as names and loans are', hasGap: true },
  'candidate-inside': { meaning: 'How much of the candidate is found inside the word, in order', hasGap: true },
};

/** Unlike `SpellingSimilarity`, it searches for nothing, because the segments already give the candidates. */
export const linkedSpelling = declareLinkFeature(
  'LinkedSpelling',
  'spelling',
  'Edit distance after transliteration, to the words that share a segment with the word.',
  columns,
  ({ evidence }) => {
    const space = cacheFor(evidence, 'linked spellings', () =>
      encodeSpellings(mapSides(evidence, ({ vocabulary }) => vocabulary.words.map(transliterate))),
    );
    return (pairs) => {
      const distances = editDistancesTask.run({ space, pairs }, () => undefined) as Float32Array;
      const [alike, inside] = [new Float32Array(distances.length), new Float32Array(distances.length)];
      pairs.words.forEach((word, set) => {
        const own = lengthOf(space.foreign, word);
        for (let row = pairs.start[set]; row < pairs.start[set + 1]; row++) {
          const other = lengthOf(space.english, pairs.candidates[row]);
          const shared = Math.max(own, other) - distances[row];
          alike[row] = shared / Math.max(own, other);
          inside[row] = shared / (other + 2);
        }
      });
      return [alike, inside];
    };
  },
);
