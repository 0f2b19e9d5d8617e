import { Command, CommanderError } from 'commander';
import { description, version } from '../../../../package.json';
import { explainOutOfMemory } from '../../base/address-space';
import { InputError } from '../../base/input-error';
import { TrainerCrash } from '../../jobs/process/trainer-message';
import { SlurmError } from '../../jobs/slurm/slurm-commands';
import { restoreRunFoldersIn } from '../../results/runs/history/find-run-folders';
import { exitOnSignals } from './interruption';
import { exitStatus, formatExamples, printProblems } from './output';

interface ProgramOptions {
  completeArguments?: (program: Command, args: readonly string[]) => readonly string[];
  v8Flags?: string;
}

/** Runs the command that the process's arguments name. */
export function runProgram(
  commands: readonly ((program: Command) => void)[],
  { completeArguments = (_, args) => args, v8Flags }: ProgramOptions,
): void {
  exitOnSignals(v8Flags);

  // A closed pipe, as in `rerank lookup ... | head`, is not a failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error);
    process.exit();
  });
  // Keep running if standard error is closed: only the progress output is lost.
  process.stderr.on('error', () => {});

  const program = new Command('rerank')
    .description(description)
    .version(version)
    .exitOverride()
    .hook('preAction', (_, command) =>
      restoreRunFoldersIn(command.opts<{ subdirectory?: string }>().subdirectory ?? 'results'),
    )
    .showHelpAfterError('Add --help to see how the command is used.')
    .addHelpText(
      'after',
      formatExamples(
        'rerank check rerank.config',
        'rerank train -l es -s runs -c rerank.config',
        'rerank -l es -s runs -c rerank.config    (the same: train may be left out)',
        'rerank lookup runs/es gato',
      ),
    );

  for (const addCommand of commands) addCommand(program);
  program.parseAsync(completeArguments(program, process.argv.slice(2)), { from: 'user' }).catch(fail);
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitStatus.done : exitStatus.badUsage;
    return;
  }
  process.exitCode = exitStatus.failed;
  if (error instanceof InputError) printProblems(process.stderr, error.problems);
  // System errors, such as a full disk, need no stack trace. The trainer prints its own.
  else if (
    error instanceof TrainerCrash ||
    error instanceof SlurmError ||
    (error instanceof Error && 'syscall' in error)
  )
    console.error(`error: ${error.message}`);
  else if (explainOutOfMemory(error)) console.error(`error: ${explainOutOfMemory(error)}`);
  else console.error(error);
}
