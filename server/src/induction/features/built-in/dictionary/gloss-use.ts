import { DenseRow } from '../../../../base/collections/dense-row';
import { columnSums, indicator, multiply } from '../../../../base/collections/sparse-matrix';
import { groupWords } from '../../../signals/word-classes';
import { mapPairs, type Pairs } from '../../../similarity/pairs';
import { combinePrepared, type Feature } from '../../feature';
import { declarePlainFeature } from '../../feature-type';
import { knownPairs } from './known-pairs';

const groupings = { 'gloss-uses': {}, 'gloss-stem-uses': { prefix: 5 } };

/** A dictionary prefers some English words to their synonyms, and its missing entries are likely to do so too. */
export const glossUse: Feature = {
  prepare(context) {
    const { words, ofSeed } = knownPairs({ ...context, guesses: undefined });
    const features = Object.entries(groupings).map(([name, grouping]) => {
      const { classOfWord, count } = groupWords(words.english, [], grouping);
      const byClass = multiply(ofSeed, indicator(classOfWord, count));
      const [uses, own] = [columnSums(byClass), new DenseRow(byClass)];
      const valueOf = (word: number, candidate: number): number => {
        const others = uses[classOfWord[candidate]] - own.load(word)[classOfWord[candidate]];
        return others > 0 ? Math.log(1 + others) : 0;
      };
      return { names: [name], columns: (pairs: Pairs) => [mapPairs(pairs, valueOf)] };
    });
    return combinePrepared(features);
  },
};

export const glossUseDeclaration = declarePlainFeature(
  'GlossUse',
  glossUse,
  'How often the dictionary translates other words by the candidate, or by a word that starts like it.',
  {
    'gloss-uses': 'How many other words the dictionary translates by the candidate',
    'gloss-stem-uses': 'How many other words the dictionary translates by a word that starts like the candidate',
  },
  'glosses',
);
