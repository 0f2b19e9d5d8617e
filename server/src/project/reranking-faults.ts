import { statSync } from 'node:fs';
import { runOptions, type RunOptionName } from '../nbest/run/run-options';
import { dataFilesOf, type RerankingSettings } from '../nbest/run/run-settings';

export interface Fault {
  option: RunOptionName;
  message: string;
}

/** Checks the options as a whole, and returns the first error, if any. */
export function findFault(settings: RerankingSettings): Fault | undefined {
  const isTraining = settings.training_files.length > 0;
  if (settings.mapper_mode) {
    return fault(
      'mapper_mode',
      "is for ReFr's training on Hadoop, which Rerank Lab does not do. For large data, use streaming.",
    );
  }
  if (settings.devtest_files.length === 0)
    return fault('devtest_files', 'must name the candidate sets to evaluate on.');
  if (settings.model_file === '') {
    return fault('model_file', `must name ${isTraining ? 'the file to save the model in' : 'the model to evaluate'}.`);
  }
  if (!isTraining && settings.input_model_file !== undefined) {
    return fault('input_model_file', `is a model to train on from, so it needs ${spell('training_files')}.`);
  }
  const zero = (['max_examples', 'max_candidates'] as const).find((option) => settings[option] === 0);
  return zero ? fault(zero, 'must be 1 or more, or -1 for no limit.') : findOverwrite(settings);
}

function findOverwrite(settings: RerankingSettings): Fault | undefined {
  const taken = new Set(dataFilesOf(settings).map(identityOf));
  for (const option of ['model_file', 'output_file', 'hyp_output_file', 'score_output_file'] as const) {
    const file = settings[option];
    if (file === undefined) continue;
    const identity = identityOf(file);
    if (identity !== undefined && taken.has(identity))
      return fault(option, `names ${file}, which this run also uses for something else.`);
    taken.add(identity);
    // Only the model file may replace the model that training starts from.
    if (settings.input_model_file !== undefined) taken.add(identityOf(settings.input_model_file));
  }
  return undefined;
}

/** A key that is equal for all paths to the same file. Undefined for a device, which several outputs may share. */
function identityOf(file: string): string | undefined {
  try {
    const stats = statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return file;
  }
}

function fault(option: RunOptionName, predicate: string): Fault {
  return { option, message: `${spell(option)} ${predicate}` };
}

function spell(option: RunOptionName): string {
  return `${option} (${runOptions[option].flags.split(/[, ]/)[0]})`;
}
