import path from 'node:path';
import { isWithin } from '../../base/files/walk';
import { formatProblem, type Problem } from '../../base/problem';

export const exitStatus = { done: 0, failed: 1, badUsage: 2 } as const;

export function printLine(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printJson(value: unknown): void {
  printLine(JSON.stringify(value));
}

export function printProblems(stream: NodeJS.WritableStream, problems: readonly Problem[]): void {
  for (const problem of problems) stream.write(`${describeProblem(problem)}\n`);
}

export function describeProblem(problem: Problem): string {
  return formatProblem({ ...problem, file: shortPath(problem.file) });
}

/** For `--json`. A problem without a position gets line 1, column 1. */
export function diagnosticsOf(problems: readonly Problem[]): Required<Problem>[] {
  return problems.map((problem) => ({ ...problem, line: problem.line ?? 1, column: problem.column ?? 1 }));
}

/** Makes the path relative to the working directory, if the file is inside it. */
export function shortPath(file: string): string {
  const prefix = process.cwd() + path.sep;
  // Windows writes a drive's letter in either case.
  return path.isAbsolute(file) && file.slice(1).startsWith(prefix.slice(1)) && isWithin(file, prefix)
    ? file.slice(prefix.length)
    : file;
}

export function formatCount(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** The closing section of a command's help. */
export function formatExamples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join('\n')}`;
}
