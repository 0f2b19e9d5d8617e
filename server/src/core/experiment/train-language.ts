import { existsSync } from 'node:fs';
import path from 'node:path';
import type { RunSummary } from '../../messages/run';
import { runFolderOf, type TrainSettings } from '../../settings/train-settings';
import { readDictionary } from '../formats/dictionary-file';
import { hashInputs } from '../cache/input-hashes';
import { findRunFile, writeRunFolder } from '../runs/run-folder';
import { readRunRecord, RUN_FILE, writeRunRecord, type RunRecord } from '../runs/run-record';
import type { Recipe } from './recipe';
import type { RunContext, RunHost } from './run-context';
import { runFromDataFiles } from './run-from-data-files';
import { runFromSignals } from './run-from-signals';

/** Trains and measures one language, and writes its run folder. Throws `InputError` where the user's files are at fault. */
export async function trainLanguage(settings: TrainSettings, recipe: Recipe, host: RunHost): Promise<RunSummary> {
  const { config, language } = settings;
  const { dictionary, warnings } = await readDictionary(config.dictfile);
  const warn = (code: string, message: string): void => {
    const isNew = !warnings.some((warning) => warning.code === code);
    if (isNew) warnings.push({ file: settings.configFile, severity: 'warning', code, message });
  };

  return writeRunFolder(runFolderOf(settings), async (staging) => {
    const run: RunContext = { settings, dictionary, recipe, host, staging, warnings, warn };
    const earlier = await earlierRun(settings);
    const fromSignals = needsSignals(settings);
    const { inputs, lexicon, featureNames, ...measurement } = await (fromSignals
      ? runFromSignals(run)
      : runFromDataFiles(run, earlier));

    if (fromSignals && !config.doClassification) {
      warn('no-scores', 'There is no test.scores to evaluate yet. Score test.data, and train again.');
    }
    const keptLexicon = earlier?.summary.lexicon ?? null;
    if (!lexicon && keptLexicon) {
      warn('lexicon-kept', "The lexicon is an earlier run's: a new one needs readData and doClassification.");
    }
    const summary = { language, ...measurement, lexicon: lexicon ?? keptLexicon, warnings };
    const hashes = await hashInputs([settings.configFile, config.dictfile, ...recipe.sources], host.workers);
    const dataFeatures = fromSignals && config.writeData ? featureNames : earlier?.dataFeatures;
    await writeRunRecord(staging, {
      finished: new Date().toISOString(),
      settings,
      inputs: { ...hashes, ...inputs },
      dataFeatures,
      summary,
    });
    host.onProgress({ stage: 'Done', fraction: 1 });
    return summary;
  });
}

/** Scores from outside belong to the `test.data` beside them, which must then not be written anew. */
function needsSignals(settings: TrainSettings): boolean {
  const { readData, writeData, doClassification } = settings.config;
  return readData && (doClassification || (writeData && !existsSync(path.join(runFolderOf(settings), 'test.scores'))));
}

/** A damaged record is no reason to refuse the run that replaces it. */
async function earlierRun(settings: TrainSettings): Promise<RunRecord | undefined> {
  const file = findRunFile(runFolderOf(settings), RUN_FILE);
  return file === undefined ? undefined : readRunRecord(file).catch(() => undefined);
}
