import path from 'node:path';
import { writeWhole } from '../../base/files/whole-file';
import type { Execution } from '../sweep/run-sweep';
import { isFinished, type SweepTask } from '../sweep/sweep-task';
import { largestArray, SlurmError, submit } from './slurm-commands';

export interface SlurmOptions {
  partition?: string;
  time?: string;
  mem?: string;
  /** For a task that computes signals. A model gets one. */
  cpus?: number;
  /** Further options, each one argument. */
  sbatch?: readonly string[];
  /** Runs the task of the given file that `SLURM_ARRAY_TASK_ID` numbers. */
  taskCommand: readonly string[];
}

export interface SubmittedTask {
  task: SweepTask;
  /** Such as `12_0`. */
  id: string;
  log: string;
  /** The task that it waits for. */
  after?: SubmittedTask;
}

/** The command comes as arguments, so no path or setting is ever part of a script. */
const SCRIPT = '#!/bin/sh\nexec "$@"\n';

export function jobNameOf({ workFolder }: Execution): string {
  return `rerank-${path.basename(workFolder)}`;
}

/** Submits the signals as one array and each language's models as another, in pieces where they are too large. */
export async function submitSweep(
  execution: Execution,
  options: SlurmOptions,
  signal: AbortSignal,
): Promise<SubmittedTask[]> {
  const { languages, workFolder } = execution;
  if (workFolder.includes('\\'))
    throw new SlurmError(`Slurm cannot write logs to a path with a backslash: ${workFolder}`);
  // Each attempt has its own, so that the logs of the last are still there.
  const folder = path.join(workFolder, `slurm-${Date.now()}`);
  const script = path.join(folder, 'task.sh');
  await writeWhole(script, SCRIPT);
  const size = await largestArray();
  let arrays = 0;

  async function submitArrays(
    tasks: readonly SweepTask[],
    cpus: number,
    after?: SubmittedTask,
  ): Promise<SubmittedTask[]> {
    const submitted: SubmittedTask[] = [];
    for (let first = 0; first < tasks.length; first += size) {
      signal.throwIfAborted();
      const piece = tasks.slice(first, first + size);
      const stem = path.join(folder, `${piece[0].step}-${arrays++}`);
      await writeWhole(`${stem}.json`, JSON.stringify(piece));
      const job = await submit([
        `--cpus-per-task=${cpus}`,
        ...(['partition', 'time', 'mem'] as const).flatMap((name) =>
          options[name] ? `--${name}=${options[name]}` : [],
        ),
        ...(options.sbatch ?? []),
        `--job-name=${jobNameOf(execution)}`,
        `--array=0-${piece.length - 1}`,
        `--output=${stem.replaceAll('%', '%%')}-%a.log`,
        ...(after ? [`--dependency=afterok:${after.id}`, '--kill-on-invalid-dep=yes'] : []),
        ...[script, ...options.taskCommand, `${stem}.json`, `--threads=${cpus}`],
      ]);
      submitted.push(
        ...piece.map((task, index) => ({ task, id: `${job}_${index}`, log: `${stem}-${index}.log`, after })),
      );
    }
    return submitted;
  }

  const signals = await submitArrays(
    languages.flatMap(({ signals }) => (isFinished(signals) ? [] : signals)),
    options.cpus ?? 1,
  );
  const submitted = [...signals];
  for (const language of languages) {
    const after = signals.find(({ task }) => task === language.signals && !isFinished(task));
    submitted.push(
      ...(await submitArrays(language.models, 1, after).catch((error: unknown) => skipIfDoomed(error, after))),
    );
  }
  return submitted;
}

/** Slurm refuses a job that depends on one that has already failed. That failure is reported in its own right. */
function skipIfDoomed(error: unknown, after: SubmittedTask | undefined): [] {
  if (after && error instanceof SlurmError && error.message.includes('dependency problem')) return [];
  throw error;
}
