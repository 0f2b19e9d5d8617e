import { InputError } from '../../base/input-error';
import type { OnProgress } from '../../base/progress';
import type { Model, TrainedModel } from '../../learning/models/model';
import { PerceptronModel } from '../../learning/models/perceptron/perceptron-model';
import type { EpochResult } from '../../protocol/reranking';
import type { Checkpoints } from './checkpoints';
import { describeEpoch } from './epoch-table';
import { limitOf, type ListData } from './list-data';
import { loadModel } from './model-files';
import type { RerankingRun } from './run-settings';

export interface StartingPoint {
  readonly model: Model;
  readonly initial?: TrainedModel;
}

export interface Fit {
  readonly trained: TrainedModel;
  /** Empty for a model that does not learn in epochs. */
  readonly epochs: EpochResult[];
  readonly bestEpoch: number;
}

export async function chooseStartingPoint(run: RerankingRun): Promise<StartingPoint> {
  const { model, input_model_file: file } = run.settings;
  if (file === undefined) return { model: model ?? new PerceptronModel() };
  const { trained, learner } = await loadModel(file, run);
  if (learner && (model ?? learner) instanceof PerceptronModel) return { model: model ?? learner, initial: trained };
  const message =
    'To continue training, both the saved model and the model to train must be a PerceptronModel or a MiraStyleModel.';
  throw InputError.at({ file }, 'cannot-continue', message);
}

export async function fitReranker(
  { model, initial }: StartingPoint,
  { training, devtest, checkpoints }: { training: ListData; devtest: ListData; checkpoints: Checkpoints },
  { settings, host, warn }: RerankingRun,
  onProgress: OnProgress,
): Promise<Fit> {
  const epochs: EpochResult[] = [];
  let bestEpoch = 0;
  const trained = await model.train(training, {
    seed: settings.seed,
    workers: host.workers,
    onProgress,
    onWarning: (code, message) => warn({ file: settings.configFile ?? settings.model_file, code, message }),
    epochs: {
      devtest,
      initial,
      minEpochs: Math.max(0, settings.min_epochs),
      maxEpochs: limitOf(settings.max_epochs),
      compactionInterval: settings.streaming ? settings.compactify_interval : undefined,
      saveCheckpoint: (best) => checkpoints.save(best),
      async onEpoch(result, best) {
        host.onLog(describeEpoch(epochs.length, result));
        epochs.push(result);
        bestEpoch = best.epoch;
        await checkpoints.saveIfDue(best.model);
      },
    },
  });
  return { trained, epochs, bestEpoch };
}
