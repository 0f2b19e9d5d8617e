import { InputError } from '../../base/input-error';
import type { OnProgress } from '../../base/progress';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import { inMemory } from '../../learning/data/dataset';
import { requireFinite } from '../../learning/models/finite-scores';
import type { TrainedModel } from '../../learning/models/model';
import { MIN_SETS_TO_ADAPT } from '../../learning/models/pretrained/adapted-model';
import type { TrainingCurve } from '../../protocol/analysis';
import type { FitContext } from './run-context';

export interface FittedModel extends TrainedModel {
  /** Empty if the model reports no training curve. */
  readonly curves: TrainingCurve[];
  /** What it learned from. Missing for a pretrained model that was used as it is. */
  readonly learnedFrom?: Record<'words' | 'correct' | 'wrong', number>;
}

/** `source` is the file to name in the error if the rows are unusable for training. */
export async function fitModel(
  training: WordSets,
  source: string,
  { recipe, settings, host, warn }: FitContext,
  onProgress: OnProgress,
): Promise<FittedModel> {
  if (recipe.model.pretrained && training.words.length < MIN_SETS_TO_ADAPT) {
    host.onLog(
      `With only ${training.words.length} words to learn from, the model that comes with Rerank Lab is used as it is.`,
    );
    return { ...(await recipe.model.pretrained()), curves: [] };
  }
  const correct = training.loss.filter((loss) => loss === 0).length;
  const wrong = training.loss.length - correct;
  if (correct === 0 || wrong === 0) {
    const message =
      'There is nothing to learn from: no training word has both a correct and a wrong candidate. Add text, or dictionary entries for its frequent words.';
    throw InputError.at({ file: source }, 'nothing-to-learn', message);
  }
  const { features } = training;
  if ('columns' in features && !features.columns.some((column) => column.some((value) => value !== column[0]))) {
    const message =
      'There is nothing to learn from: no feature differs between the candidates. Do they need data that the config does not name?';
    throw InputError.at({ file: settings.config.spec ?? source }, 'constant-features', message);
  }
  host.onLog(`Learning from ${training.words.length} words: ${correct} correct and ${wrong} wrong candidates.`);
  const curves: TrainingCurve[] = [];
  const onCurve = (curve: TrainingCurve): void =>
    void curves.push({ ...curve, losses: curve.losses.map((loss) => Number(loss.toPrecision(5))) });
  const context = { seed: settings.config.seed, workers: host.workers, onProgress, onWarning: warn, onCurve };
  const model = await recipe.model.train(inMemory(training), context);
  return {
    curves,
    learnedFrom: { words: training.words.length, correct, wrong },
    score: (sets) => requireFinite(model.score(sets)),
    explain: (sets, row) => model.explain(sets, row),
    describe: () => model.describe(),
    save: () => model.save(),
  };
}
