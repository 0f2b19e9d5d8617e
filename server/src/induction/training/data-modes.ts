import { existsSync } from 'node:fs';
import path from 'node:path';
import type { RunSummary } from '../../protocol/run';
import { runFolderOf, type TrainSettings } from '../../settings/train-settings';
import type { RunHost, RunOutcome, RunStart } from './run-context';
import { runFromDataFiles } from './run-from-data-files';
import { runFromSignals } from './train-language';
import type { TrainingPlan } from './training-plan';
import { writeLanguageRun } from './write-language-run';

/** Whether the config asks for one of the original script's modes that work on `.data` files. */
export function usesDataMode({ config }: TrainSettings): boolean {
  return !config.readData || !config.doClassification;
}

/**
 * With `readData=false`, learns from the run folder's `.data` files. With `doClassification=false`, evaluates the
 * `test.scores` of an outside learner or, if there are none yet, writes the `.data` files for that learner.
 */
export function runDataMode(plan: TrainingPlan, host: RunHost): Promise<RunSummary> {
  const { config } = plan.settings;
  const settings = config.doClassification
    ? plan.settings
    : { ...plan.settings, config: { ...config, writeData: true } };
  return writeLanguageRun({ ...plan, settings }, host, async (start, earlier) => {
    // Existing scores belong to the `test.data` beside them, so that file must not be replaced.
    const needsRows = config.readData && !existsSync(path.join(runFolderOf(settings), 'test.scores'));
    const outcome = needsRows ? await writeDataFiles(start) : await runFromDataFiles(start, earlier);
    const lexicon = earlier?.summary.lexicon ?? null;
    if (lexicon)
      start.warn(
        'lexicon-kept',
        'The lexicon is from an earlier run. To make a new one, train with readData and doClassification true.',
      );
    return { ...outcome, lexicon, parallelText: earlier?.summary.parallelText };
  });
}

async function writeDataFiles(start: RunStart): Promise<RunOutcome> {
  const outcome = await runFromSignals(start);
  start.warn('no-scores', 'There is no test.scores to evaluate yet. Score test.data, and train again.');
  return { ...outcome, dataFeatures: outcome.featureNames, dataIsOlder: false };
}
