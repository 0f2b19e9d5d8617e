import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import { concreteType } from '../../../../factory/declare-type';
import { mapSides } from '../../../../inputs/words/sides';
import { editDistancesTask } from '../../../signals/corpora/edit-distance';
import { encodeSpellings, lengthOf, type SpellingSpace, transliterate } from '../../../signals/corpora/spelling';
import { type Pairs, stripExtraFields } from '../../../similarity/pairs';
import { combinePrepared, type Feature, type PreparedFeature } from '../../feature';
import { explainByName, type FeatureDeclaration, featureType } from '../../feature-type';
import { cacheFor } from '../../shared-work';
import { listLengthFor, searchSpace } from '../similarity/searched-space';
import { explainSimilarity, proposalsMember, similarityColumns } from '../similarity/similarity-columns';
import { letterGramsTask } from './letter-grams';

const explainLetterGrams = explainSimilarity({ 'letter-grams': 'How many letter sequences the two share' });
const editMeanings = {
  'edit-similarity': 'How few letters must change to turn one into the other',
  'shared-beginning': 'How long the common beginning of the two is',
};

export const spellingSimilarityDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'SpellingSimilarity', {
    description: 'Shared character n-grams, edit distance and common prefix length, after transliteration.',
    members: { proposals: proposalsMember },
    create: ({ proposals }) => spellingSimilarity(proposals),
  }),
  explain: (column) => explainLetterGrams(column) ?? explainByName(editMeanings)(column),
  evidence: 'spelling',
};

/**
 * Shared character n-grams, length-normalised edit distance, and common prefix length. Words are first transliterated
 * to a-z, so that cognates match across scripts and accents.
 */
export function spellingSimilarity(proposals: number): Feature {
  return {
    async prepare(context) {
      const { evidence, workers } = context;
      const words = cacheFor(evidence, 'romanized', () =>
        mapSides(evidence, ({ vocabulary }) => vocabulary.words.map(transliterate)),
      );
      const grams = cacheFor(evidence, `letter grams ${listLengthFor(proposals)}`, async () => {
        const space = await workers.run(letterGramsTask, { words, minLength: 2, maxLength: 3 });
        return searchSpace(space, listLengthFor(proposals), context);
      });
      const space = cacheFor(evidence, 'spellings', () => shareWithWorkers(encodeSpellings(words)));
      const edits: PreparedFeature = {
        names: Object.keys(editMeanings),
        async columns(pairs) {
          const distances = await workers.run(editDistancesTask, { space, pairs: stripExtraFields(pairs) });
          return editColumns(distances, space, pairs);
        },
      };
      return combinePrepared([similarityColumns('letter-grams', await grams, proposals, context), edits]);
    },
  };
}

function editColumns(
  distances: Float32Array,
  { foreign, english }: SpellingSpace,
  { words, start, candidates }: Pairs,
): Float32Array[] {
  const [similarity, beginning] = [new Float32Array(distances.length), new Float32Array(distances.length)];
  for (let set = 0; set < words.length; set++) {
    const [first, length] = [foreign.start[words[set]], lengthOf(foreign, words[set])];
    for (let row = start[set]; row < start[set + 1]; row++) {
      const otherFirst = english.start[candidates[row]];
      const otherLength = lengthOf(english, candidates[row]);
      let shared = 0;
      while (
        shared < Math.min(length, otherLength) &&
        foreign.letters[first + shared] === english.letters[otherFirst + shared]
      )
        shared++;
      similarity[row] = 1 - distances[row] / Math.max(length, otherLength);
      beginning[row] = shared / Math.max(length, otherLength);
    }
  }
  return [similarity, beginning];
}
