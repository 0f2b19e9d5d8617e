import path from 'node:path';
import { text as readStream } from 'node:stream/consumers';
import { Option, type Command } from 'commander';
import { decodeStream } from '../../base/files/decode-stream';
import { readText } from '../../base/files/text-input';
import { defaultAmounts } from '../../induction/experiments/learning-curve';
import { listOf, parseCount, parseFraction, parseLanguage, parsePath, parsePaths } from './arguments';
import {
  addConfigOptions,
  addModelOptions,
  requestFieldsOf,
  languagesOf,
  languagesOption,
  performExperiment,
  type ConfigOptions,
} from './experiment-command';
import { addJobOptions } from './job-command';
import { formatExamples } from './output';

export function addExperimentCommands(program: Command): void {
  const addExperiment = (name: string, summary: string, ...examplesOfUse: string[]): Command =>
    addJobOptions(addModelOptions(addConfigOptions(program.command(name))))
      .summary(summary)
      .description(`${summary[0].toUpperCase()}${summary.slice(1)}.`)
      .addHelpText(
        'after',
        formatExamples(...examplesOfUse.map((flags) => `rerank ${name} -s runs -c rerank.config ${flags}`)),
      );
  const language = (): Option =>
    new Option('-l, --language <name>', 'the foreign language').argParser(parseLanguage).makeOptionMandatory();

  addExperiment('evaluate-features', 'train on each feature alone, and on all but each', '-l es', '-l es --by column')
    .addOption(language())
    .addOption(
      new Option('--by <unit>', 'a feature with all its columns, or one column')
        .choices(['feature', 'column'])
        .default('feature'),
    )
    .action(({ language, by, ...options }: ConfigOptions & { language: string; by: 'feature' | 'column' }) =>
      performExperiment({ experiment: 'features', language, by, ...requestFieldsOf(options) }, options),
    );

  addExperiment('learning-curve', 'measure accuracy over trainAmount', '-l es', '-l es --amounts 0.25 0.5 1')
    .addOption(language())
    .option(
      '--amounts <shares...>',
      `values of trainAmount (default: ${defaultAmounts.join(' ')})`,
      listOf(parseFraction),
    )
    .action(({ language, amounts, ...options }: ConfigOptions & { language: string; amounts?: number[] }) =>
      performExperiment({ experiment: 'curve', language, amounts, ...requestFieldsOf(options) }, options),
    );

  addExperiment('cross-language', "apply each language's model to the others", '-l es hu ru', '-l pt --from runs/es')
    .addOption(languagesOption())
    .option('--from <runs...>', 'apply the models of these run folders, and train none', parsePaths)
    .action(async ({ from, ...options }: ConfigOptions & { languages?: string[]; from?: string[] }) => {
      const runs = from?.map((run) => path.resolve(run));
      await performExperiment(
        { experiment: 'cross', languages: await languagesOf(options), runs, ...requestFieldsOf(options) },
        options,
      );
    });

  program
    .command('translate')
    .summary('gloss a text with the dictionary and the induced lexicon')
    .description(
      "Gloss each word of a text with a run's dictionary, or else its induced translations, and give the coverage of each.",
    )
    .argument('<run>', 'a run folder, <subdirectory>/<language>', parsePath)
    .argument('[file]', 'the text (default: standard input)', parsePath)
    .option('-k <count>', 'induced translations for each word', parseCount, 3)
    .option('-s, --subdirectory <folder>', 'also store the gloss in <folder>/experiments/, for the panel', parsePath)
    .option('--json', 'print the glossary, the text and the coverage as JSON')
    .addHelpText(
      'after',
      formatExamples('rerank translate runs/es story.txt', 'echo "el gato duerme" | rerank translate runs/es -k 1'),
    )
    .action(translate);
}

async function translate(
  run: string,
  file = '-',
  { k, subdirectory, json }: { k: number; subdirectory?: string; json?: true },
): Promise<void> {
  const text = file === '-' ? await readStream(decodeStream(process.stdin)) : await readText(path.resolve(file));
  const request = { runFolder: path.resolve(run), text, k, subdirectory: path.resolve(subdirectory ?? '.') };
  await performExperiment({ experiment: 'translate', ...request }, { subdirectory, json });
}
