import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '../../base/input-error';
import type { ReadOptions } from '../../inputs/reading/reading';
import { planSetUp } from '../../project/set-up/plan-set-up';
import { DEFAULT_CONFIG_NAME, formatConfig, writeConfig } from '../../project/set-up/write-config';
import { canTrain, type SetUpInput, type SetUpRole, setUpRoles, type UsedRole } from '../../protocol/set-up';
import { parseLanguage, parsePath, parsePaths } from './arguments';
import { formatSummary } from './inspect';
import { withInterruption } from './interruption';
import { exitStatus, formatExamples, printJson, printLine, printProblems, shortPath } from './output';
import { addReadOptions, pickReadOptions, withFlagNames } from './read-options';

interface InitOptions extends ReadOptions, Partial<Record<UsedRole, string>> {
  language: string;
  output: string;
  skip?: string[];
  dryRun?: true;
  json?: true;
}

const roleFlags: Record<UsedRole, string> = {
  dictionary: '--dictionary',
  text: '--text',
  translation: '--translation',
  comparableText: '--comparable-text',
  comparableGlossText: '--comparable-gloss-text',
};
const usedRoles = Object.keys(roleFlags) as UsedRole[];

export function addInitCommand(program: Command): void {
  const command = program
    .command('init')
    .summary('write a config for your dictionary and texts')
    .description(
      'Find the dictionary, the text and its translation among files and folders, show what each was taken for, and write a config. No file is replaced.',
    )
    .argument('[paths...]', 'files, folders and archives', parsePaths)
    .requiredOption('-l, --language <name>', 'the language of the text, such as sw', parseLanguage)
    .option('-o, --output <file>', 'the config to write', parsePath, DEFAULT_CONFIG_NAME);
  for (const role of usedRoles)
    command.addOption(new Option(`${roleFlags[role]} <path>`, setUpRoles[role].meaning).argParser(parsePath));
  command.option('--skip <path>', 'leave this out; may be repeated', parsePaths);
  addReadOptions(command)
    .option('--dry-run', 'print the config, and write nothing')
    .option('--json', 'print the roles, the problems and the config as JSON')
    .addHelpText(
      'after',
      formatExamples(
        'rerank init words.lift SWH/ WEB/ -l sw',
        'rerank init . -l sw --dry-run',
        'rerank init . -l quh --translation spanish/ --gloss-language es',
      ),
    )
    .action(init);
}

async function init(names: string[], options: InitOptions, command: Command): Promise<void> {
  const { language, dryRun, json } = options;
  const roles = rolesOf(options, command);
  if (names.length === 0 && Object.keys(roles).length === 0)
    command.error('error: name your files, or a folder that holds them, as in: rerank init . -l sw');
  const file = path.resolve(options.output);
  if (!dryRun && existsSync(file)) throw alreadyExists(file);

  const chosen = Object.entries(pickReadOptions(options)).filter(([, value]) => value !== '');
  const choices = Object.fromEntries(chosen) as Record<string, string>;
  const plan = await planSetUp({ paths: names.map((name) => path.resolve(name)), roles, choices, language });
  const problems = plan.problems.map(withFlagNames);
  if (!json) printLine(plan.inputs.map(describeInput).join('\n'));
  printProblems(process.stderr, problems);

  const content = { language, keys: plan.keys, choices };
  const config = canTrain(plan) ? formatConfig(file, content) : null;
  const isWritten = config !== null && !dryRun;
  if (isWritten && !(await withInterruption(() => writeConfig(file, content)))) throw alreadyExists(file);
  if (config === null) process.exitCode = exitStatus.failed;
  if (json) return printJson({ inputs: plan.inputs, problems, config, configFile: isWritten ? file : null });

  const correction = 'To correct a role, name the path after --dictionary, --text, --translation or --skip.';
  if (config === null) return printLine(`\nNo config was written. ${correction}`);
  if (dryRun) return printLine(`\n${config}\n${correction}`);
  const train = `rerank train -l ${asArgument(language)} -s results -c ${asArgument(shortPath(file))}`;
  printLine(`\nWrote ${shortPath(file)}. If a role is wrong, edit it there. To train:\n\n  ${train}`);
}

function rolesOf(options: InitOptions, command: Command): Record<string, SetUpRole> {
  const roles: Record<string, SetUpRole> = {};
  const given = [
    ...usedRoles.map((role) => [options[role], role] as const),
    ...(options.skip ?? []).map((name) => [name, 'unused'] as const),
  ];
  for (const [name, role] of given) {
    if (name === undefined) continue;
    if ((roles[path.resolve(name)] ?? role) !== role)
      command.error(
        `error: ${name} is given two roles. A file that holds a text and its translation needs only --text`,
      );
    roles[path.resolve(name)] = role;
  }
  return roles;
}

function describeInput({ path: location, role, summary, remark }: SetUpInput): string {
  const details = [
    ...(summary && !summary.error ? formatSummary(summary).split('\n') : []),
    ...(summary?.notes ?? []).map((note) => `Note: ${withFlagNames(note).message}`),
    ...(remark === undefined ? [] : [remark]),
  ];
  return [`${setUpRoles[role].title}: ${shortPath(location)}`, ...details.map((line) => `  ${line}`)].join('\n');
}

function alreadyExists(file: string): InputError {
  const message = 'This config exists, and is never replaced. Name another with --output, or delete it first.';
  return InputError.at({ file }, 'config-exists', message);
}

function asArgument(text: string): string {
  return /^[\p{L}\p{N}_./\\:-]+$/u.test(text) ? text : `"${text}"`;
}
