import { mapSides, type Sides } from '../../../../inputs/words/sides';
import { groupByInflection } from '../../../signals/word-classes';
import { ofCandidates, ofWords } from '../../../similarity/pairs';
import { combineFeatures, type Feature } from '../../feature';
import { declarePlainFeature } from '../../feature-type';
import { cacheFor } from '../../shared-work';
import { type AffixKind, agreementFeature, agreementMeanings } from './affix-agreement';

const affixPairs: Sides<AffixKind>[] = [
  { foreign: 'inflection', english: 'inflection' },
  { foreign: { suffix: 2 }, english: 'inflection' },
  { foreign: { suffix: 3 }, english: 'inflection' },
];

const meanings = {
  'word-inflected': 'Whether the word is another word with an ending',
  'candidate-inflected': 'Whether the candidate is another word with an ending',
};

/** A dictionary often glosses an inflected word by a base form, but seldom a base form by an inflected word. */
const isInflected: Feature = {
  prepare({ evidence }) {
    const { foreign, english } = cacheFor(evidence, 'inflected forms', () =>
      mapSides(evidence, ({ vocabulary }) =>
        Float64Array.from(groupByInflection(vocabulary.words).classOfWord, Math.sign),
      ),
    );
    return {
      names: Object.keys(meanings),
      columns: (pairs) => [ofWords(foreign, pairs), ofCandidates(english, pairs)],
    };
  },
};

export const inflectedForms = combineFeatures([isInflected, agreementFeature(affixPairs)]);

export const inflectedFormsDeclaration = declarePlainFeature(
  'InflectedForms',
  inflectedForms,
  'Whether each of the two words is a shorter word of its text with an ending, and how often the dictionary pairs such endings.',
  { ...meanings, ...agreementMeanings(affixPairs) },
  'endings',
);
