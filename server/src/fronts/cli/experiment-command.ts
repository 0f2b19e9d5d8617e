import path from 'node:path';
import { Option, type Command } from 'commander';
import { languagesOfConfigFile } from '../../project/config-file';
import { experimentFolder } from '../../project/experiment-job';
import type { ConfigParams, ExperimentRequest, ExperimentResult } from '../../protocol/experiments';
import { formatExperiment } from '../../results/export/format-experiment';
import { listOf, parseCount, parseLanguage, parsePath, parsePenalty } from './arguments';
import { performJob, type JobOptions } from './job-command';
import { printJson, printLine, shortPath } from './output';

export interface ConfigOptions extends JobOptions, Omit<ConfigParams, 'configFile'> {
  subdirectory: string;
  config_file: string;
}

export function addConfigOptions(command: Command, destination = 'experiments'): Command {
  return command
    .requiredOption('-s, --subdirectory <folder>', `results go to <folder>/${destination}/`, parsePath)
    .requiredOption('-c, --config_file <file>', 'the config', parsePath);
}

export function addModelOptions(command: Command): Command {
  return command
    .option('--l1 <weight>', 'L1 penalty, such as 0.01, for any number of wrong candidates', parsePenalty, 0)
    .option('--l2 <weight>', 'L2 penalty, such as 0.01, for any number of wrong candidates', parsePenalty, 0)
    .option('--nn <units>', 'learn with a network of one hidden layer of this size', parseCount);
}

export function languagesOption(): Option {
  return new Option('-l, --languages <names...>', 'the languages (default: all that $LANG$ finds)').argParser(
    listOf(parseLanguage),
  );
}

export async function languagesOf({
  languages,
  config_file,
}: {
  languages?: string[];
  config_file: string;
}): Promise<string[]> {
  return languages ?? languagesOfConfigFile({ configFile: config_file, workingDirectory: process.cwd() });
}

export function requestFieldsOf({
  config_file,
  subdirectory,
  l1,
  l2,
  nn,
}: ConfigOptions): ConfigParams & { subdirectory: string } {
  return { configFile: path.resolve(config_file), subdirectory: path.resolve(subdirectory), l1, l2, nn };
}

/** Stores the result if the options have a `subdirectory`. */
export async function performExperiment(
  request: ExperimentRequest,
  options: JobOptions & { subdirectory?: string },
): Promise<void> {
  const folder = options.subdirectory === undefined ? undefined : experimentFolder(request);
  const result = await performJob('experiment', { ...request, folder, workingDirectory: process.cwd() }, options);
  printExperiment(result, folder, options);
}

export function printExperiment(result: ExperimentResult, folder: string | undefined, { json }: JobOptions): void {
  if (json) return printJson({ ...result, folder });
  printLine(formatExperiment(result));
  if (folder !== undefined) printLine(`\nThe results are in ${shortPath(folder)}`);
}
