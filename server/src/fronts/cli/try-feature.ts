import path from 'node:path';
import type { Command } from 'commander';
import { formatResult } from '../../jobs/process/job';
import { parsePath } from './arguments';
import { addJobOptions, type JobOptions, performJob } from './job-command';
import { formatExamples, printJson, printLine } from './output';

export function addTryFeatureCommand(program: Command): void {
  const command = program
    .command('try-feature')
    .summary('estimate in seconds what a feature would add to a run')
    .description(
      "Score a run's stored candidates with a feature, and estimate its gain on the test words without training again. The spec is not changed. The type is looked for below the working directory and the config's folder.",
    )
    .argument('<name>', 'the type, such as WordShape, or a whole spec, such as "WordShape(power(2.0))"')
    .argument('<run>', 'the folder of the run', parsePath)
    .option('--word <word>', "print the feature's values for the candidates of this test word instead")
    .addHelpText('after', formatExamples('rerank try-feature WordShape runs/id'))
    .action(tryFeature);
  addJobOptions(command);
}

async function tryFeature(
  feature: string,
  run: string,
  { word, ...options }: JobOptions & { word?: string },
): Promise<void> {
  const request = { feature, runFolder: path.resolve(run), workingDirectory: process.cwd() };
  const kind = word === undefined ? 'trial' : 'featureValues';
  const result = await performJob(kind, { ...request, word }, options);
  if (options.json) printJson(result);
  else printLine(formatResult(kind, result));
}
