import path from 'node:path';
import { checkWritable } from '../../base/files/folders';
import { InputError } from '../../base/input-error';
import { distinctProblems } from '../../base/problem';
import { crossLanguage, readStoredModel, type StoredModel } from '../../induction/experiments/cross-language';
import { evaluateFeatures } from '../../induction/experiments/evaluate-features';
import { defaultAmounts, learningCurve } from '../../induction/experiments/learning-curve';
import { translateText } from '../../induction/experiments/translate-text';
import { mayRunAuthoredCode } from '../../project/authored-code';
import { loadTrainingPlan } from '../../project/config-file';
import { trainRequestsOf, type ConfiguredJob, type ExperimentJob } from '../../project/experiment-job';
import { withConfigFolder } from '../../project/recipe-spec';
import { constructSavedModel } from '../../project/saved-model-spec';
import type { ExperimentResult } from '../../protocol/experiments';
import { writeExperiment } from '../../results/runs/records/experiment-record';
import { withHosts, type TrainingListener } from '../host/run-host';
import { runSweep, type Executor } from '../sweep/run-sweep';

export interface ExperimentOptions {
  listener: TrainingListener;
  threads?: number;
  /** Runs a sweep's tasks. */
  executor: Executor;
}

export async function runExperiment(job: ExperimentJob, options: ExperimentOptions): Promise<ExperimentResult> {
  const { folder, ...request } = job;
  // Fail now rather than after a long experiment.
  if (folder !== undefined) await checkWritable(path.dirname(folder));
  const result = await computeResult(job, options);
  if (folder !== undefined) await writeExperiment(folder, { finished: new Date().toISOString(), request, result });
  return result;
}

/** False for a sweep: only its tasks run user code, and they have their own processes. */
export async function experimentMayRunAuthoredCode(job: ExperimentJob): Promise<boolean> {
  if (job.experiment === 'translate' || job.experiment === 'sweep') return false;
  if ((await Promise.all(trainRequestsOf(job).map(mayRunAuthoredCode))).includes(true)) return true;
  // The job itself reports a run that cannot be read.
  const stored = job.experiment === 'cross' ? await readStoredModels(job).catch(() => []) : [];
  return stored.some(({ isAuthored }) => isAuthored);
}

function readStoredModels({
  runs,
  subdirectory,
}: Extract<ExperimentJob, { experiment: 'cross' }>): Promise<StoredModel[]> {
  return Promise.all([...new Set(runs)].map((run) => readStoredModel(run, path.relative(subdirectory, run) || run)));
}

function computeResult(job: ExperimentJob, options: ExperimentOptions): Promise<ExperimentResult> {
  if (job.experiment === 'translate') return translateText(job.runFolder, job.text, job.k);
  if (trainRequestsOf(job).length === 0)
    throw InputError.at(
      { file: job.configFile },
      'no-language',
      'No language was found on disk through $LANG$. Specify a language.',
    );
  return job.experiment === 'sweep' ? runSweep(job, options.executor, options.listener) : runInProcess(job, options);
}

async function runInProcess(
  job: Exclude<ConfiguredJob, { experiment: 'sweep' }>,
  { listener, threads }: ExperimentOptions,
): Promise<ExperimentResult> {
  const plans = await Promise.all(trainRequestsOf(job).map(loadTrainingPlan));
  const result = await withHosts<ExperimentResult>(listener, threads, async (hostFor) => {
    const languages = plans.map((plan) => ({ plan, host: hostFor(plan.settings) }));
    if (job.experiment === 'features') return evaluateFeatures(languages[0], job.by ?? 'feature');
    if (job.experiment === 'curve') return learningCurve(languages[0], job.amounts ?? defaultAmounts);
    return crossLanguage(languages, await readStoredModels(job), (spec, { settings, context }) => {
      const folder = path.dirname(settings.config.spec ?? settings.configFile);
      return constructSavedModel(spec, folder, withConfigFolder(settings.configFile, job), context);
    });
  });
  return { ...result, warnings: distinctProblems([...plans.flatMap(({ warnings }) => warnings), ...result.warnings]) };
}
