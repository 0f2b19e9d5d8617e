import { existsSync } from 'node:fs';
import path from 'node:path';
import { hashInputs } from '../../base/cache/input-hashes';
import { readText } from '../../base/files/text-input';
import { blamingScoresOn } from '../../learning/models/finite-scores';
import type { RunSummary } from '../../protocol/run';
import { refuseToOverwrite } from '../../results/runs/folder/overwritten-inputs';
import { RUN_FILE } from '../../results/runs/folder/run-files';
import { findRunFile, writeRunFolder } from '../../results/runs/folder/run-folder';
import { keepInHistory, trimHistory } from '../../results/runs/history/run-history';
import { readRunRecord, runFormat, writeRunRecord, type RunRecord } from '../../results/runs/records/run-record';
import { runFolderOf, type TrainSettings } from '../../settings/train-settings';
import { startLanguage } from './open-language';
import type { RecipePlan } from './recipe';
import type { RunHost } from './run-context';
import { runFromDataFiles } from './run-from-data-files';
import { runFromSignals } from './run-from-signals';

/** Trains and measures one language, and writes its run folder. Throws `InputError` where the user's files are at fault. */
export async function trainLanguage(asked: TrainSettings, plan: RecipePlan, host: RunHost): Promise<RunSummary> {
  // Without classification, the rows are all that a run from signals has to give.
  const settings = asked.config.doClassification ? asked : { ...asked, config: { ...asked.config, writeData: true } };
  const { config, language } = settings;
  const ownInputs = [settings.configFile, config.dictfile, ...plan.sources];
  refuseToOverwrite(settings, ownInputs);
  const sources = await readSources([settings.configFile, ...plan.sources]);
  // Now, since the user may go on accepting words into the dictionary while this trains.
  const hashes = await hashInputs(ownInputs, host.workers);
  const start = await startLanguage(settings, plan, host);
  const { context, warnings, warn } = start;

  const replacement = { format: runFormat, beforeReplacing: () => keepEarlierRun(settings) };
  const result = await writeRunFolder(runFolderOf(settings), replacement, async (staging) => {
    const run = { ...start, staging };
    const earlier = await earlierRun(settings);
    const fromSignals = needsSignals(settings);
    const outcome = context.during(() => (fromSignals ? runFromSignals(run) : runFromDataFiles(run, earlier)));
    const { inputs, lexicon, featureNames, ...measurement } = await blamingScoresOn(
      config.spec ?? settings.configFile,
      outcome,
    );

    if (fromSignals && !config.doClassification) {
      warn('no-scores', 'There is no test.scores to evaluate yet. Score test.data, and train again.');
    }
    const keptLexicon = earlier?.summary.lexicon ?? null;
    if (!lexicon && keptLexicon) {
      warn('lexicon-kept', "The lexicon is an earlier run's: a new one needs readData and doClassification.");
    }
    const summary = { language, ...measurement, lexicon: lexicon ?? keptLexicon, warnings };
    const wroteRows = fromSignals && settings.config.writeData;
    const dataFeatures = wroteRows ? featureNames : earlier?.dataFeatures;
    const dataIsOlder = !wroteRows && (fromSignals || earlier?.dataIsOlder);
    await writeRunRecord(staging, {
      finished: new Date().toISOString(),
      settings,
      inputs: { ...hashes, ...inputs },
      sources,
      dataFeatures,
      dataIsOlder,
      summary,
    });
    host.onProgress({ stage: 'Done', fraction: 1 });
    return summary;
  });
  await trimHistory(settings);
  return result;
}

async function readSources(files: string[]): Promise<Record<string, string>> {
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file, await readText(file)] as const)));
}

/** Scores from outside belong to the `test.data` beside them, which must then not be written anew. */
function needsSignals(settings: TrainSettings): boolean {
  const { readData, doClassification } = settings.config;
  return readData && (doClassification || !existsSync(path.join(runFolderOf(settings), 'test.scores')));
}

async function keepEarlierRun(settings: TrainSettings): Promise<void> {
  // Read again, since another process may have finished a run meanwhile.
  const replaced = await earlierRun(settings);
  if (replaced && settings.config.keepRuns > 0) await keepInHistory(settings, replaced.finished);
}

/** A damaged record is no reason to refuse the run that replaces it. */
async function earlierRun(settings: TrainSettings): Promise<RunRecord | undefined> {
  const file = findRunFile(runFolderOf(settings), RUN_FILE);
  return file === undefined ? undefined : readRunRecord(file).catch(() => undefined);
}
