import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { slurmEnvironment } from './slurm-environment';

/** Slurm refused, or is not there. */
export class SlurmError extends Error {}

export interface QueuedTask {
  /** As Slurm spells it: `PENDING`, `TIMEOUT`. */
  state: string;
  /** Why it waits. */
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
export async function submit(sbatchArguments: readonly string[]): Promise<string> {
  const output = await run('sbatch', ['--parsable', ...sbatchArguments]);
  // A site's plugin may print before it.
  const id = /^(\d+)(;.*)?$/m.exec(output)?.[1];
  if (id === undefined) throw new SlurmError(`sbatch gave no job id: ${output.trim()}`);
  return id;
}

/** The user's array tasks of this name, by ids such as `12_0`. Slurm forgets an ended one after some minutes. */
export async function readQueue(jobName: string): Promise<Map<string, QueuedTask>> {
  const selection = ['--all', '--me', '--states=all', `--name=${jobName}`];
  const output = await run('squeue', [...selection, '--array', '--noheader', '--format=%F_%K|%T|%r']);
  const rows = output.split('\n').map((line) => line.trim().split('|'));
  return new Map(rows.filter((row) => row.length === 3).map(([id, state, reason]) => [id, { state, reason }]));
}

/** By name, so that it also takes a job whose submission was interrupted before it told its id. */
export async function cancel(jobName: string): Promise<void> {
  await run('scancel', ['--quiet', `--user=${process.getuid?.()}`, `--name=${jobName}`]);
}

/** How many tasks one array may have. */
export async function largestArray(): Promise<number> {
  const config = await run('scontrol', ['show', 'config']);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].map((pattern) =>
    Number(pattern.exec(config)?.[1] ?? 1001),
  );
  const largest = Math.min(...limits);
  if (largest === 0) throw new SlurmError('This cluster has job arrays turned off (MaxArraySize=0).');
  return largest;
}

/** With no shell, so each argument arrives as it is. */
async function run(command: string, args: readonly string[]): Promise<string> {
  const env = slurmEnvironment(process.env);
  try {
    return (await promisify(execFile)(command, args, { env, maxBuffer: 1 << 28 })).stdout;
  } catch (error) {
    const { code, stderr, message } = error as { code?: unknown; stderr?: string; message: string };
    if (code === 'ENOENT')
      throw new SlurmError(`${command} is not on the PATH. Run this on a node that can submit Slurm jobs.`);
    throw new SlurmError(stderr?.trim() || message);
  }
}
