import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { slurmEnvironment } from './slurm-environment';

/** A Slurm command failed, or is not installed. */
export class SlurmError extends Error {}

export interface QueuedTask {
  /** Slurm's name for the state, such as `PENDING` or `TIMEOUT`. */
  state: string;
  /** Why the task is pending. */
  reason: string;
}

const endStates = [
  'BOOT_FAIL',
  'CANCELLED',
  'COMPLETED',
  'DEADLINE',
  'FAILED',
  'NODE_FAIL',
  'OUT_OF_MEMORY',
  'PREEMPTED',
  'TIMEOUT',
];

export function hasEnded({ state }: QueuedTask): boolean {
  return endStates.includes(state);
}

/** Returns the job's id. */
export async function submit(sbatchArguments: readonly string[], signal: AbortSignal): Promise<string> {
  const output = await run('sbatch', ['--parsable', ...sbatchArguments], signal);
  // A site's plugin may print other lines before the id.
  const id = /^(\d+)(;.*)?$/m.exec(output)?.[1];
  if (id === undefined) throw new SlurmError(`sbatch printed no job id: ${output.trim()}`);
  return id;
}

/**
 * The user's array tasks with this job name, keyed by ids such as `12_0`. Slurm drops ended tasks after some minutes.
 */
export async function readQueue(jobName: string, signal: AbortSignal): Promise<Map<string, QueuedTask>> {
  const selection = ['--all', '--me', '--states=all', `--name=${jobName}`];
  const output = await run('squeue', [...selection, '--array', '--noheader', '--format=%F_%K|%T|%r'], signal);
  const rows = output.split('\n').map((line) => line.trim().split('|'));
  return new Map(rows.filter((row) => row.length === 3).map(([id, state, reason]) => [id, { state, reason }]));
}

/** Whether the user has any job, of any name, that has not ended. */
export async function hasOwnJobs(signal: AbortSignal): Promise<boolean> {
  return (await run('squeue', ['--all', '--me', '--noheader', '--format=%i'], signal)).trim() !== '';
}

/** Cancels by name, to include a job whose `sbatch` was interrupted before it printed the id. */
export async function cancel(jobName: string): Promise<void> {
  await run('scancel', ['--quiet', `--user=${process.getuid?.()}`, `--name=${jobName}`]);
}

/** How many tasks one array may have. */
export async function readMaxArraySize(signal: AbortSignal): Promise<number> {
  const config = await run('scontrol', ['show', 'config'], signal);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].map((pattern) =>
    Number(pattern.exec(config)?.[1] ?? 1001),
  );
  const largest = Math.min(...limits);
  if (largest === 0) throw new SlurmError('This cluster has job arrays turned off (MaxArraySize=0).');
  return largest;
}

/** Runs without a shell, so arguments need no quoting. */
async function run(command: string, args: readonly string[], signal?: AbortSignal): Promise<string> {
  signal?.throwIfAborted();
  const env = slurmEnvironment(process.env);
  try {
    return (await promisify(execFile)(command, args, { env, signal, maxBuffer: 1 << 28 })).stdout;
  } catch (error) {
    signal?.throwIfAborted();
    const { code, stderr, message } = error as { code?: unknown; stderr?: string; message: string };
    if (code === 'ENOENT')
      throw new SlurmError(`${command} is not on the PATH. Run this on a node that can submit Slurm jobs.`);
    throw new SlurmError(stderr?.trim() || message);
  }
}
