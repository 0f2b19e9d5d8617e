import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Command, InvalidArgumentError, Option, type ParseOptionsResult } from 'commander';
import { formatResult } from '../../jobs/process/job';
import { runOptionEntries, type RunOption } from '../../nbest/run/run-options';
import { FlagError, type RunFlags } from '../../project/master-config';
import { parsePath, parsePaths } from './arguments';
import { addJobOptions, performJob, type JobOptions } from './job-command';
import { formatExamples, exitStatus, printJson, printLine } from './output';

interface RunModelOptions extends JobOptions {
  config?: string;
  results?: string;
}

export function addRunModelCommand(program: Command): void {
  const command = new RefrCommand('run-model')
    .copyInheritedSettings(program)
    .helpOption('--help')
    .summary("train or evaluate a reranker on n-best lists, with ReFr's flags and files")
    .description('Train a model on n-best lists from ReFr, Moses, Kaldi or JSON Lines, or evaluate a saved one.')
    .option('--config <file>', 'a master config: an InFact file that sets the variables in brackets below', parsePath);
  for (const [name, option] of runOptionEntries) command.addOption(optionOf(name, option));
  command.option('--results <folder>', "store the reranked lists in this folder, for the editor's panel", parsePath);
  addJobOptions(command)
    .addHelpText(
      'after',
      formatExamples(
        'rerank run-model -t train.proto.gz -d dev.proto.gz -m asr.model',
        'rerank run-model -d test.proto.gz -m asr.model -h best.txt',
        'rerank run-model -t train.nbest --train-references train.en -d dev.nbest --dev-references dev.en -m mt.model',
        'rerank run-model --config asr.infact --max-epochs 4',
      ),
    )
    .action(runModel);
  program.addCommand(command);
}

/** Also accepts ReFr's spellings: long flags with a single dash, and aliases for `-m` and `-i`. */
class RefrCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    const spellings = new Map([
      ['-model', '-m'],
      ['--model', '-m'],
      ['--i', '-i'],
      ...this.options.flatMap(({ long }) => (long === undefined ? [] : [[long.slice(1), long] as const])),
    ]);
    return super.parseOptions(args.map((argument) => spellings.get(argument) ?? argument));
  }
}

async function runModel(options: RunModelOptions, command: Command): Promise<void> {
  const flags = await copyStandardInputToFile(flagsOf(command));
  const request = { workingDirectory: process.cwd(), configFile: options.config, runFolder: options.results, flags };
  const result = await performJob('spec', request, options).catch((error: unknown) => {
    if (error instanceof FlagError) command.error(`error: ${error.message}`, { exitCode: exitStatus.badUsage });
    throw error;
  });
  if (options.json) printJson(result);
  else printLine(formatResult('spec', result));
}

function optionOf(name: string, { flags, type, description, default: value }: RunOption): Option {
  const option = new Option(flags, `${description} [${name}${value === undefined ? '' : ` = ${value}`}]`);
  if (type.name === 'int') return option.argParser((text) => parseInteger(text, type.minimum));
  if (type.name === 'bool') return option.required ? option.choices(['true', 'false']) : option;
  if (type.choices) return option.choices(type.choices);
  return option.variadic ? option.argParser(parsePaths) : option.argParser(parsePath);
}

function flagsOf(command: Command): RunFlags {
  const flags: RunFlags = {};
  for (const [name, { flags: spelling, type, default: byDefault }] of runOptionEntries) {
    const option = new Option(spelling);
    if (command.getOptionValueSource(option.attributeName()) !== 'cli') continue;
    const value = command.getOptionValue(option.attributeName()) as RunFlags[typeof name];
    if (type.name !== 'bool') flags[name] = value;
    else flags[name] = option.required ? value === 'true' : !byDefault;
  }
  return flags;
}

function parseInteger(text: string, minimum = -Infinity): number {
  if (/^-?\d{1,15}$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number${minimum > -Infinity ? `, ${minimum} or more` : ''}.`);
}

/** Candidate sets are read more than once, so those from `-` are first copied to a file. */
async function copyStandardInputToFile(flags: RunFlags): Promise<RunFlags> {
  const lists = Object.entries(flags).filter((entry): entry is [string, string[]] => Array.isArray(entry[1]));
  if (!lists.some(([, files]) => files.includes('-'))) return flags;
  const folder = mkdtempSync(path.join(os.tmpdir(), 'rerank-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = path.join(folder, 'standard input');
  await pipeline(process.stdin, createWriteStream(copy));
  const replaced = lists.map(([name, files]) => [name, files.map((file) => (file === '-' ? copy : file))] as const);
  return { ...flags, ...Object.fromEntries(replaced) };
}
