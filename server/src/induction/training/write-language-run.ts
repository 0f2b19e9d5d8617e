import { changeStampOf, type InputHashes } from '../../base/cache/input-hashes';
import { getOrCompute } from '../../base/collections/memoize';
import { readText } from '../../base/files/text-input';
import type { Problem } from '../../base/problem';
import { reportNonFiniteScores } from '../../learning/models/finite-scores';
import type { RunSummary } from '../../protocol/run';
import { checkInputsNotOverwritten } from '../../results/runs/folder/overwritten-inputs';
import { RUN_FILE } from '../../results/runs/folder/run-files';
import { findRunFile, writeRunFolder } from '../../results/runs/folder/run-folder';
import { originalFinishTime } from '../../results/runs/history/original-entry';
import { copyOriginalToHistory, copyToHistory, trimHistory } from '../../results/runs/history/run-history';
import { fingerprintsOf } from '../../results/runs/project/project-content';
import { readRunRecord, runFormat, type RunRecord, writeRunRecord } from '../../results/runs/records/run-record';
import { runFolderOf } from '../../settings/train-settings';
import { startLanguage } from './open-language';
import type { RunHost, RunOutcome, RunStart } from './run-context';
import type { TrainingPlan } from './training-plan';

/** Fills `start.staging`. `earlier` is the record of the run that is being replaced. */
export type RunWork = (start: RunStart, earlier: RunRecord | undefined) => Promise<RunOutcome>;

/** Does `work` in a staging folder, adds the run's record, and replaces the earlier run, which goes to the history. */
export async function writeLanguageRun(
  plan: TrainingPlan,
  host: RunHost,
  work: RunWork,
  hashes?: InputHashes,
): Promise<RunSummary> {
  const { settings, configSource, recipe } = plan;
  const { config, configFile, language } = settings;
  checkInputsNotOverwritten(settings, [configFile, ...recipe.sources, ...recipe.namedFiles()]);
  const start = await startLanguage(plan, host, hashes);
  // Hash these first, because the user may accept words into the dictionary during training.
  const ownInputs = {
    [configFile]: configSource.hash,
    ...(await start.hashes.byPath([...start.dictionaryFiles, ...recipe.sources, ...recipe.namedFiles()])),
  };
  const fingerprints = await fingerprintsOf(start.settings, start.dictionary.pairs(), start.phrases);
  const sources = { [configFile]: configSource.text, ...(await readSources(recipe.sources)) };

  const readEarlier = earlierRunReader(runFolderOf(settings));
  const beforeReplacing = async (): Promise<void> => {
    // Another process may have finished a run in the meantime.
    const replaced = await readEarlier();
    if (replaced && (config.keepRuns > 0 || replaced.label)) await copyToHistory(settings, replaced.finished);
    if (config.keepRuns === 0 || findRunFile(runFolderOf(settings), RUN_FILE) !== undefined) return;
    const finished = await originalFinishTime(runFolderOf(settings));
    if (finished !== undefined) await copyOriginalToHistory(settings, finished);
  };

  const result = await writeRunFolder(
    runFolderOf(settings),
    { format: runFormat, beforeReplacing },
    async (staging) => {
      const working = start.context.runAndDispose(async () => work({ ...start, staging }, await readEarlier()));
      const outcome = await reportNonFiniteScores(config.spec ?? configFile, working);
      const summary = summaryOf(language, outcome, start.warnings);
      const { dataFeatures, dataIsOlder } = outcome;
      // A path that a user's pipe computes is known only now.
      const inputs = { ...ownInputs, ...(await start.hashes.byPath(recipe.namedFiles())), ...outcome.inputs };
      const finished = new Date().toISOString();
      await writeRunRecord(staging, {
        finished,
        label: plan.label,
        settings: start.settings,
        inputs,
        fingerprints,
        sources,
        dataFeatures,
        dataIsOlder,
        summary,
      });
      host.onProgress({ stage: 'Done', fraction: 1 });
      return summary;
    },
  );
  await trimHistory(settings);
  return result;
}

function summaryOf(language: string, outcome: RunOutcome, warnings: Problem[]): RunSummary {
  const {
    test,
    blind,
    frequencyBins,
    featureImportance,
    trainingCurves,
    calibration,
    parallelText,
    lexicon,
    coverage,
  } = outcome;
  return {
    language,
    test,
    blind,
    frequencyBins,
    featureImportance,
    trainingCurves,
    calibration,
    parallelText,
    lexicon,
    coverage,
    warnings,
  };
}

async function readSources(files: readonly string[]): Promise<Record<string, string>> {
  return Object.fromEntries(await Promise.all(files.map(async (file) => [file, await readText(file)] as const)));
}

/** Reads the record again only if the file has changed. A damaged record counts as none, so that it can be replaced. */
function earlierRunReader(runFolder: string): () => Promise<RunRecord | undefined> {
  const records = new Map<string, Promise<RunRecord>>();
  const read = async (file: string): Promise<RunRecord> =>
    getOrCompute(records, await changeStampOf(file), () => readRunRecord(file));
  return async () => {
    const file = findRunFile(runFolder, RUN_FILE);
    return file === undefined ? undefined : read(file).catch(() => undefined);
  };
}
