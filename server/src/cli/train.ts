import type { Command } from 'commander';
import { formatResults } from '../core/evaluation/results-table';
import { loadTrainSettings } from '../project/config-file';
import { runTraining } from '../project/run-training';
import { runFolderOf } from '../settings/train-settings';
import { parseCount, parseLanguage, parsePath, parsePenalty } from './arguments';
import { examples, printJson, printLine, printProblems, shortPath } from './output';
import { withProgress } from './progress';

interface TrainOptions {
  language: string;
  subdirectory: string;
  config_file: string;
  l1: number;
  l2: number;
  nn?: number;
  threads?: number;
  verbose?: true;
  json?: true;
}

export function addTrainCommand(program: Command): void {
  program
    .command('train')
    .summary('train a language, measure the model, and store its lexicon')
    .description('Train a model for one language, measure it on held-out words, and rank translations for every word.')
    .requiredOption('-l, --language <name>', 'the foreign language, which $LANG$ stands for', parseLanguage)
    .requiredOption('-s, --subdirectory <folder>', 'results go to <folder>/<language>/', parsePath)
    .requiredOption('-c, --config_file <file>', 'the config', parsePath)
    .option('--l1 <weight>', 'L1 penalty', parsePenalty, 0)
    .option('--l2 <weight>', 'L2 penalty', parsePenalty, 0)
    .option('--nn <units>', 'learn with a network of one hidden layer of this size', parseCount)
    .option('--threads <count>', 'worker threads; results do not depend on it (default: by the cores)', parseCount)
    .option('--verbose', 'print the training log in place of the progress')
    .option('--json', 'print the results as JSON')
    .addHelpText(
      'after',
      examples(
        'rerank train -l es -s runs -c rerank.config',
        'rerank train -l es -s runs -c rerank.config --l2 1e-4 --json > es.json',
      ),
    )
    .action(train);
}

async function train(options: TrainOptions): Promise<void> {
  const { language, subdirectory, config_file: configFile, l1, l2, nn, threads } = options;
  const loaded = await loadTrainSettings({
    configFile,
    language,
    subdirectory,
    l1,
    l2,
    nn,
    workingDirectory: process.cwd(),
  });
  // Before the wait, while it is still cheap to stop and put them right.
  printProblems(process.stderr, loaded.warnings);

  const summary = options.verbose
    ? await runTraining(loaded, { onProgress: () => {}, onLog: (line) => console.error(line) }, threads)
    : await withProgress((onProgress) => runTraining(loaded, { onProgress, onLog: () => {} }, threads));
  printProblems(process.stderr, summary.warnings.slice(loaded.warnings.length));

  if (options.json) return printJson(summary);
  printLine(formatResults(summary).trimEnd());
  printLine(`\nThe run is in ${shortPath(runFolderOf(loaded.settings))}`);
}
