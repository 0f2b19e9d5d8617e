import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import { concreteType } from '../../../../factory/declare-type';
import { mapSides } from '../../../../inputs/words/sides';
import { editDistancesTask } from '../../../signals/corpora/edit-distance';
import { commonPrefixLength, encodeSpellings, lengthOf, transliterate } from '../../../signals/corpora/spelling';
import { stripExtraFields, mapPairs } from '../../../similarity/pairs';
import { combinePrepared, type Feature, type PreparedFeature } from '../../feature';
import { explainByName, featureType, type FeatureDeclaration } from '../../feature-type';
import { cacheForEvidence } from '../../evidence-cache';
import { explainSimilarity, proposalsMember, searchSpace, similarityColumns } from '../similarity/similarity-columns';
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
      const words = cacheForEvidence(evidence, 'romanized', () =>
        mapSides(evidence, ({ vocabulary }) => vocabulary.words.map(transliterate)),
      );
      const grams = cacheForEvidence(evidence, 'letter grams', async () => {
        const space = await workers.run(letterGramsTask, { words, minLength: 2, maxLength: 3 });
        return searchSpace(space, context);
      });
      const space = cacheForEvidence(evidence, 'spellings', () => shareWithWorkers(encodeSpellings(words)));
      const edits: PreparedFeature = {
        names: Object.keys(editMeanings),
        async columns(pairs) {
          const distances = await workers.run(editDistancesTask, { space, pairs: stripExtraFields(pairs) });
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
