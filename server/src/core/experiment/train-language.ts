import { existsSync } from 'node:fs';
import path from 'node:path';
import type { RunSummary } from '../../messages/run';
import { runFolderOf, type TrainSettings } from '../../settings/train-settings';
import { paperFeatures } from '../features/paper-features';
import { readDictionary } from '../formats/dictionary-file';
import { LinearModel } from '../models/linear/linear-model';
import { hashInputs } from '../runs/input-hashes';
import { findRunFile, writeRunFolder } from '../runs/run-folder';
import { readRunRecord, RUN_FILE, writeRunRecord, type RunRecord } from '../runs/run-record';
import type { RunContext, RunHost } from './run-context';
import { runFromDataFiles } from './run-from-data-files';
import { runFromSignals } from './run-from-signals';

/** Trains and measures one language, and writes its run folder. Throws `InputError` where the user's files are at fault. */
export async function trainLanguage(settings: TrainSettings, host: RunHost): Promise<RunSummary> {
  const { config, language, l1, l2 } = settings;
  const { dictionary, warnings } = await readDictionary(config.dictfile);
  const model = new LinearModel({ loss: config.useLog ? 'logistic' : 'squared', l1, l2 });
  const warn = (code: string, message: string): void =>
    void warnings.push({ file: settings.configFile, severity: 'warning', code, message });

  return writeRunFolder(runFolderOf(settings), async (staging) => {
    const run: RunContext = { settings, dictionary, features: paperFeatures, model, host, staging, warnings };
    const earlier = await earlierRun(settings);
    const fromSignals = needsSignals(settings);
    const { inputs, lexicon, ...measurement } = await (fromSignals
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
    const hashes = await hashInputs([settings.configFile, config.dictfile, ...inputs], host.workers);
    await writeRunRecord(staging, { finished: new Date().toISOString(), settings, inputs: hashes, summary });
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
