import type { Command } from 'commander';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { jsonOf, printEnvironment, printValue } from '../../factory/print';
import { variablesIn, type Value, type SourceElement } from '../../factory/value';
import type { Program } from '../../languages/infact/semantics/program';
import { readRegistry } from '../../project/source-index';
import { evaluateSpec, problemsOf } from '../../project/spec-file';
import { parsePath, typesOption } from './arguments';
import { diagnosticsOf, formatExamples, exitStatus, printJson, printLine, printProblems } from './output';

interface EvalOptions {
  types?: string[];
  json?: true;
}

interface Outcome {
  problems: readonly Problem[];
  /** Set only if there is no error. */
  program?: Program;
}

export function addEvalCommand(program: Command): void {
  program
    .command('eval')
    .summary('print the variables that an InFact file sets')
    .description('Evaluate an InFact file with its imports, and print each variable. Nothing is constructed or run.')
    .argument('<file>', 'an InFact file, or - for standard input', parsePath)
    .addOption(typesOption())
    .option('--json', 'print the variables and diagnostics as JSON')
    .addHelpText('after', formatExamples('rerank eval experiment.infact', 'rerank eval zoo.infact --types src --json'))
    .action(evaluate);
}

async function evaluate(file: string, { types = [], json }: EvalOptions): Promise<void> {
  const { problems, program } = await tryEvaluate(file, types);
  if (program === undefined) process.exitCode = exitStatus.failed;
  const { scope, loneSpec } = program ?? {};

  if (json) {
    const variables = variablesIn(scope).map(
      (variable) => [variable.name, typedValueOf(variable, variable.value)] as const,
    );
    const spec = loneSpec && typedValueOf(loneSpec, loneSpec);
    return printJson({ variables: Object.fromEntries(variables), spec, diagnostics: diagnosticsOf(problems) });
  }
  printProblems(process.stderr, problems);
  for (const line of loneSpec ? [printValue(loneSpec)] : printEnvironment(scope)) printLine(line);
}

async function tryEvaluate(file: string, types: string[]): Promise<Outcome> {
  try {
    const input = file === '-' ? { stream: process.stdin, name: '<stdin>' } : { file };
    const program = await evaluateSpec(input, { workingDirectory: process.cwd(), registry: await readRegistry(types) });
    // This command prints every variable, so none is unused.
    const problems = problemsOf(program).filter(({ code }) => code !== 'unused-variable');
    return problems.some(({ severity }) => severity === 'error') ? { problems } : { problems, program };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

function typedValueOf({ type }: SourceElement, value: Value): object {
  return { type, value: jsonOf(value) };
}
