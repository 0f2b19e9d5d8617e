import { range } from '../../../../base/collections/ordering';
import {
  bestOfRows,
  mapCells,
  rowCountOf,
  SparseBuilder,
  type SparseMatrix,
  withoutZeros,
} from '../../../../base/collections/sparse-matrix';
import { partOf } from '../../../../base/progress';
import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import { concreteType } from '../../../../factory/declare-type';
import { member } from '../../../../factory/member';
import { modelType } from '../../../../learning/models/model-type';
import type { Evidence } from '../../../signals/evidence';
import { takeSquareRoots } from '../../../similarity/pairs';
import {
  listedScores,
  type ListSource,
  reciprocalRanks,
  unionOfLists,
  wordLists,
} from '../../../similarity/ranked-lists';
import {
  combineFeatures,
  combinePrepared,
  type Feature,
  type FeatureContext,
  type PreparedFeature,
} from '../../feature';
import { collectLists } from '../../feature-rows';
import { explainByName, type FeatureDeclaration, featureType } from '../../feature-type';
import { cacheForAll } from '../../shared-work';
import { defaultDraft, draftInputs, draftLexicon, type DraftSettings } from './draft';

/** Beyond this many candidates, the shortlist keeps only those that the draft finds at all likely. */
const MIN_SHORTLIST = 15;
const MIN_LISTED_LOG_PROBABILITY = -7;
const GUESSES_PER_WORD = 3;
const MIN_GUESS_PROBABILITY = 0.05;

/** The log probability of a candidate that is not on the shortlist. */
const UNLISTED_LOG_PROBABILITY = -15;

export interface SelfLearningSettings extends DraftSettings {
  readonly features: Feature;
  /** Identifies the draft's settings, so that the draft can be cached on disk. Missing if a user's code may take part. */
  readonly cacheKey?: string;
}

interface Draft extends Required<Pick<FeatureContext, 'guesses' | 'shortlist'>> {
  readonly columns: PreparedFeature;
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
        description:
          "How many of the draft's best translations become candidates, at most. Very unlikely ones are left out.",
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
      const { evidence, onProgress } = context;
      const draftSeed = context.sharing?.seed ?? context.seed;
      const draft = await cacheForAll([settings, evidence, draftSeed], 'draft', () =>
        makeDraft(settings, { ...context, seed: draftSeed, onProgress: partOf(onProgress, 0, 0.7) }),
      );
      if (!draft) return settings.features.prepare(context);
      const { columns, ...fromDraft } = draft;
      const sharedPairs = (): Promise<SparseMatrix> => proposedPairs(combined.sharedProposers ?? [], evidence);
      const informed = await settings.features.prepare({
        ...context,
        ...fromDraft,
        sharedPairs: context.sharing?.includesContexts ? sharedPairs : undefined,
        onProgress: partOf(onProgress, 0.7, 1),
      });
      const combined: PreparedFeature = combinePrepared([columns, informed]);
      return combined;
    },
  };
}

async function makeDraft(settings: SelfLearningSettings, context: FeatureContext): Promise<Draft | undefined> {
  const draftShortlist = async (): Promise<SparseMatrix | undefined> => {
    const scores = await draftLexicon(settings, context);
    return scores && withoutUnlikely(logSoftmax(scores));
  };
  const { cacheKey } = settings;
  const shortlist = shareWithWorkers(
    await (cacheKey !== undefined && context.workers.remember
      ? context.workers.remember([cacheKey, draftInputs(context)], draftShortlist)
      : draftShortlist()),
  );
  if (!shortlist) return undefined;
  const likeliest = mapCells(bestOfRows(shortlist, GUESSES_PER_WORD), (logProbability) => Math.exp(logProbability));
  const guesses = withoutZeros(
    mapCells(likeliest, (probability) => (probability < MIN_GUESS_PROBABILITY ? 0 : probability)),
  );
  return { guesses, shortlist, columns: draftColumns(shortlist) };
}

/** The union of what `proposers` give for every foreign word, in shared memory. Its values are empty. */
function proposedPairs(proposers: readonly ListSource[], { foreign, english }: Evidence): Promise<SparseMatrix> {
  return cacheForAll(proposers, 'proposed pairs', async () => {
    const words = range(foreign.vocabulary.size);
    const { start, candidates } = unionOfLists(await collectLists(proposers, words), words);
    return shareWithWorkers({
      columnCount: english.vocabulary.size,
      start,
      column: candidates,
      value: new Float32Array(),
    });
  });
}

/** Shortens the lists of the words that the draft is sure of. Each row is sorted, best first. */
function withoutUnlikely({ columnCount, start, column, value }: SparseMatrix): SparseMatrix {
  const kept = new SparseBuilder(columnCount);
  for (let word = 0; word + 1 < start.length; word++) {
    for (let cell = start[word]; cell < start[word + 1]; cell++)
      if (cell < start[word] + MIN_SHORTLIST || value[cell] > MIN_LISTED_LOG_PROBABILITY)
        kept.add(column[cell], value[cell]);
    kept.endRow();
  }
  return kept.build();
}

function draftColumns(draft: SparseMatrix): PreparedFeature {
  const lists = [wordLists(mapCells(draft, (score) => Math.max(score, UNLISTED_LOG_PROBABILITY)))];
  const proposers = [() => Promise.resolve(lists)];
  return {
    names: Object.keys(meanings),
    proposers,
    sharedProposers: proposers,
    columns: (pairs) => [
      listedScores(lists, pairs, UNLISTED_LOG_PROBABILITY),
      takeSquareRoots(reciprocalRanks(lists, pairs)),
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
