import { concreteType } from '../../factory/declare-type';
import { member } from '../../factory/member';
import { affixAgreement } from '../features/dictionary/affix-agreement';
import { relativesTranslations } from '../features/dictionary/relatives';
import { combineFeatures, type Feature } from '../features/feature';
import { featureType } from '../features/feature-types';
import { identicalWords } from '../features/paper-features';
import { defaultDraft } from '../features/self-learning/draft';
import { selfLearning } from '../features/self-learning/self-learning';
import { contextSimilarity, documentSimilarity } from '../features/similarity/corpus-similarities';
import { spellingSimilarity } from '../features/spelling/spelling-similarity';
import { vectorSimilarity } from '../features/vectors/vector-similarity';
import { wordStatistics } from '../features/word-statistics';
import { Ensemble } from '../models/ensemble';
import { modelType, MOST_DENSE_FEATURES } from '../models/model-type';
import { defaultNetworkSettings } from '../models/network/network-type';
import { NeuralNetwork } from '../models/network/neural-network';
import { BoostedTrees } from '../models/trees/boosted-trees';

export const BEST_PREFIX_LENGTH = 4;

/** `docs/accuracy.md` has the figures, and what else was tried. */
export function bestFeatures(prefix: number): Feature {
  const forPrefixes = (...features: Feature[]): Feature[] => (prefix > 0 ? features : []);
  const plain = [affixAgreement, wordStatistics, identicalWords];
  return selfLearning({
    ...defaultDraft,
    // No relatives here: through a relative's guess, a training word would get its own entry back.
    draftFeatures: combineFeatures([
      contextSimilarity({ proposals: 40 }),
      documentSimilarity({ proposals: 40 }),
      ...forPrefixes(contextSimilarity({ prefix, proposals: 8 }), documentSimilarity({ prefix, proposals: 8 })),
      spellingSimilarity(20),
      vectorSimilarity(30),
      ...plain,
    ]),
    features: combineFeatures([
      contextSimilarity({ proposals: 10 }),
      documentSimilarity({ proposals: 0 }),
      ...forPrefixes(contextSimilarity({ prefix, proposals: 3 }), documentSimilarity({ prefix, proposals: 0 })),
      spellingSimilarity(0),
      vectorSimilarity(0),
      relativesTranslations(5),
      ...plain,
    ]),
  });
}

export const bestModel = new Ensemble([
  new NeuralNetwork({ ...defaultNetworkSettings, loss: 'listwise', l1: 0, l2: 0.007 }),
  new BoostedTrees({
    loss: 'listwise',
    rounds: 150,
    depth: 5,
    learningRate: 0.08,
    l2: 10,
    minLeafWeight: 2,
    bins: 32,
    rowShare: 0.2,
    featureShare: 0.2,
    maxFeatures: MOST_DENSE_FEATURES,
  }),
]);

export const defaultFeaturesType = concreteType(featureType, 'DefaultFeatures', {
  description:
    'What training from corpora uses without a spec: `SelfLearning` over the similarities, `Relatives`, `AffixAgreement`, `WordStatistics` and `IdenticalWords`.',
  members: {
    prefix: member.int({
      default: BEST_PREFIX_LENGTH,
      minimum: 0,
      description: 'The similarities are also taken over words that share this many first letters; 0 for not.',
    }),
  },
  create: ({ prefix }) => bestFeatures(prefix),
});

export const defaultModelType = concreteType(modelType, 'DefaultModel', {
  description:
    'What training from corpora uses without a spec: an `Ensemble` of a network and boosted trees, both listwise.',
  create: () => bestModel,
});
