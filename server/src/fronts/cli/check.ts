import path from 'node:path';
import type { Command } from 'commander';
import { readText } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { distinctProblems, formatProblem, type Problem, type Severity } from '../../base/problem';
import type { Registry } from '../../factory/registry';
import type { ConfigInput } from '../../languages/config/inputs';
import { findFactoryFiles, isFactoryFile, readCatalog } from '../../project/authored-types';
import { adviseOnInputs, checkConfigFile } from '../../project/config-file';
import { holdsInfact } from '../../project/recognise-config';
import { isTypeScriptFile, readRegistry } from '../../project/source-index';
import { evaluateSpec, problemsOf } from '../../project/spec-file';
import { parseLanguage, parsePaths, typesOption } from './arguments';
import { formatSummary } from './inspect';
import {
  diagnosticsOf,
  exitStatus,
  formatCount,
  formatExamples,
  printJson,
  printLine,
  printProblems,
  shortPath,
} from './output';

interface CheckOptions {
  language?: string;
  types?: string[];
  json?: true;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .summary('report the mistakes in configs, InFact files and *.factory.ts files')
    .description(
      "Report what the editor would underline, and summarise a config's dictionary and texts. The exit status is 1 if there is an error.",
    )
    .argument('<files...>', 'InFact files, *.factory.ts files and configs', parsePaths)
    .option('-l, --language <name>', 'check the paths of this language only (default: all found)', parseLanguage)
    .addOption(typesOption())
    .option('--json', 'print the diagnostics and the summaries as JSON')
    .addHelpText(
      'after',
      formatExamples(
        'rerank check rerank.config',
        'rerank check *.rerank --language es --json',
        'rerank check *.infact --types src',
      ),
    )
    .action(check);
}

async function check(names: string[], options: CheckOptions): Promise<void> {
  const { types = [], json } = options;
  const registry = await readRegistry(types);
  const files = new Set(names);
  // Several files may import the same one.
  const distinct = new Map<string, Problem>();
  const inputsByConfig: ConfigInput[][] = [];
  for (const file of files) {
    const found = await checkFile(file, registry, options, inputsByConfig).catch((error: unknown) => {
      if (error instanceof InputError) return error.problems;
      throw error;
    });
    for (const problem of found) distinct.set(formatProblem(problem), problem);
  }
  const problems = [...distinct.values()];
  const count = (wanted: Severity): number => problems.filter(({ severity }) => severity === wanted).length;
  if (count('error') > 0) process.exitCode = exitStatus.failed;

  const advice = distinctProblems(inputsByConfig.flatMap(adviseOnInputs));
  const summaries = inputsByConfig
    .flat()
    .flatMap(({ key, request: { paths }, summary }) => (summary && !summary.error ? { key, paths, ...summary } : []));
  if (json) return printJson({ diagnostics: diagnosticsOf(problems), inputs: summaries, advice });
  printProblems(process.stdout, problems);
  for (const summary of count('error') > 0 ? [] : summaries) {
    printLine(`${summary.paths.map(shortPath).join(' and ')} (${summary.key}) is read as ${formatSummary(summary)}`);
    for (const { message } of summary.notes) printLine(`  Note: ${message}`);
  }
  if (count('error') === 0) printProblems(process.stdout, advice);

  const totals = `${formatCount(count('error'), 'error')} and ${formatCount(count('warning'), 'warning')}`;
  printLine(`${totals} in ${formatCount(files.size, 'file')}.`);
}

/** Adds the inputs of a config to `inputsByConfig`. */
async function checkFile(
  name: string,
  registry: Registry,
  { language, types }: CheckOptions,
  inputsByConfig: ConfigInput[][],
): Promise<readonly Problem[]> {
  const workingDirectory = process.cwd();
  if (!isTypeScriptFile(name)) {
    if (await holdsInfact(name)) return problemsOf(await evaluateSpec({ file: name }, { workingDirectory, registry }));
    const checked = await checkConfigFile({ configFile: name, workingDirectory }, language);
    inputsByConfig.push(checked.inputs);
    return checked.problems;
  }

  const file = path.resolve(name);
  if (!isFactoryFile(name))
    throw InputError.at({ file }, 'wrong-format', 'Only TypeScript files named *.factory.ts can be checked.');
  // Throws if the file cannot be read.
  await readText(file);
  const { problems } = await readCatalog([
    ...new Set([...(await findFactoryFiles(file, { workingDirectory, types })), file]),
  ]);
  return problems.filter((problem) => problem.file === file || !isFactoryFile(problem.file));
}
