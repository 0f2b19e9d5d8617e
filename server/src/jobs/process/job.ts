import type { Problem } from '../../base/problem';
import { formatEpochs } from '../../nbest/run/epoch-table';
import { mayRunAuthoredCode } from '../../project/authored-code';
import { planTraining, type ResolvedConfig } from '../../project/config-file';
import type { ExperimentJob } from '../../project/experiment-job';
import type { RerankingRequest } from '../../project/master-config';
import type { TrialJob } from '../../project/trial-spec';
import type { ExperimentResult } from '../../protocol/experiments';
import type { RerankingResult } from '../../protocol/reranking';
import type { Progress, RunSummary } from '../../protocol/run';
import type { FeatureTrial, FeatureValues } from '../../protocol/trial';
import { formatExperiment } from '../../results/export/format-experiment';
import { formatFeatureValues, formatTrial } from '../../results/export/format-trial';
import { formatResults } from '../../results/export/results-table';
import { runFolderOf } from '../../settings/train-settings';
import type { TrainingListener } from '../host/run-host';
import { experimentMayRunAuthoredCode, runExperiment } from '../kinds/run-experiment';
import { type Inspection, type InspectionJob, runInspection } from '../kinds/run-inspection';
import { runTraining } from '../kinds/run-training';
import { runOnOneWord, runTrial } from '../kinds/run-trial';
import { runSweepTask, type SweepTask } from '../sweep/sweep-task';
import { localExecutor } from './local-executor';

/** The work that the trainer can do. To add a kind, add it here and to `jobKinds`. */
interface Jobs {
  language: { request: ResolvedConfig; result: RunSummary };
  spec: { request: RerankingRequest; result: RerankingResult };
  experiment: { request: ExperimentJob; result: ExperimentResult };
  trial: { request: TrialJob; result: FeatureTrial };
  featureValues: { request: TrialJob & { word: string }; result: FeatureValues };
  inspection: { request: InspectionJob; result: Inspection };
  sweepTask: { request: SweepTask; result: { warnings: Problem[] } };
}

export type JobKind = keyof Jobs;
export type ResultOf<Kind extends JobKind> = Jobs[Kind]['result'];

/** Plain data. A job loads its spec itself, because the objects that a spec constructs cannot be sent to another process. */
export interface Job<Kind extends JobKind = JobKind> {
  kind: Kind;
  request: Jobs[Kind]['request'];
  threads?: number;
  /** Asks the trainer process to wait for another job afterwards, unless it crashes. */
  keepsProcess?: true;
  /** Asks the trainer process to open an inspector before it runs user code, and to wait until a debugger attaches. */
  waitsForDebugger?: true;
}

export type JobEvent =
  | { type: 'progress'; progress: Progress }
  /** A `note` is output from user code. */
  | { type: 'log' | 'note'; line: string }
  /** The warnings that are known before the slow work starts. The result's warnings begin with these. */
  | { type: 'warnings'; warnings: Problem[] }
  /** A path that the job is about to write. If the job is killed, the parent uses it to remove partial output. */
  | { type: 'runFolder' | 'partialFile'; path: string };

export type OnJobEvent = (event: JobEvent) => void;

/** Runs the job in this process. */
export function runJob<Kind extends JobKind>(job: Job<Kind>, onEvent: OnJobEvent): Promise<ResultOf<Kind>> {
  return jobKinds[job.kind].run(job, onEvent);
}

/** Finds the answer without running any user code. */
export function jobMayRunAuthoredCode<Kind extends JobKind>({ kind, request }: Job<Kind>): Promise<boolean> {
  return jobKinds[kind].mayRunAuthoredCode(request);
}

/** Formats the result as a plain-text table. */
export function formatResult<Kind extends JobKind>(kind: Kind, result: ResultOf<Kind>): string {
  return jobKinds[kind].format(result).trimEnd();
}

interface JobHandler<Kind extends JobKind> {
  run(job: Job<Kind>, onEvent: OnJobEvent): Promise<ResultOf<Kind>>;
  mayRunAuthoredCode(request: Jobs[Kind]['request']): Promise<boolean>;
  format(result: ResultOf<Kind>): string;
}

const always = (): Promise<boolean> => Promise.resolve(true);

const jobKinds: { [Kind in JobKind]: JobHandler<Kind> } = {
  language: { run: trainLanguage, mayRunAuthoredCode, format: formatResults },
  spec: { run: runSpec, mayRunAuthoredCode, format: formatEpochs },
  experiment: { run: runExperimentJob, mayRunAuthoredCode: experimentMayRunAuthoredCode, format: formatExperiment },
  trial: {
    run: (job, onEvent) => runTrial(job.request, listenerOf(onEvent)),
    mayRunAuthoredCode: always,
    format: formatTrial,
  },
  featureValues: {
    run: (job, onEvent) => runOnOneWord(job.request, listenerOf(onEvent)),
    mayRunAuthoredCode: always,
    format: formatFeatureValues,
  },
  inspection: {
    run: (job, onEvent) => runInspection(job.request, listenerOf(onEvent)),
    mayRunAuthoredCode: always,
    format: () => '',
  },
  sweepTask: { run: sweepTask, mayRunAuthoredCode: always, format: () => '' },
};

async function trainLanguage({ request, threads }: Job<'language'>, onEvent: OnJobEvent): Promise<RunSummary> {
  const plan = await planTraining(request);
  onEvent({ type: 'warnings', warnings: plan.warnings });
  onEvent({ type: 'runFolder', path: runFolderOf(plan.settings) });
  return runTraining(plan, listenerOf(onEvent), threads);
}

async function runSpec({ request, threads }: Job<'spec'>, onEvent: OnJobEvent): Promise<RerankingResult> {
  const { runReranking } = await import('../kinds/run-reranking');
  if (request.runFolder !== undefined) onEvent({ type: 'runFolder', path: request.runFolder });
  const onPartialFile = (path: string): void => onEvent({ type: 'partialFile', path });
  return runReranking(request, { ...listenerOf(onEvent), onPartialFile }, threads);
}

function runExperimentJob({ request, threads }: Job<'experiment'>, onEvent: OnJobEvent): Promise<ExperimentResult> {
  if (request.folder !== undefined) onEvent({ type: 'runFolder', path: request.folder });
  return runExperiment(request, { listener: listenerOf(onEvent), threads, executor: localExecutor(threads) });
}

/** Returns no warnings, because a sweep task stores them in its output files. */
async function sweepTask({ request, threads }: Job<'sweepTask'>, onEvent: OnJobEvent): Promise<{ warnings: [] }> {
  await runSweepTask(request, listenerOf(onEvent), threads);
  return { warnings: [] };
}

export function listenerOf(onEvent: OnJobEvent): TrainingListener {
  return {
    onProgress: (progress) => onEvent({ type: 'progress', progress }),
    onLog: (line) => onEvent({ type: 'log', line }),
    onNote: (line) => onEvent({ type: 'note', line }),
  };
}
