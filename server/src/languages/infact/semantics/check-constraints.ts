import { describeMissingPath } from '../../../base/files/windows-names';
import type { Constraints, MemberDeclaration } from '../../../factory/declarations';
import { applyBuiltInPipe } from '../../../factory/pipes';
import { formatPrimitive } from '../../../factory/format-primitive';
import type { PrimitiveValue, Value } from '../../../factory/value';
import { replaceWith } from '../../edits';
import { findNearestName } from '../../nearest-name';
import { quote } from '../findings';
import type { Expression } from '../syntax/tree';
import { adviseOnBackslashes } from './backslash-path';
import type { Evaluation } from './evaluation';
import { resolvePath } from './paths';
import { unknownType, type Slot } from './program';

/**
 * Checks a value against the member's constraints other than its type. If `expression` is a variable, `value` was
 * written elsewhere.
 */
export function checkConstraints(evaluation: Evaluation, expression: Expression, value: Value, slot: Slot): void {
  const { owner, member, isElement } = slot;
  // C++ types accept a null pointer anywhere, and declare no constraints.
  if (member === undefined || owner?.origin === 'c++' || value.type === unknownType) return;
  if (value.kind === 'list') {
    for (const element of value.elements)
      checkConstraints(evaluation, expression, element, { ...slot, isElement: true });
  } else if (value.kind === 'primitive') {
    const piped = runPipes(evaluation, expression, value, member);
    if (piped) checkPrimitive(evaluation, expression, piped, member.pipes ? { ...member, isFile: undefined } : member);
  } else if (value.kind === 'object' && owner?.origin === 'typescript' && value.declaration.origin !== 'typescript') {
    const { name, origin, abstractType } = value.declaration;
    if (origin === 'built-in' && member.takesBuiltIn) return;
    const advice =
      origin === 'built-in' && abstractType === 'Feature'
        ? ` To take a built-in feature, give "${member.name}" the type AnyFeature.`
        : '';
    const message = `${owner.name} can be given only types that are written in TypeScript, and ${name} is not.${advice}`;
    evaluation.report('wrong-type', expression, message);
  } else if (value.kind === 'null' && !value.isErrorPlaceholder && (isElement || member.required)) {
    evaluation.report('bad-value', expression, `"${member.name}" cannot ${isElement ? 'hold' : 'be'} nullptr.`);
  }
}

/** Returns text that completes "must be ...", or undefined if there are no choices or bounds. */
export function describeConstraints({ choices, minimum, maximum }: Constraints): string | undefined {
  if (choices !== undefined) return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices.map(quote));
  if (minimum !== undefined) return maximum === undefined ? `${minimum} or more` : `from ${minimum} to ${maximum}`;
  return maximum === undefined ? undefined : `at most ${maximum}`;
}

/**
 * Returns undefined if a pipe rejects the value or is user-defined. A user-defined pipe, and every pipe after it, runs
 * only during training.
 */
function runPipes(
  evaluation: Evaluation,
  expression: Expression,
  written: PrimitiveValue,
  { name, pipes }: MemberDeclaration,
): PrimitiveValue | undefined {
  if (pipes === undefined) return written;
  const { context } = evaluation;
  const site = {
    resolvePath: (path: string) => resolvePath(context, path, written.source.file),
    exists: (path: string) => context.files.kindOf(path) !== undefined,
  };
  let { value } = written;
  for (const call of pipes) {
    const result = applyBuiltInPipe(call, value, site);
    if (typeof result === 'object') evaluation.report('bad-value', expression, `"${name}" must ${result.must}.`);
    if (result === undefined || typeof result === 'object') return undefined;
    value = result;
    if (call.name === 'existingPath') evaluation.namedFiles.add(String(value));
  }
  return { ...written, value };
}

function checkPrimitive(
  evaluation: Evaluation,
  expression: Expression,
  { value, type, source }: PrimitiveValue,
  member: Constraints & { name: string },
): void {
  const { name, choices, minimum = -Infinity, maximum = Infinity, isFile } = member;
  const message = (): string =>
    `"${name}" must be ${describeConstraints(member)}, not ${formatPrimitive(value, type)}.`;
  if (typeof value === 'number' && (value < minimum || value > maximum)) {
    evaluation.report('bad-value', expression, message());
  }
  if (typeof value !== 'string') return;
  if (choices !== undefined && !choices.includes(value)) {
    const meant = expression.kind === 'string' ? findNearestName(value, choices) : undefined;
    const fixes = meant === undefined ? [] : [replaceWith(expression, formatPrimitive(meant, type))];
    evaluation.report('bad-value', expression, message(), ...fixes);
  }
  if (!isFile) return;
  const file = resolvePath(evaluation.context, value, source.file);
  if (evaluation.context.files.kindOf(file) === 'file') return;
  const backslashes = expression.kind === 'string' ? adviseOnBackslashes(expression) : undefined;
  const missing = backslashes ? `${file}. ${backslashes.advice}` : describeMissingPath(file);
  evaluation.report('missing-file', expression, `No such file: ${missing}`, ...(backslashes ? [backslashes.fix] : []));
}
