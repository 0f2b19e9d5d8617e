import path from 'node:path';
import type { Command } from 'commander';
import { labelRun } from '../../results/runs/history/label-run';
import { parsePath, parseRunLabel } from './arguments';
import { formatExamples, printJson, printLine, shortPath } from './output';

interface NameOptions {
  remove?: true;
  json?: true;
}

export function addNameCommand(program: Command): void {
  program
    .command('name')
    .summary('name a run, which also keeps it in the history')
    .description('Name or rename the run of a language. A named run stays in the history, whatever keepRuns is.')
    .argument('<run>', 'the folder of the run, as rerank runs lists it', parsePath)
    .argument('[name]', 'the new name', parseRunLabel)
    .option('--remove', 'remove the name')
    .option('--json', 'print the run as JSON')
    .addHelpText(
      'after',
      formatExamples('rerank name runs/es "With the new dictionary"', 'rerank name runs/es --remove'),
    )
    .action(name);
}

async function name(folder: string, label: string | undefined, options: NameOptions, command: Command): Promise<void> {
  if ((label === undefined) === (options.remove === undefined)) command.error('error: give either a name or --remove');
  const run = await labelRun({ runFolder: path.resolve(folder), label: label ?? '' });
  if (options.json) return printJson(run);
  const outcome = run.label === undefined ? 'has no name now' : `is now named "${run.label}"`;
  printLine(`The run in ${shortPath(run.runFolder)} ${outcome}.`);
}
