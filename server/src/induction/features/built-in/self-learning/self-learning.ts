import {
  bestOfRows,
  mapCells,
  rowCountOf,
  withoutZeros,
  type SparseMatrix,
} from '../../../../base/collections/sparse-matrix';
import { partOf } from '../../../../base/progress';
import { concreteType } from '../../../../factory/declare-type';
import { member } from '../../../../factory/member';
import { modelType } from '../../../../learning/models/model-type';
import { listedScores, reciprocalRanks, wordLists } from '../../../similarity/ranked-lists';
import { combineFeatures, combinePrepared, type Feature, type PreparedFeature } from '../../feature';
import { explainByName, featureType, type FeatureDeclaration } from '../../feature-type';
import { defaultDraft, writeDraft, type DraftSettings } from './draft';

const GUESSES_A_WORD = 3;
const LEAST_GUESS = 0.05;

/** The log probability of a candidate that is not on the shortlist. */
const UNLISTED = -15;

export interface SelfLearningSettings extends DraftSettings {
  readonly features: Feature;
}

const meanings = {
  draft: 'How likely a first, quick model found this candidate',
  'draft-rank': "How likely a first, quick model found this candidate, as a rank among this word's candidates",
};

export const selfLearningDeclaration: FeatureDeclaration = {
  type: concreteType(featureType, 'SelfLearning', {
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
  explain: explainByName(meanings),
};

/**
 * Drafts a lexicon with a quick model, and then prepares `features` as if its guesses had been added to the seed. Adds the
 * draft's own opinion as features, and proposes its shortlist.
 */
export function selfLearning(settings: SelfLearningSettings): Feature {
  return {
    async prepare(context) {
      const { onProgress } = context;
      const scores = await writeDraft(settings, { ...context, onProgress: partOf(onProgress, 0, 0.7) });
      if (!scores) return settings.features.prepare(context);
      const draft = logSoftmax(scores);
      const likeliest = mapCells(bestOfRows(draft, GUESSES_A_WORD), (logProbability) => Math.exp(logProbability));
      const guesses = withoutZeros(mapCells(likeliest, (probability) => (probability < LEAST_GUESS ? 0 : probability)));
      const informed = await settings.features.prepare({ ...context, guesses, onProgress: partOf(onProgress, 0.7, 1) });
      return combinePrepared([draftColumns(draft), informed]);
    },
  };
}

function draftColumns(draft: SparseMatrix): PreparedFeature {
  const lists = [wordLists(mapCells(draft, (score) => Math.max(score, UNLISTED)))];
  return {
    names: Object.keys(meanings),
    proposers: [() => Promise.resolve(lists)],
    columns: (pairs) => [listedScores(lists, pairs, UNLISTED), reciprocalRanks(lists, pairs).map(Math.sqrt)],
  };
}

/** Each row of scores as log probabilities. */
function logSoftmax(scores: SparseMatrix): SparseMatrix {
  const normalizers = Float64Array.from({ length: rowCountOf(scores) }, (_, row) => {
    const values = scores.value.subarray(scores.start[row], scores.start[row + 1]);
    const top = values.reduce((highest, value) => Math.max(highest, value), -Infinity);
    return top + Math.log(values.reduce((sum, value) => sum + Math.exp(value - top), 0));
  });
  return mapCells(scores, (score, row) => score - normalizers[row]);
}
