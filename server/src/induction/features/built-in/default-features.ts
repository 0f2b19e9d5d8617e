import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { combineFeatures, type Feature } from '../feature';
import { type FeatureDeclaration, featureType } from '../feature-type';
import { affixAgreement } from './dictionary/affix-agreement';
import { glossUse } from './dictionary/gloss-use';
import { relativesTranslations } from './dictionary/relatives';
import { identicalWords } from './paper/paper-features';
import { defaultDraft } from './self-learning/draft';
import { selfLearning } from './self-learning/self-learning';
import { contextSimilarity, documentSimilarity, lineSimilarity } from './similarity/corpus-similarities';
import { spellingSimilarity } from './spelling/spelling-similarity';
import { inflectedForms } from './dictionary/inflected-forms';
import { wordStatistics } from './statistics/word-statistics';
import { vectorSimilarity } from './vectors/vector-similarity';

export const DEFAULT_PREFIX_LENGTH = 4;

/** `docs/accuracy.md` gives the accuracy of these features. */
export function defaultFeatures(prefix: number): Feature {
  const forPrefixes = (...features: Feature[]): Feature[] => (prefix > 0 ? features : []);
  const plain = [affixAgreement, wordStatistics, identicalWords];
  return selfLearning({
    ...defaultDraft,
    shortlist: 80,
    cacheKey: `default draft, prefix ${prefix}`,
    // Leave out `Relatives`: a training word's own dictionary entry would leak back to it through a relative's guess.
    draftFeatures: combineFeatures([
      contextSimilarity({ proposals: 40 }),
      documentSimilarity({ proposals: 40 }),
      ...forPrefixes(contextSimilarity({ prefix, proposals: 8 }), documentSimilarity({ prefix, proposals: 8 })),
      spellingSimilarity(15),
      vectorSimilarity(30),
      ...plain,
    ]),
    features: combineFeatures([
      contextSimilarity({ proposals: 10 }),
      documentSimilarity({ proposals: 0 }),
      lineSimilarity({ proposals: 8 }),
      ...forPrefixes(
        contextSimilarity({ prefix, proposals: 3 }),
        documentSimilarity({ prefix, proposals: 0 }),
        lineSimilarity({ prefix, proposals: 0 }),
      ),
      spellingSimilarity(0),
      vectorSimilarity(0),
      relativesTranslations(5),
      glossUse,
      inflectedForms,
      ...plain,
    ]),
  });
}

export const defaultFeaturesDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'DefaultFeatures', {
    description:
      'The default features for training from corpora: `SelfLearning` over the similarities, `Relatives`, `GlossUse`, `AffixAgreement`, `InflectedForms`, `WordStatistics` and `IdenticalWords`.',
    members: {
      prefix: member.int({
        default: DEFAULT_PREFIX_LENGTH,
        minimum: 0,
        description:
          'Also computes the similarities for groups of words that share this many first letters. 0 turns this off.',
      }),
    },
    create: ({ prefix }) => defaultFeatures(prefix),
  }),
  // The features that it combines explain their own columns.
  explain: () => undefined,
};
