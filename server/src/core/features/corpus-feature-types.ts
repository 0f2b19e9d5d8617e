import { concreteType } from '../../factory/declare-type';
import { member } from '../../factory/member';
import { modelType } from '../models/model-type';
import { affixAgreement } from './dictionary/affix-agreement';
import { relativesTranslations } from './dictionary/relatives';
import { combineFeatures } from './feature';
import { featureType, plainFeatureType } from './feature-types';
import { defaultDraft } from './self-learning/draft';
import { selfLearning } from './self-learning/self-learning';
import { contextSimilarity, documentSimilarity } from './similarity/corpus-similarities';
import { LIST_LENGTH } from './similarity/similarity-columns';
import { spellingSimilarity } from './spelling/spelling-similarity';
import { vectorSimilarity } from './vectors/vector-similarity';
import { wordStatistics } from './word-statistics';

const proposals = member.int({
  default: 20,
  minimum: 0,
  maximum: LIST_LENGTH,
  description: 'How many of its best English words, or classes of them, become candidates.',
});

const grouping = {
  prefix: member.int({ default: 0, minimum: 0, description: 'Words that share this many first letters count as one.' }),
  suffix: member.int({ default: 0, minimum: 0, description: 'Words that share this many last letters count as one.' }),
};

export const corpusFeatureTypes = [
  concreteType(featureType, 'ContextSimilarity', {
    description: 'The cosine of PPMI context vectors, projected through the dictionary. It needs corpora.',
    members: { ...grouping, proposals },
    create: contextSimilarity,
  }),
  concreteType(featureType, 'DocumentSimilarity', {
    description: 'The cosine of damped counts in linked documents, or in bins of three days. It needs corpora.',
    members: { ...grouping, proposals },
    create: documentSimilarity,
  }),
  concreteType(featureType, 'SpellingSimilarity', {
    description: 'Shared runs of letters, edit distance and a shared beginning, after transliteration.',
    members: { proposals },
    create: (members) => spellingSimilarity(members.proposals),
  }),
  concreteType(featureType, 'VectorSimilarity', {
    description: "The cosine of the config's word vectors, `vecsrc` and `vectrg`, if it has them.",
    members: { proposals },
    create: (members) => vectorSimilarity(members.proposals),
  }),
  concreteType(featureType, 'Relatives', {
    description: 'Whether words spelled like this one translate to the candidate, or to a word spelled like it.',
    members: { proposals },
    create: (members) => relativesTranslations(members.proposals),
  }),
  plainFeatureType('AffixAgreement', affixAgreement, "How often the dictionary pairs the two words' endings."),
  plainFeatureType(
    'WordStatistics',
    wordStatistics,
    "The two words' frequency, length and share of their prefix class.",
  ),
  concreteType(featureType, 'SelfLearning', {
    description:
      'Drafts a lexicon with a quick model, then computes features as if its confident guesses were in the dictionary.',
    members: {
      features: member.list(featureType, { required: true, description: 'The features that gain from the guesses.' }),
      draft_features: member.list(featureType, { required: true, description: 'What the draft is learned from.' }),
      draft_model: member.object(modelType, { description: 'A listwise `LinearModel` if left out.' }),
      shortlist: member.int({
        default: defaultDraft.shortlist,
        minimum: 1,
        description: "How many of the draft's best become candidates.",
      }),
    },
    create: ({ features, draft_features, draft_model = defaultDraft.draftModel, shortlist }) =>
      selfLearning({
        features: combineFeatures(features),
        draftFeatures: combineFeatures(draft_features),
        draftModel: draft_model,
        shortlist,
      }),
  }),
];
