export type Severity = 'error' | 'warning' | 'hint';

/** A location in a user's file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** Something wrong with a user's file, as the command line prints it and the editor links to it. */
export interface Problem extends Place {
  severity: Severity;
  /** Stable across releases, unlike the wording of `message`. */
  code: string;
  message: string;
}

/** `file:line:column: severity: message`, which terminals and editors turn into a link. */
export function formatProblem({ file, line, column, severity, message }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return `${place}: ${severity}: ${message}`;
}

export function distinctProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [JSON.stringify([problem.file, problem.message]), problem])).values()];
}
