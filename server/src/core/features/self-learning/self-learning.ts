import { bestOfRows, mapCells, rowCountOf, withoutZeros, type SparseMatrix } from '../../collections/sparse-matrix';
import { partOf } from '../../progress';
import { listedScores, reciprocalRanks, wordLists } from '../../similarity/ranked-lists';
import { combinePrepared, type Feature, type PreparedFeature } from '../feature';
import { writeDraft, type DraftSettings } from './draft';

const GUESSES_A_WORD = 3;
const LEAST_GUESS = 0.05;

/** The log probability of a candidate that is not on the shortlist. */
const UNLISTED = -15;

export interface SelfLearningSettings extends DraftSettings {
  readonly features: Feature;
}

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
    names: ['draft', 'draft-rank'],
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
