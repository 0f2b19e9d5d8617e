import { changeStampOf } from '../../base/cache/input-hashes';
import { TaskCache } from '../../base/cache/task-cache';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { inlineWorkers } from '../../base/threads/task';
import type { Context } from '../../factory/injection/context';
import { createDataServices, createGlobalContext, createLanguageContext } from '../../induction/authoring/services';
import { usesDataMode } from '../../induction/training/data-modes';
import { startLanguage } from '../../induction/training/open-language';
import { readTrialData, type TrialData } from '../../induction/trial/trial-data';
import { scoreOneWord, type TriedFeature, tryFeature } from '../../induction/trial/try-feature';
import { loadTrialSpec, type TrialJob, type TrialSpec } from '../../project/trial-spec';
import type { FeatureTrial, FeatureValues } from '../../protocol/trial';
import { reviewFileOf } from '../../results/review/review-file';
import { openRun, ownSettingsOf, type StoredRun } from '../../results/runs/stored-run';
import { cacheFolderOf, type TrainSettings } from '../../settings/train-settings';
import { readCodeVersion, type TrainingListener } from '../host/run-host';

interface OpenRun {
  readonly runFolder: string;
  readonly run: StoredRun;
  readonly settings: TrainSettings;
  /** Set once a trial has read the data. */
  read?: { readonly stamp: string; readonly data: TrialData; readonly cache: TaskCache };
}

/** A process that stays for the next trial keeps its run, because reading the data is most of a first trial's time. */
let latest: OpenRun | undefined;

export async function runTrial(job: TrialJob, listener: TrainingListener): Promise<FeatureTrial> {
  const started = performance.now();
  const trial = await withTriedFeature(job, listener, tryFeature);
  // The user also waits for the compiler and the data.
  return { ...trial, time: { ...trial.time, totalSeconds: (performance.now() - started) / 1000 } };
}

export function runOnOneWord(job: TrialJob & { word: string }, listener: TrainingListener): Promise<FeatureValues> {
  return withTriedFeature(job, listener, (tried, data) => scoreOneWord(tried, data, job.word));
}

async function withTriedFeature<Result extends { warnings: Problem[] }>(
  job: TrialJob,
  listener: TrainingListener,
  work: (tried: TriedFeature, data: TrialData) => Promise<Result>,
): Promise<Result> {
  const open = await reopenRun(job.runFolder);
  const spec = await loadTrialSpec(job, open.settings);
  const global = createGlobalContext(listener.onNote);
  return global.runAndDispose(async () => {
    const { data, cache } = await readData(open, spec, global, listener);
    const context = createLanguageContext(open.settings.language, global);
    const construct: TriedFeature['construct'] = (features) => {
      context.addServices(createDataServices(features, data.start.entries));
      return spec.construct(context);
    };
    try {
      const result = await context.runAndDispose(() => work({ ...spec.subject, construct }, data));
      return { ...result, warnings: [...result.warnings, ...spec.warnings] };
    } finally {
      // The cache is not trimmed: a trial uses little of it, and the next training needs the rest.
      await cache.flush();
    }
  });
}

async function reopenRun(runFolder: string): Promise<OpenRun> {
  if (latest?.runFolder === runFolder && (await latest.run.isCurrent())) return latest;
  latest = undefined;
  const run = await openRun(runFolder);
  const settings = await ownSettingsOf(run);
  if (!settings || usesDataMode(settings)) {
    const message = 'This run does not record the text that its features came from. Train the language first.';
    throw InputError.at({ file: runFolder }, 'no-text', message);
  }
  return (latest = { runFolder, run, settings });
}

async function readData(
  open: OpenRun,
  spec: TrialSpec,
  context: Context,
  listener: TrainingListener,
): Promise<Required<OpenRun>['read']> {
  const { run, runFolder, settings } = open;
  const { inputs = {}, sources = {} } = run.record ?? {};
  const files = [...Object.keys(inputs).filter((file) => !(file in sources)), reviewFileOf(settings)];
  const stamp = (await Promise.all(files.map((file) => changeStampOf(file).catch(() => '')))).join();
  // The user's code may have changed.
  if (open.read?.stamp === stamp && !spec.readsWithUserCode) return open.read;

  open.read = undefined;
  listener.onProgress({ stage: 'Reading the data', fraction: 0 });
  const cache = new TaskCache(inlineWorkers, cacheFolderOf(settings), await readCodeVersion());
  const start = await startLanguage({ settings, recipe: spec.recipe }, { ...listener, workers: cache, context });
  const data = await start.context.runAndDispose(() => readTrialData(start, run, runFolder));
  return (open.read = { stamp, data, cache });
}
