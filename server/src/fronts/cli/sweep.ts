import path from 'node:path';
import { Option, type Command } from 'commander';
import type { ExperimentRequest, SweepGrid } from '../../protocol/experiments';
import type { Metric } from '../../protocol/statistics';
import { listOf, parsePaths, parsePenalty, parseCountOrZero } from './arguments';
import {
  addConfigOptions,
  requestFieldsOf,
  languagesOf,
  languagesOption,
  performExperiment,
  type ConfigOptions,
} from './experiment-command';
import { addJobOptions } from './job-command';
import { formatExamples, exitStatus } from './output';
import { addSlurmOptions, slurmFlags, sweepOnSlurm, type SlurmFlags } from './sweep-on-slurm';

interface SweepOptions extends Omit<ConfigOptions, keyof SweepGrid>, Partial<SweepGrid>, SlurmFlags {
  executor: 'local' | 'slurm';
  languages?: string[];
  metric: Metric;
}

export function addSweepCommand(program: Command): void {
  const command = addConfigOptions(program.command('sweep'))
    .summary('try a grid of settings on several languages')
    .description(
      'Try each setting on each language. The best setting is chosen on the test third, and reported on the blind third. Finished tasks are kept, so the same command resumes a sweep.',
    )
    .addOption(languagesOption())
    .option('--l1 <weights...>', 'L1 penalties', listOf(parsePenalty))
    .option('--l2 <weights...>', 'L2 penalties', listOf(parsePenalty))
    .option('--nn <units...>', 'sizes of the hidden layer; 0 for the linear model', listOf(parseCountOrZero))
    .option('--specs <files...>', "InFact files to try in place of the config's spec", parsePaths)
    .addOption(
      new Option('--metric <name>', 'the metric that selects the best setting')
        .choices(['mrr', 'top1', 'top10', 'top100'])
        .default('mrr'),
    );
  command.addOption(
    new Option('--executor <name>', 'where the tasks run').choices(['local', 'slurm']).default('local'),
  );
  addJobOptions(addSlurmOptions(command))
    .addHelpText(
      'after',
      formatExamples(
        'rerank sweep -s runs -c rerank.config -l es hu --l2 1e-4 1e-3 1e-2 --nn 0 32',
        'rerank sweep -s runs -c rerank.config --specs paper.infact mine.infact',
        'rerank sweep -s runs -c rerank.config --l2 1e-4 1e-2 --executor slurm --partition cpu --time 60 --mem 4G',
      ),
    )
    .action(sweep);
}

async function sweep(given: SweepOptions, command: Command): Promise<void> {
  const { l1 = [], l2 = [], nn = [], specs = [], metric, executor, ...options } = given;
  const slurmOnlyFlag = executor === 'local' && slurmFlags.find((flag) => options[flag] !== undefined);
  if (slurmOnlyFlag)
    command.error(`error: --${slurmOnlyFlag} needs --executor slurm`, { exitCode: exitStatus.badUsage });
  const grid = { l1, l2, nn, specs: specs.map((spec) => path.resolve(spec)) };
  const request: ExperimentRequest = {
    experiment: 'sweep',
    languages: await languagesOf(options),
    grid,
    metric,
    ...requestFieldsOf(options),
  };
  await (executor === 'slurm' ? sweepOnSlurm : performExperiment)(request, options);
}
