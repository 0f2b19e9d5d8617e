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
import { defaultDraft, draftLexicon, type DraftSettings } from './draft';

const GUESSES_PER_WORD = 3;
const MIN_GUESS_PROBABILITY = 0.05;

/** The log probability of a candidate that is not on the shortlist. */
const UNLISTED_LOG_PROBABILITY = -15;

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
      features: member.list(featureType, { required: true, description: 'The features that use the guesses.' }),
      draft_features: member.list(featureType, { required: true, description: 'The features of the draft model.' }),
      draft_model: member.object(modelType, { description: 'A listwise `LinearModel` if left out.' }),
      shortlist: member.int({
        default: defaultDraft.shortlist,
        minimum: 1,
        description: "How many of the draft's best translations become candidates.",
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
  evidence: 'overall',
};

/**
 * Drafts a lexicon with a quick model, and then prepares `features` as if its guesses had been added to the seed. Also
 * adds the draft's scores and ranks as features, and proposes its shortlist as candidates.
 */
export function selfLearning(settings: SelfLearningSettings): Feature {
  return {
    async prepare(context) {
      const { onProgress } = context;
      const scores = await draftLexicon(settings, { ...context, onProgress: partOf(onProgress, 0, 0.7) });
      if (!scores) return settings.features.prepare(context);
      const draft = logSoftmax(scores);
      const likeliest = mapCells(bestOfRows(draft, GUESSES_PER_WORD), (logProbability) => Math.exp(logProbability));
      const guesses = withoutZeros(
        mapCells(likeliest, (probability) => (probability < MIN_GUESS_PROBABILITY ? 0 : probability)),
      );
      const informed = await settings.features.prepare({ ...context, guesses, onProgress: partOf(onProgress, 0.7, 1) });
      return combinePrepared([draftColumns(draft), informed]);
    },
  };
}

function draftColumns(draft: SparseMatrix): PreparedFeature {
  const lists = [wordLists(mapCells(draft, (score) => Math.max(score, UNLISTED_LOG_PROBABILITY)))];
  return {
    names: Object.keys(meanings),
    proposers: [() => Promise.resolve(lists)],
    columns: (pairs) => [
      listedScores(lists, pairs, UNLISTED_LOG_PROBABILITY),
      reciprocalRanks(lists, pairs).map(Math.sqrt),
    ],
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
