import type { Command } from 'commander';
import type { Severity } from '../problems/problem';
import { checkConfigFile } from '../project/config-file';
import { parseLanguage } from './arguments';
import { counted, examples, exitStatus, printJson, printLine, printProblems } from './output';

interface CheckOptions {
  language?: string;
  json?: true;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .summary('report the mistakes in configs')
    .description('Report what the editor would underline. The exit status is 1 if there is an error.')
    .argument('<files...>', 'configs')
    .option('-l, --language <name>', 'judge the paths of this language only (default: all found)', parseLanguage)
    .option('--json', 'print the diagnostics as JSON')
    .addHelpText('after', examples('rerank check rerank.config', 'rerank check *.rerank --language es --json'))
    .action(check);
}

async function check(files: string[], { language, json }: CheckOptions): Promise<void> {
  const workingDirectory = process.cwd();
  const problems = [];
  for (const configFile of new Set(files)) {
    problems.push(await checkConfigFile({ configFile, workingDirectory }, language));
  }
  const diagnostics = problems.flat();
  const count = (wanted: Severity): number => diagnostics.filter(({ severity }) => severity === wanted).length;
  if (count('error') > 0) process.exitCode = exitStatus.failed;

  if (json) return printJson({ diagnostics: diagnostics.map((problem) => ({ line: 1, column: 1, ...problem })) });
  printProblems(process.stdout, diagnostics);
  const totals = `${counted(count('error'), 'error')} and ${counted(count('warning'), 'warning')}`;
  printLine(`${totals} in ${counted(problems.length, 'file')}.`);
}
