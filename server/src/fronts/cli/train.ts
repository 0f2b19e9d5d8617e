import { stat } from 'node:fs/promises';
import path from 'node:path';
import type { Command } from 'commander';
import { filesIn, isFolder } from '../../base/files/folders';
import { foreignTextOf } from '../../inputs/counts/configured-corpora';
import { formatResult } from '../../jobs/process/job';
import { adviseOnInputs, checkConfigFile, resolveConfigFile } from '../../project/config-file';
import type { Config } from '../../settings/config-options';
import { runFolderOf } from '../../settings/train-settings';
import { parseLanguage, parseRunLabel } from './arguments';
import { addConfigOptions, addModelOptions, type ConfigOptions } from './experiment-command';
import { addJobOptions, performJob } from './job-command';
import { formatExamples, printJson, printLine, printProblems, shortPath } from './output';

/** With more text than this, a second reading would delay the training. */
const MAX_BYTES_TO_ADVISE_ON = 1 << 18;

interface TrainOptions extends ConfigOptions {
  language: string;
  name?: string;
}

export function addTrainCommand(program: Command): void {
  const command = program
    .command('train')
    .summary('train a language, measure the model, and store its lexicon')
    .description('Train a model for one language, measure it on held-out words, and rank translations for every word.')
    .requiredOption('-l, --language <name>', 'the foreign language, which $LANG$ stands for', parseLanguage);
  addJobOptions(addModelOptions(addConfigOptions(command, '<language>')))
    .option('--name <text>', 'a name for the run, which also keeps it in the history', parseRunLabel)
    .addHelpText(
      'after',
      formatExamples(
        'rerank train -l es -s runs -c rerank.config',
        'rerank train -l es -s runs -c rerank.config --l2 1e-4 --json > es.json',
      ),
    )
    .action(train);
}

/** The original script has no commands, so a command line that starts with a flag of `train` means `train`. */
export function withImpliedTrain(program: Command, args: readonly string[]): readonly string[] {
  const [first = ''] = args;
  const flag = first.startsWith('--') ? first.split('=')[0] : first.slice(0, 2);
  const options = program.commands.find((command) => command.name() === 'train')?.options ?? [];
  return options.some(({ short, long }) => flag === short || flag === long) ? ['train', ...args] : args;
}

async function train(options: TrainOptions): Promise<void> {
  const { language, subdirectory, config_file: configFile, l1, l2, nn } = options;
  const request = { configFile, language, subdirectory, l1, l2, nn, workingDirectory: process.cwd() };
  const resolved = await resolveConfigFile(request);
  if (await hasLittleText(resolved.settings.config))
    printProblems(process.stderr, adviseOnInputs((await checkConfigFile(request, language)).inputs));
  const summary = await performJob('language', { ...resolved, label: options.name }, options);

  if (options.json) return printJson(summary);
  printLine(formatResult('language', summary));
  printLine(`\nThe run is in ${shortPath(runFolderOf(resolved.settings))}`);
}

async function hasLittleText(config: Config): Promise<boolean> {
  let bytes = 0;
  for (const text of foreignTextOf(config).texts) {
    for (const name of (await isFolder(text)) ? await filesIn(text) : ['']) {
      const stats = await stat(path.join(text, name));
      // A pipe can be read only once.
      bytes += stats.isFile() ? stats.size : Infinity;
      if (bytes > MAX_BYTES_TO_ADVISE_ON) return false;
    }
  }
  return bytes > 0;
}
