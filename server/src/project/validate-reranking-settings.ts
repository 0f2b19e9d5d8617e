import { existsSync, statSync } from 'node:fs';
import { identityOf } from '../base/files/file-identity';
import { quote } from '../base/quote';
import { describeOption, type RunOptionName } from '../nbest/run/run-options';
import { dataFilesOf, type RerankingSettings } from '../nbest/run/run-settings';
import { validateShares } from '../nbest/text/list-inputs';
import { metricNames } from '../protocol/reranking';

export interface OptionError {
  option: RunOptionName;
  message: string;
}

/** Checks the options as a whole, and returns the first error, if any. */
export function validateRerankingSettings(settings: RerankingSettings): OptionError | undefined {
  const isTraining = settings.training_files.length > 0;
  if (settings.mapper_mode) {
    return optionError(
      'mapper_mode',
      "is for ReFr's training on Hadoop, which Rerank Lab does not do. For large data, use streaming.",
    );
  }
  if (settings.devtest_files.length === 0)
    return optionError('devtest_files', 'must name the candidate sets to evaluate on.');
  if (settings.model_file === '') {
    return optionError(
      'model_file',
      `must name ${isTraining ? 'the file to save the model in' : 'the model to evaluate'}.`,
    );
  }
  if (!isTraining && settings.input_model_file !== undefined) {
    return optionError(
      'input_model_file',
      `is a model to continue training, so it needs ${describeOption('training_files')}.`,
    );
  }
  if (settings.loss_metric !== undefined && !metricNames.includes(settings.loss_metric))
    return optionError('loss_metric', `must be ${metricNames.map(quote).join(' or ')}.`);
  const zero = (['max_examples', 'max_candidates'] as const).find((option) => settings[option] === 0);
  return zero
    ? optionError(zero, 'must be 1 or more, or -1 for no limit.')
    : (findUnevenFiles(settings) ?? findOverwrite(settings));
}

function findUnevenFiles(settings: RerankingSettings): OptionError | undefined {
  for (const role of ['training', 'devtest'] as const) {
    for (const option of [`${role}_references`, `${role}_costs`] as const) {
      const fault = validateShares(settings[option] ?? [], settings[`${role}_files`]);
      if (fault !== undefined) return optionError(option, fault);
    }
  }
  return undefined;
}

function findOverwrite(settings: RerankingSettings): OptionError | undefined {
  const taken = new Set(dataFilesOf(settings).map(regularIdentityOf));
  for (const option of ['model_file', 'output_file', 'hyp_output_file', 'score_output_file'] as const) {
    const file = settings[option];
    if (file === undefined) continue;
    const identity = regularIdentityOf(file);
    if (identity !== undefined && taken.has(identity))
      return optionError(option, `names ${file}, which this run also uses for something else.`);
    taken.add(identity);
    // Only the model file may replace the model that training starts from.
    if (settings.input_model_file !== undefined) taken.add(regularIdentityOf(settings.input_model_file));
  }
  return undefined;
}

/** Undefined for a device, which several outputs may share. */
function regularIdentityOf(file: string): string | undefined {
  return existsSync(file) && !statSync(file).isFile() ? undefined : identityOf(file);
}

function optionError(option: RunOptionName, predicate: string): OptionError {
  return { option, message: `${describeOption(option)} ${predicate}` };
}
