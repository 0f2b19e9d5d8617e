import path from 'node:path';
import { writeAtomically } from '../../base/files/write-atomically';
import type { Execution } from '../sweep/run-sweep';
import { isFinished, type SweepTask } from '../sweep/sweep-task';
import { readMaxArraySize, SlurmError, submit } from './slurm-commands';

export interface SlurmOptions {
  partition?: string;
  time?: string;
  mem?: string;
  /** CPUs for each task that computes signals. A task that trains a model gets one CPU. */
  cpus?: number;
  /** Extra `sbatch` options, one argument each. */
  sbatch?: readonly string[];
  /** The command that takes a file of tasks, and runs the one at index `SLURM_ARRAY_TASK_ID`. */
  taskCommand: readonly string[];
}

export interface SubmittedTask {
  task: SweepTask;
  /** Such as `12_0`. */
  id: string;
  log: string;
  /** The task that this one depends on. */
  dependency?: SubmittedTask;
}

/** The command is passed as arguments, so no path or setting is ever interpolated into a script. */
const SCRIPT = '#!/bin/sh\nexec "$@"\n';

export function jobNameOf({ workFolder }: Execution): string {
  return `rerank-${path.basename(workFolder)}`;
}

/** Submits one job array for the signals, and one for each language's models. Arrays that are too large are split. */
export async function submitSweep(
  execution: Execution,
  options: SlurmOptions,
  signal: AbortSignal,
): Promise<SubmittedTask[]> {
  const { languages, workFolder } = execution;
  if (workFolder.includes('\\'))
    throw new SlurmError(`Slurm cannot write logs to a path with a backslash: ${workFolder}`);
  // Each attempt gets its own folder, to keep the logs of earlier attempts.
  const folder = path.join(workFolder, `slurm-${Date.now()}`);
  const script = path.join(folder, 'task.sh');
  await writeAtomically(script, SCRIPT);
  const size = await readMaxArraySize();
  let arrays = 0;

  async function submitArrays(
    tasks: readonly SweepTask[],
    cpus: number,
    dependency?: SubmittedTask,
  ): Promise<SubmittedTask[]> {
    const submitted: SubmittedTask[] = [];
    for (let first = 0; first < tasks.length; first += size) {
      signal.throwIfAborted();
      const piece = tasks.slice(first, first + size);
      const stem = path.join(folder, `${piece[0].step}-${arrays++}`);
      await writeAtomically(`${stem}.json`, JSON.stringify(piece));
      const job = await submit([
        `--cpus-per-task=${cpus}`,
        ...(['partition', 'time', 'mem'] as const).flatMap((name) =>
          options[name] ? `--${name}=${options[name]}` : [],
        ),
        ...(options.sbatch ?? []),
        `--job-name=${jobNameOf(execution)}`,
        `--array=0-${piece.length - 1}`,
        `--output=${stem.replaceAll('%', '%%')}-%a.log`,
        ...(dependency ? [`--dependency=afterok:${dependency.id}`, '--kill-on-invalid-dep=yes'] : []),
        ...[script, ...options.taskCommand, `${stem}.json`, `--threads=${cpus}`],
      ]);
      submitted.push(
        ...piece.map((task, index) => ({ task, id: `${job}_${index}`, log: `${stem}-${index}.log`, dependency })),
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
    const dependency = signals.find(({ task }) => task === language.signals && !isFinished(task));
    submitted.push(
      ...(await submitArrays(language.models, 1, dependency).catch((error: unknown) =>
        skipIfDependencyFailed(error, dependency),
      )),
    );
  }
  return submitted;
}

/** Slurm rejects a job whose dependency has already failed. That failure is reported separately. */
function skipIfDependencyFailed(error: unknown, dependency: SubmittedTask | undefined): [] {
  if (dependency && error instanceof SlurmError && error.message.includes('dependency problem')) return [];
  throw error;
}
