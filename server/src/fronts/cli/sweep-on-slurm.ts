import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { readText } from '../../base/files/text-input';
import { runExperiment } from '../../jobs/kinds/run-experiment';
import { listenerOf } from '../../jobs/process/job';
import { slurmExecutor } from '../../jobs/slurm/slurm-executor';
import type { SlurmOptions } from '../../jobs/slurm/submit-sweep';
import type { SweepTask } from '../../jobs/sweep/sweep-task';
import { experimentFolder } from '../../project/experiment-job';
import type { ExperimentRequest } from '../../protocol/experiments';
import { listOf, parseCount } from './arguments';
import { printExperiment } from './experiment-command';
import { withInterruption } from './interruption';
import { performJob, withJobReporting, type JobOptions } from './job-command';
import { CLEANUP_SECONDS } from './stopping';

export const slurmFlags = ['partition', 'time', 'mem', 'sbatch'] as const;
export type SlurmFlags = Pick<SlurmOptions, (typeof slurmFlags)[number]>;

const TASK_COMMAND = 'sweep-task';

export function addSlurmOptions(command: Command): Command {
  return command
    .option('--partition <name>', "Slurm's partition")
    .option('--time <limit>', "each task's time limit, as sbatch takes it: 30, 2:00:00")
    .option('--mem <size>', "each task's memory, as sbatch takes it: 4G")
    .option(
      '--sbatch <option>',
      'an extra option for sbatch, as in --sbatch=--account=nlp; may be repeated',
      listOf(parseSbatchOption),
    );
}

export async function sweepOnSlurm(request: ExperimentRequest, options: JobOptions & SlurmFlags): Promise<void> {
  const job = { ...request, folder: experimentFolder(request), workingDirectory: process.cwd(), types: options.types };
  const taskCommand = [process.execPath, path.join(__dirname, 'cli.js'), TASK_COMMAND];
  const slurm = { ...options, cpus: options.threads, taskCommand, cancelSeconds: CLEANUP_SECONDS };
  const result = await withJobReporting(options, (onEvent) =>
    withInterruption((signal) =>
      runExperiment(job, { listener: listenerOf(onEvent), executor: slurmExecutor(slurm, signal) }),
    ),
  );
  printExperiment(result, job.folder, options);
}

/** Adds the hidden command that each Slurm array task runs. */
export function addSweepTaskCommand(program: Command): void {
  program
    .command(`${TASK_COMMAND} <file>`, { hidden: true })
    .option('--threads <count>', 'worker threads', parseCount)
    .action(async (file: string, { threads }: JobOptions) => {
      const task = (JSON.parse(await readText(file)) as SweepTask[])[Number(process.env.SLURM_ARRAY_TASK_ID)];
      console.error(task.name);
      await performJob('sweepTask', task, { threads, types: task.types?.slice(), verbose: true });
    });
}

function parseSbatchOption(text: string): string {
  const name = /^--([a-z][a-z-]*)(=|$)/.exec(text)?.[1];
  if (name === undefined) throw new InvalidArgumentError('Expected one long option, as in --sbatch=--account=nlp.');
  if (['array', 'dependency', 'error', 'job-name', 'output', 'quiet', 'wait', 'wrap', 'test-only'].includes(name))
    throw new InvalidArgumentError('This option is reserved: the sweep needs to control it to track its jobs.');
  if (name === 'clusters')
    throw new InvalidArgumentError('Set SLURM_CLUSTERS instead, which squeue and scancel read too.');
  return text;
}
