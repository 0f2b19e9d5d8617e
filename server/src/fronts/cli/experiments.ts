import path from 'node:path';
import { Option, type Command } from 'commander';
import { defaultAmounts } from '../../induction/experiments/learning-curve';
import { listOf, parseFraction, parseLanguage, parsePaths } from './arguments';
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
import { addTranslateCommand } from './translate';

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

  addTranslateCommand(program);
}
