import { rm } from 'node:fs/promises';
import { InputError } from '../../base/input-error';
import { distinctProblems, type Problem } from '../../base/problem';
import { chooseSettings, type Trial } from '../../induction/experiments/sweep-settings';
import type { Sweep } from '../../protocol/experiments';
import type { TrainingListener } from '../host/run-host';
import { planSweep, type LanguageTasks, type SweepJob } from './plan-sweep';
import { isFinished, readRows, readTrial, type SweepTask } from './sweep-task';

export interface Execution {
  /** The languages with unfinished model tasks. Their signals task may already be finished. */
  languages: readonly LanguageTasks[];
  workFolder: string;
  /** The executor calls this when a task ends, with `problems` if it failed. */
  onEnded: (task: SweepTask, problems?: readonly Problem[]) => void;
  /** The executor may call this to describe the state of the remaining tasks. */
  onStatus: (status: string) => void;
  onNote: (line: string) => void;
}

/** Runs as many tasks as possible: a failed task blocks only the tasks that depend on it. */
export type Executor = (execution: Execution) => Promise<void>;

/** Chooses settings on the test third, and reports their results on the blind third. Skips finished tasks. */
export async function runSweep(job: SweepJob, execute: Executor, listener: TrainingListener): Promise<Sweep> {
  listener.onProgress({ stage: 'Checking the inputs', fraction: 0 });
  const { workFolder, settings, languages, warnings } = await planSweep(job);
  const models = languages.flatMap((language) => language.models);
  await Promise.all(models.filter(isFinished).map((task) => discardIfDamaged(task.outputs[0].file, readTrial(task))));
  // One at a time, because rows are large.
  for (const file of new Set(models.flatMap((task) => (isFinished(task) ? [] : task.rowsFile))))
    await discardIfDamaged(file, readRows(file));
  const unfinished = languages.map(withoutFinished).filter((language) => language.models.length > 0);
  const tasks = unfinished.flatMap(({ signals, models }) => (isFinished(signals) ? models : [signals, ...models]));
  const kept = models.filter(isFinished).length;
  if (kept > 0) listener.onNote?.(`${kept} of ${models.length} models are finished already.`);

  const failures: Problem[] = [];
  let ended = 0;
  const report = (status = ''): void => {
    const stage = `${ended} of ${tasks.length} tasks done${status && `; ${status}`}`;
    listener.onProgress({ stage, fraction: ended / (tasks.length || 1) });
  };
  report();
  await execute({
    languages: unfinished,
    workFolder,
    onStatus: report,
    onNote: listener.onNote ?? listener.onLog,
    onEnded({ name }, problems) {
      failures.push(...(problems ?? []).map((problem) => ({ ...problem, message: `${name}: ${problem.message}` })));
      listener.onLog(`${name}: ${problems ? 'failed' : 'done'}`);
      ended++;
      report();
    },
  });
  const done = models.filter(isFinished).length;
  if (done < models.length) {
    const message = `${done} of ${models.length} models are finished. Run the same command again to train the rest.`;
    throw new InputError([...failures, { file: job.configFile, severity: 'error', code: 'unfinished-sweep', message }]);
  }

  const trials = new Map<string, Trial[]>();
  for (const { signals, models } of languages) trials.set(signals.language, await Promise.all(models.map(readTrial)));
  await rm(workFolder, { recursive: true, force: true });
  const sweep = chooseSettings(settings, trials, job.metric ?? 'mrr');
  return { ...sweep, warnings: distinctProblems([...warnings, ...sweep.warnings]) };
}

function withoutFinished({ signals, models }: LanguageTasks): LanguageTasks {
  const left = models.filter((model) => !isFinished(model));
  const outputs = signals.outputs.filter(({ file }) => left.some(({ rowsFile }) => rowsFile === file));
  return { signals: { ...signals, outputs }, models: left };
}

/** A power cut can leave an output empty or cut short. Without the file, its task runs again. */
async function discardIfDamaged(file: string, reading: Promise<unknown>): Promise<void> {
  await reading.catch(() => rm(file, { force: true }));
}
