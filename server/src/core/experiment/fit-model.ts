import { InputError } from '../../problems/input-error';
import type { OnProgress } from '../progress';
import type { WordSets } from '../formats/data-files';
import { inMemory } from '../models/dataset';
import type { TrainedModel } from '../models/model';
import type { RunContext } from './run-context';

/** `source` is the file to blame if the rows hold nothing to learn from. */
export function fitModel(
  training: WordSets,
  source: string,
  { recipe, settings, host, warn }: RunContext,
  onProgress: OnProgress,
): Promise<TrainedModel> {
  const correct = training.loss.filter((loss) => loss === 0).length;
  const wrong = training.loss.length - correct;
  if (correct === 0 || wrong === 0) {
    const message = `There is nothing to learn from: no training word has both a correct and a wrong candidate. The dictionary needs more of the words that the data holds.`;
    throw InputError.at({ file: source }, 'nothing-to-learn', message);
  }
  host.onLog(`Learning from ${training.words.length} words: ${correct} correct and ${wrong} wrong candidates.`);
  const context = { seed: settings.config.seed, workers: host.workers, onProgress, onWarning: warn };
  return recipe.model.train(inMemory(training), context);
}
