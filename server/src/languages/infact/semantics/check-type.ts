import { formatPrimitive } from '../../../factory/format-primitive';
import { createInsertion, replaceWith } from '../../edits';
import type { Fix } from '../../language-service';
import { readString } from '../syntax/literals';
import { tokenize } from '../syntax/tokenize';
import type { Expression } from '../syntax/tree';
import { suggestNumberFixes } from './evaluate-literal';
import type { Evaluation } from './evaluation';
import { unknownType, type Slot } from './program';

/** Types must match exactly, unless one is unknown: InFact has no conversions. */
export function isAssignable(type: string, wanted: string | undefined): boolean {
  return type === wanted || wanted === undefined || wanted === unknownType || type === unknownType;
}

export function reportWrongType(evaluation: Evaluation, expression: Expression, found: string, slot: Slot): void {
  const { type: wanted = unknownType, member, isElement } = slot;
  const name = member === undefined ? undefined : `"${member.name}"`;
  const subject = isElement ? `The elements of ${name ?? 'this list'}` : (name ?? 'The value');
  const lacksPoint = expression.kind === 'number' && wanted === 'double';
  const advice = lacksPoint ? ' A double is written with a decimal point.' : '';
  evaluation.report(
    'wrong-type',
    expression.kind === 'spec' ? expression.name : expression,
    `${subject} must be of type ${wanted}, not ${found}.${advice}`,
    ...suggestTypeFixes(expression, found, wanted),
  );
}

export function suggestTypeFixes(expression: Expression, found: string, wanted: string): Fix[] {
  if (wanted === `${found}[]`) {
    const edits = [createInsertion(expression.start, '{'), createInsertion(expression.end, '}')];
    return [{ title: 'Put it in a list', edits }];
  }
  if (expression.kind === 'number' && (wanted === 'int' || wanted === 'double'))
    return suggestNumberFixes(expression, wanted);
  if ((expression.kind === 'number' || expression.kind === 'bool') && wanted === 'string') {
    return [replaceWith(expression, formatPrimitive(expression.text, wanted))];
  }
  if (expression.kind !== 'string') return [];
  const [inner, after] = tokenize(readString(expression));
  if (after?.kind !== 'end') return [];
  if (inner.kind === 'bool' && wanted === 'bool') return [replaceWith(expression, inner.text)];
  const isNumber = inner.kind === 'number' && (wanted === 'int' || wanted === 'double');
  return isNumber ? suggestNumberFixes({ ...expression, text: inner.text }, wanted) : [];
}
