import type { Command } from 'commander';
import type { Problem } from '../../base/problem';
import { forkTrainer } from '../../jobs/process/fork-trainer';
import {
  jobMayRunAuthoredCode,
  runJob,
  type Job,
  type JobKind,
  type OnJobEvent,
  type ResultOf,
} from '../../jobs/process/job';
import { parseCount, typesOption } from './arguments';
import { withInterruption } from './interruption';
import { describeProblem, printProblems } from './output';
import { withProgress, type Display } from './progress';
import { CLEANUP_SECONDS } from './stopping';

export interface JobOptions {
  types?: string[];
  threads?: number;
  verbose?: true;
  json?: true;
}

/** The options of every command that runs a job. */
export function addJobOptions(command: Command): Command {
  return command
    .addOption(typesOption())
    .option(
      '--threads <count>',
      'worker threads; results do not depend on it (default: one per core, up to 8)',
      parseCount,
    )
    .option('--verbose', 'print the training log in place of the progress')
    .option('--json', 'print the results as JSON');
}

/**
 * Runs a job, and prints its progress, notes and warnings to standard error. A job that may run user code gets a child
 * process, so that the code cannot write to standard output or block Ctrl-C.
 */
export async function performJob<Kind extends JobKind>(
  kind: Kind,
  request: Job<Kind>['request'],
  options: JobOptions,
): Promise<ResultOf<Kind>> {
  const job: Job<Kind> = { kind, request: { ...request, types: options.types }, threads: options.threads };
  const needsProcess = await jobMayRunAuthoredCode(job);
  return withJobReporting(options, (onEvent) =>
    needsProcess
      ? withInterruption((signal) => forkTrainer(job, onEvent, signal, CLEANUP_SECONDS))
      : runJob(job, onEvent),
  );
}

/** Shows the events of `work`. Then prints those of the result's warnings that were not already shown. */
export async function withJobReporting<Result extends { warnings: readonly Problem[] }>(
  { verbose }: JobOptions,
  work: (onEvent: OnJobEvent) => Promise<Result>,
): Promise<Result> {
  let warningsShown = 0;

  const run = (display: Display): Promise<Result> => {
    const onEvent: OnJobEvent = (event) => {
      if (event.type === 'progress') display.showProgress(event.progress);
      else if (event.type === 'note' || (event.type === 'log' && verbose)) display.print(event.line);
      else if (event.type === 'warnings') {
        // Show these before the slow work, so that the user can stop early and fix them.
        for (const warning of event.warnings) display.print(describeProblem(warning));
        warningsShown += event.warnings.length;
      }
    };
    return work(onEvent);
  };
  const result = await (verbose ? run({ showProgress() {}, print: (line) => console.error(line) }) : withProgress(run));
  printProblems(process.stderr, result.warnings.slice(warningsShown));
  return result;
}
