import path from 'node:path';
import { writeAtomically } from '../../base/files/write-atomically';
import type { Execution } from '../sweep/run-sweep';
import { isFinished, type SweepTask } from '../sweep/sweep-task';
import { hasOwnJobs, readMaxArraySize, SlurmError, submit } from './slurm-commands';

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
  /** How long to wait for `scancel` after an interruption. */
  cancelSeconds: number;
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
/** Slurm's names for `MaxSubmitJobs` and its relatives, such as `QOSMaxSubmitJobPerUserLimit`. */
const SUBMIT_LIMIT = /\b(Assoc|QOS)?(Max|Grp)SubmitJob\w*/;
/** Jobs may end between a refusal and our look at the queue, so one refusal does not show that the limit is zero. */
const MAX_REFUSALS_WITHOUT_JOBS = 3;

/** Tasks that may share a job array. */
interface Batch {
  /** Those that are not yet submitted. */
  readonly tasks: SweepTask[];
  readonly cpus: number;
  readonly signals?: SweepTask;
}

export function jobNameOf({ workFolder }: Execution): string {
  return `rerank-${path.basename(workFolder)}`;
}

/**
 * Submits one job array for the signals, and one for each language's models. Arrays are split to fit the cluster's limits.
 * The limit on submitted jobs is found by trying, because it also counts jobs that are not ours.
 */
export class SweepSubmitter {
  /** Slurm's name for the limit that holds the remaining tasks back. */
  limit: string | undefined;
  private readonly batches: Batch[];
  private readonly submitted = new Map<SweepTask, SubmittedTask>();
  private size: number;
  private arrays = 0;
  private refusalsWithoutJobs = 0;

  static async open(execution: Execution, options: SlurmOptions, signal: AbortSignal): Promise<SweepSubmitter> {
    const { workFolder } = execution;
    if (workFolder.includes('\\'))
      throw new SlurmError(`Slurm cannot write logs to a path with a backslash: ${workFolder}`);
    // Each attempt gets its own folder, to keep the logs of earlier attempts.
    const script = path.join(workFolder, `slurm-${Date.now()}`, 'task.sh');
    await writeAtomically(script, SCRIPT);
    return new SweepSubmitter(execution, options, signal, script, await readMaxArraySize(signal));
  }

  private constructor(
    private readonly execution: Execution,
    private readonly options: SlurmOptions,
    private readonly signal: AbortSignal,
    private readonly script: string,
    private readonly maxArraySize: number,
  ) {
    const { languages } = execution;
    this.size = maxArraySize;
    this.batches = [
      { tasks: languages.flatMap(({ signals }) => (isFinished(signals) ? [] : signals)), cpus: options.cpus ?? 1 },
      ...languages.map(({ signals, models }) => ({ tasks: [...models], cpus: 1, signals })),
    ];
  }

  /** How many tasks are not yet submitted. */
  get remaining(): number {
    return this.batches.reduce((sum, { tasks }) => sum + tasks.length, 0);
  }

  /** Submits as many tasks as Slurm takes now. Drops the tasks that depend on a failed one. */
  async submitMore(failed: ReadonlySet<SubmittedTask> = new Set()): Promise<SubmittedTask[]> {
    const added: SubmittedTask[] = [];
    this.size = Math.min(this.maxArraySize, 2 * this.size);
    for (const { tasks, cpus, signals } of this.batches) {
      while (tasks.length > 0) {
        const dependency = signals && !isFinished(signals) ? this.submitted.get(signals) : undefined;
        if (dependency && failed.has(dependency)) {
          tasks.length = 0;
          break;
        }
        const piece = tasks.slice(0, this.size);
        try {
          added.push(...(await this.submitArray(piece, cpus, dependency)));
          tasks.splice(0, piece.length);
        } catch (error) {
          if (!(error instanceof SlurmError)) throw error;
          // Slurm rejects a job whose dependency has failed or is forgotten. A later call knows how it ended.
          if (dependency && error.message.includes('dependency problem')) break;
          this.limit = SUBMIT_LIMIT.exec(error.message)?.[0];
          if (this.limit === undefined) throw error;
          this.size = Math.ceil(piece.length / 2);
          if (piece.length > 1) continue;
          await this.checkWaitingHelps(error);
          return added;
        }
      }
    }
    return added;
  }

  /** Throws the refusal if there is no job whose end could make room. A group's limit also counts other users' jobs. */
  private async checkWaitingHelps(refusal: SlurmError): Promise<void> {
    const mayHelp = /Grp|Account/.test(this.limit ?? '') || (await hasOwnJobs(this.signal));
    this.refusalsWithoutJobs = mayHelp ? 0 : this.refusalsWithoutJobs + 1;
    if (this.refusalsWithoutJobs === MAX_REFUSALS_WITHOUT_JOBS) throw refusal;
  }

  private async submitArray(
    tasks: readonly SweepTask[],
    cpus: number,
    dependency: SubmittedTask | undefined,
  ): Promise<SubmittedTask[]> {
    const { options, script } = this;
    const stem = path.join(path.dirname(script), `${tasks[0].step}-${this.arrays}`);
    await writeAtomically(`${stem}.json`, JSON.stringify(tasks));
    const sbatchArguments = [
      `--cpus-per-task=${cpus}`,
      ...(['partition', 'time', 'mem'] as const).flatMap((name) => (options[name] ? `--${name}=${options[name]}` : [])),
      ...(options.sbatch ?? []),
      `--job-name=${jobNameOf(this.execution)}`,
      `--array=0-${tasks.length - 1}`,
      `--output=${stem.replaceAll('%', '%%')}-%a.log`,
      ...(dependency ? [`--dependency=afterok:${dependency.id}`, '--kill-on-invalid-dep=yes'] : []),
      ...[script, ...options.taskCommand, `${stem}.json`, `--threads=${cpus}`],
    ];
    const job = await submit(sbatchArguments, this.signal);
    this.arrays++;
    this.refusalsWithoutJobs = 0;
    const added = tasks.map((task, index) => ({
      task,
      id: `${job}_${index}`,
      log: `${stem}-${index}.log`,
      dependency,
    }));
    for (const each of added) this.submitted.set(each.task, each);
    return added;
  }
}
