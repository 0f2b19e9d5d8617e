import type { Command } from 'commander';
import { formatResult } from '../../jobs/process/job';
import { resolveConfigFile } from '../../project/config-file';
import { runFolderOf } from '../../settings/train-settings';
import { parseLanguage, parseRunLabel } from './arguments';
import { addConfigOptions, addModelOptions, type ConfigOptions } from './experiment-command';
import { addJobOptions, performJob } from './job-command';
import { formatExamples, printJson, printLine, shortPath } from './output';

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

async function train(options: TrainOptions): Promise<void> {
  const { language, subdirectory, config_file: configFile, l1, l2, nn } = options;
  const request = { configFile, language, subdirectory, l1, l2, nn, workingDirectory: process.cwd() };
  const resolved = await resolveConfigFile(request);
  const summary = await performJob('language', { ...resolved, label: options.name }, options);

  if (options.json) return printJson(summary);
  printLine(formatResult('language', summary));
  printLine(`\nThe run is in ${shortPath(runFolderOf(resolved.settings))}`);
}
